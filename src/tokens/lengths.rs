//! Where a name, number, escape or comment ends. The lexer and the scan share these.

use super::escape::{is_name_byte, is_whitespace};
use crate::source::lanes;

/// The length of the comment that `bytes` starts with. It may run to the end.
pub fn comment_length(bytes: &[u8]) -> usize {
    let closes = |&slash: &usize| slash > 2 && bytes[slash - 1] == b'*';
    memchr::memchr_iter(b'/', bytes).find(closes).map_or(bytes.len(), |slash| slash + 1)
}

/// The length of the escape that `bytes` starts with, backslash and terminating whitespace included.
/// Of a character of several bytes, it counts the first.
pub fn escape_length(bytes: &[u8]) -> usize {
    let digits = bytes[1..].iter().take(6).take_while(|byte| byte.is_ascii_hexdigit()).count();
    match (digits, &bytes[1 + digits..]) {
        (_, []) => 1 + digits,
        (_, [b'\r', b'\n', ..]) => 3 + digits,
        (0, _) => 2,
        (_, [next, ..]) => 1 + digits + usize::from(is_whitespace(*next)),
    }
}

/// The length of the name that `bytes` starts with, escapes included.
pub fn name_length(bytes: &[u8]) -> usize {
    let mut length = 0;
    loop {
        length += match &bytes[length..] {
            [b'\\', b'\n' | b'\r' | b'\x0C', ..] => return length,
            escape @ [b'\\', ..] => escape_length(escape),
            [byte, ..] if is_name_byte(*byte) || *byte == 0 => 1,
            _ => return length,
        };
    }
}

/// The length of the [number](https://drafts.csswg.org/css-syntax/#consume-number) that `bytes` starts with, or 0.
#[inline]
pub fn number_length(bytes: &[u8]) -> usize {
    let digits_from = |mut end: usize| {
        while bytes.get(end).is_some_and(u8::is_ascii_digit) {
            end += 1;
        }
        end
    };
    let sign = usize::from(matches!(bytes, [b'+' | b'-', ..]));
    let mut end = digits_from(sign);
    if matches!(bytes[end..], [b'.', b'0'..=b'9', ..]) {
        end = digits_from(end + 1);
    }
    match bytes[end..] {
        _ if end == sign => 0,
        [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => digits_from(end + 2),
        _ => end,
    }
}

/// The offset of the first byte at or after `from` that is no [name byte](is_name_byte).
#[inline(always)]
pub(super) fn plain_name_end(bytes: &[u8], from: usize) -> usize {
    lanes::find(bytes, from, |lanes| {
        let is_alphanumeric = lanes.folded().is_within(b'a', b'z') | lanes.is_within(b'0', b'9');
        (is_alphanumeric | lanes.is(b'-') | lanes.is(b'_') | lanes.is_not_ascii()).inverse()
    })
}
