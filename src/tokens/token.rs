//! The one representation of values, preludes and anything we do not understand.

use std::borrow::Cow;

use super::address::any_string_address;
use super::{FunctionClass, escape};
use crate::source::{Arena, Position};

/// A run of component values.
pub type Tokens<'a> = &'a [Token<'a>];

/// A [component value](https://drafts.csswg.org/css-syntax/#component-value): one token, or a
/// function or block with what is inside it. Whitespace is a flag, and comments are gone.
#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    /// Whether whitespace comes first. Made tokens have it, and the writer drops what is not needed.
    pub spaced: bool,
    /// The quote mark that a string or URL was written with, or 0.
    pub quote: u8,
    pub class: FunctionClass,
    /// Where the token was read. An interned declaration has the positions of its first occurrence.
    pub at: Position,
    /// See [`Kind`].
    pub text: &'a str,
    pub children: Tokens<'a>,
}

const _: () = assert!(size_of::<Token>() <= 40);

/// A name's `text` is its shortest CSS spelling, so equal names have equal text and printing is copying.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Ident,
    /// `text` is the name, `children` the arguments with their commas.
    Function,
    /// `text` lacks the `@`.
    AtKeyword,
    /// `text` lacks the `#`.
    Hash,
    /// `text` is the value, with no quotes or escapes.
    String,
    /// `url(a)` or `url("a")`. `text` is the address, with no quotes or escapes.
    Url,
    /// `text` is the source's digits.
    Number,
    /// `text` ends with the `%`.
    Percentage,
    /// `text` is digits and unit together.
    Dimension,
    Delim,
    Comma,
    Colon,
    Semicolon,
    Parens,
    Brackets,
    Braces,
    /// Whitespace that is a value in itself: `--a: ;` and `var(--a, )`.
    Blank,
    /// A bad string, a bad URL or an unmatched closing bracket, as written.
    Bad,
}

impl<'a> Token<'a> {
    pub const COMMA: Self = Self::new(Kind::Comma, ",");
    pub const COLON: Self = Self::new(Kind::Colon, ":").unspaced();
    pub const SLASH: Self = Self::new(Kind::Delim, "/");
    pub const ZERO: Self = Self::new(Kind::Number, "0");

    pub const fn new(kind: Kind, text: &'a str) -> Self {
        Self {
            kind,
            spaced: true,
            quote: 0,
            class: FunctionClass::Other,
            at: Position(0),
            text,
            children: &[],
        }
    }

    /// `name` must be spelled as CSS already; see [`escape::ident`].
    pub const fn ident(name: &'a str) -> Self {
        Self::new(Kind::Ident, name)
    }

    pub fn function(name: &'a str, children: Tokens<'a>) -> Self {
        Self { children, class: FunctionClass::of(name), ..Self::new(Kind::Function, name) }
    }

    pub const fn parens(children: Tokens<'a>) -> Self {
        Self { children, ..Self::new(Kind::Parens, "") }
    }

    pub const fn unspaced(self) -> Self {
        Self { spaced: false, ..self }
    }

    /// This token, with the spacing and position of the one that it replaces.
    pub const fn in_place_of(self, old: &Token<'_>) -> Self {
        Self { spaced: old.spaced, at: old.at, ..self }
    }

    pub const fn with_text(self, text: &'a str) -> Self {
        Self { text, ..self }
    }

    pub const fn with_children(self, children: Tokens<'a>) -> Self {
        Self { children, ..self }
    }

    /// Whether this is the identifier `keyword`, in any letter case.
    pub fn is_keyword(&self, keyword: &str) -> bool {
        self.kind == Kind::Ident && self.text.eq_ignore_ascii_case(keyword)
    }

    pub fn is_any_keyword(&self, keywords: &[&str]) -> bool {
        keywords.iter().any(|keyword| self.is_keyword(keyword))
    }

    /// <https://drafts.csswg.org/css-values-4/#common-keywords>
    pub fn is_css_wide_keyword(&self) -> bool {
        self.is_any_keyword(&["initial", "inherit", "unset", "revert", "revert-layer", "revert-rule"])
    }

    pub fn is_function(&self, name: &str) -> bool {
        self.kind == Kind::Function && self.text.eq_ignore_ascii_case(name)
    }

    pub fn is_delim(&self, delimiter: u8) -> bool {
        self.kind == Kind::Delim && self.text.as_bytes() == [delimiter]
    }

    pub fn is_comma(&self) -> bool {
        self.kind == Kind::Comma
    }

    pub fn is_numeric(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Percentage | Kind::Dimension)
    }

    /// `text` in lower case, to `match` on. It allocates only if there are capitals.
    pub fn lowercase(&self) -> Cow<'a, str> {
        escape::lowercase(self.text)
    }

    /// The digits and the unit (`%`, or empty) of a numeric token.
    pub fn digits_and_unit(&self) -> (&'a str, &'a str) {
        self.text.split_at(super::number_length(self.text.as_bytes()))
    }

    /// The value of a numeric token, without its unit: 50 for `50%`.
    pub fn number(&self) -> Option<f64> {
        self.is_numeric().then(|| self.digits_and_unit().0.parse().ok()).flatten()
    }
}

