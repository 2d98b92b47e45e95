//! Bringing a colour into the gamut of an RGB space.

use super::{Color, Space, or_zero};

/// The least difference in Oklab that can be noticed.
const NOTICEABLE: f64 = 0.02;
const PRECISION: f64 = 0.0001;

impl Color {
    /// Whether the RGB space `gamut` holds this colour, to within half of an 8-bit step.
    pub fn is_within(self, gamut: Space) -> bool {
        self.to(gamut).overshoots_by_at_most(0.5 / 255.0)
    }

    /// The nearest sRGB colour, found by lowering chroma until clipping goes unnoticed.
    /// <https://drafts.csswg.org/css-color-4/#binsearch>
    pub fn mapped_into_srgb(self) -> Self {
        // Linear light clips at the same bounds, and spares each step two sets of powers.
        let fits = |linear: Self| linear.overshoots_by_at_most(1e-10);
        let linear = self.to(Space::SrgbLinear);
        let nearest = if fits(linear) { linear } else { self.to(Space::Oklab).with_less_chroma(fits) };
        nearest.clipped(Space::SrgbLinear).to(Space::Srgb)
    }

    /// From Oklab to linear sRGB.
    fn with_less_chroma(self, fits: impl Fn(Self) -> bool) -> Self {
        let [lightness, a, b] = self.channels.map(or_zero);
        if lightness >= 1.0 || lightness <= 0.0 {
            return Self { space: Space::SrgbLinear, channels: [lightness.clamp(0.0, 1.0); 3], ..self };
        }
        let mut clipped = self.clipped(Space::SrgbLinear);
        if clipped.distance(self) < NOTICEABLE {
            return clipped;
        }
        let chroma = libm::hypot(a, b);
        // No gamut reaches a chroma of 1, and the bound keeps the search short.
        let (mut low, mut high, mut low_fits) = (0.0, chroma.min(4.0), true);
        while high - low > PRECISION {
            let middle = (low + high) / 2.0;
            let candidate = Self { channels: [lightness, a / chroma * middle, b / chroma * middle], ..self };
            let linear = candidate.to(Space::SrgbLinear);
            if low_fits && fits(linear) {
                low = middle;
                continue;
            }
            clipped = linear.clipped(Space::SrgbLinear);
            match NOTICEABLE - clipped.distance(candidate) {
                PRECISION.. => (low, low_fits) = (middle, false),
                0.0.. => break,
                _ => high = middle,
            }
        }
        clipped
    }

    pub(super) fn clipped(self, gamut: Space) -> Self {
        let color = self.to(gamut);
        Self { channels: color.channels.map(|channel| or_zero(channel).clamp(0.0, 1.0)), ..color }
    }

    /// <https://drafts.csswg.org/css-color-4/#color-difference-OK>
    pub(super) fn distance(self, other: Self) -> f64 {
        let [a, b] = [self, other].map(|color| color.to(Space::Oklab).channels.map(or_zero));
        libm::sqrt(a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum())
    }

    fn overshoots_by_at_most(self, margin: f64) -> bool {
        self.channels.iter().all(|&channel| (-margin..=1.0 + margin).contains(&or_zero(channel)))
    }
}
