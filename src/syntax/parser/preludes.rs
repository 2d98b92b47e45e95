//! The outline that each known prelude must have. Unknown words and tests inside it pass.

use crate::conditions::{Condition, ContainerQuery};
use crate::source::{ErrorKind, Position, Problem};
use crate::syntax::AtKind;
use crate::tokens::{Kind, Token, Tokens, split_commas};

/// What was expected, if the prelude is malformed.
pub(super) fn check(kind: AtKind, tokens: Tokens<'_>, has_block: bool) -> Option<&'static str> {
    let is_dashed = |token: &Token| token.text.starts_with("--") && token.text.len() > 2;
    let is_ident = |token: &Token| token.kind == Kind::Ident;
    let (valid, expected) = match kind {
        AtKind::Import => (has_address(tokens), "a string or url()"),
        AtKind::Namespace => {
            let address = if tokens.first().is_some_and(is_ident) { &tokens[1..] } else { tokens };
            (address.len() == 1 && has_address(address), "an optional prefix, then a string or url()")
        }
        AtKind::CustomMedia => (
            matches!(tokens, [name, _, ..] if is_ident(name) && is_dashed(name)),
            "a name that starts with --, then a query",
        ),
        AtKind::Supports => (Condition::parse(tokens).is_some(), "a condition, such as (display: grid)"),
        AtKind::Container => (
            split_commas(tokens).all(|query| ContainerQuery::parse(query).is_some()),
            "a name or a condition",
        ),
        AtKind::Layer if has_block => (tokens.is_empty() || is_layer_name(tokens), "at most one layer name"),
        AtKind::Layer => (split_commas(tokens).all(is_layer_name), "layer names, separated by commas"),
        AtKind::Scope => {
            let end = if tokens.first().is_some_and(|start| start.kind == Kind::Parens) {
                &tokens[1..]
            } else {
                tokens
            };
            let valid =
                end.is_empty() || matches!(end, [to, end] if to.is_keyword("to") && end.kind == Kind::Parens);
            (valid, "(start) to (end), where either may be left out")
        }
        AtKind::Keyframes => {
            // CSS modules have `@keyframes :global(name)` and `@keyframes :global name`.
            let name = match tokens {
                [colon, mode] if colon.kind == Kind::Colon && mode.kind == Kind::Function => mode.children,
                [colon, mode, name @ ..] if colon.kind == Kind::Colon && is_ident(mode) => name,
                name => name,
            };
            (matches!(name, [Token { kind: Kind::Ident | Kind::String, .. }]), "a name")
        }
        AtKind::CounterStyle => (matches!(tokens, [name] if is_ident(name)), "a name"),
        AtKind::Property | AtKind::FontPaletteValues | AtKind::PositionTry => {
            let valid =
                split_commas(tokens).all(|name| matches!(name, [name] if is_ident(name) && is_dashed(name)));
            (valid, "a name that starts with --")
        }
        AtKind::Function => {
            let valid = tokens.first().is_some_and(|head| head.kind == Kind::Function && is_dashed(head));
            (valid, "a name that starts with --, and its parameters")
        }
        AtKind::FontFeatureValues => (!tokens.is_empty(), "a font family"),
        AtKind::FontFace
        | AtKind::StartingStyle
        | AtKind::ViewTransition
        | AtKind::PageMargin
        | AtKind::FontFeatureBlock => (tokens.is_empty(), "'{' right after its name"),
        AtKind::Media | AtKind::Document | AtKind::Page | AtKind::Viewport | AtKind::Unknown => return None,
    };
    (!valid).then_some(expected)
}

pub(super) fn has_address(tokens: Tokens<'_>) -> bool {
    tokens
        .first()
        .is_some_and(|first| matches!(first.kind, Kind::String | Kind::Url) || first.is_function("url"))
}

/// `a.b.c`, with no spaces.
pub fn is_layer_name(tokens: &[Token<'_>]) -> bool {
    let fits = |(index, token): (usize, &Token)| {
        (index == 0 || !token.spaced)
            && if index % 2 == 0 { token.kind == Kind::Ident } else { token.is_delim(b'.') }
    };
    tokens.len() % 2 == 1 && tokens.iter().enumerate().all(fits)
}

/// `from`, `50%` or `entry 10%`, separated by commas.
pub(super) fn keyframe_offsets(tokens: Tokens<'_>, at: Position) -> Result<Tokens<'_>, Problem> {
    let is_offset = |offset: &[Token]| {
        let is_part =
            |token: &Token| matches!(token.kind, Kind::Ident | Kind::Function) || token.is_numeric();
        matches!(offset.len(), 1 | 2) && offset.iter().all(is_part)
    };
    if split_commas(tokens).all(is_offset) {
        return Ok(tokens);
    }
    Err(Problem::new(
        ErrorKind::UnexpectedToken,
        "Invalid keyframe selector: expected from, to or a percentage",
        at,
    ))
}
