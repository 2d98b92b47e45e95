//! clean-css's `format` option, and the switches of `compatibility` that are about spelling.

use serde::Deserialize;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Layout {
    pub breaks: Breaks,
    pub spaces: Spaces,
    pub line_end: String,
    /// One level of it.
    pub indent: String,
    pub wrap_at: Option<usize>,
    pub semicolon_after_last_property: bool,
    /// Keep the spaces that only old browsers and regular expressions need, as in `url(a) no-repeat` and `@media (`.
    pub space_after_closing_brace: bool,
    pub url_quotes: bool,
}

/// How many line ends go at each place. A "rule" holds declarations, and a "block" holds rules.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Breaks {
    pub after_at_rule: u8,
    pub after_block_begins: u8,
    pub after_block_ends: u8,
    pub after_comment: u8,
    pub after_property: u8,
    pub after_rule_begins: u8,
    pub after_rule_ends: u8,
    pub before_block_ends: u8,
    pub between_selectors: u8,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Spaces {
    pub around_selector_relation: bool,
    pub before_block_begins: bool,
    pub before_value: bool,
}
