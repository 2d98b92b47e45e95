//! The value of a calculation that comes to one number and unit.

use super::{functions, is_product, terms};
use crate::tokens::{FunctionClass, Kind, Token};
use crate::values::{Quantity, Unit};

/// Keywords that stand for numbers, as `r`, `g` and `b` do in a relative colour.
pub type Variables<'v> = &'v [(&'v str, f64)];

/// The value of a numeric token or a constant math function.
#[inline]
pub fn evaluate(token: &Token<'_>) -> Option<Quantity> {
    evaluate_with(token, &[])
}

pub fn evaluate_with(token: &Token<'_>, variables: Variables<'_>) -> Option<Quantity> {
    match token.kind {
        Kind::Ident => variable(token, variables),
        Kind::Function if token.class == FunctionClass::Math => functions::call(token, variables),
        _ => Quantity::of(token),
    }
}

pub(super) fn sum(tokens: &[Token<'_>], variables: Variables<'_>) -> Option<Quantity> {
    let mut values = terms(tokens).map(|(subtracted, term)| {
        product(term, variables).map(|value| if subtracted { value.negated() } else { value })
    });
    let first = values.next()??;
    values.try_fold(first, |total, value| total.plus(value?))
}

pub(super) fn product(term: &[Token<'_>], variables: Variables<'_>) -> Option<Quantity> {
    if !is_product(term) {
        return None;
    }
    term[1..].chunks_exact(2).try_fold(operand(&term[0], variables)?, |total, step| {
        let value = operand(&step[1], variables)?;
        if step[0].is_delim(b'*') { total.times(value) } else { total.over(value) }
    })
}

fn operand(token: &Token<'_>, variables: Variables<'_>) -> Option<Quantity> {
    const CONSTANTS: Variables = &[("pi", std::f64::consts::PI), ("e", std::f64::consts::E)];
    match token.kind {
        Kind::Parens => sum(token.children, variables),
        _ => evaluate_with(token, variables).or_else(|| variable(token, CONSTANTS)),
    }
}

fn variable(token: &Token<'_>, variables: Variables<'_>) -> Option<Quantity> {
    let (_, value) = variables.iter().find(|(name, _)| token.is_keyword(name))?;
    Quantity::new(*value, Unit::NUMBER)
}
