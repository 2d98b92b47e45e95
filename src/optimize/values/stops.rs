//! The colour stops of a gradient. They are read with their positions
//! [fixed up](https://drafts.csswg.org/css-images-4/#color-stop-fixup), and written so that the
//! browser's own fix-up does the most work.

use smallvec::SmallVec;

use super::Run;
use super::numeric::{is, is_length};
use super::position::FULL;
use crate::tokens::{FunctionClass, Kind, Token, split_commas};
use crate::values::color::is_color;
use crate::values::{Measure, Quantity, number, width};

/// A colour with at most one position, or a hint, which has no colour.
#[derive(Clone, Copy)]
struct Stop<'a> {
    color: Option<Token<'a>>,
    position: Option<Token<'a>>,
}

impl Stop<'_> {
    /// Whether this is known to be no further along than `other`, which is not negative.
    fn is_at_most(&self, other: &Self) -> bool {
        let [Some(a), Some(b)] = [self, other].map(|stop| stop.position.as_ref().and_then(Quantity::of))
        else {
            return false;
        };
        b.value >= 0.0 && (a.value == 0.0 || a.value_in(b.unit).is_some_and(|a| a <= b.value))
    }

    /// Whether the colour is the same all the way from this stop to the next.
    fn is_flat_until(&self, next: &Self) -> bool {
        self.color.is_some() && self.color == next.color && self.is_at_most(next)
    }
}

/// At least two, with a colour at either end.
pub(super) struct Stops<'a>(SmallVec<[Stop<'a>; 6]>);

impl<'a> Stops<'a> {
    /// `None` unless the list is valid, whatever is substituted into it.
    pub(super) fn parse(tokens: &[Token<'a>], is_conic: bool) -> Option<Self> {
        let is_position = |token: &Token| {
            let is_distance =
                if is_conic { Measure::of(token) == Some(Measure::Angle) } else { is_length(token) };
            is_distance
                || token.kind == Kind::Percentage
                || token.class == FunctionClass::Math
                || is(token, "0")
        };
        let mut stops = SmallVec::<[Stop; 6]>::new();
        for part in split_commas(tokens) {
            let (color, positions) = match part {
                [color, positions @ ..] if is_color(color) && positions.len() <= 2 => {
                    (Some(*color), positions)
                }
                [_] if stops.last().is_some_and(|stop| stop.color.is_some()) => (None, part),
                _ => return None,
            };
            if !positions.iter().all(is_position) {
                return None;
            }
            stops.extend(positions.iter().map(|position| Stop { color, position: Some(*position) }));
            stops.extend(positions.is_empty().then_some(Stop { color, position: None }));
        }
        let [first, .., last @ Stop { color: Some(_), .. }] = &mut stops[..] else { return None };
        first.position.get_or_insert(Token::ZERO);
        last.position.get_or_insert(FULL);
        let mut furthest = *first;
        for stop in stops.iter_mut().filter(|stop| stop.color.is_some() && stop.position.is_some()) {
            if stop.is_at_most(&furthest) {
                stop.position = furthest.position;
            }
            furthest = *stop;
        }
        Some(Self(stops))
    }

    /// Drops the stops that have their own colour on both sides. Beyond its ends, a gradient that
    /// does not repeat has the colours of its first and last stops.
    pub(super) fn drop_needless(&mut self, repeats: bool) {
        let mut kept = SmallVec::<[Stop; 6]>::new();
        for (index, stop) in self.0.iter().enumerate() {
            let is_flat_after = self.0.get(index + 1).is_some_and(|next| stop.is_flat_until(next));
            let is_flat_before = match kept.last() {
                Some(previous) => previous.is_flat_until(stop),
                None => !repeats && self.0.len() - index > 2,
            };
            kept.extend((!is_flat_before || !is_flat_after).then_some(*stop));
        }
        while !repeats && matches!(&kept[..], [_, .., a, b] if a.color == b.color && a.position.is_some()) {
            kept.pop();
        }
        self.0 = kept;
    }

    pub(super) fn write(mut self, may_double: bool) -> Run<'a> {
        self.shorten_positions();
        let mut out = Run::new();
        let mut index = 0;
        while let Some(stop) = self.0.get(index) {
            let pair = may_double.then(|| self.double_position(index)).flatten();
            out.extend((index > 0).then_some(Token::COMMA));
            out.extend(stop.color);
            let positions = pair.as_ref().map_or(stop.position.as_slice(), |pair| pair);
            out.extend(positions.iter().map(|position| Token { spaced: true, ..*position }));
            index += 1 + usize::from(pair.is_some());
        }
        out
    }

    fn shorten_positions(&mut self) {
        let last = self.0.len() - 1;
        let mut furthest = Stop { color: None, position: None };
        for (index, stop) in self.0.iter_mut().enumerate() {
            let Some(position) = stop.position.filter(|_| stop.color.is_some()) else { continue };
            let previous = std::mem::replace(&mut furthest, *stop);
            if index == last && is(&position, "100%") {
                stop.position = None;
            } else if number::is_zero(&position) || stop.is_at_most(&previous) {
                // A stop that is before an earlier one moves up to it.
                stop.position = (index > 0).then_some(Token::ZERO);
            }
        }
    }

    /// The positions of a stop and the next, if they are shorter written with one colour.
    fn double_position(&self, index: usize) -> Option<[Token<'a>; 2]> {
        let (stop, next) = (self.0[index], self.0.get(index + 1)?);
        let color = stop.color.filter(|color| next.color == Some(*color))?;
        // The positions at either end were left out, and would have to come back.
        let start = stop.position.or((index == 0).then_some(Token::ZERO))?;
        let end = next.position.or((index + 2 == self.0.len()).then_some(FULL))?;
        let restored = |written: Option<Token>, position| written.map_or(1 + width(position), |_| 0);
        (restored(stop.position, &start) + restored(next.position, &end) <= width(&color))
            .then_some([start, end])
    }
}
