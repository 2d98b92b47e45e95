//! [Gradients](https://drafts.csswg.org/css-images-4/#gradients): defaults left out, and stops that
//! the browser would put in the same place anyway.

use smallvec::SmallVec;

use super::numeric::{is, is_length, is_length_percentage};
use super::{Run, Shortener, position};
use crate::data::Support;
use crate::tokens::{FunctionClass, Kind, Token, split_commas};
use crate::values::color::is_color;
use crate::values::{Measure, Quantity, number, width_of_all};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Linear,
    Radial,
    Conic,
}

/// A colour stop with at most one position, or a hint, which has no colour.
#[derive(Clone, Copy)]
struct Stop<'a> {
    color: Option<Token<'a>>,
    position: Option<Token<'a>>,
}

type Stops<'a> = SmallVec<[Stop<'a>; 6]>;

impl<'a> Shortener<'_, 'a> {
    pub(super) fn gradient(&self, function: &Token<'a>) -> Option<Token<'a>> {
        let name = function.text;
        let shape = match name {
            _ if name.ends_with("linear-gradient") => Shape::Linear,
            _ if name.ends_with("radial-gradient") => Shape::Radial,
            _ => Shape::Conic,
        };
        let first = split_commas(function.children).next()?;
        let (setup, rest) = match first.iter().any(|token| is_color(token) || is_substitution(token)) {
            true => (&[][..], function.children),
            false => (first, function.children.get(first.len() + 1..).filter(|_| !first.is_empty())?),
        };
        let stops = parse_stops(rest, shape);
        // Prefixed gradients measure angles differently, and lack double positions.
        let is_standard = !name.starts_with('-');
        let (geometry, method) =
            setup.split_at(setup.iter().position(|token| token.is_keyword("in")).unwrap_or(setup.len()));
        let mut arguments = match shape {
            _ if !is_standard => None,
            Shape::Linear => self.direction(geometry, stops.is_some()),
            Shape::Radial => radial(geometry),
            Shape::Conic => Some(conic(geometry)),
        }
        // Unless stops follow, what comes next could take the place of what was left out.
        .filter(|short| !short.is_empty() || stops.is_some())
        .unwrap_or_else(|| Run::from_slice(geometry));
        arguments.extend_from_slice(method);
        if !arguments.is_empty() {
            arguments.push(Token::COMMA);
        }
        let short = stops.map(|mut stops| {
            // With `longer hue`, even two stops of one colour have a rainbow between them.
            let is_flat = !setup.iter().any(|token| token.is_keyword("hue"));
            let doubles = is_standard && is_flat && self.targets.may_emit(Support::DOUBLE_POSITION_GRADIENTS);
            if is_flat {
                drop_needless_stops(&mut stops, name.contains("repeating"));
            }
            shorten_positions(&mut stops);
            write_stops(&stops, doubles)
        });
        arguments.extend_from_slice(
            short.as_deref().filter(|short| width_of_all(short) < width_of_all(rest)).unwrap_or(rest),
        );
        (arguments[..] != *function.children).then(|| function.with_children(self.arena.slice(&arguments)))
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

fn is_substitution(token: &Token<'_>) -> bool {
    token.class == FunctionClass::Substitution
}

/// `None` unless the list is valid, whatever is substituted into it.
fn parse_stops<'a>(tokens: &[Token<'a>], shape: Shape) -> Option<Stops<'a>> {
    let is_position = |token: &Token| match shape {
        _ if token.class == FunctionClass::Math || token.kind == Kind::Percentage || is(token, "0") => true,
        Shape::Conic => Measure::of(token) == Some(Measure::Angle),
        _ => is_length(token),
    };
    let mut stops = Stops::new();
    for part in split_commas(tokens) {
        let (color, positions) = match part {
            [color, positions @ ..] if is_color(color) && positions.len() <= 2 => (Some(*color), positions),
            [_] if stops.last().is_some_and(|stop| stop.color.is_some()) => (None, part),
            _ => return None,
        };
        if !positions.iter().all(is_position) {
            return None;
        }
        stops.extend(positions.iter().map(|position| Stop { color, position: Some(*position) }));
        stops.extend(positions.is_empty().then_some(Stop { color, position: None }));
    }
    (stops.len() >= 2 && stops.last()?.color.is_some()).then_some(stops)
}

/// Whether a stop is known to be no further along than another.
fn is_at_most(stop: &Stop<'_>, other: &Stop<'_>) -> bool {
    let [Some(a), Some(b)] = [stop, other].map(|stop| stop.position.as_ref().and_then(Quantity::of)) else {
        return false;
    };
    b.value >= 0.0 && (a.value == 0.0 || a.value_in(b.unit).is_some_and(|a| a <= b.value))
}

/// Drops stops that have their own colour on both sides. Beyond its ends, a gradient that does not
/// repeat has the colour of its first and last stop.
fn drop_needless_stops(stops: &mut Stops<'_>, repeats: bool) {
    let is_flat = |a: &Stop, b: &Stop| a.color.is_some() && a.color == b.color && is_at_most(a, b);
    let mut kept = Stops::new();
    for (index, stop) in stops.iter().enumerate() {
        let is_needless = match (kept.last(), stops.get(index + 1)) {
            (Some(before), Some(after)) => is_flat(before, stop) && is_flat(stop, after),
            (None, Some(after)) => !repeats && is_flat(stop, after) && stops.len() - index > 2,
            (Some(before), None) => !repeats && is_flat(before, stop) && kept.len() >= 2,
            (None, None) => false,
        };
        kept.extend((!is_needless).then_some(*stop));
    }
    *stops = kept;
}

/// <https://drafts.csswg.org/css-images-4/#color-stop-fixup>
fn shorten_positions(stops: &mut Stops<'_>) {
    let last = stops.len() - 1;
    let mut furthest: Option<Stop> = None;
    for (index, stop) in stops.iter_mut().enumerate() {
        let Some(position) = stop.position.filter(|_| stop.color.is_some()) else { continue };
        // A stop that is before an earlier one moves up to it.
        if number::is_zero(&position) || furthest.is_some_and(|furthest| is_at_most(stop, &furthest)) {
            stop.position = (index > 0).then_some(Token::ZERO);
        } else if index == last && is(&position, "100%") {
            stop.position = None;
        } else {
            furthest = Some(*stop);
        }
    }
}

fn write_stops<'a>(stops: &[Stop<'a>], doubles: bool) -> Run<'a> {
    let mut out = Run::new();
    let mut index = 0;
    while let Some(stop) = stops.get(index) {
        let is_last = |offset: usize| index + offset + 1 == stops.len();
        let twin =
            stops.get(index + 1).filter(|next| doubles && stop.color.is_some() && next.color == stop.color);
        // The first and last position were left out, and a double position needs them.
        let pair = twin.and_then(|twin| {
            let start = stop.position.or((index == 0).then_some(Token::ZERO))?;
            let end = twin.position.or(is_last(1).then_some(Token::new(Kind::Percentage, "100%")))?;
            // A list of one stop is newer syntax.
            (stops.len() > 2).then_some([start, end])
        });
        if index > 0 {
            out.push(Token::COMMA);
        }
        out.extend(stop.color);
        let positions = pair.as_ref().map_or(stop.position.as_slice(), |pair| pair);
        out.extend(positions.iter().map(|position| Token { spaced: true, ..*position }));
        index += 1 + usize::from(pair.is_some());
    }
    out
}
