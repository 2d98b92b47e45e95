//! Spelling numbers. A number from the source keeps its digits and only loses its zeros. A computed
//! one is printed from an integer, so no float formatting is involved in either.

use super::Text;
use crate::source::Arena;
use crate::tokens::{Kind, Token, number_length};

bitflags::bitflags! {
    /// What a number's spelling may mean beyond its value.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Keep: u8 {
        /// `1.0` is not an `<integer>`, so `z-index: 1.0` is invalid and must stay so.
        const TYPE = 1;
        /// `1 / -0` is negative infinity, and `2n +1` needs its plus.
        const SIGN = 1 << 1;
    }
}

/// Whether `digits` can be seen at a glance to have no shorter spelling.
#[inline]
pub fn is_trimmed(digits: &str) -> bool {
    match digits.as_bytes() {
        [_] => true,
        bytes @ ([b'1'..=b'9' | b'.', .., last]
        | [b'-', b'1'..=b'9' | b'.', .., last]
        | [b'-', last @ b'1'..=b'9']) => {
            // Letters come after digits, and the point before them.
            bytes.iter().all(|&byte| byte <= b'9' && (byte != b'.' || *last != b'0'))
        }
        _ => false,
    }
}

/// The same number and unit in fewer bytes, if there is such a spelling.
pub fn shorten<'a>(token: &Token<'a>, keep: Keep, arena: &Arena<'a>) -> Option<Token<'a>> {
    let (digits, unit) = token.digits_and_unit();
    if digits.starts_with("0.") && is_trimmed(&digits[1..]) {
        return Some(token.with_text(&token.text[1..]));
    }
    let mut text = Text::default();
    let decimal = Decimal::parse(digits)?;
    if keep.contains(Keep::SIGN) && (digits.starts_with('+') || decimal.is_zero() && decimal.negative) {
        text.push(digits.as_bytes()[0]);
    }
    decimal.write(&mut text);
    if keep.contains(Keep::TYPE)
        && token.kind == Kind::Number
        && is_integer(digits) != is_integer(text.as_str())
    {
        text.push_str(".0");
    }
    let length = text.as_str().len();
    text.push_str(unit);
    // The unit of `5e1e3` is `e3`, which after `50` would read as an exponent.
    let keeps_unit = number_length(text.as_str().as_bytes()) == length;
    (keeps_unit && text.as_str().len() < token.text.len()).then(|| text.token(token.kind, arena))
}

/// `token` times ten to the `power`, in another unit: `500ms` is `.5s`. No digit is lost.
pub fn shift<'a>(token: &Token<'_>, power: i32, unit: &str, arena: &Arena<'a>) -> Option<Token<'a>> {
    let mut decimal = Decimal::parse(token.digits_and_unit().0)?;
    decimal.exponent += power;
    let mut text = Text::default();
    decimal.write(&mut text);
    text.push_str(unit);
    Some(text.token(kind_with(unit), arena))
}

/// The value of a number's digits.
#[inline]
pub fn value(digits: &str) -> Option<f64> {
    let unsigned = digits.strip_prefix('-').unwrap_or(digits);
    if unsigned.len() >= POWERS_OF_TEN.len() {
        return digits.parse().ok();
    }
    // Both sides of the division are exact, so it rounds as the general parser does.
    let (mut units, mut decimals) = (0, 0);
    for (index, byte) in unsigned.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => units = units * 10 + i64::from(byte - b'0'),
            b'.' => decimals = unsigned.len() - index - 1,
            _ => return digits.parse().ok(),
        }
    }
    let magnitude = Fixed { units, decimals }.value();
    Some(if unsigned.len() < digits.len() { -magnitude } else { magnitude })
}

/// Whether a number is spelled as an `<integer>`.
pub fn is_integer(digits: &str) -> bool {
    !digits.bytes().any(|byte| matches!(byte, b'.' | b'e' | b'E'))
}

/// Whether a token is a zero of any unit.
#[inline]
pub fn is_zero(token: &Token<'_>) -> bool {
    let significant = token.text.bytes().find(|byte| !matches!(byte, b'0' | b'.' | b'+' | b'-'));
    token.is_numeric() && !significant.is_some_and(|byte| byte.is_ascii_digit())
}

fn kind_with(unit: &str) -> Kind {
    match unit {
        "" => Kind::Number,
        "%" => Kind::Percentage,
        _ => Kind::Dimension,
    }
}

