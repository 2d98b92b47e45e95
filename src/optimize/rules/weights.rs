//! Order decides only between equally specific selectors, so a rule can pass any that differs from it in that.

use crate::selectors::{Rank, Selector};

/// The classes of specificity that a declaration may apply with, a bit each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Weights(u32);

/// One for each rank, and a last that stands for any specificity at all.
pub const CLASSES: usize = Rank::COUNT + 1;

impl Weights {
    pub const UNKNOWN: Self = Self(1 << Rank::COUNT);

    /// `selectors` are not nested.
    #[inline]
    pub fn of(selectors: &[Selector<'_>]) -> Self {
        let bits = selectors.iter().try_fold(0, |bits, selector| Some(bits | 1 << selector.rank().index()?));
        bits.map_or(Self::UNKNOWN, Self)
    }

    pub fn contains(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }

    /// The classes of the declarations that one with these weights competes with.
    pub fn rivals(self) -> Self {
        Self(if self == Self::UNKNOWN { (1 << CLASSES) - 1 } else { self.0 | Self::UNKNOWN.0 })
    }

    #[inline]
    pub fn each_class(self, mut visit: impl FnMut(usize)) {
        let mut bits = self.0;
        while bits != 0 {
            visit(bits.trailing_zeros() as usize);
            bits &= bits - 1;
        }
    }
}
