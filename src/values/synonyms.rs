//! Several keywords that mean the same as one.

use crate::tokens::Token;

/// Keywords, in any order, and the one that stands for them.
pub type Synonyms = [(&'static [&'static str], &'static str)];

/// <https://drafts.csswg.org/css-display-3/#display-value-summary>
pub const DISPLAY: &Synonyms = &[
    (&["block", "flow"], "block"),
    (&["block", "flow-root"], "flow-root"),
    (&["block", "flex"], "flex"),
    (&["block", "grid"], "grid"),
    (&["block", "table"], "table"),
    (&["block", "list-item"], "list-item"),
    (&["flow", "list-item"], "list-item"),
    (&["block", "flow", "list-item"], "list-item"),
    (&["inline", "flow"], "inline"),
    (&["inline", "flow-root"], "inline-block"),
    (&["inline", "flex"], "inline-flex"),
    (&["inline", "grid"], "inline-grid"),
    (&["inline", "table"], "inline-table"),
    (&["inline", "ruby"], "ruby"),
];

pub fn find(value: &[Token<'_>], synonyms: &Synonyms) -> Option<&'static str> {
    let is_spelled = |words: &[&str]| {
        words.len() == value.len()
            && value.iter().all(|token| token.is_any_keyword(words))
            && words.iter().all(|word| value.iter().any(|token| token.is_keyword(word)))
    };
    synonyms.iter().find(|(words, _)| is_spelled(words)).map(|(_, synonym)| *synonym)
}
