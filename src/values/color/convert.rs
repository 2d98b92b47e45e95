//! [Conversion](https://drafts.csswg.org/css-color-4/#color-conversion) between colour spaces.
//! Each space is defined over a base, and all bases lead to XYZ.

use super::matrix::{self, Map, Vector};
use super::{Color, MISSING, Space, or_zero};

impl Color {
    /// The same colour in another space. The hue of a grey comes out as `none`.
    pub fn to(self, space: Space) -> Self {
        if space == self.space {
            return self;
        }
        Self { space, channels: convert(self.channels.map(or_zero), self.space, space), ..self }
    }
}

fn convert(channels: Vector, from: Space, to: Space) -> Vector {
    if from == to {
        channels
    } else if std::iter::successors(Some(to), |space| base(*space)).any(|space| space == from) {
        from_base(to, convert(channels, from, base(to).unwrap_or(from)))
    } else {
        convert(to_base(from, channels), base(from).unwrap_or(to), to)
    }
}

fn base(space: Space) -> Option<Space> {
    Some(match space {
        Space::XyzD65 => return None,
        Space::Hsl | Space::Hwb => Space::Srgb,
        Space::Srgb => Space::SrgbLinear,
        Space::DisplayP3 => Space::DisplayP3Linear,
        Space::Lch => Space::Lab,
        Space::Oklch => Space::Oklab,
        Space::Lab => Space::XyzD50,
        _ => Space::XyzD65,
    })
}

fn to_base(space: Space, channels: Vector) -> Vector {
    let linear =
        || channels.map(|channel| Transfer::of(space).map_or(channel, |curve| curve.decode(channel)));
    match space {
        Space::Hsl => hsl_to_rgb(channels),
        Space::Hwb => hwb_to_rgb(channels),
        Space::Lch | Space::Oklch => {
            let [lightness, chroma, hue] = channels;
            let (sin, cos) = libm::sincos(hue.to_radians());
            [lightness, chroma * cos, chroma * sin]
        }
        Space::Lab => lab_to_xyz(channels),
        Space::Oklab => matrix::XYZ_TO_CONES.undo(matrix::CONES_TO_OKLAB.undo(channels).map(cube)),
        _ => map_to_xyz(space).map_or_else(linear, |map| map.apply(linear())),
    }
}

fn from_base(space: Space, channels: Vector) -> Vector {
    match space {
        Space::Hsl => rgb_to_hsl(channels),
        Space::Hwb => {
            let (least, most) = extremes(channels);
            [rgb_hue(channels), least * 100.0, (1.0 - most) * 100.0]
        }
        Space::Lch | Space::Oklch => {
            let [lightness, a, b] = channels;
            let chroma = libm::hypot(a, b);
            let is_grey = chroma <= space.full_scale()[1] * 1e-5;
            [
                lightness,
                chroma,
                if is_grey { MISSING } else { libm::atan2(b, a).to_degrees().rem_euclid(360.0) },
            ]
        }
        Space::Lab => xyz_to_lab(channels),
        Space::Oklab => matrix::CONES_TO_OKLAB.apply(matrix::XYZ_TO_CONES.apply(channels).map(libm::cbrt)),
        _ => {
            let linear = map_to_xyz(space).map_or(channels, |map| map.undo(channels));
            Transfer::of(space).map_or(linear, |curve| linear.map(|channel| curve.encode(channel)))
        }
    }
}

fn map_to_xyz(space: Space) -> Option<&'static Map> {
    Some(match space {
        Space::SrgbLinear => &matrix::SRGB,
        Space::DisplayP3Linear => &matrix::DISPLAY_P3,
        Space::A98Rgb => &matrix::A98_RGB,
        Space::ProphotoRgb => &matrix::PROPHOTO_RGB,
        Space::Rec2020 => &matrix::REC2020,
        Space::XyzD50 => &matrix::XYZ_D50,
        _ => return None,
    })
}

/// How a channel encodes light: a straight line up to `knee`, then a power curve.
#[derive(Clone, Copy)]
struct Transfer {
    knee: f64,
    slope: f64,
    offset: f64,
    gamma: f64,
}

