//! The shape of a selector.

use super::Rank;
use super::write::write_parts;
use crate::data::{self, Support};
use crate::source::{Arena, Position};
use crate::tokens::{Format, Token, Tokens, any_token};

/// A comma-separated list.
pub type Selectors<'a> = &'a [Selector<'a>];

/// A complex selector. It is immutable, and printed once when it is made, so that comparing,
/// hashing and printing it never look at its parts.
#[derive(Clone, Copy, Debug)]
pub struct Selector<'a> {
    text: &'a str,
    parts: &'a [Part<'a>],
    traits: Traits,
    rank: Rank,
    /// [`NOWHERE`] in place of an `Option`, which would make the selector larger.
    at: Position,
}

const NOWHERE: Position = Position(u32::MAX);

/// Names are spelled as CSS, like those of tokens.
#[derive(Clone, Copy, Debug)]
pub enum Part<'a> {
    /// It comes first in a relative selector: `> a`.
    Combinator(Combinator),
    /// `&`. A nested selector that implies it does not have one.
    Nesting,
    /// The `svg|`, `*|` or `|` before a type or `*`, without its bar.
    Namespace(&'a str),
    Universal,
    Type(&'a str),
    Class(&'a str),
    Id(&'a str),
    Attribute(&'a Attribute<'a>),
    Pseudo(&'a Pseudo<'a>),
}

const _: () = assert!(size_of::<Part>() <= 24);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Combinator {
    Descendant,
    Child,
    NextSibling,
    LaterSibling,
    /// `||`, which no browser has yet.
    Column,
    /// `>>>`, for Vue and Angular.
    DeepDescendant,
    /// `/deep/`, for Vue and Angular.
    Deep,
}

#[derive(Clone, Copy, Debug)]
pub struct Attribute<'a> {
    pub namespace: Option<&'a str>,
    pub name: &'a str,
    /// `=`, `^=` and so on; empty for `[a]`.
    pub operator: &'static str,
    /// Without quotes or escapes.
    pub value: &'a str,
    /// `i`, `s` or empty.
    pub modifier: &'a str,
}

#[derive(Clone, Copy, Debug)]
pub struct Pseudo<'a> {
    pub kind: PseudoKind,
    /// In lower case if it is a standard one.
    pub name: &'a str,
    pub argument: Argument<'a>,
    /// `None` if it is not a standard one.
    pub support: Option<Support>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PseudoKind {
    Class,
    Element,
    /// A pseudo-element written with one colon: `:before`.
    LegacyElement,
}

#[derive(Clone, Copy, Debug)]
pub enum Argument<'a> {
    None,
    Selectors(Selectors<'a>),
    /// `step`n + `offset`, and the selectors after `of`.
    Nth {
        step: i32,
        offset: i32,
        of: Selectors<'a>,
    },
    /// Any other argument, and a forgiving list with an invalid member: `:lang(en)`, `:is(a, ..b)`.
    Tokens(Tokens<'a>),
}

bitflags::bitflags! {
    /// What a selector holds at any depth, so that a pass can skip it without looking.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Traits: u16 {
        const NESTING = 1;
        const NAMESPACE = 1 << 1;
        const UNIVERSAL = 1 << 2;
        const ATTRIBUTE = 1 << 3;
        const PSEUDO_CLASS = 1 << 4;
        const PSEUDO_ELEMENT = 1 << 5;
        /// A pseudo-class or pseudo-element with an argument.
        const ARGUMENT = 1 << 6;
        /// A pseudo or combinator that is not standard, prefixed ones included.
        const NONSTANDARD = 1 << 7;
        /// A combinator other than the descendant one.
        const COMBINATOR = 1 << 8;
        /// An argument other than that of `:not(.a)`, which is one simple selector with no argument of its own.
        const RICH_ARGUMENT = 1 << 9;
        /// `::before`, or another pseudo-element that could have been written with one colon.
        const SPARE_COLON = 1 << 10;
        /// Something that one of the [classic](data::CLASSIC) browsers may reject.
        const RECENT = 1 << 11;
    }
}

/// What a selector keeps about its parts.
#[derive(Clone, Copy)]
pub(super) struct Summary {
    traits: Traits,
    rank: Rank,
}

impl Summary {
    pub(super) const EMPTY: Self = Self { traits: Traits::empty(), rank: Rank::ZERO };

    #[inline(always)]
    pub(super) fn of(part: &Part<'_>) -> Self {
        Self { traits: part.traits(), rank: Rank::of(part) }
    }

    #[inline(always)]
    pub(super) fn append(&mut self, next: Self) {
        // What may follow a pseudo-element depends on the browser.
        if self.traits.contains(Traits::PSEUDO_ELEMENT) {
            self.traits |= Traits::RECENT;
        }
        self.traits |= next.traits;
        self.rank = self.rank + next.rank;
    }
}

impl<'a> Selector<'a> {
    pub fn new(parts: &[Part<'a>], arena: &Arena<'a>) -> Self {
        let text = arena.build_str(|out| write_parts(out, parts, Format::Minified));
        let mut summary = Summary::EMPTY;
        parts.iter().for_each(|part| summary.append(Summary::of(part)));
        Self::assemble(text, arena.slice(parts), summary)
    }

    /// `text` and `summary` must be what [`Selector::new`] would work out.
    #[inline]
    pub(super) fn assemble(text: &'a str, parts: &'a [Part<'a>], Summary { traits, rank }: Summary) -> Self {
        Self { text, parts, traits, rank, at: NOWHERE }
    }

    /// The rule that it was written in, which is known only when a source map is wanted.
    pub fn position(&self) -> Option<Position> {
        (self.at != NOWHERE).then_some(self.at)
    }

    pub fn placed(self, at: Option<Position>) -> Self {
        Self { at: at.unwrap_or(NOWHERE), ..self }
    }

    /// Minified.
    pub fn text(&self) -> &'a str {
        self.text
    }

    pub fn parts(&self) -> &'a [Part<'a>] {
        self.parts
    }

    pub fn traits(&self) -> Traits {
        self.traits
    }

    pub fn rank(&self) -> Rank {
        self.rank
    }

    pub fn has(&self, any_of: Traits) -> bool {
        self.traits.intersects(any_of)
    }

    /// Whether it has no combinator outside of arguments.
    pub fn is_compound(&self) -> bool {
        !self.parts.iter().any(Part::is_combinator)
    }
}

impl PartialEq for Selector<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Eq for Selector<'_> {}

impl std::hash::Hash for Selector<'_> {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        state.write(self.text.as_bytes());
    }
}

