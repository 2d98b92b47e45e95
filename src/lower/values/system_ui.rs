//! The font family `system-ui` is followed by the names that each system's font had before it.

use crate::source::Arena;
use crate::syntax::Declaration;
use crate::targets::{Features, Targets};
use crate::tokens::{Kind, Token, Tokens};

const FAMILIES: [&str; 7] =
    ["-apple-system", "BlinkMacSystemFont", "Segoe UI", "Roboto", "Ubuntu", "Cantarell", "Noto Sans"];

pub fn lower<'a>(declaration: &Declaration<'a>, targets: &Targets, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    let value = declaration.value;
    let index = value.iter().position(|token| token.is_keyword("system-ui"))?;
    let (front, back) = value.split_at(index + 1);
    let is_whole_name = back.first().is_none_or(Token::is_comma) && !is_in_a_name(&value[..index]);
    // An author who names one of these has chosen the fallbacks already.
    let has_fallbacks =
        value.iter().any(|token| FAMILIES[..3].iter().any(|name| token.text.eq_ignore_ascii_case(name)));
    if !targets.lowers(Features::FONT_FAMILY_SYSTEM_UI) || !is_whole_name || has_fallbacks {
        return None;
    }
    let mut lowered = front.to_vec();
    for family in FAMILIES {
        lowered.push(Token::COMMA);
        lowered.extend(family.split(' ').map(Token::ident));
    }
    lowered.extend_from_slice(back);
    Some(arena.slice(&lowered))
}

/// Whether these tokens end in the middle of a family's name, as in `my system-ui`.
fn is_in_a_name(before: &[Token<'_>]) -> bool {
    match before {
        [.., slash, _] if slash.is_delim(b'/') => false,
        [.., last] => last.kind == Kind::Ident,
        [] => false,
    }
}
