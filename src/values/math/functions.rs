//! What each math function computes from constant arguments.

use smallvec::SmallVec;

use super::evaluate::{Variables, sum};
use crate::tokens::{Token, split_commas};
use crate::values::{Measure, Quantity, Unit};

pub(super) fn call(function: &Token<'_>, variables: Variables<'_>) -> Option<Quantity> {
    let name = function.lowercase();
    let (strategy, tokens) = match function.children {
        [first, comma, rest @ ..] if name == "round" && comma.is_comma() => match rounding_strategy(first) {
            Some(strategy) => (Some(strategy), rest),
            None => (None, function.children),
        },
        tokens => (None, tokens),
    };
    let arguments: SmallVec<[Quantity; 3]> =
        split_commas(tokens).map(|argument| sum(argument, variables)).collect::<Option<_>>()?;
    let number = |value| Quantity::new(value, Unit::NUMBER);
    let angle = |radians: f64| Quantity::new(radians.to_degrees(), Unit::DEG);
    match (&*name, &arguments[..]) {
        ("calc", &[value]) => Some(value),
        ("min", _) => least_by(&arguments, |a, b| a < b),
        ("max", _) => least_by(&arguments, |a, b| a > b),
        ("clamp", &[low, value, high]) => {
            least_by(&[low, least_by(&[value, high], |a, b| a < b)?], |a, b| a > b)
        }
        ("round", &[value]) => round(value, Quantity::ONE, strategy),
        ("round", &[value, step]) => round(value, step, strategy),
        ("mod", &[value, step]) => value.plus(stepped(value, step, libm::floor)?.negated()),
        ("rem", &[value, step]) => value.plus(stepped(value, step, libm::trunc)?.negated()),
        ("abs", &[value]) => Quantity::new(signed(value)?.abs(), value.unit),
        // `1em` is zero where the font size is.
        ("sign", &[value]) => {
            value.unit.size.and(number(if value.value == 0.0 { value.value } else { value.value.signum() }))
        }
        ("sin", &[value]) => number(sine(degrees(value)?)),
        ("cos", &[value]) => number(sine(degrees(value)? + 90.0)),
        ("tan", &[value]) => number(sine(degrees(value)?) / sine(degrees(value)? + 90.0)),
        ("asin", &[value]) => angle(libm::asin(value.number()?)),
        ("acos", &[value]) => angle(libm::acos(value.number()?)),
        ("atan", &[value]) => angle(libm::atan(value.number()?)),
        ("atan2", &[y, x]) => y.unit.size.and(angle(libm::atan2(y.value, x.value_in(y.unit)?))),
        ("pow", &[base, power]) => number(libm::pow(base.number()?, power.number()?)),
        ("sqrt", &[value]) => number(libm::sqrt(value.number()?)),
        ("exp", &[value]) => number(libm::exp(value.number()?)),
        ("log", &[value]) => number(libm::log(value.number()?)),
        ("log", &[value, base]) => number(libm::log(value.number()?) / libm::log(base.number()?)),
        ("hypot", &[first, ..]) => {
            signed(first)?;
            let add = |total, value: &Quantity| Some(libm::hypot(total, value.value_in(first.unit)?));
            Quantity::new(arguments.iter().try_fold(0.0, add)?, first.unit)
        }
        _ => None,
    }
}

/// The value, if its sign is known. In `background-position`, `10%` can be a negative length.
fn signed(quantity: Quantity) -> Option<f64> {
    (quantity.measure() != Measure::Percentage).then_some(quantity.value)
}

fn least_by(arguments: &[Quantity], precedes: fn(f64, f64) -> bool) -> Option<Quantity> {
    let (first, rest) = arguments.split_first()?;
    rest.iter().try_fold(*first, |least, &next| {
        Some(if precedes(next.value_in(least.unit)?, signed(least)?) { next } else { least })
    })
}

type Rounding = fn(f64) -> f64;

const NEAREST: Rounding = |value| libm::floor(value + 0.5);

fn rounding_strategy(token: &Token<'_>) -> Option<Rounding> {
    let strategies: [(&str, Rounding); 4] =
        [("nearest", NEAREST), ("up", libm::ceil), ("down", libm::floor), ("to-zero", libm::trunc)];
    strategies.into_iter().find(|(name, _)| token.is_keyword(name)).map(|(_, rounding)| rounding)
}

fn round(value: Quantity, step: Quantity, strategy: Option<Rounding>) -> Option<Quantity> {
    stepped(value, Quantity { value: step.value.abs(), ..step }, strategy.unwrap_or(NEAREST))
}

/// `value` as a whole number of steps.
fn stepped(value: Quantity, step: Quantity, rounding: Rounding) -> Option<Quantity> {
    let step = step.value_in(value.unit)?;
    let steps = signed(value)? / step;
    // On the edge of a step, as in `mod(.3, .1)`, the answer depends on the browser's floats.
    let is_exact_in_binary = |number: f64| (number * 1024.0).fract() == 0.0 && value.unit.size.is_some();
    let is_certain = rounding(steps - 1e-5) == rounding(steps + 1e-5)
        || is_exact_in_binary(value.value) && is_exact_in_binary(step);
    Quantity::new(rounding(steps) * step, value.unit).filter(|_| is_certain)
}

fn degrees(angle: Quantity) -> Option<f64> {
    angle.number().map(f64::to_degrees).or_else(|| angle.value_in(Unit::DEG))
}

/// Exactly zero at each half turn, which in radians it would only be near.
fn sine(degrees: f64) -> f64 {
    if degrees % 180.0 == 0.0 { 0.0 } else { libm::sin((degrees % 360.0).to_radians()) }
}
