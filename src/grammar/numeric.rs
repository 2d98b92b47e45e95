//! Numbers, percentages and dimensions that are written out.

use super::matcher::Matcher;
use super::tables::Tables;
use crate::data::grammar::NumericType;
use crate::data::{self, Dimension, Support};
use crate::tokens::{Kind, Token};

impl NumericType {
    pub(super) fn dimension(self) -> Option<Dimension> {
        match self {
            Self::Number | Self::Integer | Self::Percentage => None,
            Self::Length | Self::LengthPercentage => Some(Dimension::Length),
            Self::Angle | Self::AnglePercentage => Some(Dimension::Angle),
            Self::Time => Some(Dimension::Time),
            Self::Frequency => Some(Dimension::Frequency),
            Self::Resolution => Some(Dimension::Resolution),
            Self::Flex => Some(Dimension::Flex),
        }
    }
}

impl<'m, T: Tables<'m>> Matcher<'m, T> {
    #[inline]
    pub(super) fn matches_literal(
        &self,
        kind: NumericType,
        (min, max): (f64, f64),
        bare_zero: bool,
        token: &Token<'_>,
    ) -> bool {
        let (digits, unit) = token.digits_and_unit();
        let has_type = match (token.kind, kind) {
            (Kind::Percentage, _) | (Kind::Number, NumericType::Number) => true,
            (Kind::Number, NumericType::Integer) => is_integer(digits),
            (Kind::Number, _) => bare_zero && (digits == "0" || token.number() == Some(0.0)),
            _ => self.dimension_of(unit).is_some_and(|dimension| Some(dimension) == kind.dimension()),
        };
        if !has_type || !self.allows_digits(digits) {
            return false;
        }
        // The usual ranges need no arithmetic.
        if max == f64::INFINITY && (min == f64::NEG_INFINITY || (min == 0.0 && !digits.starts_with('-'))) {
            return true;
        }
        // Firefox takes `-0fr` to be negative.
        if kind == NumericType::Flex && !self.allows(Support::NEVER) {
            return false;
        }
        token.number().is_some_and(|value| (min..=max).contains(&(value * degrees_in(unit))))
    }

    /// What the unit measures, if the targets have it.
    #[inline]
    pub(super) fn dimension_of(&self, unit: &str) -> Option<Dimension> {
        if unit == "px" {
            return Some(Dimension::Length);
        }
        data::unit(unit).filter(|unit| self.allows(unit.support)).map(|unit| unit.dimension)
    }

    #[inline]
    pub(super) fn allows_digits(&self, digits: &str) -> bool {
        !digits.bytes().any(|byte| byte | 0x20 == b'e') || self.allows(Support::SCIENTIFIC_NOTATION)
    }
}

/// `1.0` and `1e1` are not integers to CSS.
pub(super) fn is_integer(digits: &str) -> bool {
    digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'+' || byte == b'-')
}

/// Angles are the only dimensions with bounds other than zero, and those are in degrees.
fn degrees_in(unit: &str) -> f64 {
    const UNITS: [(&str, f64); 3] = [("grad", 0.9), ("rad", 180.0 / std::f64::consts::PI), ("turn", 360.0)];
    UNITS.iter().find(|(name, _)| unit.eq_ignore_ascii_case(name)).map_or(1.0, |&(_, degrees)| degrees)
}
