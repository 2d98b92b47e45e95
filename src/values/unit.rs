//! The [units](https://drafts.csswg.org/css-values-4/#lengths) of numeric tokens.

use crate::tokens::{Kind, Token};

/// What a unit measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Number,
    Percentage,
    Length,
    Angle,
    Time,
    Frequency,
    Resolution,
    Flex,
}

#[derive(Debug, PartialEq)]
pub struct Unit {
    /// In lower case.
    pub name: &'static str,
    pub measure: Measure,
    /// How many of the canonical unit make one of this. A unit that depends on the page has no size.
    pub size: Option<f64>,
}

impl Unit {
    pub const NUMBER: &Self = &Self::absolute("", Measure::Number, 1.0);
    pub const PERCENT: &Self = &Self { name: "%", measure: Measure::Percentage, size: None };
    pub const PX: &Self = &Self::absolute("px", Measure::Length, 1.0);
    pub const REM: &Self = &Self::relative("rem");
    pub const EM: &Self = &Self::relative("em");
    pub const DEG: &Self = &Self::absolute("deg", Measure::Angle, 1.0);
    pub const TURN: &Self = &Self::absolute("turn", Measure::Angle, 360.0);

    /// The digits and the unit of a numeric token, if we know that unit.
    #[inline]
    pub fn split<'a>(token: &Token<'a>) -> Option<(&'a str, &'static Self)> {
        match token.kind {
            Kind::Number => Some((token.text, Self::NUMBER)),
            Kind::Percentage => Some((token.text.strip_suffix('%')?, Self::PERCENT)),
            Kind::Dimension => {
                let (digits, name) = token.digits_and_unit();
                Some((digits, Self::named(name)?))
            }
            _ => None,
        }
    }

    #[inline]
    fn named(name: &str) -> Option<&'static Self> {
        match name {
            "px" => Some(Self::PX),
            "rem" => Some(Self::REM),
            "em" => Some(Self::EM),
            "deg" => Some(Self::DEG),
            _ => MIXED.into_iter().chain(RELATIVE).find(|unit| unit.name.eq_ignore_ascii_case(name)),
        }
    }

    const fn absolute(name: &'static str, measure: Measure, size: f64) -> Self {
        Self { name, measure, size: Some(size) }
    }

    const fn relative(name: &'static str) -> Self {
        Self { name, measure: Measure::Length, size: None }
    }
}

impl Measure {
    #[inline]
    pub fn of(token: &Token<'_>) -> Option<Self> {
        Unit::split(token).map(|(_, unit)| unit.measure)
    }
}

const MIXED: [&Unit; 22] = [
    Unit::PX,
    Unit::REM,
    Unit::EM,
    &Unit::absolute("s", Measure::Time, 1.0),
    Unit::DEG,
    &Unit::absolute("ms", Measure::Time, 0.001),
    &Unit { name: "fr", measure: Measure::Flex, size: None },
    Unit::TURN,
    &Unit::absolute("rad", Measure::Angle, 180.0 / std::f64::consts::PI),
    &Unit::absolute("grad", Measure::Angle, 0.9),
    &Unit::absolute("pt", Measure::Length, 96.0 / 72.0),
    &Unit::absolute("pc", Measure::Length, 16.0),
    &Unit::absolute("in", Measure::Length, 96.0),
    &Unit::absolute("cm", Measure::Length, 96.0 / 2.54),
    &Unit::absolute("mm", Measure::Length, 96.0 / 25.4),
    &Unit::absolute("q", Measure::Length, 96.0 / 101.6),
    &Unit::absolute("hz", Measure::Frequency, 1.0),
    &Unit::absolute("khz", Measure::Frequency, 1000.0),
    &Unit::absolute("x", Measure::Resolution, 1.0),
    &Unit::absolute("dppx", Measure::Resolution, 1.0),
    &Unit::absolute("dpi", Measure::Resolution, 1.0 / 96.0),
    &Unit::absolute("dpcm", Measure::Resolution, 2.54 / 96.0),
];

macro_rules! relative_lengths {
    ($($name:ident)*) => { &[$(Unit::relative(stringify!($name))),*] };
}

static RELATIVE: &[Unit] = relative_lengths!(
    vw vh vi vb vmin vmax ch ex cap ic lh rch rex rcap ric rlh
    svw svh svi svb svmin svmax lvw lvh lvi lvb lvmin lvmax dvw dvh dvi dvb dvmin dvmax
    cqw cqh cqi cqb cqmin cqmax
);
