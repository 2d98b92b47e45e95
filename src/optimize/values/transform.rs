//! Transform functions, and the `translate`, `scale` and `rotate` properties.
//!
//! A function is only replaced by one with the same
//! [primitive](https://drafts.csswg.org/css-transforms-2/#transform-primitives), so that it animates
//! as it did. `skewX()` and `skew()` have none in common, nor do `matrix3d()` and `matrix()`.

use super::numeric::{is, is_length_percentage};
use super::{Place, Run, Shortener};
use crate::tokens::{FunctionClass, Kind, Token, Tokens};
use crate::values::Measure;

impl<'a> Shortener<'_, 'a> {
    pub(super) fn transform(&self, function: &Token<'a>) -> Option<Token<'a>> {
        let mut arguments = Run::new();
        for (index, token) in function.children.iter().enumerate() {
            // A substitution may stand for several arguments.
            if token.is_comma() != (index % 2 == 1) || token.class == FunctionClass::Substitution {
                return None;
            }
            arguments.extend((index % 2 == 0).then_some(*token));
        }
        if function.children.last()?.is_comma() {
            return None;
        }
        let (mut name, mut arguments, mut changed) = (function.text, &arguments[..], false);
        while let Some(simpler) = simpler(name, arguments) {
            ((name, arguments), changed) = (simpler, true);
        }
        let mut written = Run::new();
        for argument in arguments {
            written.extend([Token::COMMA, *argument]);
        }
        if name.starts_with("rotate") && written.last().is_some_and(|angle| is(angle, "0deg")) {
            written.pop();
            written.push(Token::ZERO);
            changed = true;
        }
        changed.then(|| function.with_text(name).with_children(self.arena.slice(&written[1..])))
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

fn simpler<'t, 'a>(name: &str, arguments: &'t [Token<'a>]) -> Option<(&'static str, &'t [Token<'a>])> {
    let (zero, one) = (|token| is(token, "0"), |token| is(token, "1"));
    Some(match (name, arguments) {
        // `translate3d(0, 0, 0)` is there to ask for a layer of its own, so it stays three-dimensional.
        ("translate3d", [x, y, _]) if zero(x) && zero(y) => ("translateZ", &arguments[2..]),
        ("translate3d", [_, _, z]) if zero(z) => ("translate", &arguments[..2]),
        ("translate", [_, y]) if zero(y) => ("translate", &arguments[..1]),
        ("translate", [x, _]) if zero(x) => ("translateY", &arguments[1..]),
        ("translateX" | "translatex", [_]) => ("translate", arguments),
        ("translateY" | "translatey", [y]) if zero(y) => ("translate", arguments),
        ("scale3d", [_, _, z]) if one(z) => ("scale", &arguments[..2]),
        ("scale3d", [x, y, _]) if one(x) && one(y) => ("scaleZ", &arguments[2..]),
        ("scale", [x, y]) if x == y => ("scale", &arguments[..1]),
        ("scale", [_, y]) if one(y) => ("scaleX", &arguments[..1]),
        ("scale", [x, _]) if one(x) => ("scaleY", &arguments[1..]),
        ("scaleX" | "scalex" | "scaleY" | "scaley", [factor]) if one(factor) => ("scale", arguments),
        ("rotate3d", [axis @ .., _]) => (["rotateX", "rotateY", "rotate"][unit_axis(axis)?], &arguments[3..]),
        ("rotateZ" | "rotatez", [_]) => ("rotate", arguments),
        ("skew", [_, y]) if zero(y) => ("skew", &arguments[..1]),
        _ => return None,
    })
}

/// Which axis `0 1 0` and the like point along.
fn unit_axis(vector: &[Token<'_>]) -> Option<usize> {
    let zeros = vector.iter().filter(|token| is(token, "0")).count();
    vector.iter().position(|token| is(token, "1")).filter(|_| vector.len() == 3 && zeros == 2)
}
