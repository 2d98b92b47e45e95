//! Numbers, and the units that go with them.

use super::{Place, Shortener};
use crate::tokens::{Kind, Token};
use crate::values::number::{self, Fixed, Keep};
use crate::values::{Measure, Quantity, Unit, math, width};

impl<'a> Shortener<'_, 'a> {
    #[inline]
    pub(super) fn numeric(&self, token: &Token<'a>, place: Place) -> Option<Token<'a>> {
        let (digits, unit) = Unit::split(token)?;
        let is_settled = match unit.measure {
            Measure::Number => true,
            Measure::Percentage => !place.contains(Place::FRACTION),
            Measure::Length => {
                digits != "0" && !token.text.bytes().skip(digits.len()).any(|byte| byte < b'a')
            }
            _ => false,
        };
        if is_settled && number::is_trimmed(digits) { None } else { self.respell(token, digits, unit, place) }
    }

    fn respell(&self, token: &Token<'a>, digits: &str, unit: &Unit, place: Place) -> Option<Token<'a>> {
        let mut keep = Keep::empty();
        keep.set(Keep::TYPE, place.contains(Place::INTEGER));
        keep.set(Keep::SIGN, place.intersects(Place::MATH | Place::CUSTOM));
        let trimmed =
            if number::is_trimmed(digits) { None } else { number::shorten(token, keep, self.arena) };
        let token = trimmed.as_ref().unwrap_or(token);
        let respelled = match unit.measure {
            // Scripts read `150ms` with `parseFloat`.
            _ if place.contains(Place::CUSTOM) => return trimmed,
            Measure::Length if place.takes_bare_zero_length() && number::is_zero(token) => Some(Token::ZERO),
            Measure::Percentage if place.contains(Place::FRACTION) => {
                self.shorter(token, number::shift(token, -2, "", self.arena))
            }
            Measure::Time => self.time(token, unit),
            Measure::Angle => self.angle(token, place),
            _ => None,
        };
        let lowercased = || self.arena.cow(token.lowercase());
        respelled
            .or_else(|| (!token.text.ends_with(unit.name)).then(|| token.with_text(lowercased())))
            .or(trimmed)
    }

    fn time(&self, token: &Token<'a>, unit: &Unit) -> Option<Token<'a>> {
        match unit.name {
            "ms" => number::shift(token, -3, "s", self.arena)
                .filter(|seconds| seconds.text.len() <= token.text.len()),
            _ if token.text.contains(".00") => self.shorter(token, number::shift(token, 3, "ms", self.arena)),
            _ => None,
        }
    }

    fn angle(&self, token: &Token<'a>, place: Place) -> Option<Token<'a>> {
        if place.contains(Place::ANGLE) && number::is_zero(token) {
            return Some(Token::ZERO);
        }
        let angle = Quantity::of(token)?;
        let spelled = |unit: &Unit| Some(Fixed::exact(angle.value_in(unit)?)?.token(unit.name, self.arena));
        match angle.unit.name {
            "deg" if angle.value % 360.0 == 0.0 => self.shorter(token, spelled(Unit::TURN)),
            "deg" => None,
            _ => self.shorter(
                token,
                spelled(Unit::DEG).map(|degrees| self.angle(&degrees, place).unwrap_or(degrees)),
            ),
        }
    }

    /// `function` has its numbers trimmed already.
    pub(super) fn math(&self, function: &Token<'a>, place: Place) -> Token<'a> {
        let simplified = math::simplify(function, self.arena);
        let constant = math::evaluate(&simplified).and_then(|value| value.token(self.arena));
        let Some(token) = constant else {
            // Folding makes new numbers, such as `1000ms`.
            let respelled =
                (simplified != *function).then(|| self.tokens(simplified.children, Place::MATH)).flatten();
            return respelled.map_or(simplified, |arguments| simplified.with_children(arguments));
        };
        // The range is that of the number as printed: `tan(45deg)` is computed a hair under 1.
        let folded = if Quantity::of(&token).is_some_and(|value| is_in_range(value, place)) {
            self.numeric(&token, place).unwrap_or(token)
        } else {
            Token::function("calc", self.arena.slice(&[self.numeric(&token, Place::MATH).unwrap_or(token)]))
        };
        if width(&folded) <= width(&simplified) { folded } else { simplified }
    }

    /// `candidate`, if it takes fewer bytes than `token`.
    pub(super) fn shorter(&self, token: &Token<'a>, candidate: Option<Token<'a>>) -> Option<Token<'a>> {
        candidate.filter(|candidate| width(candidate) < width(token))
    }
}

/// Whether a constant means the same outside `calc()`, which clamps what is out of range and rounds
/// to an integer where a bare number would be invalid.
fn is_in_range(quantity: Quantity, place: Place) -> bool {
    let Quantity { value, .. } = quantity;
    let is_unbounded = place.contains(Place::UNBOUNDED);
    let takes = |flag| place.intersects(flag) && (is_unbounded || value >= 0.0);
    match quantity.measure() {
        Measure::Length => takes(Place::LENGTH),
        Measure::Percentage => takes(Place::PERCENTAGE | Place::FRACTION),
        Measure::Time => takes(Place::TIME),
        Measure::Angle => place.contains(Place::ANGLE),
        Measure::Number if place.contains(Place::INTEGER) && value.fract() != 0.0 => false,
        // Counts and weights start at 1, and weights end at 1000.
        Measure::Number => {
            takes(Place::NUMBER | Place::INTEGER) && (is_unbounded || (1.0..=1000.0).contains(&value))
        }
        _ => false,
    }
}

/// A length, or the zero that stands for one.
#[inline]
pub(super) fn is_length(token: &Token<'_>) -> bool {
    Measure::of(token) == Some(Measure::Length) || token.kind == Kind::Number && number::is_zero(token)
}

pub(super) fn is_length_percentage(token: &Token<'_>) -> bool {
    token.kind == Kind::Percentage || is_length(token)
}

/// Whether a token is spelled `text`. Numbers are in their shortest spelling by the time this is asked.
#[inline]
pub(super) fn is(token: &Token<'_>, text: &str) -> bool {
    token.is_numeric() && token.text == text
}
