//! A colour as a function.

use smallvec::SmallVec;

use super::{Color, Rgba, Space, or_zero};
use crate::source::Arena;
use crate::tokens::Token;
use crate::values::number::Fixed;

/// How to spell the lightness of `lab()` and its kin. Their first browsers take only a percentage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lightness {
    Number,
    Percentage,
}

const ALPHA_DECIMALS: usize = 3;

impl Color {
    /// The spelling that every browser reads: an opaque hex colour, or `rgba()`.
    pub fn to_css3<'a>(self, arena: &Arena<'a>) -> Token<'a> {
        let rgba = Rgba::from(self);
        if rgba.is_opaque() {
            return rgba.hex_token(arena);
        }
        // Browsers keep 8 bits of this alpha, so two decimals are enough if they give the same 8.
        let is_same = |alpha: Fixed| Rgba::from(Self { alpha: alpha.value(), ..self }) == rgba;
        let alpha = (2..=6)
            .filter_map(|decimals| Fixed::rounded(or_zero(self.alpha), decimals))
            .find(|a| is_same(*a));
        rgba.with_alpha(alpha.map_or(Token::ZERO, |alpha| alpha.token("", arena)), arena)
    }

    /// The function of this colour's own space, if short decimals spell every channel exactly.
    /// Not for a legacy colour, which would stop being one.
    pub fn to_function<'a>(self, lightness: Lightness, arena: &Arena<'a>) -> Option<Token<'a>> {
        let component = |value: f64, unit| match value.is_nan() {
            true => Some(Token::ident("none")),
            false => Fixed::exact(value).map(|fixed| fixed.token(unit, arena)),
        };
        let [first, second, third] = self.channels;
        let mut arguments = SmallVec::<[Token; 6]>::new();
        if self.space.is_predefined() {
            arguments.extend([Token::ident(self.space.name()), component(first, "")?]);
        } else if lightness == Lightness::Percentage {
            arguments.push(component(first * 100.0 / self.space.full_scale()[0], "%")?);
        } else {
            arguments.push(component(first, "")?);
        }
        arguments.extend([component(second, "")?, component(third, "")?]);
        if self.alpha != 1.0 {
            arguments.extend([Token::SLASH, component(self.alpha, "")?]);
        }
        let name = if self.space.is_predefined() { "color" } else { self.space.name() };
        Some(Token::function(name, arena.slice(&arguments)))
    }

    /// This colour with as few decimals as leave it looking the same.
    pub fn rounded(self) -> Self {
        let mut color = Self { alpha: round(self.alpha, ALPHA_DECIMALS), ..self };
        // What is left after one round may lose more in the next, and a second compile must not.
        while let Some(shorter) = color.with_fewer_decimals() {
            color = shorter;
        }
        color
    }

    fn with_fewer_decimals(self) -> Option<Self> {
        let decimals = match self.space {
            Space::Lab | Space::Lch => [1, 1, 1],
            Space::Oklch => [3, 3, 1],
            Space::XyzD50 | Space::XyzD65 | Space::SrgbLinear | Space::DisplayP3Linear => [4; 3],
            _ => [3; 3],
        };
        let is_unchanged = |color: &Self| color.channels.map(or_zero) == self.channels.map(or_zero);
        (0..5)
            .map(|extra| {
                let channels =
                    std::array::from_fn(|index| round(self.channels[index], decimals[index] + extra));
                Self { channels, ..self }
            })
            .take_while(|color| !is_unchanged(color))
            .find(|color| color.looks_like(self))
    }

    /// Within half of an 8-bit step on an sRGB screen, and a twentieth of what can be noticed on any.
    fn looks_like(self, other: Self) -> bool {
        let [a, b] = [self, other].map(|color| color.clipped(Space::Srgb).channels);
        a.iter().zip(b).all(|(a, b)| (a - b).abs() < 0.5 / 255.0) && self.distance(other) < 0.001
    }
}

fn round(value: f64, decimals: usize) -> f64 {
    Fixed::rounded(value, decimals).map_or(value, Fixed::value)
}
