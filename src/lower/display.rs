//! `display: inline flex` as `inline-flex`: <https://drafts.csswg.org/css-display-3/#display-value-summary>.

use super::Lowering;
use super::declarations::{Part, Step};
use crate::data::{Property, Support};
use crate::syntax::Declaration;
use crate::tokens::Token;

pub const STEP: Step = Step {
    is_needed: |targets| targets.has_browsers() && !targets.all_accept(Support::TWO_VALUE_DISPLAY),
    lower,
};

/// Keywords, in any order, and the one that means the same.
const SINGLE_KEYWORDS: &[(&[&str], &str)] = &[
    (&["flow"], "block"),
    (&["block", "flow"], "block"),
    (&["block", "flow-root"], "flow-root"),
    (&["block", "flex"], "flex"),
    (&["block", "grid"], "grid"),
    (&["block", "table"], "table"),
    (&["inline", "flow"], "inline"),
    (&["inline", "flow-root"], "inline-block"),
    (&["inline", "flex"], "inline-flex"),
    (&["inline", "grid"], "inline-grid"),
    (&["inline", "table"], "inline-table"),
    (&["inline", "ruby"], "ruby"),
    (&["block", "list-item"], "list-item"),
    (&["flow", "list-item"], "list-item"),
    (&["block", "flow", "list-item"], "list-item"),
];

fn lower<'a>(declaration: &Declaration<'a>, lowering: &mut Lowering<'a, '_>) -> Option<Vec<Part<'a>>> {
    let value = (declaration.property == Property::Display).then_some(declaration.value)?;
    let (_, single) = SINGLE_KEYWORDS.iter().find(|(keywords, _)| {
        keywords.len() == value.len()
            && keywords.iter().all(|keyword| value.iter().any(|token| token.is_keyword(keyword)))
    })?;
    Some(vec![Part::always(declaration.with_value(lowering.arena.slice(&[Token::ident(single)])))])
}