/// Equal but for spacing, quote marks and position.
impl PartialEq for Token<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind && self.text == other.text && self.children == other.children
    }
}

/// Equal in spacing too, for text where whitespace may have meaning.
pub fn same_tokens(a: Tokens<'_>, b: Tokens<'_>) -> bool {
    let spaced_alike = |(index, (a, b)): (usize, (&Token, &Token))| {
        (index == 0 || a.spaced == b.spaced)
            && a.kind == b.kind
            && a.text == b.text
            && same_tokens(a.children, b.children)
    };
    a.len() == b.len() && a.iter().zip(b).enumerate().all(spaced_alike)
}

pub fn split_commas<'t, 'a>(
    tokens: &'t [Token<'a>],
) -> impl DoubleEndedIterator<Item = &'t [Token<'a>]> + Clone {
    tokens.split(Token::is_comma)
}

/// Whether `test` holds for a token at any depth.
pub fn any_token<'a>(tokens: &[Token<'a>], test: &mut impl FnMut(&Token<'a>) -> bool) -> bool {
    tokens.iter().any(|token| test(token) || any_token(token.children, test))
}

/// Replaces the tokens for which `replace` gives one, keeping their spacing and position.
/// It does not descend: `replace` calls it again for `children`. `None` means nothing changed.
pub fn rewrite<'a>(
    tokens: &[Token<'a>],
    arena: &Arena<'a>,
    mut replace: impl FnMut(&Token<'a>) -> Option<Token<'a>>,
) -> Option<Tokens<'a>> {
    let mut copy = None;
    for (index, token) in tokens.iter().enumerate() {
        if let Some(new) = replace(token) {
            copy.get_or_insert_with(|| arena.slice_mut(tokens))[index] = new.in_place_of(token);
        }
    }
    copy.map(|copy| &*copy)
}

bitflags::bitflags! {
    /// What a value holds at any depth, so that a pass can skip it without looking.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Contains: u16 {
        const FUNCTION = 1;
        /// `var()` and its kin: the value is valid whatever else it holds, until it is used.
        const SUBSTITUTION = 1 << 1;
        const MATH = 1 << 2;
        const COLOR_FUNCTION = 1 << 3;
        const GRADIENT = 1 << 4;
        const HASH = 1 << 5;
        /// A `url()`, or a string that is read as one.
        const ADDRESS = 1 << 6;
        /// Syntax of Internet Explorer's own: `progid:`, `expression()`, `alpha()`, `!ie`.
        const PROPRIETARY = 1 << 7;
        /// A keyword or function whose name starts with one dash: `-webkit-box`.
        const PREFIXED = 1 << 8;
        /// A colour function other than `rgb()` and `hsl()`, or a relative one.
        const NEW_COLOR = 1 << 9;
    }
}

impl Contains {
    pub fn of(tokens: &[Token<'_>]) -> Self {
        tokens.iter().fold(Self::empty(), |found, token| found | Self::of_token(token))
    }

    #[inline]
    fn of_token(token: &Token<'_>) -> Self {
        let prefixed = || match token.text.as_bytes() {
            [b'-', second, ..] if *second != b'-' => Self::PREFIXED,
            _ => Self::empty(),
        };
        match token.kind {
            Kind::Function => {
                let class = match token.class {
                    FunctionClass::Other if any_string_address(token) => Self::ADDRESS,
                    FunctionClass::Other => Self::empty(),
                    FunctionClass::Substitution => Self::SUBSTITUTION,
                    FunctionClass::Math => Self::MATH,
                    FunctionClass::Color if is_old_color(token) => Self::COLOR_FUNCTION,
                    FunctionClass::Color => Self::COLOR_FUNCTION | Self::NEW_COLOR,
                    FunctionClass::Gradient => Self::GRADIENT,
                    FunctionClass::Proprietary => Self::PROPRIETARY,
                };
                Self::FUNCTION | class | prefixed() | Self::of(token.children)
            }
            Kind::Parens | Kind::Brackets | Kind::Braces => Self::of(token.children),
            Kind::Hash => Self::HASH,
            Kind::Url => Self::ADDRESS,
            Kind::Ident if token.is_keyword("progid") => Self::PROPRIETARY,
            Kind::Ident => prefixed(),
            Kind::Delim if token.is_delim(b'!') => Self::PROPRIETARY,
            _ => Self::empty(),
        }
    }
}

fn is_old_color(function: &Token<'_>) -> bool {
    matches!(function.text, "rgb" | "rgba" | "hsl" | "hsla")
        && !function.children.first().is_some_and(|first| first.is_keyword("from"))
}
