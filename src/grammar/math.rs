//! [Type checking](https://drafts.csswg.org/css-values-4/#calc-type-checking) of math functions.

use super::matcher::Matcher;
use super::numeric::is_integer;
use super::tables::Tables;
use crate::data::grammar::NumericType;
use crate::data::{Dimension, Support};
use crate::tokens::{FunctionClass, Kind, Token, split_commas};

/// The power of each [`Dimension`], then that of percentages that stand for no dimension.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Powers([i8; 7]);

impl Powers {
    const NUMBER: Self = Self([0; 7]);
    const PERCENTAGE: Self = Self([0, 0, 0, 0, 0, 0, 1]);

    fn of(dimension: Dimension) -> Self {
        let mut powers = Self::NUMBER;
        powers.0[dimension as usize] = 1;
        powers
    }

    fn times(mut self, other: Self, sign: i8) -> Option<Self> {
        for (power, other) in self.0.iter_mut().zip(other.0) {
            *power = power.checked_add(other.checked_mul(sign)?)?;
        }
        Some(self)
    }
}

/// The type of an expression, and its value if it is plain arithmetic on numbers.
#[derive(Clone, Copy)]
struct Typed {
    powers: Powers,
    value: Option<f64>,
    /// Whether it has only integers and no division, which is all that older browsers take for `<integer>`.
    is_integer: bool,
}

impl Typed {
    fn unknown(powers: Powers) -> Self {
        Self { powers, value: None, is_integer: false }
    }

    fn with(self, other: Self, powers: Powers, operation: fn(f64, f64) -> f64) -> Self {
        let value = self.value.zip(other.value).map(|(a, b)| operation(a, b));
        Self { powers, value, is_integer: self.is_integer && other.is_integer }
    }
}

impl<'m, T: Tables<'m>> Matcher<'m, T> {
    pub(super) fn matches_math(
        &mut self,
        kind: NumericType,
        (min, max): (f64, f64),
        token: &Token<'_>,
    ) -> bool {
        let wanted = match kind {
            NumericType::Percentage => Powers::PERCENTAGE,
            _ => kind.dimension().map_or(Powers::NUMBER, Powers::of),
        };
        let takes_percentages = matches!(kind, NumericType::LengthPercentage | NumericType::AnglePercentage);
        let percentage = if takes_percentages { wanted } else { Powers::PERCENTAGE };
        let Some(result) = (Checker { matcher: self, percentage }).function(token, false) else {
            return false;
        };

        let support = match (kind, self.enclosing) {
            (NumericType::Length | NumericType::LengthPercentage, None) => Support::ALWAYS,
            (NumericType::Length | NumericType::LengthPercentage, Some(_)) => Support::CALC_IN_GRADIENTS,
            (NumericType::Number | NumericType::Integer, None) => Support::CALC_NUMBERS,
            (NumericType::Resolution | NumericType::Frequency, _) => Support::TYPED_ARITHMETIC,
            _ => Support::CALC_ANY_DIMENSION,
        };
        // Browsers now round and clamp the result, where they once refused it.
        let is_bounded = wanted == Powers::NUMBER && (min.is_finite() || max.is_finite());
        let may_be_adjusted = (kind == NumericType::Integer && !result.is_integer)
            || (is_bounded && !result.value.is_some_and(|value| (min..=max).contains(&value)));
        result.powers == wanted
            && self.allows(support)
            && (!may_be_adjusted || self.allows(Support::CALC_INFINITY))
    }
}

/// Its methods give `None` for what is invalid, or not accepted by the targets.
struct Checker<'c, 'm, T> {
    matcher: &'c mut Matcher<'m, T>,
    /// What a percentage counts as.
    percentage: Powers,
}

impl<'m, T: Tables<'m>> Checker<'_, 'm, T> {
    fn need(&self, support: Support) -> Option<()> {
        self.matcher.allows(support).then_some(())
    }

