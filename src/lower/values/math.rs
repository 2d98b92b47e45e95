//! A constant math function becomes its value, and `clamp(a, b, c)` becomes `max(a, min(b, c))`.

use smallvec::SmallVec;

use super::lacks;
use crate::data::Support;
use crate::source::{Arena, limits};
use crate::syntax::Declaration;
use crate::targets::{Features, Targets};
use crate::tokens::{FunctionClass, Kind, Token, Tokens, rewrite, split_commas};
use crate::values::math;
use crate::values::number::Fixed;

pub fn lower<'a>(declaration: &Declaration<'a>, targets: &Targets, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    lower_tokens(declaration.value, 0, false, targets, arena)
}

fn lower_tokens<'a>(
    tokens: Tokens<'a>,
    depth: usize,
    in_math: bool,
    targets: &Targets,
    arena: &Arena<'a>,
) -> Option<Tokens<'a>> {
    rewrite(tokens, arena, |token| {
        let is_math = token.class == FunctionClass::Math;
        let is_lacking = (is_math || in_math && token.kind == Kind::Ident)
            && support(token).is_some_and(|support| lacks(targets, support, Features::CLAMP_FUNCTION));
        if let Some(value) = is_lacking.then(|| constant(token, arena)).flatten() {
            // `calc()` keeps the value in range, as the function did.
            return Some(if in_math { value } else { Token::function("calc", arena.slice(&[value])) });
        }
        let arguments = lower_tokens(
            token.children,
            depth + 1,
            is_math || in_math && token.kind == Kind::Parens,
            targets,
            arena,
        );
        let lowered = arguments.map(|arguments| token.with_children(arguments));
        let is_clamp = token.is_function("clamp") && targets.lowers(Features::CLAMP_FUNCTION);
        let without =
            is_clamp.then(|| without_clamp(lowered.as_ref().unwrap_or(token), targets, arena)).flatten();
        without.filter(|call| depth + height(call) <= limits::MAX_NESTING).or(lowered)
    })
}

/// How many levels of brackets the token has.
fn height(token: &Token<'_>) -> usize {
    let opens = matches!(token.kind, Kind::Function | Kind::Parens | Kind::Brackets | Kind::Braces);
    usize::from(opens) + token.children.iter().map(height).max().unwrap_or(0)
}

fn support(token: &Token<'_>) -> Option<Support> {
    Some(match &*token.lowercase() {
        "min" | "max" => Support::MIN_MAX_FUNCTIONS,
        "clamp" => Support::CLAMP_FUNCTION,
        "round" | "mod" | "rem" => Support::STEPPED_FUNCTIONS,
        "abs" | "sign" => Support::SIGN_FUNCTIONS,
        "sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "atan2" | "pi" | "e" => {
            Support::TRIGONOMETRIC_FUNCTIONS
        }
        "pow" | "sqrt" | "hypot" | "log" | "exp" => Support::EXPONENTIAL_FUNCTIONS,
        _ => return None,
    })
}

/// To nine digits, which is more than browsers keep.
fn constant<'a>(token: &Token<'a>, arena: &Arena<'a>) -> Option<Token<'a>> {
    let quantity = math::evaluate(&Token::function("calc", &[*token]))?;
    Some(Fixed::within(quantity.value, quantity.value.abs() * 1e-8)?.token(quantity.unit.name, arena))
}

fn without_clamp<'a>(clamp: &Token<'a>, targets: &Targets, arena: &Arena<'a>) -> Option<Token<'a>> {
    let arguments: SmallVec<[Tokens; 3]> = split_commas(clamp.children).collect();
    let [low, value, high] = arguments[..] else { return None };
    let call = |name, first: &[Token<'a>], second: &[Token<'a>]| {
        Token::function(name, arena.slice(&[first, &[Token::COMMA], second].concat()))
    };
    let is_none = |bound: Tokens| matches!(bound, [keyword] if keyword.is_keyword("none"));
    Some(match (is_none(low), is_none(high)) {
        (true, true) => Token::function("calc", value),
        (true, false) => call("min", value, high),
        (false, true) => call("max", low, value),
        (false, false) => {
            let min = call("min", value, high);
            let lacks_min = lacks(targets, Support::MIN_MAX_FUNCTIONS, Features::CLAMP_FUNCTION);
            call("max", low, &[lacks_min.then(|| constant(&min, arena)).flatten().unwrap_or(min)])
        }
    })
}
