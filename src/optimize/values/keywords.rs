//! Values made of keywords that have a shorter synonym.

use super::numeric::{is, is_length_percentage};
use super::{Place, Shortener};
use crate::tokens::{Kind, Token, Tokens};
use crate::values::synonyms::{self, Synonyms};

pub(super) const GRID_AUTO_FLOW: &Synonyms = &[(&["row", "dense"], "dense")];
pub(super) const POSITION_AREA: &Synonyms =
    &[(&["center", "center"], "center"), (&["span-all", "span-all"], "span-all")];

impl<'a> Shortener<'_, 'a> {
    pub(super) fn synonym(&self, value: Tokens<'a>, synonyms: &Synonyms) -> Option<Tokens<'a>> {
        let synonym = synonyms::find(value, synonyms)?;
        Some(self.collect([&Token::ident(synonym)]))
    }

    /// Pairs of empty quote marks show nothing at any depth.
    pub(super) fn quotes(&self, value: Tokens<'a>) -> Option<Tokens<'a>> {
        let is_empty = |token: &Token| token.kind == Kind::String && token.text.is_empty();
        (!value.is_empty() && value.len().is_multiple_of(2) && value.iter().all(is_empty))
            .then(|| self.collect([&Token::ident("none")]))
    }

    /// Keywords are in lower case, which compresses best and makes equal values look equal.
    #[inline]
    pub(super) fn keyword(&self, token: &Token<'a>, place: Place) -> Option<Token<'a>> {
        let has_capital = token.text.bytes().any(|byte| byte.is_ascii_uppercase());
        // The one keyword that nearly everyone spells with a capital.
        let is_free =
            || token.text != "currentColor" && !token.text.starts_with("--") && !token.text.contains('\\');
        let is_keyword = || {
            !place.contains(Place::CUSTOM) && (place.contains(Place::KEYWORD) || token.is_css_wide_keyword())
        };
        (has_capital && is_keyword() && is_free()).then(|| token.with_text(self.arena.cow(token.lowercase())))
    }
}

/// `border-spacing: 2px 2px` is `border-spacing: 2px`.
pub(super) fn equal_pair<'a>(value: Tokens<'a>) -> Option<Tokens<'a>> {
    matches!(value, [first, second] if first == second && is_length_percentage(first)).then(|| &value[..1])
}

/// `first baseline` is `baseline`.
pub(super) fn baseline<'a>(value: Tokens<'a>) -> Option<Tokens<'a>> {
    matches!(value, [first, baseline] if first.is_keyword("first") && baseline.is_keyword("baseline"))
        .then(|| &value[1..])
}

/// `aspect-ratio: 2 / 1` is `aspect-ratio: 2`.
pub(super) fn ratio<'a>(value: Tokens<'a>) -> Option<Tokens<'a>> {
    let [width, slash, height] = value else { return None };
    (width.kind == Kind::Number && slash.is_delim(b'/') && is(height, "1")).then(|| &value[..1])
}