    fn function(&mut self, token: &Token<'_>, is_nested: bool) -> Option<Typed> {
        let arguments = token.children;
        let name = token.lowercase();
        if token.class != FunctionClass::Math {
            // Where these are allowed depends on the property, so no target is sure to take them.
            self.need(Support::NEVER)?;
            return match &*name {
                "anchor" | "anchor-size" if is_nested => Some(Typed::unknown(Powers::of(Dimension::Length))),
                "sibling-index" | "sibling-count" | "progress" => Some(Typed::unknown(Powers::NUMBER)),
                _ => None,
            };
        }
        self.matcher.step().then_some(())?;
        if name == "calc" || (T::IS_DYNAMIC && name.ends_with("-calc")) {
            self.need(if is_nested { Support::NESTED_CALC } else { Support::CALC })?;
            return self.sum(arguments);
        }

        let angle = Powers::of(Dimension::Angle);
        let (support, arity) = match &*name {
            "min" | "max" => (Support::MIN_MAX_FUNCTIONS, 1..=usize::MAX),
            "clamp" => (Support::CLAMP_FUNCTION, 3..=3),
            "round" => (Support::STEPPED_FUNCTIONS, 1..=2),
            "mod" | "rem" => (Support::STEPPED_FUNCTIONS, 2..=2),
            "abs" | "sign" => (Support::SIGN_FUNCTIONS, 1..=1),
            "sin" | "cos" | "tan" | "asin" | "acos" | "atan" => (Support::TRIGONOMETRIC_FUNCTIONS, 1..=1),
            "atan2" => (Support::TRIGONOMETRIC_FUNCTIONS, 2..=2),
            "sqrt" | "exp" => (Support::EXPONENTIAL_FUNCTIONS, 1..=1),
            "log" => (Support::EXPONENTIAL_FUNCTIONS, 1..=2),
            "pow" => (Support::EXPONENTIAL_FUNCTIONS, 2..=2),
            "hypot" => (Support::EXPONENTIAL_FUNCTIONS, 1..=usize::MAX),
            _ => return None,
        };
        self.need(support)?;
        let arguments = match arguments {
            [strategy, comma, rest @ ..]
                if name == "round"
                    && comma.is_comma()
                    && strategy.is_any_keyword(&["nearest", "up", "down", "to-zero"]) =>
            {
                rest
            }
            _ => arguments,
        };
        let (arguments, unbounded) = if name == "clamp" { without_none(arguments) } else { (arguments, 0) };
        if unbounded > 0 {
            self.need(Support::NEVER)?;
        }
        let (powers, count) = self.alike(arguments)?;
        let count = count + unbounded;
        let is_number = powers == Powers::NUMBER;
        arity.contains(&count).then_some(())?;

        let result = match &*name {
            "round" if count == 1 && !is_number => return None,
            "sin" | "cos" | "tan" => (is_number || powers == angle).then_some(Powers::NUMBER)?,
            "asin" | "acos" | "atan" => is_number.then_some(angle)?,
            "sqrt" | "exp" | "log" | "pow" => is_number.then_some(powers)?,
            "sign" => Powers::NUMBER,
            "atan2" => angle,
            _ => powers,
        };
        // Browsers were slow to take lengths where the result is not one, and in the rarer functions.
        let is_plain = is_number || powers == angle || matches!(&*name, "min" | "max" | "clamp");
        if !is_plain {
            self.need(if result == powers { Support::SIGN_FUNCTIONS } else { Support::NEVER })?;
        }
        Some(Typed::unknown(result))
    }

