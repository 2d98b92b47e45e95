//! Transform functions, and the `translate`, `scale` and `rotate` properties.
//!
//! A function is only replaced by one with the same
//! [primitive](https://drafts.csswg.org/css-transforms-2/#transform-primitives), so that it animates
//! as it did. `skewX()` and `skew()` have none in common, nor do `matrix3d()` and `matrix()`.

use super::numeric::{is, is_length_percentage};
use super::{Place, Shortener};
use crate::tokens::{FunctionClass, Kind, Token, Tokens};
use crate::values::Measure;

impl<'a> Shortener<'_, 'a> {
    pub(super) fn transform(&self, function: &Token<'a>) -> Option<Token<'a>> {
        // A substitution may stand for several arguments.
        let is_plain = |(index, token): (usize, &Token)| {
            token.is_comma() == (index % 2 == 1) && token.class != FunctionClass::Substitution
        };
        if !function.children.iter().enumerate().all(is_plain) {
            return None;
        }
        let (mut name, mut arguments) = simpler(function.text, function.children)?;
        while let Some(next) = simpler(name, arguments) {
            (name, arguments) = next;
        }
        Some(function.with_text(name).with_children(arguments))
    }

    /// `translate: 1px 0` is `translate: 1px`.
    pub(super) fn translate_property(&self, value: Tokens<'a>) -> Option<Tokens<'a>> {
        let zeros = value.iter().skip(1).rev().take_while(|token| is(token, "0")).count();
        (zeros > 0 && value.len() <= 3 && value.iter().all(is_length_percentage))
            .then(|| &value[..value.len() - zeros])
    }

    /// `scale: 2 2 1` is `scale: 2`.
    pub(super) fn scale_property(&self, value: Tokens<'a>) -> Option<Tokens<'a>> {
        match value {
            _ if !value.iter().all(|token| matches!(token.kind, Kind::Number | Kind::Percentage)) => None,
            [_, _, z] if is(z, "1") => self.scale_property(&value[..2]).or(Some(&value[..2])),
            [x, y] if x == y => Some(&value[..1]),
            _ => None,
        }
    }

    /// `rotate: 1 0 0 45deg` is `rotate: x 45deg`, and the z axis goes without saying.
    pub(super) fn rotate_property(&self, value: Tokens<'a>) -> Option<Tokens<'a>> {
        let is_angle = |token: &Token| Measure::of(token) == Some(Measure::Angle);
        let (angle, axis) = value.split_last().filter(|(last, _)| is_angle(last)).or(value.split_first())?;
        let angle = is_angle(angle).then(|| self.numeric(angle, Place::empty()).unwrap_or(*angle))?;
        match axis {
            [name] if name.is_keyword("z") => Some(self.collect([&angle])),
            _ => match unit_axis(axis)? {
                2 => Some(self.collect([&angle])),
                index => Some(self.collect([&Token::ident(["x", "y"][index]), &angle])),
            },
        }
    }
}

/// Every second token of `arguments` is a comma.
fn simpler<'a>(name: &str, arguments: Tokens<'a>) -> Option<(&'static str, Tokens<'a>)> {
    let (zero, one) = (|token| is(token, "0"), |token| is(token, "1"));
    let (first, last) = (arguments.get(..1)?, &arguments[arguments.len() - 1..]);
    Some(match (name, arguments) {
        // `translate3d(0, 0, 0)` is there to ask for a layer of its own, so it stays three-dimensional.
        ("translate3d", [x, _, y, _, _]) if zero(x) && zero(y) => ("translateZ", last),
        ("translate3d", [_, _, _, _, z]) if zero(z) => ("translate", &arguments[..3]),
        ("translate", [_, _, y]) if zero(y) => ("translate", first),
        ("translate", [x, _, _]) if zero(x) => ("translateY", last),
        ("translateX", [_]) => ("translate", first),
        ("translateY", [y]) if zero(y) => ("translate", first),
        ("scale3d", [_, _, _, _, z]) if one(z) => ("scale", &arguments[..3]),
        ("scale3d", [x, _, y, _, _]) if one(x) && one(y) => ("scaleZ", last),
        ("scale", [x, _, y]) if x == y => ("scale", first),
        ("scale", [_, _, y]) if one(y) => ("scaleX", first),
        ("scale", [x, _, _]) if one(x) => ("scaleY", last),
        ("scaleX" | "scaleY", [factor]) if one(factor) => ("scale", first),
        ("rotate3d", [x, _, y, _, z, _, angle]) => {
            let name = ["rotateX", "rotateY", "rotate"][unit_axis(&[*x, *y, *z])?];
            (name, if is(angle, "0deg") { &[Token::ZERO] } else { last })
        }
        ("rotateZ", [_]) => ("rotate", first),
        ("skew", [_, _, y]) if zero(y) => ("skew", first),
        _ => return None,
    })
}

/// Which axis `0 1 0` and the like point along.
fn unit_axis(vector: &[Token<'_>]) -> Option<usize> {
    let zeros = vector.iter().filter(|token| is(token, "0")).count();
    vector.iter().position(|token| is(token, "1")).filter(|_| vector.len() == 3 && zeros == 2)
}
