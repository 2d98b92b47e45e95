//! Colour spaces, and what their channels are.

use crate::tokens::Token;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Space {
    Srgb,
    SrgbLinear,
    DisplayP3,
    DisplayP3Linear,
    A98Rgb,
    ProphotoRgb,
    Rec2020,
    XyzD50,
    XyzD65,
    Hsl,
    Hwb,
    Lab,
    Lch,
    Oklab,
    Oklch,
}

/// A `none` carries over between channels of the same kind.
/// <https://drafts.csswg.org/css-color-4/#interpolation-missing>
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Channel {
    Red,
    Green,
    Blue,
    Lightness,
    Colorfulness,
    Hue,
    OpponentA,
    OpponentB,
    Whiteness,
    Blackness,
}

/// A space's shortest name comes first.
const NAMES: [(&str, Space); 16] = [
    ("srgb", Space::Srgb),
    ("oklab", Space::Oklab),
    ("oklch", Space::Oklch),
    ("display-p3", Space::DisplayP3),
    ("hsl", Space::Hsl),
    ("hwb", Space::Hwb),
    ("lab", Space::Lab),
    ("lch", Space::Lch),
    ("srgb-linear", Space::SrgbLinear),
    ("display-p3-linear", Space::DisplayP3Linear),
    ("a98-rgb", Space::A98Rgb),
    ("prophoto-rgb", Space::ProphotoRgb),
    ("rec2020", Space::Rec2020),
    ("xyz", Space::XyzD65),
    ("xyz-d65", Space::XyzD65),
    ("xyz-d50", Space::XyzD50),
];

impl Space {
    /// The space that an identifier names.
    pub fn of(token: &Token<'_>) -> Option<Self> {
        NAMES.iter().find(|(name, _)| token.is_keyword(name)).map(|&(_, space)| space)
    }

    pub fn name(self) -> &'static str {
        NAMES.iter().find(|(_, space)| *space == self).map_or("", |(name, _)| name)
    }

    /// Whether `color()` takes this space. Each of the others has a function of its own name.
    pub fn is_predefined(self) -> bool {
        self.channels()[0] == Channel::Red
    }

    pub(super) fn channels(self) -> [Channel; 3] {
        use Channel::*;
        match self {
            Self::Hsl => [Hue, Colorfulness, Lightness],
            Self::Hwb => [Hue, Whiteness, Blackness],
            Self::Lab | Self::Oklab => [Lightness, OpponentA, OpponentB],
            Self::Lch | Self::Oklch => [Lightness, Colorfulness, Hue],
            _ => [Red, Green, Blue],
        }
    }

    pub(super) fn hue_index(self) -> Option<usize> {
        self.channels().iter().position(|&channel| channel == Channel::Hue)
    }

    /// What a relative colour calls the channels.
    pub(super) fn keywords(self) -> [&'static str; 3] {
        match self {
            Self::Hsl => ["h", "s", "l"],
            Self::Hwb => ["h", "w", "b"],
            Self::Lab | Self::Oklab => ["l", "a", "b"],
            Self::Lch | Self::Oklch => ["l", "c", "h"],
            Self::XyzD50 | Self::XyzD65 => ["x", "y", "z"],
            _ => ["r", "g", "b"],
        }
    }

    /// What `100%` is in each channel. A hue takes no percentage.
    pub(super) fn full_scale(self) -> [f64; 3] {
        match self {
            Self::Hsl | Self::Hwb => [360.0, 100.0, 100.0],
            Self::Lab => [100.0, 125.0, 125.0],
            Self::Lch => [100.0, 150.0, 360.0],
            Self::Oklab => [1.0, 0.4, 0.4],
            Self::Oklch => [1.0, 0.4, 360.0],
            _ => [1.0; 3],
        }
    }
}