/// A number as written: the digits of `whole` and then `fraction`, read as an integer, times ten to
/// the `exponent`. There are no zeros at either end of the digits.
struct Decimal<'t> {
    negative: bool,
    whole: &'t str,
    fraction: &'t str,
    exponent: i32,
    /// Older browsers cannot read an exponent, so only a number that had one gets one.
    scientific: bool,
}

impl<'t> Decimal<'t> {
    fn parse(digits: &'t str) -> Option<Self> {
        let unsigned = digits.trim_start_matches(['+', '-']);
        let (mantissa, power) = match unsigned.split_once(['e', 'E']) {
            Some((mantissa, power)) => (mantissa, Some(power.parse::<i16>().ok()?)),
            None => (unsigned, None),
        };
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let (mut whole, mut fraction) = (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
        let mut exponent = i32::from(power.unwrap_or(0)) - i32::try_from(fraction.len()).ok()?;
        if fraction.is_empty() {
            let trimmed = whole.trim_end_matches('0');
            exponent += i32::try_from(whole.len() - trimmed.len()).ok()?;
            whole = trimmed;
        } else if whole.is_empty() {
            fraction = fraction.trim_start_matches('0');
        }
        Some(Self {
            negative: digits.starts_with('-'),
            whole,
            fraction,
            exponent,
            scientific: power.is_some(),
        })
    }

    fn is_zero(&self) -> bool {
        self.whole.is_empty() && self.fraction.is_empty()
    }

    fn write(&self, out: &mut Text) {
        if self.is_zero() {
            return out.push(b'0');
        }
        if self.negative {
            out.push(b'-');
        }
        let digits = self.whole.bytes().chain(self.fraction.bytes());
        let count = (self.whole.len() + self.fraction.len()) as i32;
        let before_point = count + self.exponent;
        if self.scientific && (self.exponent > 2 || before_point < -2) {
            digits.for_each(|digit| out.push(digit));
            out.push(b'e');
            return Fixed { units: self.exponent.into(), decimals: 0 }.write(out);
        }
        if before_point < 0 {
            out.push(b'.');
            (before_point..0).for_each(|_| out.push(b'0'));
        }
        for (index, digit) in (0..).zip(digits) {
            if index == before_point {
                out.push(b'.');
            }
            out.push(digit);
        }
        (0..self.exponent).for_each(|_| out.push(b'0'));
    }
}

/// A computed number that has few digits: `units` divided by ten to the `decimals`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixed {
    units: i64,
    decimals: usize,
}

const POWERS_OF_TEN: [f64; 11] = [1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];

impl Fixed {
    /// The decimal of at most ten digits that `value` is, but for the error of `f64` arithmetic.
    /// `.1 * 3` has one, and `1 / 3` has none.
    pub fn exact(value: f64) -> Option<Self> {
        Self::within(value, value.abs() * 8.0 * f64::EPSILON)
    }

    /// The shortest decimal of at most ten digits that is no further than `error` from `value`.
    pub fn within(value: f64, error: f64) -> Option<Self> {
        (0..POWERS_OF_TEN.len())
            .map_while(|decimals| Self::rounded(value, decimals))
            .find(|fixed| (fixed.value() - value).abs() <= error)
    }

    /// `value` to `decimals` places, if that takes at most ten digits.
    pub fn rounded(value: f64, decimals: usize) -> Option<Self> {
        let units = (value * POWERS_OF_TEN.get(decimals)?).round();
        (units.abs() < 1e10).then_some(Self { units: units as i64, decimals })
    }

    pub fn value(self) -> f64 {
        self.units as f64 / POWERS_OF_TEN[self.decimals]
    }

    pub fn token<'a>(self, unit: &str, arena: &Arena<'a>) -> Token<'a> {
        let mut text = Text::default();
        self.write(&mut text);
        text.push_str(unit);
        text.token(kind_with(unit), arena)
    }

    fn write(self, out: &mut Text) {
        let (mut rest, mut decimals) = (self.units.unsigned_abs(), self.decimals);
        while decimals > 0 && rest % 10 == 0 {
            (rest, decimals) = (rest / 10, decimals - 1);
        }
        if self.units < 0 {
            out.push(b'-');
        }
        let places = rest.checked_ilog10().map_or(1, |log| log as usize + 1).max(decimals);
        for place in (0..places).rev() {
            if place + 1 == decimals {
                out.push(b'.');
            }
            out.push(b'0' + (rest / 10_u64.pow(place as u32) % 10) as u8);
        }
    }
}

impl From<u8> for Fixed {
    fn from(integer: u8) -> Self {
        Self { units: integer.into(), decimals: 0 }
    }
}
