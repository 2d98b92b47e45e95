//! <https://drafts.csswg.org/selectors-4/#specificity-rules>

use std::ops::Add;

use super::{Argument, Combinator, Part, Pseudo, PseudoKind, Selector};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Specificity {
    pub ids: u16,
    pub classes: u16,
    pub types: u16,
}

impl Specificity {
    pub const ZERO: Self = Self { ids: 0, classes: 0, types: 0 };
    const ID: Self = Self { ids: 1, ..Self::ZERO };
    const CLASS: Self = Self { classes: 1, ..Self::ZERO };
    const TYPE: Self = Self { types: 1, ..Self::ZERO };

    /// That of `:is()` around the list. `parent` is what each `&` counts for.
    pub fn highest(selectors: &[Selector<'_>], parent: Self) -> Self {
        selectors.iter().map(|selector| selector.specificity(parent)).max().unwrap_or_default()
    }

    fn of_pseudo(pseudo: &Pseudo<'_>, parent: Self) -> Self {
        let own = match (pseudo.kind, pseudo.name, pseudo.argument) {
            (PseudoKind::Class, "where", _) => return Self::ZERO,
            (PseudoKind::Class, "is" | "not" | "has", _) => Self::ZERO,
            (PseudoKind::Class, "-webkit-any" | "-moz-any", Argument::Selectors(_)) => return Self::CLASS,
            (PseudoKind::Class, ..) => Self::CLASS,
            _ => Self::TYPE,
        };
        own + Self::highest(pseudo.selectors(), parent)
    }
}

impl Selector<'_> {
    /// `parent` is what each written `&` counts for; an implied one is not counted.
    /// An argument that was kept as tokens counts for nothing.
    pub fn specificity(&self, parent: Specificity) -> Specificity {
        let of_part = |part: &Part| match part {
            Part::Combinator(_) | Part::Namespace(_) | Part::Universal => Specificity::ZERO,
            Part::Nesting => parent,
            Part::Type(_) => Specificity::TYPE,
            Part::Class(_) | Part::Attribute(_) => Specificity::CLASS,
            Part::Id(_) => Specificity::ID,
            Part::Pseudo(pseudo) => Specificity::of_pseudo(pseudo, parent),
        };
        self.parts().iter().map(of_part).fold(Specificity::ZERO, Add::add)
    }
}

impl Add for Specificity {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            ids: self.ids.saturating_add(other.ids),
            classes: self.classes.saturating_add(other.classes),
            types: self.types.saturating_add(other.types),
        }
    }
}

/// Specificity folded into a few classes, cheap enough to keep with every selector. Equally specific
/// selectors have one rank, and those that real stylesheets use mostly have different ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rank(u8);

impl Rank {
    pub const COUNT: usize = 16;
    pub(super) const ZERO: Self = Self(0);
    const UNCERTAIN: Self = Self(Self::COUNT as u8);

    /// Below [`Rank::COUNT`]. `None` if the specificity depends on a parent rule or on the browser,
    /// as it does where `:is()` may forgive its highest member.
    pub fn index(self) -> Option<usize> {
        (self != Self::UNCERTAIN).then_some(self.0.into())
    }

    #[inline(always)]
    pub(super) fn of(part: &Part<'_>) -> Self {
        match part {
            Part::Combinator(Combinator::Deep | Combinator::DeepDescendant) | Part::Nesting => {
                Self::UNCERTAIN
            }
            Part::Combinator(_) | Part::Namespace(_) | Part::Universal => Self::ZERO,
            Part::Type(_) => Specificity::TYPE.into(),
            Part::Class(_) | Part::Attribute(_) => Specificity::CLASS.into(),
            Part::Id(_) => Specificity::ID.into(),
            Part::Pseudo(pseudo) => Self::of_pseudo(pseudo),
        }
    }

    #[inline]
    fn of_pseudo(pseudo: &Pseudo<'_>) -> Self {
        match (pseudo.kind, pseudo.argument) {
            _ if pseudo.support.is_none() => Self::UNCERTAIN,
            (PseudoKind::Class, Argument::None) => Specificity::CLASS.into(),
            (_, Argument::None) => Specificity::TYPE.into(),
            _ => Self::of_function(pseudo),
        }
    }

    fn of_function(pseudo: &Pseudo<'_>) -> Self {
        let is_certain = |member: &Selector| member.rank() != Self::UNCERTAIN;
        match (pseudo.name, pseudo.argument) {
            (_, Argument::Nth { of: [], .. }) | ("where", _) => {
                Specificity::of_pseudo(pseudo, Specificity::ZERO).into()
            }
            ("not" | "has", Argument::Selectors([only])) => only.rank(),
            ("not" | "has", Argument::Selectors(members)) if members.iter().all(is_certain) => {
                Specificity::highest(members, Specificity::ZERO).into()
            }
            _ => Self::UNCERTAIN,
        }
    }
}

impl From<Specificity> for Rank {
    #[inline]
    fn from(Specificity { ids, classes, types }: Specificity) -> Self {
        Self(((11 * usize::from(ids) + usize::from(classes) + 7 * usize::from(types)) % Self::COUNT) as u8)
    }
}

impl Add for Rank {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        if (self.0 | other.0) >= Self::UNCERTAIN.0 {
            Self::UNCERTAIN
        } else {
            Self((self.0 + other.0) % Self::COUNT as u8)
        }
    }
}
