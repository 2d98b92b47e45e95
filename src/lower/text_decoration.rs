//! `text-decoration` with more than its line: <https://drafts.csswg.org/css-text-decor-4/#text-decoration-property>.

use std::slice;

use super::Lowering;
use super::declarations::{Part, Step, Unless};
use crate::data::{Property, Support};
use crate::grammar;
use crate::syntax::Declaration;
use crate::tokens::{Contains, Token};

pub const STEP: Step = Step {
    is_needed: |targets| {
        targets.has_browsers() && !targets.all_accept(Support::TEXT_DECORATION_THICKNESS_IN_SHORTHAND)
    },
    lower,
};

fn lower<'a>(declaration: &Declaration<'a>, lowering: &mut Lowering<'a, '_>) -> Option<Vec<Part<'a>>> {
    let value = declaration.value;
    if declaration.property != Property::TextDecoration
        || value.len() < 2
        || declaration.has(Contains::SUBSTITUTION)
        || !grammar::matches(Property::TextDecoration, value)
    {
        return None;
    }
    let is_part = |property, token: &Token<'a>| grammar::matches(property, slice::from_ref(token));
    let with = |tokens: &[Token<'a>]| declaration.with_value(lowering.arena.slice(tokens));
    let (thickness, rest): (Vec<Token>, Vec<Token>) =
        value.iter().partition(|token| is_part(Property::TextDecorationThickness, token));
    let lines: Vec<Token> =
        rest.iter().filter(|token| is_part(Property::TextDecorationLine, token)).copied().collect();

    let mut parts = Vec::new();
    // Browsers with the longhands get the colour and style, through a prefix if they need one.
    if !lowering.targets.all_accept(Property::TextDecorationLine.support())
        && (1..rest.len()).contains(&lines.len())
    {
        parts.push(Part::fallback(with(&lines), Unless::PRECEDED));
    }
    parts.push(Part::always(with(&rest)));
    if !thickness.is_empty() {
        parts.push(Part::always(with(&thickness).with_property(Property::TextDecorationThickness)));
    }
    (parts.len() > 1).then_some(parts)
}