    /// The one type of a function's arguments, and their number.
    fn alike(&mut self, arguments: &[Token<'_>]) -> Option<(Powers, usize)> {
        let mut arguments = split_commas(arguments);
        let powers = self.sum(arguments.next()?)?.powers;
        arguments.try_fold((powers, 1), |(_, count), argument| {
            (self.sum(argument)?.powers == powers).then_some((powers, count + 1))
        })
    }

    fn sum(&mut self, mut tokens: &[Token<'_>]) -> Option<Typed> {
        let mut total = self.product(&mut tokens)?;
        while let [operator, rest @ ..] = tokens {
            // `1px +2px` and `1px+ 2px` are not sums.
            (operator.spaced && rest.first()?.spaced).then_some(())?;
            tokens = rest;
            let term = self.product(&mut tokens).filter(|term| term.powers == total.powers)?;
            total = match operator.text {
                "+" if operator.kind == Kind::Delim => total.with(term, total.powers, |a, b| a + b),
                "-" if operator.kind == Kind::Delim => total.with(term, total.powers, |a, b| a - b),
                _ => return None,
            };
        }
        Some(total)
    }

    fn product(&mut self, tokens: &mut &[Token<'_>]) -> Option<Typed> {
        let mut total = self.operand(tokens.split_off_first()?)?;
        while let [operator, operand, rest @ ..] = *tokens
            && (operator.is_delim(b'*') || operator.is_delim(b'/'))
        {
            *tokens = rest;
            let factor = self.operand(operand)?;
            let is_division = operator.is_delim(b'/');
            if factor.powers != Powers::NUMBER && (is_division || total.powers != Powers::NUMBER) {
                // Browsers differ on where they take `1px * 1em / 1vw`.
                self.need(Support::NEVER)?;
            }
            if !is_division {
                total = total.with(factor, total.powers.times(factor.powers, 1)?, |a, b| a * b);
                continue;
            }
            if factor.value.is_none_or(|divisor| divisor == 0.0) {
                self.need(Support::CALC_INFINITY)?;
            }
            total = Typed {
                is_integer: false,
                ..total.with(factor, total.powers.times(factor.powers, -1)?, |a, b| a / b)
            };
        }
        Some(total)
    }

    fn operand(&mut self, token: &Token<'_>) -> Option<Typed> {
        let (digits, unit) = token.digits_and_unit();
        match token.kind {
            _ if token.is_numeric() && !self.matcher.allows_digits(digits) => None,
            Kind::Number => {
                Some(Typed { powers: Powers::NUMBER, value: token.number(), is_integer: is_integer(digits) })
            }
            Kind::Percentage => Some(Typed::unknown(self.percentage)),
            Kind::Dimension => {
                let dimension =
                    self.matcher.dimension_of(unit).filter(|&dimension| dimension != Dimension::Flex)?;
                Some(Typed::unknown(Powers::of(dimension)))
            }
            Kind::Parens => self.sum(token.children),
            Kind::Function => self.function(token, true),
            Kind::Ident => {
                match &*token.lowercase() {
                    "e" | "pi" => self.need(Support::TRIGONOMETRIC_FUNCTIONS)?,
                    "infinity" | "-infinity" | "nan" => self.need(Support::CALC_INFINITY)?,
                    name => self.is_channel(name).then_some(())?,
                }
                Some(Typed::unknown(Powers::NUMBER))
            }
            _ => None,
        }
    }

    /// Whether this is directly within a relative colour that has the channel: `rgb(from red calc(r / 2) g b)`.
    fn is_channel(&self, name: &str) -> bool {
        let Some(color) = self.matcher.enclosing else { return false };
        let [from, _, space, ..] = color.children else { return false };
        let channels = match &*color.lowercase() {
            "color" if space.lowercase().starts_with("xyz") => "xyz",
            "rgb" | "rgba" | "color" => "rgb",
            "hsl" | "hsla" => "hsl",
            "hwb" => "hwb",
            "lab" | "oklab" => "lab",
            "lch" | "oklch" => "lch",
            _ => return false,
        };
        from.is_keyword("from") && (name == "alpha" || (name.len() == 1 && channels.contains(name)))
    }
}

/// The arguments of `clamp()` without the bounds that are `none`, and how many those are.
fn without_none<'t, 'a>(mut arguments: &'t [Token<'a>]) -> (&'t [Token<'a>], usize) {
    let length = arguments.len();
    if let [none, comma, rest @ ..] = arguments
        && none.is_keyword("none")
        && comma.is_comma()
    {
        arguments = rest;
    }
    if let [rest @ .., comma, none] = arguments
        && none.is_keyword("none")
        && comma.is_comma()
    {
        arguments = rest;
    }
    (arguments, (length - arguments.len()) / 2)
}
