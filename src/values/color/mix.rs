//! [`color-mix()`](https://drafts.csswg.org/css-color-5/#color-mix) of constant colours.

use super::space::Channel;
use super::{Color, MISSING, Space, or_zero};
use crate::tokens::{Token, split_commas};
use crate::values::{Unit, math};

/// `in oklch longer hue`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interpolation {
    pub space: Space,
    arc: Arc,
}

/// Which way round the hue goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Arc {
    Shorter,
    Longer,
    Increasing,
    Decreasing,
}

impl Interpolation {
    pub const DEFAULT: Self = Self { space: Space::Oklab, arc: Arc::Shorter };

    pub fn parse(tokens: &[Token<'_>]) -> Option<Self> {
        let [keyword, space, rest @ ..] = tokens else { return None };
        let space = Space::of(space).filter(|_| keyword.is_keyword("in"))?;
        let arc = match rest {
            [] => Arc::Shorter,
            [arc, hue] if hue.is_keyword("hue") && space.hue_index().is_some() => {
                let arcs = [
                    ("shorter", Arc::Shorter),
                    ("longer", Arc::Longer),
                    ("increasing", Arc::Increasing),
                    ("decreasing", Arc::Decreasing),
                ];
                arcs.into_iter().find(|(name, _)| arc.is_keyword(name))?.1
            }
            _ => return None,
        };
        Some(Self { space, arc })
    }

    pub fn takes_shorter_arc(self) -> bool {
        self.arc == Arc::Shorter
    }

    /// The colour `progress` of the way from one to the other.
    /// <https://drafts.csswg.org/css-color-4/#interpolation>
    fn between(self, from: Color, to: Color, progress: f64) -> Color {
        let (from, to) = (from.as_ingredient_in(self.space), to.as_ingredient_in(self.space));
        let mut disputed = from.disputed || to.disputed;
        let filled = |a: f64, b: f64| (if a.is_nan() { b } else { a }, if b.is_nan() { a } else { b });
        let blend = |a: f64, b: f64| a * (1.0 - progress) + b * progress;
        let (from_alpha, to_alpha) = filled(from.alpha, to.alpha);
        let alpha = blend(from_alpha, to_alpha);
        let mut channels = [0.0; 3];
        for (index, channel) in channels.iter_mut().enumerate() {
            let (a, b) = filled(from.channels[index], to.channels[index]);
            *channel = if Some(index) == self.space.hue_index() {
                disputed |= self.arc.is_on_edge(b - a);
                (a + self.arc.turn(b - a) * progress).rem_euclid(360.0)
            } else if alpha.is_nan() {
                blend(a, b)
            } else {
                blend(a * from_alpha, b * to_alpha) / if alpha == 0.0 { 1.0 } else { alpha }
            };
        }
        Color { space: self.space, channels, alpha, legacy: false, disputed }
    }
}

impl Arc {
    /// How far the hue turns between two that are `difference` apart.
    fn turn(self, difference: f64) -> f64 {
        let goes_around = match self {
            Self::Shorter => difference.abs() > 180.0,
            Self::Longer => difference.abs() < 180.0,
            Self::Increasing => difference < 0.0,
            Self::Decreasing => difference > 0.0,
        };
        match goes_around {
            false => difference,
            true if difference > 0.0 => difference - 360.0,
            true => difference + 360.0,
        }
    }

    /// Whether a browser's rounding decides the direction, as between hues that are nearly opposite.
    fn is_on_edge(self, difference: f64) -> bool {
        let is_near = |edge: f64| (1e-12..0.05).contains(&(difference.abs() - edge).abs());
        match self {
            Self::Shorter => is_near(180.0),
            Self::Longer => is_near(180.0) || is_near(0.0),
            Self::Increasing | Self::Decreasing => is_near(0.0),
        }
    }
}

impl Color {
    pub(super) fn parse_mix(arguments: &[Token<'_>]) -> Option<Self> {
        let mut parts = split_commas(arguments).peekable();
        let method = parts.next_if(|part| part.first().is_some_and(|first| first.is_keyword("in")));
        let method = method.map_or(Some(Interpolation::DEFAULT), Interpolation::parse)?;
        let ((from, from_share), (to, to_share)) = (ingredient(parts.next()?)?, ingredient(parts.next()?)?);
        let from_share = from_share.or(to_share.map(|share| 100.0 - share)).unwrap_or(50.0);
        let to_share = to_share.unwrap_or(100.0 - from_share);
        let total = from_share + to_share;
        // Browsers disagree on whether a mix of nothing, or of three colours, is valid.
        if total == 0.0 || parts.next().is_some() {
            return None;
        }
        let mut mixed = method.between(from, to, to_share / total);
        mixed.alpha *= total.min(100.0) / 100.0;
        // Written out, a lightness beyond white or black would be clamped.
        let lightness = or_zero(mixed.channels[0]) / method.space.full_scale()[0];
        mixed.disputed |=
            method.space.channels()[0] == Channel::Lightness && !(-1e-6..1.0 + 1e-6).contains(&lightness);
        Some(mixed)
    }

    /// This colour in the space that another is computed in.
    pub(super) fn as_operand_in(self, space: Space) -> Self {
        let is_srgb = |space| matches!(space, Space::Srgb | Space::Hsl | Space::Hwb);
        let mut converted = self.to(space);
        // A grey from another space is not quite one in browsers' floats, and gets an arbitrary hue.
        converted.disputed |= is_srgb(space) && !is_srgb(self.space) && converted.channels[0].is_nan();
        converted
    }

    fn as_ingredient_in(self, space: Space) -> Self {
        let mut converted = self.as_operand_in(space);
        // Chromium takes the hue from the other colour when there is this little chroma.
        let is_nearly_grey = converted.channels[1] < 0.021 && !converted.channels[2].is_nan();
        converted.disputed |=
            matches!(space, Space::Lch | Space::Oklch) && space != self.space && is_nearly_grey;
        let was_missing =
            |kind| (0..3).any(|index| self.space.channels()[index] == kind && self.channels[index].is_nan());
        for (kind, channel) in space.channels().into_iter().zip(&mut converted.channels) {
            if was_missing(kind) {
                *channel = MISSING;
            }
        }
        converted
    }
}

/// A colour, and its percentage if it has one.
fn ingredient(tokens: &[Token<'_>]) -> Option<(Color, Option<f64>)> {
    let share =
        |token| math::evaluate(token)?.value_in(Unit::PERCENT).filter(|share| (0.0..=100.0).contains(share));
    match tokens {
        [color] => Some((Color::parse_operand(color)?, None)),
        [first, second] => match share(first) {
            Some(share) => Some((Color::parse_operand(second)?, Some(share))),
            None => Some((Color::parse_operand(first)?, Some(share(second)?))),
        },
        _ => None,
    }
}
