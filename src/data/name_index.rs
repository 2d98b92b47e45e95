//! A hash table from names to their place in a list, built at compile time.

/// Open addressing. `SIZE` is a power of two, and several times the number of names to keep probes short.
pub struct NameIndex<const SIZE: usize> {
    names: &'static [&'static str],
    buckets: [u16; SIZE],
}

const EMPTY: u16 = u16::MAX;

impl<const SIZE: usize> NameIndex<SIZE> {
    /// `names` are in lower case. Empty ones are left out.
    pub const fn new(names: &'static [&'static str]) -> Self {
        assert!(SIZE.is_power_of_two() && names.len() * 2 <= SIZE);
        let mut buckets = [EMPTY; SIZE];
        let mut index = 0;
        while index < names.len() {
            if !names[index].is_empty() {
                let mut bucket = Self::first_bucket(names[index].as_bytes());
                while buckets[bucket] != EMPTY {
                    bucket = (bucket + 1) % SIZE;
                }
                buckets[bucket] = index as u16;
            }
            index += 1;
        }
        Self { names, buckets }
    }

    /// The place of `name` in the list, ignoring ASCII case.
    #[inline]
    pub fn find(&self, name: &str) -> Option<usize> {
        let mut bucket = Self::first_bucket(name.as_bytes());
        loop {
            let index = usize::from(self.buckets[bucket]);
            let candidate = *self.names.get(index)?;
            if candidate == name || candidate.eq_ignore_ascii_case(name) {
                return Some(index);
            }
            bucket = (bucket + 1) % SIZE;
        }
    }

    /// Hashes the length and both ends, with no loop. Setting bit 5 of each byte folds case.
    #[inline]
    const fn first_bucket(name: &[u8]) -> usize {
        const FOLD: u64 = 0x2020_2020_2020_2020;
        const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;
        let (head, tail) = if let (Some(head), Some(tail)) = (name.first_chunk(), name.last_chunk()) {
            (u64::from_le_bytes(*head), u64::from_le_bytes(*tail))
        } else if let (Some(head), Some(tail)) = (name.first_chunk(), name.last_chunk()) {
            (u32::from_le_bytes(*head) as u64, u32::from_le_bytes(*tail) as u64)
        } else if let [first, .., last] | [first @ last] = *name {
            (first as u64, (last as u64) << 8 | name[name.len() / 2] as u64)
        } else {
            (0, 0)
        };
        let mixed = (head | FOLD).wrapping_add(name.len() as u64).wrapping_mul(MULTIPLIER).rotate_left(29);
        ((mixed ^ (tail | FOLD)).wrapping_mul(MULTIPLIER) >> (64 - SIZE.trailing_zeros())) as usize
    }
}
