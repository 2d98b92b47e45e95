//! Font weights, widths and family names.

use super::numeric::is_length_percentage;
use super::{Run, Shortener};
use crate::data::Support;
use crate::tokens::escape::{is_name_byte, starts_ident};
use crate::tokens::{FunctionClass, Kind, Token, Tokens, rewrite};

/// Without quotes, these stand for a font of the browser's choice, and cannot begin a longer name.
const GENERIC: [&str; 15] = [
    "serif",
    "sans-serif",
    "monospace",
    "cursive",
    "fantasy",
    "system-ui",
    "math",
    "emoji",
    "fangsong",
    "ui-serif",
    "ui-sans-serif",
    "ui-monospace",
    "ui-rounded",
    "BlinkMacSystemFont",
    "none",
];

const WIDTHS: [(&str, &str); 9] = [
    ("ultra-condensed", "50%"),
    ("extra-condensed", "62.5%"),
    ("condensed", "75%"),
    ("semi-condensed", "87.5%"),
    ("normal", "100%"),
    ("semi-expanded", "112.5%"),
    ("expanded", "125%"),
    ("extra-expanded", "150%"),
    ("ultra-expanded", "200%"),
];

impl<'a> Shortener<'_, 'a> {
    pub(super) fn font_weight(&self, value: Tokens<'a>) -> Option<Tokens<'a>> {
        rewrite(value, self.arena, |token| match token.text {
            "normal" if token.kind == Kind::Ident => Some(Token::new(Kind::Number, "400")),
            _ => bold(token),
        })
    }

    pub(super) fn font_width(&self, value: Tokens<'a>) -> Option<Tokens<'a>> {
        let [keyword] = value else { return None };
        let (_, width) = WIDTHS.iter().find(|(name, _)| keyword.is_keyword(name))?;
        self.targets
            .may_emit(Support::FONT_STRETCH_PERCENTAGE)
            .then(|| self.collect([&Token::new(Kind::Percentage, width)]))
    }

    pub(super) fn font_families(&self, value: Tokens<'a>) -> Option<Tokens<'a>> {
        self.each_layer(value, unquoted)
    }

    /// The weight comes before the size, and the families after it.
    pub(super) fn font(&self, value: Tokens<'a>) -> Option<Tokens<'a>> {
        let is_size = |token: &Token| is_length_percentage(token) || token.class == FunctionClass::Math;
        let size = value
            .iter()
            .position(|token| is_size(token) || !matches!(token.kind, Kind::Ident | Kind::Number));
        let size = size.filter(|&size| is_size(&value[size]))?;
        let has_line_height = value.get(size + 1).is_some_and(|token| token.is_delim(b'/'));
        let (front, families) = value.split_at_checked(size + if has_line_height { 3 } else { 1 })?;
        let weighted = rewrite(&front[..size], self.arena, bold);
        // A `calc()` may be the weight, and then what follows it is not yet a family.
        let unquoted =
            self.font_families(families).filter(|_| value[size].kind != Kind::Function || has_line_height);
        (weighted.is_some() || unquoted.is_some()).then(|| {
            let style = weighted.unwrap_or(&front[..size]);
            self.collect(style.iter().chain(&front[size..]).chain(unquoted.unwrap_or(families)))
        })
    }

    pub(super) fn local_font(&self, function: &Token<'a>) -> Option<Token<'a>> {
        Some(function.with_children(self.arena.slice(&unquoted(function.children)?)))
    }
}

fn bold<'a>(token: &Token<'a>) -> Option<Token<'a>> {
    token.is_keyword("bold").then_some(Token::new(Kind::Number, "700"))
}

/// `"Helvetica Neue"` is `Helvetica Neue`.
fn unquoted<'a>(family: &[Token<'a>]) -> Option<Run<'a>> {
    let [name @ Token { kind: Kind::String, .. }] = family else { return None };
    let word = |word: &'a str| {
        let token = Token::ident(word);
        // Browsers keep names such as `-apple-system` and `-webkit-body` for themselves.
        let is_plain = starts_ident(word.as_bytes())
            && !word.starts_with('-')
            && word.bytes().all(is_name_byte)
            && word.chars().all(|char| char.is_ascii() || char.is_alphabetic());
        (is_plain && !token.is_css_wide_keyword() && !token.is_keyword("default")).then_some(token)
    };
    name.text.split(' ').map(word).collect::<Option<Run>>().filter(|words| !words[0].is_any_keyword(&GENERIC))
}
