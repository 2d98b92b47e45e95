//! Where a name, number, escape or comment ends. The lexer and the scan share these.

use wide::u8x16;

use super::escape::{is_name_byte, is_whitespace};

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

/// How many of the first bytes are [name bytes](is_name_byte).
#[inline]
pub(super) fn plain_name_length(bytes: &[u8]) -> usize {
    let mut length = 0;
    while let Some(chunk) = bytes[length..].first_chunk() {
        let chunk = u8x16::new(*chunk);
        let is_within = |bytes: u8x16, first: u8, last: u8| {
            let offset = bytes - u8x16::splat(first);
            offset.min(u8x16::splat(last - first)).cmp_eq(offset)
        };
        let is = |byte: u8| chunk.cmp_eq(u8x16::splat(byte));
        // The mask takes each byte's top bit, which every byte outside ASCII has.
        let in_name = is_within(chunk | u8x16::splat(0x20), b'a', b'z')
            | is_within(chunk, b'0', b'9')
            | is(b'-')
            | is(b'_')
            | chunk;
        match in_name.move_mask().trailing_ones() {
            16 => length += 16,
            count => return length + count as usize,
        }
    }
    length + bytes[length..].iter().take_while(|&&byte| is_name_byte(byte)).count()
}
