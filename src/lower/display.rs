//! `display: inline flex` as `inline-flex`: <https://drafts.csswg.org/css-display-3/#display-value-summary>.

use super::Lowering;
use super::declarations::{Part, Step};
use crate::data::{Property, Support};
use crate::syntax::Declaration;
use crate::tokens::Token;
use crate::values::synonyms;

pub const STEP: Step = Step {
    is_needed: |targets| targets.has_browsers() && !targets.all_accept(Support::TWO_VALUE_DISPLAY),
    lower,
};

fn lower<'a>(declaration: &Declaration<'a>, lowering: &mut Lowering<'a, '_>) -> Option<Vec<Part<'a>>> {
    let value = (declaration.property == Property::Display).then_some(declaration.value)?;
    let single = synonyms::find(value, synonyms::DISPLAY)?;
    Some(vec![Part::always(declaration.with_value(lowering.arena.slice(&[Token::ident(single)])))])
}