impl Part<'_> {
    pub fn is_combinator(&self) -> bool {
        matches!(self, Self::Combinator(_))
    }

    /// Whether it has to come first in its compound selector.
    pub fn is_element_name(&self) -> bool {
        matches!(self, Self::Namespace(_) | Self::Universal | Self::Type(_))
    }

    pub fn is_pseudo_element(&self) -> bool {
        matches!(self, Self::Pseudo(pseudo) if pseudo.kind != PseudoKind::Class)
    }

    #[inline(always)]
    fn traits(&self) -> Traits {
        match self {
            Self::Type(_) | Self::Class(_) | Self::Id(_) | Self::Combinator(Combinator::Descendant) => {
                Traits::empty()
            }
            Self::Combinator(Combinator::Child | Combinator::NextSibling | Combinator::LaterSibling) => {
                Traits::COMBINATOR
            }
            Self::Combinator(_) => Traits::COMBINATOR | Traits::NONSTANDARD | Traits::RECENT,
            Self::Nesting => Traits::NESTING,
            Self::Namespace(_) => Traits::NAMESPACE | Traits::RECENT,
            Self::Universal => Traits::UNIVERSAL,
            Self::Attribute(Attribute { namespace: None, modifier: "", .. }) => Traits::ATTRIBUTE,
            Self::Attribute(Attribute { namespace: None, .. }) => Traits::ATTRIBUTE | Traits::RECENT,
            Self::Attribute(_) => Traits::ATTRIBUTE | Traits::NAMESPACE | Traits::RECENT,
            Self::Pseudo(pseudo) => pseudo.traits(),
        }
    }
}

impl<'a> Pseudo<'a> {
    /// `name` is in lower case.
    pub fn new(kind: PseudoKind, name: &'a str, argument: Argument<'a>) -> Self {
        let functional = !matches!(argument, Argument::None);
        let support = match kind {
            PseudoKind::Class => data::pseudo_class(name, functional),
            PseudoKind::Element | PseudoKind::LegacyElement => data::pseudo_element(name, functional),
        };
        Self { kind, name, argument, support }
    }

    pub fn is_class(&self, name: &str) -> bool {
        self.kind == PseudoKind::Class && self.name == name
    }

    /// The selectors in its argument, if any.
    pub fn selectors(&self) -> Selectors<'a> {
        match self.argument {
            Argument::Selectors(selectors) | Argument::Nth { of: selectors, .. } => selectors,
            Argument::None | Argument::Tokens(_) => &[],
        }
    }

    /// The same pseudo around other [selectors](Self::selectors).
    pub fn with_selectors(self, selectors: Selectors<'a>) -> Self {
        let argument = match self.argument {
            Argument::Nth { step, offset, .. } => Argument::Nth { step, offset, of: selectors },
            _ => Argument::Selectors(selectors),
        };
        Self { argument, ..self }
    }

    /// Whether a pseudo-element of this name may be written with one colon.
    pub fn is_legacy_name(name: &str) -> bool {
        matches!(name, "before" | "after" | "first-line" | "first-letter")
    }

    #[inline]
    fn traits(&self) -> Traits {
        let mut traits = match self.kind {
            PseudoKind::Class => Traits::PSEUDO_CLASS,
            PseudoKind::Element if Self::is_legacy_name(self.name) => {
                Traits::PSEUDO_ELEMENT | Traits::SPARE_COLON
            }
            PseudoKind::Element | PseudoKind::LegacyElement => Traits::PSEUDO_ELEMENT,
        };
        traits.set(Traits::NONSTANDARD, self.support.is_none());
        traits.set(Traits::RECENT, !self.support.is_some_and(|support| support.is_met_by(&data::CLASSIC)));
        if matches!(self.argument, Argument::None) { traits } else { traits | self.argument_traits() }
    }

    fn argument_traits(&self) -> Traits {
        let rich = Traits::ARGUMENT | Traits::RICH_ARGUMENT | Traits::RECENT;
        match (self.argument, self.selectors()) {
            (Argument::Tokens(tokens), _) if any_token(tokens, &mut |token: &Token| token.is_delim(b'&')) => {
                rich | Traits::NESTING
            }
            (_, [only])
                if only.parts.len() == 1
                    && !only.has(Traits::ARGUMENT | Traits::PSEUDO_ELEMENT)
                    && self.is_class("not") =>
            {
                Traits::ARGUMENT | only.traits
            }
            (_, selectors) => selectors.iter().fold(rich, |traits, selector| traits | selector.traits),
        }
    }
}
