//! Writes the `mappings` field as it goes: <https://tc39.es/ecma426/#sec-mappings>.

/// A place in one of the map's sources. All three are counted from 0.
#[derive(Clone, Copy, Default)]
pub struct Original {
    pub source: u32,
    pub line: u32,
    pub column: u32,
}

#[derive(Default)]
pub struct Mappings {
    out: Vec<u8>,
    line: u32,
    column: u32,
    original: Original,
}

impl Mappings {
    pub fn with_capacity(segments: usize) -> Self {
        Self { out: Vec::with_capacity(segments * 7), ..Self::default() }
    }

    /// Places in the output must come in order. With no `original`, the segment ends the one before it.
    #[inline]
    pub fn push(&mut self, (line, column): (u32, u32), original: Option<Original>) {
        if line > self.line {
            self.out.extend(std::iter::repeat_n(b';', (line - self.line) as usize));
            (self.line, self.column) = (line, 0);
        } else if !self.out.is_empty() {
            self.out.push(b',');
        }
        self.push_change(self.column, column);
        self.column = column;
        let Some(original) = original else { return };
        self.push_change(self.original.source, original.source);
        self.push_change(self.original.line, original.line);
        self.push_change(self.original.column, original.column);
        self.original = original;
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.out
    }

    /// Five bits a digit, lowest first, with the sign in the very lowest.
    #[inline]
    fn push_change(&mut self, from: u32, to: u32) {
        const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
        const MORE: usize = 32;
        let mut rest = u64::from(from.abs_diff(to)) << 1 | u64::from(to < from);
        while rest >= 32 {
            self.out.push(DIGITS[MORE | (rest & 31) as usize]);
            rest >>= 5;
        }
        self.out.push(DIGITS[rest as usize]);
    }
}
