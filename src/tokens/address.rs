//! The places in a value where a browser reads a URL.

use super::{Kind, Token, Tokens, rewrite};
use crate::source::Arena;

/// Whether `test` holds for a `url()`, or for a string that is read as one, as in `image-set("a.png" 1x)`.
pub fn any_address<'a>(tokens: &[Token<'a>], test: &mut impl FnMut(&Token<'a>) -> bool) -> bool {
    tokens.iter().any(|token| match token.kind {
        Kind::Url => test(token),
        _ if token.children.is_empty() => false,
        _ if !takes_strings(token) => any_address(token.children, test),
        _ => token.children.iter().any(|child| match child.kind {
            Kind::String => test(child),
            _ => any_address(std::slice::from_ref(child), test),
        }),
    })
}

/// Replaces the addresses for which `replace` gives a token, in order. `None` means nothing changed.
pub fn rewrite_addresses<'a>(
    tokens: &[Token<'a>],
    arena: &Arena<'a>,
    replace: &mut impl FnMut(&Token<'a>) -> Option<Token<'a>>,
) -> Option<Tokens<'a>> {
    rewrite_within(tokens, false, arena, replace)
}

fn rewrite_within<'a>(
    tokens: &[Token<'a>],
    strings_too: bool,
    arena: &Arena<'a>,
    replace: &mut impl FnMut(&Token<'a>) -> Option<Token<'a>>,
) -> Option<Tokens<'a>> {
    rewrite(tokens, arena, |token| match token.kind {
        Kind::Url => replace(token),
        Kind::String if strings_too => replace(token),
        _ => Some(token.with_children(rewrite_within(token.children, takes_strings(token), arena, replace)?)),
    })
}

pub(super) fn any_string_address(function: &Token<'_>) -> bool {
    function.children.iter().any(|child| child.kind == Kind::String) && takes_strings(function)
}

/// `url` is a function when it has modifiers: `url("a.png" cross-origin(anonymous))`.
fn takes_strings(token: &Token<'_>) -> bool {
    ["image-set", "-webkit-image-set", "url", "src"].iter().any(|name| token.is_function(name))
}
