//! Tests of a numeric feature, in any of their spellings: <https://drafts.csswg.org/mediaqueries-5/#mq-range-context>.

use crate::source::Arena;
use crate::tokens::{Kind, Token, Tokens};

/// `(min-width: 1px)`, `(width >= 1px)` or `(1px <= width < 2px)`. It has at least one bound.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range<'a> {
    /// In lower case, without `min-` or `max-`.
    pub feature: &'static str,
    pub lower: Option<Bound<'a>>,
    pub upper: Option<Bound<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bound<'a> {
    pub value: Tokens<'a>,
    pub inclusive: bool,
}

const FEATURES: [&str; 12] = [
    "width",
    "height",
    "inline-size",
    "block-size",
    "aspect-ratio",
    "resolution",
    "color",
    "color-index",
    "monochrome",
    "device-width",
    "device-height",
    "device-aspect-ratio",
];

impl<'a> Range<'a> {
    /// Reads `(min-width: 1px)` and `(max-width: 1px)`.
    pub fn parse_prefixed(test: &Token<'a>) -> Option<Self> {
        let (Kind::Parens, [name, colon, value @ ..]) = (test.kind, test.children) else { return None };
        if name.kind != Kind::Ident || colon.kind != Kind::Colon || !is_value(value) {
            return None;
        }
        let bound = Some(Bound { value, inclusive: true });
        match name.lowercase().split_at_checked(4)? {
            ("min-", name) => Some(Self { feature: feature(name)?, lower: bound, upper: None }),
            ("max-", name) => Some(Self { feature: feature(name)?, lower: None, upper: bound }),
            _ => None,
        }
    }

    /// Reads the forms with `<`, `>` and `=`. Equality gives two equal bounds.
    pub fn parse_comparison(test: &Token<'a>) -> Option<Self> {
        let tokens = (test.kind == Kind::Parens).then_some(test.children)?;
        let name = tokens.iter().position(|token| token.kind == Kind::Ident)?;
        let mut range = Self { feature: feature(tokens[name].text)?, lower: None, upper: None };
        let (before, after) = (&tokens[..name], &tokens[name + 1..]);
        if !before.is_empty() {
            let (value, operator) = before.split_at(before.iter().position(is_operator)?);
            range.add(operator, value, false)?;
        }
        if !after.is_empty() {
            let (operator, value) = after.split_at(after.iter().position(|token| !is_operator(token))?);
            range.add(operator, value, true)?;
        }
        (tokens.len() > 1).then_some(range)
    }

    fn add(&mut self, operator: &[Token<'a>], value: Tokens<'a>, name_first: bool) -> Option<()> {
        let (sign, inclusive) = match operator {
            [sign] => (sign, sign.is_delim(b'=')),
            [sign, equals] if !sign.is_delim(b'=') && equals.is_delim(b'=') && !equals.spaced => (sign, true),
            _ => return None,
        };
        let bound = is_value(value).then_some(Bound { value, inclusive })?;
        let below = sign.is_delim(b'<') == name_first;
        for (side, wanted) in [(&mut self.upper, below), (&mut self.lower, !below)] {
            if (wanted || sign.is_delim(b'=')) && side.replace(bound).is_some() {
                return None;
            }
        }
        Some(())
    }

    /// In the syntax with `<` and `>`.
    pub fn to_comparison(self, arena: &Arena<'a>) -> Token<'a> {
        let name = Token::ident(self.feature);
        let mut out = Vec::new();
        let push = |out: &mut Vec<Token<'a>>, sign: &'a str, inclusive: bool| {
            out.push(Token::new(Kind::Delim, sign));
            out.extend(inclusive.then_some(Token::new(Kind::Delim, "=").unspaced()));
        };
        let (sign, last) = match (self.lower, self.upper) {
            (Some(lower), Some(upper)) if lower == upper && lower.inclusive => {
                ("=", Some(Bound { inclusive: false, ..upper }))
            }
            (Some(lower), Some(upper)) => {
                out.extend_from_slice(lower.value);
                push(&mut out, "<", lower.inclusive);
                ("<", Some(upper))
            }
            (lower, None) => (">", lower),
            (None, upper) => ("<", upper),
        };
        out.push(name);
        if let Some(bound) = last {
            push(&mut out, sign, bound.inclusive);
            out.extend(
                bound
                    .value
                    .iter()
                    .enumerate()
                    .map(|(index, &token)| Token { spaced: token.spaced || index == 0, ..token }),
            );
        }
        Token::parens(arena.slice(&out))
    }
}

fn feature(name: &str) -> Option<&'static str> {
    FEATURES.into_iter().find(|feature| feature.eq_ignore_ascii_case(name))
}

fn is_operator(token: &Token<'_>) -> bool {
    token.is_delim(b'<') || token.is_delim(b'>') || token.is_delim(b'=')
}

/// A number, a dimension, a function or a ratio.
fn is_value(tokens: &[Token<'_>]) -> bool {
    let is_term = |token: &Token| token.is_numeric() || token.kind == Kind::Function;
    match tokens {
        [only] => is_term(only),
        [first, slash, second] => is_term(first) && slash.is_delim(b'/') && is_term(second),
        _ => false,
    }
}
