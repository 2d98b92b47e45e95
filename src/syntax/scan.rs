//! Finds where rules and declarations end without making tokens. It must agree with a real
//! tokenizer on strings, comments, escapes, brackets and `url(`; a property test holds it to cssparser.

use smallvec::SmallVec;

use crate::tokens::escape::{self, is_name_byte, is_whitespace, starts_ident};
use crate::tokens::{comment_length, escape_length, name_length, number_length};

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
            b'"' | b'\'' => string_length(&bytes[at..]),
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

#[inline]
fn next_special(bytes: &[u8], mut at: usize) -> usize {
    static SPECIAL: [bool; 256] = {
        let mut table = [false; 256];
        let mut special = b"{};()[]\"'/\\".as_slice();
        while let [byte, rest @ ..] = special {
            table[*byte as usize] = true;
            special = rest;
        }
        table
    };
    while at < bytes.len() && !SPECIAL[bytes[at] as usize] {
        at += 1;
    }
    at
}

/// An unescaped newline ends a string too, as a bad one.
fn string_length(bytes: &[u8]) -> usize {
    let mut length = 1;
    loop {
        length += match bytes.get(length) {
            None | Some(b'\n' | b'\r' | b'\x0C') => return length,
            Some(&byte) if byte == bytes[0] => return length + 1,
            Some(b'\\') => escape_length(&bytes[length..]),
            Some(_) => 1,
        };
    }
}

/// A URL, good or bad, ends at the first unescaped `)`.
fn url_length(bytes: &[u8]) -> usize {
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
    let mut rest = text.as_bytes();
    while let [first, after @ ..] = rest {
        let number = number_length(rest);
        let length = match first {
            _ if number > 0 && starts_ident(&rest[number..]) => number + name_length(&rest[number..]),
            _ if number > 0 => number,
            b'-' if rest.starts_with(b"-->") => 3,
            b'<' if rest.starts_with(b"<!--") => 4,
            _ if starts_ident(rest) && name_length(rest) == rest.len() => {
                return Some(&text[text.len() - rest.len()..]);
            }
            _ if starts_ident(rest) => name_length(rest),
            b'#' if after.first().is_some_and(|&next| is_name_byte(next)) => 1 + name_length(after),
            b'#' | b'@' if starts_ident(after) => 1 + name_length(after),
            _ => 1,
        };
        rest = &rest[length..];
    }
    None
}
