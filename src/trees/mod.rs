//! The syntax trees of `honecss/css-tools` and `honecss/css-tree`.
//!
//! Making objects through Node-API is slow, so a tree crosses to JavaScript as one array of
//! integers: kinds and offsets, from which `js/` builds the objects by slicing its own string.

pub mod detail;
pub mod outline;

/// A JavaScript string with one byte for each UTF-16 unit, so that offsets need no conversion.
/// To CSS every character outside ASCII is a letter of a name, as `_` is, and no keyword has either.
pub struct Narrowed(String);

impl Narrowed {
    pub fn new(units: &[u16]) -> Self {
        let narrow = |&unit: &u16| if unit < 0x80 { unit as u8 } else { b'_' };
        Self(String::from_utf8(units.iter().map(narrow).collect()).expect("the bytes are ASCII"))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

/// Records of four integers. The first is a kind, which says what the others mean.
#[derive(Default)]
pub struct Records(Vec<[u32; 4]>);

impl Records {
    fn with_capacity(count: usize) -> Self {
        Self(Vec::with_capacity(count))
    }

    fn len(&self) -> usize {
        self.0.len()
    }

    fn truncate(&mut self, count: usize) {
        self.0.truncate(count);
    }

    /// There must be one.
    #[inline]
    fn last(&mut self) -> &mut [u32; 4] {
        let index = self.0.len() - 1;
        &mut self.0[index]
    }

    #[inline]
    fn push(&mut self, kind: u32, first: usize, second: usize, third: usize) {
        self.0.push([kind, first as u32, second as u32, third as u32]);
    }

    pub fn into_integers(self) -> Vec<u32> {
        self.0.into_flattened()
    }
}
