//! Tests on sixteen bytes at once, for the loops that see all of the input.

use std::ops::BitOr;

use wide::u8x16;

pub const LANES: usize = 16;

#[derive(Clone, Copy)]
pub struct Lanes(u8x16);

/// The lanes that passed a test.
#[derive(Clone, Copy)]
pub struct Hits(u8x16);

impl Lanes {
    #[inline(always)]
    pub fn new(bytes: &[u8; LANES]) -> Self {
        Self(u8x16::new(*bytes))
    }

    #[inline(always)]
    pub fn is(self, byte: u8) -> Hits {
        Hits(self.0.cmp_eq(u8x16::splat(byte)))
    }

    #[inline(always)]
    pub fn is_within(self, first: u8, last: u8) -> Hits {
        let offset = self.0 - u8x16::splat(first);
        Hits(offset.min(u8x16::splat(last - first)).cmp_eq(offset))
    }

    /// Only the top bit of a hit is read.
    #[inline(always)]
    pub fn is_not_ascii(self) -> Hits {
        Hits(self.0)
    }

    /// Capitals become small letters, and `[ \ ]` become `{ | }`.
    #[inline(always)]
    pub fn folded(self) -> Self {
        Self(self.0 | u8x16::splat(0x20))
    }
}

impl Hits {
    /// A bit for each lane, the first lowest.
    #[inline(always)]
    pub fn bits(self) -> u32 {
        self.0.move_mask() as u32
    }

    #[inline(always)]
    pub fn inverse(self) -> Self {
        Self(self.0 ^ u8x16::splat(0xFF))
    }
}

impl BitOr for Hits {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// The offset of the first byte at or after `from` that passes `test`, or the length of `bytes`.
#[inline(always)]
pub fn find(bytes: &[u8], mut from: usize, test: impl Fn(Lanes) -> Hits) -> usize {
    while let Some(chunk) = bytes[from..].first_chunk() {
        match test(Lanes::new(chunk)).bits() {
            0 => from += LANES,
            found => return from + found.trailing_zeros() as usize,
        }
    }
    let left = bytes.len() - from;
    let found = test(Lanes::new(&last_lanes(bytes))).bits() >> (LANES - left);
    from + (found | 1 << left).trailing_zeros() as usize
}

/// The last bytes, with zeros before them if there are too few.
#[inline(always)]
fn last_lanes(bytes: &[u8]) -> [u8; LANES] {
    if let Some(last) = bytes.last_chunk() {
        return *last;
    }
    // Two overlapping words cover them, where a copy of any length would be a call.
    let unused = 8 * (LANES - bytes.len()) as u32;
    let joined = if let (Some(head), Some(tail)) = (bytes.first_chunk(), bytes.last_chunk()) {
        u128::from(u64::from_le_bytes(*head)) << unused | u128::from(u64::from_le_bytes(*tail)) << 64
    } else {
        bytes.iter().fold(0, |joined, &byte| joined >> 8 | u128::from(byte) << 120)
    };
    joined.to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::find;

    #[test]
    fn finds_what_a_plain_loop_finds() {
        for length in 0..40 {
            for (from, hit) in (0..=length).flat_map(|from| (0..=length).map(move |hit| (from, hit))) {
                let bytes: Vec<u8> = (0..length).map(|index| u8::from(index != hit)).collect();
                let expected = if hit < from { length } else { hit };
                assert_eq!(find(&bytes, from, |lanes| lanes.is(0)), expected, "{length} {from} {hit}");
            }
        }
    }
}
