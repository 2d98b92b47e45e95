//! Tokens to a constant colour. Anything invalid, or that depends on the page, is not one.

use super::space::Channel;
use super::{Color, MISSING, Rgba, Space, or_zero};
use crate::tokens::{FunctionClass, Kind, Token};
use crate::values::math::{self, Variables};
use crate::values::{Measure, Unit};

impl Color {
    pub fn parse(token: &Token<'_>) -> Option<Self> {
        let color = Self::parse_operand(token)?;
        // A mix or a relative colour is never a legacy one, so in these spaces it is `color(srgb)`.
        let has_no_notation = !color.legacy && matches!(color.space, Space::Hsl | Space::Hwb);
        Some(if has_no_notation { color.to(Space::Srgb) } else { color })
    }

    /// The colour as another that is made from it sees it.
    pub(super) fn parse_operand(token: &Token<'_>) -> Option<Self> {
        if token.class != FunctionClass::Color {
            return Rgba::parse(token).map(Self::from);
        }
        let (origin, arguments) = match token.children {
            // The commonest colour that is not a constant, found before any channel is read.
            [.., alpha] if alpha.class == FunctionClass::Substitution => return None,
            [from, origin, rest @ ..] if from.is_keyword("from") => (Some(origin), rest),
            arguments => (None, arguments),
        };
        let name = token.lowercase();
        let (notation, arguments) = match &*name {
            "rgb" | "rgba" => (Notation { space: Space::Srgb, scale: 255.0 }, arguments),
            "color" => {
                let (space, rest) = arguments.split_first()?;
                (Notation::of(Space::of(space).filter(|space| space.is_predefined())?), rest)
            }
            "color-mix" => return Self::parse_mix(token.children).filter(Self::is_bounded),
            "hsla" => (Notation::of(Space::Hsl), arguments),
            name => (Notation::of(Space::of(&Token::ident(name))?), arguments),
        };
        match origin {
            Some(origin) => notation.relative(Self::parse_operand(origin)?, arguments),
            None => notation.absolute(arguments),
        }
        .filter(Self::is_bounded)
    }

    /// Beyond this, browsers' floats overflow in ways of their own.
    fn is_bounded(&self) -> bool {
        self.channels.iter().all(|&channel| or_zero(channel).abs() < 1e6)
    }
}

/// A colour function, apart from its arguments.
#[derive(Clone, Copy)]
struct Notation {
    space: Space,
    /// The number that stands for 1: `rgb()` counts to 255, and `color(srgb)` does not.
    scale: f64,
}

impl Notation {
    fn of(space: Space) -> Self {
        Self { space, scale: 1.0 }
    }

    fn is_rgb(self) -> bool {
        self.scale != 1.0
    }

