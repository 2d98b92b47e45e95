//! Order decides only between equally specific selectors, so a rule can pass any that differs from it in that.

use crate::selectors::{Argument, Part, Selector, Specificity, Traits};

/// The specificities that a declaration may apply with, folded into a few classes. Two that share a class
/// only count as competing when they may not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Weights(u32);

/// The last class stands for any specificity at all.
pub const CLASSES: usize = 17;

impl Weights {
    pub const UNKNOWN: Self = Self(1 << (CLASSES - 1));

    /// `selectors` are not nested.
    #[inline]
    pub fn of(selectors: &[Selector<'_>]) -> Self {
        let class = |selector: &Selector| {
            let Specificity { ids, classes, types } = selector.specificity(Specificity::ZERO);
            (11 * u32::from(ids) + u32::from(classes) + 7 * u32::from(types)) % 16
        };
        let bits = selectors
            .iter()
            .try_fold(0, |bits, selector| is_certain(selector).then(|| bits | 1 << class(selector)));
        bits.map_or(Self::UNKNOWN, Self)
    }

    /// The classes of the declarations that one with these weights competes with.
    pub fn rivals(self) -> Self {
        Self(if self == Self::UNKNOWN { (1 << CLASSES) - 1 } else { self.0 | Self::UNKNOWN.0 })
    }

    #[inline]
    pub fn classes(self) -> impl Iterator<Item = usize> {
        let rest = |bits: &u32| Some(bits & (bits - 1)).filter(|&rest| rest != 0);
        std::iter::successors(Some(self.0).filter(|&bits| bits != 0), rest)
            .map(|bits| bits.trailing_zeros() as usize)
    }
}

/// Whether all browsers agree on its specificity. They do not if `:is()` may forgive its highest member.
#[inline]
fn is_certain(selector: &Selector<'_>) -> bool {
    let has_certain_argument = |part: &Part| {
        let Part::Pseudo(pseudo) = part else { return true };
        match (pseudo.name, pseudo.argument) {
            ("where", _) | (_, Argument::None | Argument::Nth { of: [], .. }) => true,
            ("not" | "has", Argument::Selectors(members)) => members.iter().all(is_certain),
            _ => false,
        }
    };
    !selector.has(Traits::NESTING | Traits::NONSTANDARD)
        && (!selector.has(Traits::ARGUMENT) || selector.parts().iter().all(has_certain_argument))
}
