//! The kind and length of one token, for readers that keep the source text as it is written.

use super::escape::{self, is_name_byte, is_whitespace, starts_ident};
use super::{comment_length, escape_length, name_length, number_length};
use crate::source::lanes;

/// The [tokens of CSS Syntax](https://drafts.csswg.org/css-syntax/#tokenization), and comments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lexeme {
    Whitespace,
    Comment,
    Ident,
    Function,
    AtKeyword,
    Hash,
    String,
    BadString,
    Url,
    BadUrl,
    Number,
    Percentage,
    Dimension,
    Cdo,
    Cdc,
    /// A delimiter, a bracket or one of `,:;`.
    Punctuation(u8),
    End,
}

/// The token that `text` starts with, and its length.
#[inline]
pub fn measure(text: &str) -> (Lexeme, usize) {
    let bytes = text.as_bytes();
    let [first, after @ ..] = bytes else { return (Lexeme::End, 0) };
    match first {
        _ if is_whitespace(*first) => (Lexeme::Whitespace, whitespace_length(bytes)),
        b'0'..=b'9' | b'.' | b'+' | b'-' if number_length(bytes) > 0 => numeric(bytes),
        b'-' if after.starts_with(b"->") => (Lexeme::Cdc, 3),
        _ if starts_ident(bytes) => ident_like(text),
        b'"' | b'\'' => string(bytes),
        b'/' if after.starts_with(b"*") => (Lexeme::Comment, comment_length(bytes)),
        b'#' if name_length(after) > 0 => (Lexeme::Hash, 1 + name_length(after)),
        b'@' if starts_ident(after) => (Lexeme::AtKeyword, 1 + name_length(after)),
        b'<' if after.starts_with(b"!--") => (Lexeme::Cdo, 4),
        _ => (Lexeme::Punctuation(*first), 1),
    }
}

/// The tokens of `text`, each with its offset and length.
pub fn spans(text: &str) -> impl Iterator<Item = (Lexeme, usize, usize)> {
    let mut at = 0;
    std::iter::from_fn(move || {
        let (lexeme, length) = measure(&text[at..]);
        at += length;
        (length > 0).then(|| (lexeme, at - length, length))
    })
}

#[inline]
pub fn whitespace_length(bytes: &[u8]) -> usize {
    bytes.iter().take_while(|&&byte| is_whitespace(byte)).count()
}

/// An unescaped newline ends a string too, as a bad one.
pub fn string(bytes: &[u8]) -> (Lexeme, usize) {
    let mut length = 1;
    loop {
        length = lanes::find(bytes, length, |lanes| {
            lanes.is(bytes[0]) | lanes.is(b'\\') | lanes.is_within(b'\n', b'\r')
        });
        length += match bytes.get(length) {
            None => return (Lexeme::String, length),
            Some(b'\n' | b'\r' | b'\x0C') => return (Lexeme::BadString, length),
            Some(&byte) if byte == bytes[0] => return (Lexeme::String, length + 1),
            Some(b'\\') => escape_length(&bytes[length..]),
            Some(_) => 1,
        };
    }
}

/// A URL, good or bad, ends at the first unescaped `)`.
pub fn url_length(bytes: &[u8]) -> usize {
    let mut length = 0;
    while let Some(found) = memchr::memchr2(b')', b'\\', &bytes[length..]) {
        length += found;
        if bytes[length] == b')' {
            return length + 1;
        }
        length += escape_length(&bytes[length..]);
    }
    bytes.len()
}

fn numeric(bytes: &[u8]) -> (Lexeme, usize) {
    let digits = number_length(bytes);
    match &bytes[digits..] {
        [b'%', ..] => (Lexeme::Percentage, digits + 1),
        unit if starts_ident(unit) => (Lexeme::Dimension, digits + name_length(unit)),
        _ => (Lexeme::Number, digits),
    }
}

fn ident_like(text: &str) -> (Lexeme, usize) {
    let plain = text.bytes().take_while(|&byte| is_name_byte(byte)).count();
    let length = plain + name_length(&text.as_bytes()[plain..]);
    let [b'(', inside @ ..] = &text.as_bytes()[length..] else { return (Lexeme::Ident, length) };
    let address = &inside[whitespace_length(inside)..];
    if matches!(address, [b'"' | b'\'', ..]) || !escape::unescape(&text[..length]).eq_ignore_ascii_case("url")
    {
        return (Lexeme::Function, length + 1);
    }
    let length = length + 1 + url_length(inside);
    match cssparser::Parser::new(&text[..length]).next() {
        Ok(cssparser::Token::UnquotedUrl(_)) => (Lexeme::Url, length),
        _ => (Lexeme::BadUrl, length),
    }
}
