//! [Gradients](https://drafts.csswg.org/css-images-4/#gradients), without their defaults.

use super::numeric::{is, is_length, is_length_percentage};
use super::stops::Stops;
use super::{Run, Shortener, position};
use crate::data::Support;
use crate::tokens::{FunctionClass, Kind, Token, split_commas};
use crate::values::color::is_color;
use crate::values::width_of_all;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Linear,
    Radial,
    Conic,
}

impl<'a> Shortener<'_, 'a> {
    pub(super) fn gradient(&self, function: &Token<'a>) -> Option<Token<'a>> {
        let name = function.text;
        let shape = match name {
            _ if name.ends_with("linear-gradient") => Shape::Linear,
            _ if name.ends_with("radial-gradient") => Shape::Radial,
            _ => Shape::Conic,
        };
        let first = split_commas(function.children).next()?;
        let is_stop = first.iter().any(|token| is_color(token) || token.class == FunctionClass::Substitution);
        let (setup, rest) = match first.len() {
            _ if is_stop => (&[][..], function.children),
            0 => return None,
            length => (first, function.children.get(length + 1..)?),
        };
        let stops = Stops::parse(rest, shape == Shape::Conic);
        // Prefixed gradients measure angles differently, and lack double positions.
        let is_standard = !name.starts_with('-');
        let mut arguments =
            if is_standard { self.setup(setup, shape, stops.is_some()) } else { Run::from_slice(setup) };
        if !arguments.is_empty() {
            arguments.push(Token::COMMA);
        }
        let short = stops.map(|mut stops| {
            // With `longer hue`, even two stops of one colour have a rainbow between them.
            if !setup.iter().any(|token| token.is_keyword("hue")) {
                stops.drop_needless(name.contains("repeating"));
            }
            stops.write(is_standard && self.targets.may_emit(Support::DOUBLE_POSITION_GRADIENTS))
        });
        arguments.extend_from_slice(
            short.as_deref().filter(|short| width_of_all(short) < width_of_all(rest)).unwrap_or(rest),
        );
        (arguments[..] != *function.children).then(|| function.with_children(self.arena.slice(&arguments)))
    }

    /// What comes before the stops. It may go altogether only if they are sure to be stops, since
    /// anything else would take its place.
    fn setup(&self, setup: &[Token<'a>], shape: Shape, has_stops: bool) -> Run<'a> {
        let method = setup.iter().position(|token| token.is_keyword("in")).unwrap_or(setup.len());
        let (geometry, method) = setup.split_at(method);
        let short = match shape {
            Shape::Linear => self.direction(geometry, has_stops),
            Shape::Radial => radial(geometry),
            Shape::Conic => Some(conic(geometry)),
        };
        let mut short =
            short.filter(|short| has_stops || !short.is_empty()).unwrap_or_else(|| Run::from_slice(geometry));
        short.extend_from_slice(method);
        short
    }

    fn direction(&self, geometry: &[Token<'a>], may_omit: bool) -> Option<Run<'a>> {
        let angle = match geometry {
            [to, side] if to.is_keyword("to") => {
                let sides = [("top", "0deg"), ("right", "90deg"), ("bottom", "180deg"), ("left", "270deg")];
                sides.into_iter().find(|(name, _)| side.is_keyword(name))?.1
            }
            [angle] if is(angle, ".5turn") => "180deg",
            [angle] if angle.kind == Kind::Dimension => angle.text,
            _ => return None,
        };
        Some(match angle {
            "180deg" if may_omit => Run::new(),
            "0deg" if self.targets.may_emit(Support::UNITLESS_ZERO_ANGLE) => Run::from_slice(&[Token::ZERO]),
            _ => Run::from_slice(&[Token::new(Kind::Dimension, angle)]),
        })
    }
}

fn radial<'a>(geometry: &[Token<'a>]) -> Option<Run<'a>> {
    let (size, at) = split_at_position(geometry);
    let is_extent = |token: &Token| {
        token.is_any_keyword(&["closest-side", "closest-corner", "farthest-side", "farthest-corner"])
    };
    let is_shape = |token: &Token| token.is_any_keyword(&["circle", "ellipse"]);
    let (shape, extent) = match size {
        [shape, extent @ ..] | [extent @ .., shape] if is_shape(shape) => (Some(shape), extent),
        extent => (None, extent),
    };
    let is_circle = shape.is_some_and(|shape| shape.is_keyword("circle"));
    let mut short = Run::new();
    match extent {
        // One length makes a circle, and two an ellipse.
        [radius] if is_length(radius) && (is_circle || shape.is_none()) => short.push(*radius),
        [_, _] if extent.iter().all(is_length_percentage) && !is_circle => short.extend_from_slice(extent),
        [] | [_] if extent.iter().all(is_extent) => {
            short.extend(shape.filter(|_| is_circle).copied());
            short.extend(extent.iter().filter(|extent| !extent.is_keyword("farthest-corner")).copied());
        }
        _ => return None,
    }
    short.extend(at);
    Some(short)
}

fn conic<'a>(geometry: &[Token<'a>]) -> Run<'a> {
    let (rotation, at) = split_at_position(geometry);
    let mut short = match rotation {
        [from, angle] if from.is_keyword("from") && (is(angle, "0deg") || is(angle, "0")) => Run::new(),
        _ => Run::from_slice(rotation),
    };
    short.extend(at);
    short
}

/// What comes before `at`, and the shortest spelling of the rest.
fn split_at_position<'t, 'a>(geometry: &'t [Token<'a>]) -> (&'t [Token<'a>], Run<'a>) {
    let Some(at) = geometry.iter().position(|token| token.is_keyword("at")) else {
        return (geometry, Run::new());
    };
    let position = &geometry[at + 1..];
    let mut short = Run::new();
    if !position::is_center(position) {
        short.push(geometry[at]);
        short.extend_from_slice(position::shortest(position, false).as_deref().unwrap_or(position));
    }
    (&geometry[..at], short)
}
