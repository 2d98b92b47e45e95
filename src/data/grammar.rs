//! Value grammars, compiled from [value definition syntax](https://drafts.csswg.org/css-values-4/#value-defs).
//!
//! Types and properties are written out in place, and equal nodes are shared. `crate::grammar` runs them.

use super::generated::grammars::*;
use super::name_index::NameIndex;
use super::{Property, Span, Support};

/// A term of a grammar: its [`Shape`], the browsers that parse it, and what it matches.
#[derive(Debug)]
pub struct Node(pub(super) u16, pub(super) Support, pub(super) Op);

/// The numbers are places in the generated arrays, unless said otherwise.
#[derive(Clone, Copy, Debug)]
pub enum Op {
    Keywords(Span),
    /// Any identifier but these and the reserved ones.
    CustomIdent(Span),
    DashedIdent,
    /// Its range, then whether a length may be a bare `0`, and whether math functions are allowed.
    Numeric(NumericType, u8, bool, bool),
    Zero,
    /// The font weights of CSS 2: `100` to `900`.
    Hundreds,
    String,
    /// An OpenType tag.
    FourLetterString,
    Url,
    HexColor,
    HashToken,
    AnyToken,
    Slash,
    Comma,
    /// A comma of the specifications, which goes when what it would separate is left out.
    OptionalComma,
    /// Its name and contents.
    Function(u16, u16),
    Brackets(u16),
    Parens(u16),
    /// `a b`
    Sequence(Span),
    /// `a | b`
    One(Span),
    /// `a && b`
    All(Span),
    /// `a || b`
    Any(Span),
    /// `a{min,max}`. A `max` of 255 means no limit.
    Repeat(u16, u8, u8),
    /// `a#{min,max}`, where `a` is never empty and holds no comma.
    List(u16, u8, u8),
    /// `[ a ]!`
    Required(u16),
    /// Only grammars compiled at run time have the rest. A type or property, by its contents.
    Named(u16),
    /// One token that passes a test.
    Token(u16),
    /// Some tokens that together pass a test.
    Run(u16),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumericType {
    Number,
    Integer,
    Percentage,
    Length,
    LengthPercentage,
    Angle,
    AnglePercentage,
    Time,
    Frequency,
    Resolution,
    Flex,
}

bitflags::bitflags! {
    /// The kinds of token that a node can start with, and how many it takes.
    #[derive(Clone, Copy, Debug)]
    pub struct Shape: u16 {
        const IDENT = 1;
        const NUMBER = 1 << 1;
        const PERCENTAGE = 1 << 2;
        const DIMENSION = 1 << 3;
        const HASH = 1 << 4;
        const STRING = 1 << 5;
        const URL = 1 << 6;
        const FUNCTION = 1 << 7;
        const OTHER = 1 << 8;
        /// It can match no tokens.
        const NULLABLE = 1 << 9;
        /// It always matches exactly one.
        const SINGLE = 1 << 10;
    }
}

impl Node {
    pub fn new(shape: Shape, op: Op) -> Self {
        Self(shape.bits(), Support::ALWAYS, op)
    }

    /// What browsers parse, with the support of each part. It errs towards leaving things out.
    #[inline]
    pub fn in_browsers(property: Property) -> &'static Self {
        Self::at(BROWSER_ROOTS[property as usize])
    }

    /// What the specifications allow, implemented or not.
    pub fn in_specs(property: Property) -> &'static Self {
        Self::at(SPEC_ROOTS[property as usize])
    }

    #[inline]
    pub fn at(id: u16) -> &'static Self {
        &NODES[usize::from(id)]
    }

    /// What is inside a function or block.
    #[inline]
    pub fn contents(id: u16) -> &'static Self {
        Self::at(CONTENTS[usize::from(id)])
    }

    #[inline]
    pub fn shape(&self) -> Shape {
        Shape::from_bits_retain(self.0)
    }

    #[inline]
    pub fn support(&self) -> Support {
        self.1
    }

    #[inline]
    pub fn op(&self) -> Op {
        self.2
    }
}

/// The name and grammar of each descriptor of an at-rule, whose name has no `@`.
pub fn descriptors(rule: &str) -> impl Iterator<Item = (&'static str, &'static Node)> {
    DESCRIPTORS.iter().filter(move |row| row.0 == rule).map(|&(_, name, root)| (name, Node::at(root)))
}

/// Every keyword and function name that some grammar has.
pub fn words() -> &'static [&'static str] {
    &WORDS
}

/// The nodes that a combinator joins.
#[inline]
pub fn children(span: Span) -> &'static [u16] {
    span.of(&CHILDREN)
}

/// The number of a keyword or function name that some grammar has.
#[inline]
pub fn word(name: &str) -> Option<u16> {
    static INDEX: NameIndex<4096> = NameIndex::new(&WORDS);
    INDEX.find(name).map(|index| index as u16)
}

/// The support of `word`, if it is in the set.
#[inline]
pub fn keyword(set: Span, word: u16) -> Option<Support> {
    let set = set.of(&KEYWORDS);
    set.binary_search_by_key(&word, |&(word, _)| word).ok().map(|index| set[index].1)
}

/// The least and greatest value, in degrees for an angle.
#[inline]
pub fn range(id: u8) -> (f64, f64) {
    RANGES[usize::from(id)]
}
