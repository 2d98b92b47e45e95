//! Selectors for the direction of text, from the `dir` attribute.

use super::build::{with_ident, wrap};
use crate::data::Support;
use crate::lower::Lowering;
use crate::selectors::{Argument, Attribute, Combinator, Part, Pseudo, Selector};
use crate::source::Arena;
use crate::targets::Features;

const DESCENDANT: Part = Part::Combinator(Combinator::Descendant);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Ltr,
    Rtl,
}

impl Direction {
    pub fn of(pseudo: &Pseudo<'_>) -> Option<Self> {
        let Argument::Tokens([name]) = pseudo.argument else { return None };
        [Self::Ltr, Self::Rtl]
            .into_iter()
            .find(|direction| pseudo.is_class("dir") && name.is_keyword(direction.name()))
    }

    fn name(self) -> &'static str {
        match self {
            Self::Ltr => "ltr",
            Self::Rtl => "rtl",
        }
    }

    /// `[dir=rtl]`
    pub fn attribute(self) -> Part<'static> {
        const DIR: Attribute =
            Attribute { namespace: None, name: "dir", operator: "=", value: "", modifier: "" };
        Part::Attribute(match self {
            Self::Ltr => &Attribute { value: "ltr", ..DIR },
            Self::Rtl => &Attribute { value: "rtl", ..DIR },
        })
    }

    /// What stands for `:dir()`, with the same specificity.
    pub fn as_attributes<'a>(self, has_where: bool, arena: &Arena<'a>) -> Part<'a> {
        if has_where {
            return self.select("is", arena);
        }
        let selector = |parts: &[Part<'a>]| Selector::new(parts, arena);
        let tree =
            |root: &[Part<'a>]| [selector(root), selector(&[root, &[DESCENDANT, Part::Universal]].concat())];
        let mut trees = tree(&[self.attribute()]).to_vec();
        if self == Self::Ltr {
            // A page with no `dir` is left-to-right.
            trees.extend(tree(&[
                Part::Type("html"),
                wrap("not", &[selector(&[Self::Rtl.attribute()])], arena),
            ]));
        }
        wrap("is", &trees, arena)
    }

    /// A test with no specificity. It needs `:where()`.
    pub fn weightless<'a>(self, lowering: &Lowering<'a, '_>) -> Part<'a> {
        let arena = lowering.arena;
        if lowering.may_use(Support::DIR_SELECTOR) && !lowering.targets.lowers(Features::DIR_SELECTOR) {
            return wrap("where", &[Selector::new(&[with_ident("dir", self.name(), arena)], arena)], arena);
        }
        self.select("where", arena)
    }

    /// Right-to-left is `[dir=rtl]` and what is inside it, up to the next `[dir=ltr]`.
    fn select<'a>(self, wrapper: &'a str, arena: &Arena<'a>) -> Part<'a> {
        let selector = |parts: &[Part<'a>]| Selector::new(parts, arena);
        let not = |part| wrap("not", &[selector(&[part])], arena);
        let (ltr, rtl) = (Self::Ltr.attribute(), Self::Rtl.attribute());
        let island = [selector(&[ltr]), selector(&[rtl, DESCENDANT, ltr, DESCENDANT, Part::Universal])];
        let inside = selector(&[rtl, DESCENDANT, not(wrap("where", &island, arena))]);
        let right_to_left = wrap(wrapper, &[selector(&[rtl]), inside], arena);
        if self == Self::Rtl { right_to_left } else { not(right_to_left) }
    }
}
