//! Colours of [CSS Color 4](https://drafts.csswg.org/css-color-4/) and
//! [5](https://drafts.csswg.org/css-color-5/): reading, converting, mixing and printing.

mod convert;
mod gamut;
mod matrix;
mod mix;
mod names;
mod parse;
mod print;
mod rgba;
mod space;

pub use mix::Interpolation;
pub use print::Lightness;
pub use rgba::Rgba;
pub use space::Space;

use crate::tokens::{FunctionClass, Token};

/// Whether a token is a colour, constant or not. System colours are not recognised.
pub fn is_color(token: &Token<'_>) -> bool {
    token.class == FunctionClass::Color || Rgba::parse(token).is_some() || token.is_keyword("currentcolor")
}

/// The value of a `none` component.
const MISSING: f64 = f64::NAN;

#[derive(Clone, Copy, Debug)]
pub struct Color {
    pub space: Space,
    /// As the numbers of the space's own notation; sRGB goes from 0 to 1. `none` is NaN.
    pub channels: [f64; 3],
    pub alpha: f64,
    /// Whether this was a name, a hex colour, `rgb()`, `hsl()` or `hwb()`. Gradients and transitions
    /// between such colours go through sRGB, and all others through Oklab, so the two kinds never
    /// stand for each other.
    pub legacy: bool,
    /// Whether browsers compute this colour differently, from each other or from the specification.
    /// It will do as a fallback, but cannot replace what was written.
    pub disputed: bool,
}

impl Color {
    pub fn has_missing(&self) -> bool {
        self.alpha.is_nan() || self.channels.iter().any(|channel| channel.is_nan())
    }
}

fn or_zero(component: f64) -> f64 {
    if component.is_nan() { 0.0 } else { component }
}
