//! Finds where rules and declarations end without making tokens. It must agree with a real
//! tokenizer on strings, comments, escapes, brackets and `url(`; a property test holds it to cssparser.

use smallvec::SmallVec;
use wide::u8x16;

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

/// The offset of the `closer` of the block whose contents start at `from`, or the length of `text`.
pub fn block_end(text: &str, from: usize, closer: u8) -> usize {
    scan(text, from, from, Some(closer))
}

/// `from` is the start of a token, and nothing special stands between it and `at`.
fn scan(text: &str, from: usize, mut at: usize, closer: Option<u8>) -> usize {
    let bytes = text.as_bytes();
    let mut open = SmallVec::<[u8; 16]>::new();
    let mut token_start = from;
    loop {
        at = next_special(bytes, at);
        let Some(&byte) = bytes.get(at) else { return bytes.len() };
        if open.is_empty() && closer.map_or(matches!(byte, b'{' | b'}' | b';'), |closer| byte == closer) {
            return at;
        }
        at += match byte {
            b'\\' => {
                at += escape_length(&bytes[at..]);
                continue;
            }
            b'"' | b'\'' => span::string(&bytes[at..]).1,
            b'/' if bytes.get(at + 1) == Some(&b'*') => comment_length(&bytes[at..]),
            b'(' if is_unquoted_url(&text[token_start..at], &bytes[at + 1..]) => url_length(&bytes[at..]),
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
#[inline]
fn next_special(bytes: &[u8], mut at: usize) -> usize {
    while let Some(chunk) = bytes[at..].first_chunk() {
        match specials(*chunk) {
            0 => at += 16,
            found => return at + found.trailing_zeros() as usize,
        }
    }
    let mut last = [b';'; 16];
    last[..bytes.len() - at].copy_from_slice(&bytes[at..]);
    at + specials(last).trailing_zeros() as usize
}

/// A bit for each special byte. `[ \ ]` are `{ | }` less one bit, and `' ( )` are neighbours too.
#[inline]
fn specials(chunk: [u8; 16]) -> u32 {
    let chunk = u8x16::new(chunk);
    let is = |byte: u8| chunk.cmp_eq(u8x16::splat(byte));
    let is_among_three = |bytes: u8x16, first: u8| {
        let offset = bytes - u8x16::splat(first);
        offset.min(u8x16::splat(2)).cmp_eq(offset)
    };
    let found = is_among_three(chunk | u8x16::splat(0x20), b'{')
        | is_among_three(chunk, b'\'')
        | is(b';')
        | is(b'"')
        | is(b'/');
    found.move_mask() as u32
}

/// Whether the `(` between `before` and `after` opens a url token, inside which quotes, comments
/// and brackets mean nothing. `before` starts with a token.
fn is_unquoted_url(before: &str, after: &[u8]) -> bool {
    let bytes = before.as_bytes();
    let spelled_plainly = bytes.len() >= 3 && bytes[bytes.len() - 3..].eq_ignore_ascii_case(b"url");
    if !spelled_plainly && !bytes.contains(&b'\\') {
        return false;
    }
    let quoted = matches!(after.iter().find(|&&byte| !is_whitespace(byte)), Some(b'"' | b'\''));
    !quoted && last_ident(before).is_some_and(|name| escape::unescape(name).eq_ignore_ascii_case("url"))
}

/// The identifier that `text` ends with: none for `#url` or `1url`.
fn last_ident(text: &str) -> Option<&str> {
    let (lexeme, start, _) = span::spans(text).last()?;
    (lexeme == Lexeme::Ident).then(|| &text[start..])
}
