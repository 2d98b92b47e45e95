//! <https://drafts.csswg.org/css-syntax-3/#urange-syntax>

use crate::tokens::{Kind, Token};

const LAST_CODE_POINT: u32 = 0x10FFFF;

/// `U+1E3-1FF` is read as several tokens, whose texts together spell it.
pub fn unicode_range(tokens: &[Token<'_>]) -> Option<(u32, u32)> {
    let is_part = |token: &Token| {
        !token.spaced && (token.is_numeric() || matches!(token.kind, Kind::Ident | Kind::Delim))
    };
    let (_, parts) =
        tokens.split_first().filter(|(u, parts)| u.is_keyword("u") && parts.iter().all(is_part))?;
    let text: String = parts.iter().map(|part| part.text).collect();
    let text = text.strip_prefix('+')?;
    let hex = |digits: &str| {
        let is_valid = digits.len() <= 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
        u32::from_str_radix(digits, 16).ok().filter(|_| is_valid)
    };
    let (first, last) = match text.split_once('-') {
        Some((first, last)) => (hex(first)?, hex(last)?),
        None if text.trim_end_matches('?').contains('?') => return None,
        None => (hex(&text.replace('?', "0"))?, hex(&text.replace('?', "F"))?),
    };
    (first <= last && last <= LAST_CODE_POINT).then_some((first, last))
}
