//! The shortest spellings of names, strings and URLs.

use std::borrow::Cow;
use std::fmt::Write;

use crate::source::lanes::{self, Hits, Lanes};

const NAME: u8 = 1;
const LETTER: u8 = 1 << 1;
const WHITESPACE: u8 = 1 << 2;

static CLASSES: [u8; 256] = {
    let mut table = [0; 256];
    let mut index = 0;
    while index < 256 {
        table[index] = match index as u8 {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' | 0x80.. => NAME | LETTER,
            b'0'..=b'9' | b'-' => NAME,
            b' ' | b'\t' | b'\n' | b'\r' | b'\x0C' => WHITESPACE,
            _ => 0,
        };
        index += 1;
    }
    table
};

/// Whether a byte may stand unescaped in a name.
#[inline]
pub fn is_name_byte(byte: u8) -> bool {
    CLASSES[byte as usize] & NAME != 0
}

#[inline]
pub fn is_whitespace(byte: u8) -> bool {
    CLASSES[byte as usize] & WHITESPACE != 0
}

/// <https://drafts.csswg.org/css-syntax/#would-start-an-identifier>
#[inline]
pub fn starts_ident(bytes: &[u8]) -> bool {
    if bytes.first().is_some_and(|&first| CLASSES[first as usize] & LETTER != 0) {
        return true;
    }
    match bytes.strip_prefix(b"-").unwrap_or(bytes) {
        [] | [b'0'..=b'9', ..] | [b'\\', b'\n' | b'\r' | b'\x0C', ..] => false,
        [first, ..] => is_name_byte(*first) || matches!(first, b'\\' | 0),
    }
}

pub fn lowercase(text: &str) -> Cow<'_, str> {
    if text.bytes().any(|byte| byte.is_ascii_uppercase()) {
        Cow::Owned(text.to_ascii_lowercase())
    } else {
        Cow::Borrowed(text)
    }
}

/// Spells `value`, which is not empty, as an identifier. A final hex escape is left
/// unterminated: [`push_space`](super::push_space) ends it where that matters.
pub fn ident(value: &str) -> Cow<'_, str> {
    let bytes = value.as_bytes();
    if starts_ident(bytes) && bytes.iter().all(|&byte| byte.is_ascii() && is_name_byte(byte)) {
        return Cow::Borrowed(value);
    }
    let mut out = String::with_capacity(value.len() + 4);
    match bytes {
        // `\-1` is shorter than `-\31`.
        [b'-'] | [b'-', b'0'..=b'9', ..] => out.push('\\'),
        [digit @ b'0'..=b'9', rest @ ..] => {
            push_hex_escape(&mut out, char::from(*digit), rest.first().is_some_and(u8::is_ascii_hexdigit));
            push_name(&mut out, &value[1..]);
            return Cow::Owned(out);
        }
        _ => {}
    }
    push_name(&mut out, value);
    Cow::Owned(out)
}

/// Spells `value` as the rest of a name, where digits need no escape.
pub fn push_name(out: &mut String, value: &str) {
    let next_is_hex = |rest: &str| rest.starts_with(|next: char| next.is_ascii_hexdigit());
    for (index, char) in value.char_indices() {
        if char.is_ascii_alphanumeric() {
            out.push(char);
            continue;
        }
        if is_invisible(char) {
            push_hex_escape(out, char, next_is_hex(&value[index + char.len_utf8()..]));
            continue;
        }
        if char.is_ascii() && !is_name_byte(char as u8) {
            out.push('\\');
        }
        out.push(char);
    }
}

/// The value of a name that is spelled as CSS.
pub fn unescape(name: &str) -> Cow<'_, str> {
    if !name.contains('\\') {
        return Cow::Borrowed(name);
    }
    // As a hash, any name is one token, even one that starts with a digit.
    match cssparser::Parser::new(&format!("#{name}")).next() {
        Ok(cssparser::Token::Hash(value) | cssparser::Token::IDHash(value)) => Cow::Owned(value.to_string()),
        _ => Cow::Borrowed(name),
    }
}

/// The quote mark that needs fewer escapes around `value`.
pub fn best_quote(value: &str) -> u8 {
    let count = |quote: u8| memchr::memchr_iter(quote, value.as_bytes()).count();
    match count(b'"') {
        double if double > 0 && double > count(b'\'') => b'\'',
        _ => b'"',
    }
}

pub fn push_string(out: &mut String, value: &str, quote: u8) {
    out.push(char::from(quote));
    push_escaped(out, value, |lanes| lanes.is(quote));
    out.push(char::from(quote));
}

/// Whether `url(value)` is shorter than `url("value")`.
pub fn is_shorter_unquoted(value: &str) -> bool {
    let next = |from| lanes::find(value.as_bytes(), from, breaks_unquoted_url);
    let first = next(0);
    first == value.len() || next(first + 1) == value.len()
}

pub fn push_unquoted_url(out: &mut String, value: &str) {
    push_escaped(out, value, breaks_unquoted_url);
}

fn breaks_unquoted_url(lanes: Lanes) -> Hits {
    lanes.is(b' ') | lanes.is(b'"') | lanes.is_within(b'\'', b')')
}

fn push_escaped(out: &mut String, value: &str, needs_backslash: impl Fn(Lanes) -> Hits) {
    let is_odd = |lanes: Lanes| {
        lanes.is_within(b' ', b'~').inverse() | lanes.is(b'\\') | lanes.is(b'<') | needs_backslash(lanes)
    };
    let mut rest = value;
    while let index = lanes::find(rest.as_bytes(), 0, is_odd)
        && index < rest.len()
    {
        out.push_str(&rest[..index]);
        let mut chars = rest[index..].chars();
        let char = chars.next().unwrap_or_default();
        rest = chars.as_str();
        match char {
            // The output may end up inside a <style> element, which this would close.
            '<' if rest.get(..6).is_some_and(|tag| tag.eq_ignore_ascii_case("/style")) => out.push_str("<\\"),
            _ if is_invisible(char) => push_hex_escape(out, char, would_extend_escape(rest)),
            '<' | '\u{80}'.. => out.push(char),
            _ => out.extend(['\\', char]),
        }
    }
    out.push_str(rest);
}

/// Appends CSS with every character outside ASCII escaped.
pub fn push_ascii(out: &mut String, css: &str) {
    for (index, char) in css.char_indices() {
        if char.is_ascii() {
            out.push(char);
        } else {
            push_hex_escape(out, char, would_extend_escape(&css[index + char.len_utf8()..]));
        }
    }
}

/// Characters that stay escaped, because editors and tools strip them or take them for line ends.
fn is_invisible(char: char) -> bool {
    char.is_control() || matches!(char, '\u{2028}' | '\u{2029}' | '\u{FEFF}')
}

fn would_extend_escape(rest: &str) -> bool {
    rest.starts_with(|next: char| next.is_ascii_hexdigit() || next.is_ascii_whitespace())
}

fn push_hex_escape(out: &mut String, char: char, terminate: bool) {
    let _ = write!(out, "\\{:x}", u32::from(char));
    if terminate {
        out.push(' ');
    }
}

/// Whether `css` ends in a hex escape that would swallow a following space.
pub fn ends_in_hex_escape(css: &str) -> bool {
    let bytes = css.as_bytes();
    let digits = bytes.iter().rev().take(7).take_while(|byte| byte.is_ascii_hexdigit()).count();
    (1..=6).contains(&digits)
        && bytes.iter().rev().skip(digits).take_while(|&&byte| byte == b'\\').count() % 2 == 1
}