    fn absolute(self, arguments: &[Token<'_>]) -> Option<Color> {
        let has_commas = arguments.get(1)?.is_comma();
        let mut color =
            if has_commas { self.with_commas(arguments) } else { self.with_spaces(arguments, &[], 1.0) }?;
        let is_cylinder = matches!(self.space, Space::Hsl | Space::Hwb);
        color.legacy = is_cylinder || self.is_rgb();
        if self.is_rgb() {
            color.channels = color.channels.map(|channel| channel.clamp(0.0, 1.0));
        }
        for channel in color.channels[1..].iter_mut().filter(|_| is_cylinder) {
            // Without commas, `hsl(0 150% 40%)` is not always clamped.
            color.disputed |= !has_commas && !(0.0..=100.0).contains(&or_zero(*channel));
            *channel = channel.clamp(0.0, 100.0);
        }
        Some(color)
    }

    /// <https://drafts.csswg.org/css-color-5/#relative-colors>
    fn relative(self, origin: Color, arguments: &[Token<'_>]) -> Option<Color> {
        // The `none` of an origin is zero in some browsers and stays `none` in others.
        let has_none = origin.has_missing();
        let origin = origin.as_operand_in(self.space);
        let variable =
            |index: usize| (self.space.keywords()[index], or_zero(origin.channels[index]) * self.scale);
        let variables = [variable(0), variable(1), variable(2), ("alpha", or_zero(origin.alpha))];
        let color = self.with_spaces(arguments, &variables, origin.alpha)?;
        // The `h` of a grey is whatever a browser's rounding leaves, and added chroma would show it.
        let shows_arbitrary_hue = origin.has_missing()
            && matches!(self.space, Space::Lch | Space::Oklch)
            && color.channels[1] > 1e-4
            && self.channel(2, &arguments[2], &[]).is_none();
        Some(Color { disputed: origin.disputed || has_none || shows_arbitrary_hue, ..color })
    }

    /// `rgb(1, 2, 3)` and `hsl(1, 2%, 3%)`, which are stricter about types.
    fn with_commas(self, arguments: &[Token<'_>]) -> Option<Color> {
        if !matches!(arguments.len(), 5 | 7) || !arguments.iter().skip(1).step_by(2).all(Token::is_comma) {
            return None;
        }
        let measure = |index: usize| match arguments[index].kind {
            Kind::Function => math::evaluate(&arguments[index]).map(|value| value.measure()),
            _ => Measure::of(&arguments[index]),
        };
        let is_valid = match self.space {
            Space::Hsl => measure(2) == Some(Measure::Percentage) && measure(4) == Some(Measure::Percentage),
            _ => self.is_rgb() && measure(0) == measure(2) && measure(0) == measure(4),
        };
        let alpha = arguments.get(6).map_or(Some(1.0), |token| alpha(token, &[]))?;
        let color = self.color([&arguments[0], &arguments[2], &arguments[4]], alpha, &[])?;
        (is_valid && !color.has_missing()).then_some(color)
    }

    fn with_spaces(
        self,
        arguments: &[Token<'_>],
        variables: Variables<'_>,
        default_alpha: f64,
    ) -> Option<Color> {
        match arguments {
            [a, b, c] => self.color([a, b, c], default_alpha, variables),
            [a, b, c, slash, last] if slash.is_delim(b'/') => {
                self.color([a, b, c], alpha(last, variables)?, variables)
            }
            _ => None,
        }
    }

    fn color(self, tokens: [&Token<'_>; 3], alpha: f64, variables: Variables<'_>) -> Option<Color> {
        let channel = |index: usize| self.channel(index, tokens[index], variables);
        Some(Color {
            space: self.space,
            channels: [channel(0)?, channel(1)?, channel(2)?],
            alpha,
            legacy: false,
            disputed: false,
        })
    }

    fn channel(self, index: usize, token: &Token<'_>, variables: Variables<'_>) -> Option<f64> {
        if token.is_keyword("none") {
            return Some(MISSING);
        }
        let (quantity, full) = (math::evaluate_with(token, variables)?, self.space.full_scale()[index]);
        let kind = self.space.channels()[index];
        let value = match quantity.measure() {
            Measure::Number => quantity.value / self.scale,
            Measure::Angle if kind == Channel::Hue => quantity.value_in(Unit::DEG)?,
            Measure::Percentage if kind != Channel::Hue => quantity.value * full / 100.0,
            _ => return None,
        };
        Some(match kind {
            Channel::Hue => value.rem_euclid(360.0),
            Channel::Lightness if self.space != Space::Hsl => value.clamp(0.0, full),
            Channel::Colorfulness if self.space != Space::Hsl => value.max(0.0),
            _ => value,
        })
    }
}

fn alpha(token: &Token<'_>, variables: Variables<'_>) -> Option<f64> {
    if token.is_keyword("none") {
        return Some(MISSING);
    }
    let quantity = math::evaluate_with(token, variables)?;
    let alpha = quantity.number().or_else(|| Some(quantity.value_in(Unit::PERCENT)? / 100.0))?;
    Some(alpha.clamp(0.0, 1.0))
}
