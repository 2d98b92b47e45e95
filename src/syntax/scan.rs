//! Finds where rules and declarations end without making tokens. It must agree with a real
//! tokenizer on strings, comments, escapes, brackets and `url(`; a property test holds it to cssparser.

use smallvec::SmallVec;

use crate::source::lanes;
use crate::tokens::escape::{self, is_whitespace};
use crate::tokens::span::{self, Lexeme, url_length};
use crate::tokens::{comment_length, escape_length};

/// The offset of the next `{`, `}` or `;` that is not inside anything, or the length of `text`.
#[inline]
pub fn boundary(text: &str, from: usize) -> usize {
    let at = next_special(text.as_bytes(), from);
    match text.as_bytes().get(at) {
        None | Some(b'{' | b'}' | b';') => at,
        Some(_) => scan(text, from, at, None),
    }
}

/// The offset of the next `{`, `}` or `;`, even one in a string. No [`boundary`] comes before it.
#[inline]
pub fn likely_boundary(text: &str, from: usize) -> usize {
    lanes::find(text.as_bytes(), from, |lanes| lanes.is(b';') | lanes.is(b'{') | lanes.is(b'}'))
}

/// The offset of the `closer` of the block whose contents start at `from`, or the length of `text`.
pub fn block_end(text: &str, from: usize, closer: u8) -> usize {
    scan(text, from, from, Some(closer))
}

/// `from` is the start of a token, and nothing special stands between it and `at`.
fn scan(text: &str, from: usize, mut at: usize, closer: Option<u8>) -> usize {
    let bytes = text.as_bytes();
    let mut open = SmallVec::<[u8; 16]>::new();
    let (mut token_start, mut last_escape) = (from, None);
    loop {
        at = next_special(bytes, at);
        let Some(&byte) = bytes.get(at) else { return bytes.len() };
        if open.is_empty() && closer.map_or(matches!(byte, b'{' | b'}' | b';'), |closer| byte == closer) {
            return at;
        }
        at += match byte {
            b'\\' => {
                last_escape = Some(at);
                at += escape_length(&bytes[at..]);
                continue;
            }
            b'"' | b'\'' => span::string(&bytes[at..]).1,
            b'/' if bytes.get(at + 1) == Some(&b'*') => comment_length(&bytes[at..]),
            b'(' if (ends_in_url(&bytes[..at]) || last_escape >= Some(token_start))
                && is_unquoted_url(&text[token_start..at], &bytes[at + 1..]) =>
            {
                url_length(&bytes[at..])
            }
            b'(' | b'[' | b'{' => {
                open.push(if byte == b'(' { b')' } else { byte + 2 });
                1
            }
            _ => {
                if open.last() == Some(&byte) {
                    open.pop();
                }
                1
            }
        };
        token_start = at;
    }
}

/// The offset of the next of `{ } ; ( ) [ ] " ' / \` or `|`, or the length of `bytes`.
#[inline(always)]
fn next_special(bytes: &[u8], from: usize) -> usize {
    lanes::find(bytes, from, |lanes| {
        let brackets_and_quote = lanes.folded().is_within(b'{', b'}') | lanes.is_within(b'\'', b')');
        brackets_and_quote | lanes.is(b';') | lanes.is(b'"') | lanes.is(b'/')
    })
}

#[inline]
fn ends_in_url(bytes: &[u8]) -> bool {
    bytes.last_chunk().is_some_and(|last: &[u8; 3]| last.eq_ignore_ascii_case(b"url"))
}

/// Whether the `(` between `before` and `after` opens a url token, inside which quotes, comments
/// and brackets mean nothing. `before` starts with a token.
fn is_unquoted_url(before: &str, after: &[u8]) -> bool {
    let quoted = matches!(after.iter().find(|&&byte| !is_whitespace(byte)), Some(b'"' | b'\''));
    !quoted && last_ident(before).is_some_and(|name| escape::unescape(name).eq_ignore_ascii_case("url"))
}

/// The identifier that `text` ends with: none for `#url` or `1url`.
fn last_ident(text: &str) -> Option<&str> {
    let (lexeme, start, _) = span::spans(text).last()?;
    (lexeme == Lexeme::Ident).then(|| &text[start..])
}
