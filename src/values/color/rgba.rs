//! sRGB with 8 bits a channel: hex colours and names.

use super::{Color, Space, names, or_zero};
use crate::source::Arena;
use crate::tokens::{Kind, Token};
use crate::values::Text;
use crate::values::number::Fixed;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rgba(pub [u8; 4]);

impl Rgba {
    pub const TRANSPARENT: Self = Self([0; 4]);

    /// Reads a hex colour or a colour's name.
    #[inline]
    pub fn parse(token: &Token<'_>) -> Option<Self> {
        match token.kind {
            Kind::Hash => Self::from_hex(token.text.as_bytes()),
            Kind::Ident => names::color_named(&token.lowercase()),
            _ => None,
        }
    }

    fn from_hex(digits: &[u8]) -> Option<Self> {
        let add = |number: u32, &digit: &u8| Some(number << 4 | char::from(digit).to_digit(16)?);
        let number = digits.iter().try_fold(0, add)?;
        let doubled = |number: u32| Self([12, 8, 4, 0].map(|shift| (number >> shift & 0xF) as u8 * 0x11));
        Some(match digits.len() {
            3 => doubled(number << 4 | 0xF),
            4 => doubled(number),
            6 => Self((number << 8 | 0xFF).to_be_bytes()),
            8 => Self(number.to_be_bytes()),
            _ => return None,
        })
    }

    pub fn is_opaque(self) -> bool {
        self.0[3] == u8::MAX
    }

    /// The name that is shorter than the hex colour, if there is one.
    pub fn short_name(self) -> Option<Token<'static>> {
        names::shorter_than_hex(self).map(Token::ident)
    }

    /// How many digits the shortest hex colour has.
    pub fn hex_length(self) -> usize {
        let channels = if self.is_opaque() { 3 } else { 4 };
        if self.is_doubled() { channels } else { 2 * channels }
    }

    fn is_doubled(self) -> bool {
        self.0.iter().all(|channel| channel >> 4 == channel & 0xF)
    }

    pub fn hex_token<'a>(self, arena: &Arena<'a>) -> Token<'a> {
        let step = if self.is_doubled() { 8 } else { 4 };
        let mut text = Text::default();
        for index in 1..=self.hex_length() {
            text.push(
                b"0123456789abcdef"[(u32::from_be_bytes(self.0) >> (32 - index * step) & 0xF) as usize],
            );
        }
        text.token(Kind::Hash, arena)
    }

    /// `rgba()` of these channels and another alpha.
    pub fn with_alpha<'a>(self, alpha: Token<'a>, arena: &Arena<'a>) -> Token<'a> {
        let channel = |index: usize| Fixed::from(self.0[index]).token("", arena);
        let arguments = [channel(0), Token::COMMA, channel(1), Token::COMMA, channel(2), Token::COMMA, alpha];
        Token::function("rgba", arena.slice(&arguments))
    }
}

impl From<Rgba> for Color {
    fn from(rgba: Rgba) -> Self {
        let [red, green, blue, alpha] = rgba.0.map(|channel| f64::from(channel) / 255.0);
        Self { space: Space::Srgb, channels: [red, green, blue], alpha, legacy: true, disputed: false }
    }
}

/// Clips and rounds.
impl From<Color> for Rgba {
    fn from(color: Color) -> Self {
        let [red, green, blue] = color.to(Space::Srgb).channels;
        // A half rounds up, and 30% of 255 is a half even if `f64` falls just short of it.
        Self([red, green, blue, color.alpha].map(|channel| (or_zero(channel) * 255.0 + 0.500_001) as u8))
    }
}
