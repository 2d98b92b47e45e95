//! Custom properties, and values with `var()` or its kin, which no grammar sees until they are used.

use crate::data::Support;
use crate::targets::Targets;
use crate::tokens::{FunctionClass, Kind, Token, any_token};

/// Whether the value's validity is put off. `attr(name)` does not count: as CSS 2 has it, it is a string.
#[inline]
pub fn is_in(value: &[Token<'_>]) -> bool {
    value.iter().any(|token| {
        (token.class == FunctionClass::Substitution && !is_plain_attr(token))
            || (!token.children.is_empty() && is_in(token.children))
    })
}

/// <https://drafts.csswg.org/css-syntax/#typedef-declaration-value>
pub fn is_well_formed(value: &[Token<'_>]) -> bool {
    let is_malformed = &mut |token: &Token<'_>| {
        token.kind == Kind::Bad || (token.is_function("var") && name_and_fallback(token).is_none())
    };
    !value.iter().any(|token| token.is_delim(b'!') || token.kind == Kind::Semicolon)
        && !any_token(value, is_malformed)
}

pub fn is_understood(value: &[Token<'_>], targets: &Targets) -> bool {
    let is_doubtful = &mut |token: &Token<'_>| match token.kind {
        // Outside a custom property, and in some browsers, a block cannot stand beside anything else.
        Kind::Bad | Kind::Braces | Kind::Semicolon => true,
        Kind::Delim => token.is_delim(b'!'),
        _ if token.class != FunctionClass::Substitution || is_plain_attr(token) => false,
        // `var(--a,)` was invalid at first, and MDN does not date the change.
        _ => match name_and_fallback(token) {
            Some(fallback) => {
                fallback.is_some_and(<[Token]>::is_empty)
                    || (token.is_function("env") && !targets.all_accept(Support::ENV_FUNCTION))
            }
            None => true,
        },
    };
    targets.all_accept(Support::CUSTOM_PROPERTIES) && !any_token(value, is_doubtful)
}

/// For a `var()` or `env()` that starts with a proper name: its fallback, if it has one.
fn name_and_fallback<'a>(function: &Token<'a>) -> Option<Option<&'a [Token<'a>]>> {
    let (name, rest) = function.children.split_first().filter(|(name, _)| name.kind == Kind::Ident)?;
    let is_named = if function.is_function("var") {
        name.text.len() > 2 && name.text.starts_with("--")
    } else {
        function.is_function("env") && !name.is_css_wide_keyword() && !name.is_keyword("default")
    };
    match rest {
        [] if is_named => Some(None),
        [comma, fallback @ ..] if is_named && comma.is_comma() => Some(Some(fallback)),
        _ => None,
    }
}

fn is_plain_attr(token: &Token<'_>) -> bool {
    matches!(token.children, [Token { kind: Kind::Ident, .. }]) && token.is_function("attr")
}
