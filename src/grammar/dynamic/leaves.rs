//! The types that have no definition in value definition syntax.

use crate::data::Span;
use crate::data::grammar::{NumericType, Op, Shape};
use crate::tokens::escape::starts_ident;
use crate::tokens::{Format, Kind, Spacing, Token, any_token, to_css};
use crate::values::unicode_range;

/// `u+??????` is eight tokens.
pub const LONGEST_RUN: usize = 8;

pub enum Test {
    Keyword(String),
    /// Tokens with nothing between them.
    Literal(String),
    Token(fn(&Token<'_>) -> bool),
    Run(fn(&[Token<'_>]) -> bool),
}

impl Test {
    pub fn passes(&self, tokens: &[Token<'_>]) -> bool {
        match (self, tokens) {
            (Self::Keyword(keyword), [token]) => token.is_keyword(keyword),
            (Self::Token(test), [token]) => test(token),
            (Self::Run(test), _) => test(tokens),
            (Self::Literal(text), [_, rest @ ..]) => {
                rest.iter().all(|token| !token.spaced) && css(tokens).eq_ignore_ascii_case(text)
            }
            _ => false,
        }
    }
}

pub enum Leaf {
    Op(Shape, Op),
    Numeric(Shape, NumericType),
    Test(Shape, Test),
    /// One or more tokens that each pass.
    Many(fn(&Token<'_>) -> bool),
}

pub const ANY_START: Shape = Shape::all().difference(Shape::NULLABLE).difference(Shape::SINGLE);

pub fn is_builtin_type(name: &str) -> bool {
    leaf(name).is_some()
}

pub fn leaf(name: &str) -> Option<Leaf> {
    let numeric = |starts: Shape, kind| Leaf::Numeric(starts | Shape::FUNCTION, kind);
    let token = |starts, test| Leaf::Test(starts, Test::Token(test));
    Some(match name {
        "number" => numeric(Shape::NUMBER, NumericType::Number),
        "integer" => numeric(Shape::NUMBER, NumericType::Integer),
        "percentage" => numeric(Shape::PERCENTAGE, NumericType::Percentage),
        "length" => numeric(Shape::DIMENSION | Shape::NUMBER, NumericType::Length),
        "angle" => numeric(Shape::DIMENSION, NumericType::Angle),
        "time" => numeric(Shape::DIMENSION, NumericType::Time),
        "frequency" => numeric(Shape::DIMENSION, NumericType::Frequency),
        "resolution" => numeric(Shape::DIMENSION, NumericType::Resolution),
        "flex" => numeric(Shape::DIMENSION, NumericType::Flex),
        // Only math that mixes the two. `js/css-tree/grammars.js` adds the plain forms, under their own names.
        "length-percentage" => numeric(Shape::empty(), NumericType::LengthPercentage),
        "angle-percentage" => numeric(Shape::empty(), NumericType::AnglePercentage),
        "zero" => Leaf::Op(Shape::NUMBER, Op::Zero),
        "string" | "string-token" => Leaf::Op(Shape::STRING, Op::String),
        "url" | "url-token" => Leaf::Op(Shape::URL, Op::Url),
        "hex-color" => Leaf::Op(Shape::HASH, Op::HexColor),
        "hash-token" => Leaf::Op(Shape::HASH, Op::HashToken),
        "custom-ident" => Leaf::Op(Shape::IDENT, Op::CustomIdent(Span::new(0, 0))),
        "custom-property-name" => Leaf::Op(Shape::IDENT, Op::DashedIdent),
        "ident" | "ident-token" => Leaf::Op(Shape::IDENT, Op::AnyToken),
        "number-token" => Leaf::Op(Shape::NUMBER, Op::AnyToken),
        "percentage-token" => Leaf::Op(Shape::PERCENTAGE, Op::AnyToken),
        "dimension" | "dimension-token" => Leaf::Op(Shape::DIMENSION, Op::AnyToken),
        "function-token" => token(Shape::FUNCTION, is_well_formed),
        "dashed-ident" => token(Shape::IDENT, |token| token.text.starts_with("--")),
        "id-selector" => token(Shape::HASH, |token| starts_ident(token.text.as_bytes())),
        "decibel" => token(Shape::DIMENSION, |token| token.digits_and_unit().1.eq_ignore_ascii_case("db")),
        "semitones" => token(Shape::DIMENSION, |token| token.digits_and_unit().1.eq_ignore_ascii_case("st")),
        "urange" | "unicode-range-token" => {
            Leaf::Test(Shape::IDENT, Test::Run(|tokens| unicode_range(tokens).is_some()))
        }
        "an-plus-b" => Leaf::Test(ANY_START, Test::Run(is_an_plus_b)),
        "any-value" => Leaf::Many(is_well_formed),
        "declaration-value" => Leaf::Many(|token| {
            is_well_formed(token) && !token.is_delim(b'!') && token.kind != Kind::Semicolon
        }),
        _ => return None,
    })
}

fn is_well_formed(token: &Token<'_>) -> bool {
    !any_token(std::slice::from_ref(token), &mut |token| token.kind == Kind::Bad)
}

fn is_an_plus_b(tokens: &[Token<'_>]) -> bool {
    let text = css(tokens);
    let mut parser = cssparser::Parser::new(&text);
    cssparser::parse_nth(&mut parser).is_ok() && parser.is_exhausted()
}

fn css(tokens: &[Token<'_>]) -> String {
    to_css(tokens, Spacing::Opaque, Format::Minified)
}
