//! The prefixed declarations that go before a standard one.

use super::{functions, legacy_values, names, needs};
use crate::data::{Prefix, prefixes};
use crate::grammar;
use crate::lower::Lowering;
use crate::lower::declarations::{Part, Unless};
use crate::syntax::Declaration;
use crate::tokens::{Contains, Kind, Token};

pub fn prefixed<'a>(declaration: &Declaration<'a>, lowering: &mut Lowering<'a, '_>) -> Option<Vec<Part<'a>>> {
    let Lowering { targets, arena, .. } = *lowering;
    if declaration.has(Contains::PROPRIETARY) {
        return None;
    }
    let mut parts = Vec::new();
    for form in prefixes::properties(declaration.property).iter().filter(|form| needs(targets, form)) {
        let Some(value) = legacy_values::translate(form, declaration, arena) else { continue };
        let copy = declaration.with_property(form.legacy).with_value(value);
        let copy = names::rewrite(&copy, targets, arena).map_or(copy, |value| copy.with_value(value));
        push_prefixed_values(&copy, Unless::DECLARED, lowering, &mut parts);
        parts.push(Part::fallback(copy, Unless::DECLARED));
    }
    push_prefixed_values(declaration, Unless::empty(), lowering, &mut parts);
    let renamed = names::rewrite(declaration, targets, arena);
    // Prefixed forms are more lenient: a copy of `perspective: 500` would bring a dead declaration to life.
    if (parts.is_empty() && renamed.is_none()) || !grammar::matches(declaration.property, declaration.value) {
        return None;
    }
    parts.push(Part::always(renamed.map_or(*declaration, |value| declaration.with_value(value))));
    Some(parts)
}

/// The same property, with one vendor's keyword or functions.
fn push_prefixed_values<'a>(
    declaration: &Declaration<'a>,
    unless: Unless,
    &Lowering { targets, arena, .. }: &Lowering<'a, '_>,
    parts: &mut Vec<Part<'a>>,
) {
    let own = declaration.property.prefix();
    if let [keyword @ Token { kind: Kind::Ident, .. }] = declaration.value {
        for form in prefixes::keywords(declaration.property.standard()) {
            if keyword.is_keyword(form.standard) && form.prefix.agrees_with(own) && needs(targets, form) {
                let value = arena.slice(&[Token::ident(form.legacy).in_place_of(keyword)]);
                parts.push(Part::fallback(declaration.with_value(value), unless | Unless::PRESENT));
            }
        }
    }
    // A value with `var()` is never refused, so nothing before it can be a fallback.
    if declaration.has(Contains::FUNCTION)
        && !declaration.has(Contains::SUBSTITUTION)
        && functions::any_needed(declaration.value, targets)
    {
        for prefix in
            [Prefix::Webkit, Prefix::Moz, Prefix::O].into_iter().filter(|each| each.agrees_with(own))
        {
            if let Some(value) = functions::prefixed(declaration.value, prefix, targets, arena) {
                parts.push(Part::fallback(declaration.with_value(value), unless | Unless::PREFIXED));
            }
        }
    }
}
