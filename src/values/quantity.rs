//! Arithmetic on numbers with units.

use super::number::{self, Fixed};
use super::{Measure, Unit};
use crate::source::Arena;
use crate::tokens::Token;

/// A finite number and a unit that we know. An operation gives `None` where its result is
/// invalid, infinite or depends on the page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quantity {
    pub value: f64,
    pub unit: &'static Unit,
}

impl Quantity {
    pub const ONE: Self = Self { value: 1.0, unit: Unit::NUMBER };

    pub fn new(value: f64, unit: &'static Unit) -> Option<Self> {
        value.is_finite().then_some(Self { value, unit })
    }

    #[inline]
    pub fn of(token: &Token<'_>) -> Option<Self> {
        let (digits, unit) = Unit::split(token)?;
        Self::new(number::value(digits)?, unit)
    }

    pub fn measure(self) -> Measure {
        self.unit.measure
    }

    /// The value, if there is no unit.
    pub fn number(self) -> Option<f64> {
        (self.measure() == Measure::Number).then_some(self.value)
    }

    /// The value in another unit.
    pub fn value_in(self, unit: &Unit) -> Option<f64> {
        if self.unit.name == unit.name {
            return Some(self.value);
        }
        (self.measure() == unit.measure).then_some(self.value * self.unit.size? / unit.size?)
    }

    pub fn negated(self) -> Self {
        Self { value: -self.value, ..self }
    }

    pub fn plus(self, other: Self) -> Option<Self> {
        // The sum is likelier to be exact in the canonical unit: `1in + 1px` is `97px`.
        let unit = if other.unit.size == Some(1.0) { other.unit } else { self.unit };
        let (a, b) = (self.value_in(unit)?, other.value_in(unit)?);
        // `100.1 - 100` is off by far more of its result than of its operands.
        let error = a.abs().max(b.abs()) * 4.0 * f64::EPSILON;
        Self::new(Fixed::within(a + b, error).filter(|_| a + b != 0.0).map_or(a + b, Fixed::value), unit)
    }

    pub fn times(self, other: Self) -> Option<Self> {
        let unit = other.number().map(|_| self.unit).or(self.number().map(|_| other.unit))?;
        Self::new(self.value * other.value, unit)
    }

    pub fn over(self, other: Self) -> Option<Self> {
        Self::new(self.value / other.number()?, self.unit)
    }

    /// This quantity as a token, if a short decimal spells it exactly.
    pub fn token<'a>(self, arena: &Arena<'a>) -> Option<Token<'a>> {
        Some(Fixed::exact(self.value)?.token(self.unit.name, arena))
    }
}
