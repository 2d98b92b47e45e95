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
        let digit = |index: usize| char::from(digits[index]).to_digit(16).map(|digit| digit as u8);
        let per_channel = match digits.len() {
            3 | 4 => 1,
            6 | 8 => 2,
            _ => return None,
        };
        let mut channels = [u8::MAX; 4];
        for (index, channel) in channels.iter_mut().enumerate().take(digits.len() / per_channel) {
            *channel = digit(index * per_channel)? << 4 | digit((index + 1) * per_channel - 1)?;
        }
        Some(Self(channels))
    }

    pub fn is_opaque(self) -> bool {
        self.0[3] == u8::MAX
    }

    /// The name that is shorter than the hex colour, if there is one.
    pub fn short_name(self) -> Option<Token<'static>> {
        names::shorter_than_hex(self).map(Token::ident)
    }

    /// The shortest hex colour, without its `#`.
    pub fn hex(self) -> Text {
        let channels = &self.0[..if self.is_opaque() { 3 } else { 4 }];
        let is_doubled = channels.iter().all(|channel| channel % 0x11 == 0);
        let mut text = Text::default();
        for channel in channels {
            text.push(b"0123456789abcdef"[usize::from(channel >> 4)]);
            if !is_doubled {
                text.push(b"0123456789abcdef"[usize::from(channel & 0xF)]);
            }
        }
        text
    }

    pub fn hex_token<'a>(self, arena: &Arena<'a>) -> Token<'a> {
        self.hex().token(Kind::Hash, arena)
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
