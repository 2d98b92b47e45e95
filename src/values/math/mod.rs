//! [Math functions](https://drafts.csswg.org/css-values-4/#math): `calc()`, `min()`, `sin()` and the rest.

mod evaluate;
mod functions;
mod simplify;

pub use evaluate::{Variables, evaluate, evaluate_with};
pub use simplify::simplify;

use crate::tokens::Token;

/// The terms of a sum, each with whether it is subtracted.
fn terms<'t, 'a>(sum: &'t [Token<'a>]) -> impl Iterator<Item = (bool, &'t [Token<'a>])> {
    let mut rest = Some((false, sum));
    std::iter::from_fn(move || {
        let (subtracted, tokens) = rest?;
        // Without a space on both sides, the sign stays in its term and makes that invalid.
        let is_operator = |pair: &[Token]| {
            (pair[0].is_delim(b'+') || pair[0].is_delim(b'-')) && pair[0].spaced && pair[1].spaced
        };
        let end = tokens.windows(2).position(is_operator);
        rest = end.map(|end| (tokens[end].is_delim(b'-'), &tokens[end + 1..]));
        Some((subtracted, &tokens[..end.unwrap_or(tokens.len())]))
    })
}

/// Whether a term is operands with `*` or `/` between them.
fn is_product(term: &[Token<'_>]) -> bool {
    let is_operator = |token: &Token| token.is_delim(b'*') || token.is_delim(b'/');
    let is_operand = |token: &Token| {
        use crate::tokens::Kind::{Function, Ident, Parens};
        token.is_numeric() || matches!(token.kind, Ident | Function | Parens)
    };
    term.len() % 2 == 1
        && term.iter().step_by(2).all(is_operand)
        && term.iter().skip(1).step_by(2).all(is_operator)
}
