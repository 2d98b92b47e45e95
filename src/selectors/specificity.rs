//! <https://drafts.csswg.org/selectors-4/#specificity-rules>

use std::ops::Add;

use super::{Argument, Part, Pseudo, PseudoKind, Selector};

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