impl Transfer {
    fn of(space: Space) -> Option<Self> {
        let (knee, slope, offset, gamma) = match space {
            Space::Srgb | Space::DisplayP3 => (0.04045, 12.92, 0.055, 2.4),
            Space::A98Rgb => (0.0, 1.0, 0.0, 563.0 / 256.0),
            Space::ProphotoRgb => (16.0 / 512.0, 16.0, 0.0, 1.8),
            // The curve of BT.2020 itself, which browsers use. Later drafts have a plain gamma of 2.4.
            Space::Rec2020 => (0.018053968510807 * 4.5, 4.5, 0.09929682680944, 1.0 / 0.45),
            _ => return None,
        };
        Some(Self { knee, slope, offset, gamma })
    }

    fn decode(self, channel: f64) -> f64 {
        if channel.abs() <= self.knee {
            return channel / self.slope;
        }
        libm::pow((channel.abs() + self.offset) / (1.0 + self.offset), self.gamma).copysign(channel)
    }

    fn encode(self, light: f64) -> f64 {
        if light.abs() * self.slope <= self.knee {
            return light * self.slope;
        }
        ((1.0 + self.offset) * libm::pow(light.abs(), 1.0 / self.gamma) - self.offset).copysign(light)
    }
}

fn hsl_to_rgb([hue, saturation, lightness]: Vector) -> Vector {
    let lightness = lightness / 100.0;
    let reach = saturation / 100.0 * lightness.min(1.0 - lightness);
    [0.0, 8.0, 4.0].map(|phase: f64| {
        let twelfths = (phase + hue / 30.0).rem_euclid(12.0);
        lightness - reach * (twelfths - 3.0).min(9.0 - twelfths).clamp(-1.0, 1.0)
    })
}

fn hwb_to_rgb([hue, whiteness, blackness]: Vector) -> Vector {
    let (white, black) = (whiteness / 100.0, blackness / 100.0);
    if white + black >= 1.0 {
        return [white / (white + black); 3];
    }
    hsl_to_rgb([hue, 100.0, 50.0]).map(|pure| pure * (1.0 - white - black) + white)
}

fn rgb_to_hsl(rgb: Vector) -> Vector {
    let (least, most) = extremes(rgb);
    let (hue, lightness) = (rgb_hue(rgb), (least + most) / 2.0);
    let room = lightness.min(1.0 - lightness);
    let saturation = if hue.is_nan() || room == 0.0 { 0.0 } else { (most - lightness) / room };
    // Far outside the gamut the saturation is negative, which is the opposite hue.
    let hue = if saturation < 0.0 { (hue + 180.0) % 360.0 } else { hue };
    [hue, saturation.abs() * 100.0, lightness * 100.0]
}

fn rgb_hue(rgb @ [red, green, blue]: Vector) -> f64 {
    let (least, most) = extremes(rgb);
    let sixths = match most - least {
        ..1e-7 => MISSING,
        spread if most == red => (green - blue) / spread,
        spread if most == green => (blue - red) / spread + 2.0,
        spread => (red - green) / spread + 4.0,
    };
    (sixths * 60.0).rem_euclid(360.0)
}

fn extremes([red, green, blue]: Vector) -> (f64, f64) {
    (red.min(green).min(blue), red.max(green).max(blue))
}

const LAB_KNEE: f64 = 216.0 / 24389.0;
const LAB_SLOPE: f64 = 24389.0 / 27.0;

fn lab_to_xyz([lightness, a, b]: Vector) -> Vector {
    let y = (lightness + 16.0) / 116.0;
    let expand =
        |root: f64| if cube(root) > LAB_KNEE { cube(root) } else { (116.0 * root - 16.0) / LAB_SLOPE };
    [expand(y + a / 500.0) * matrix::D50[0], expand(y), expand(y - b / 200.0) * matrix::D50[2]]
}

fn xyz_to_lab([x, y, z]: Vector) -> Vector {
    let compress =
        |ratio: f64| if ratio > LAB_KNEE { libm::cbrt(ratio) } else { (LAB_SLOPE * ratio + 16.0) / 116.0 };
    let [x, y, z] = [x / matrix::D50[0], y, z / matrix::D50[2]].map(compress);
    [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
}

fn cube(value: f64) -> f64 {
    value * value * value
}
