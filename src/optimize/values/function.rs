//! The functions that we know, and what their arguments are.

use super::{Place, Shortener};
use crate::data::Support;
use crate::tokens::{FunctionClass, Token};

impl<'a> Shortener<'_, 'a> {
    pub(super) fn function(&self, function: &Token<'a>, place: Place) -> Option<Token<'a>> {
        let is_custom = place.contains(Place::CUSTOM);
        match function.class {
            FunctionClass::Substitution => self.substitution(function, place),
            FunctionClass::Color => self.color_function(function, place),
            FunctionClass::Proprietary => None,
            FunctionClass::Math => {
                let trimmed =
                    self.call(function, self.usual_name(function), Place::MATH | Place::KEYWORD, place);
                // The outermost function is simplified with all that is in it.
                if is_custom || place.contains(Place::MATH) {
                    return trimmed;
                }
                Some(self.math(trimmed.as_ref().unwrap_or(function), place)).filter(|new| new != function)
            }
            FunctionClass::Gradient | FunctionClass::Other => {
                let name = self.usual_name(function);
                let (family, inside) = self.signature(name)?;
                let trimmed = self.call(function, name, inside, place);
                let current = trimmed.as_ref().unwrap_or(function);
                match family {
                    _ if is_custom => None,
                    Family::Transform => self.transform(current),
                    Family::Gradient => self.gradient(current),
                    Family::WebkitGradient => self.webkit_gradient(current),
                    Family::Shadow => self.drop_shadow(current),
                    Family::Shape => self.shape(current),
                    Family::LocalFont => self.local_font(current),
                    Family::Plain => None,
                }
                .or(trimmed)
            }
        }
    }

    /// A fallback is used right where the function stands, so it is in the same place.
    fn substitution(&self, function: &Token<'a>, place: Place) -> Option<Token<'a>> {
        let name = ["var", "env"].into_iter().find(|name| function.is_function(name))?;
        let renamed =
            (function.text != name && !place.contains(Place::CUSTOM)).then(|| function.with_text(name));
        let [variable, comma, fallback @ ..] = function.children else { return renamed };
        let Some(fallback) = self.tokens(fallback, place).filter(|_| comma.is_comma()) else {
            return renamed;
        };
        let arguments = self.collect([*variable, *comma].iter().chain(fallback));
        Some(renamed.unwrap_or(*function).with_children(arguments))
    }

    /// The function with its usual name and shorter arguments, if either differs.
    fn call(&self, function: &Token<'a>, name: &'a str, inside: Place, outside: Place) -> Option<Token<'a>> {
        let arguments = self.tokens(function.children, inside | outside & Place::INHERITED);
        let name = if outside.contains(Place::CUSTOM) { function.text } else { name };
        (arguments.is_some() || name != function.text)
            .then(|| function.with_text(name).with_children(arguments.unwrap_or(function.children)))
    }

    /// In lower case, but for the axis of a transform, which everyone writes as a capital.
    fn usual_name(&self, function: &Token<'a>) -> &'a str {
        let names_axis = matches!(function.text.as_bytes(), [.., b'x'..=b'z' | b'X'..=b'Z']);
        let with_axis = || WITH_AXIS.into_iter().find(|name| name.eq_ignore_ascii_case(function.text));
        names_axis.then(with_axis).flatten().unwrap_or_else(|| self.arena.cow(function.lowercase()))
    }

    fn signature(&self, name: &str) -> Option<(Family, Place)> {
        let lengths = Place::LENGTH_PERCENTAGE | Place::KEYWORD;
        Some(match name {
            "translate" | "translateX" | "translateY" | "translateZ" | "translate3d" => {
                (Family::Transform, lengths | Place::UNBOUNDED)
            }
            "scale" | "scaleX" | "scaleY" | "scaleZ" | "scale3d" => {
                (Family::Transform, Place::NUMBER | Place::FRACTION | Place::UNBOUNDED)
            }
            "rotate" | "rotateX" | "rotateY" | "rotateZ" | "skew" | "skewX" | "skewY" => {
                (Family::Transform, Place::ANGLE)
            }
            // With `0deg` as `0`, an angle in the place of the axis would become valid.
            "rotate3d" | "matrix" | "matrix3d" => (Family::Transform, Place::NUMBER | Place::UNBOUNDED),
            "perspective" => (Family::Plain, Place::LENGTH | Place::KEYWORD),
            "blur" => (Family::Plain, Place::LENGTH),
            "hue-rotate" if self.targets.may_emit(Support::UNITLESS_ZERO_ANGLE) => {
                (Family::Plain, Place::ANGLE)
            }
            "hue-rotate" => (Family::Plain, Place::empty()),
            "drop-shadow" => (Family::Shadow, Place::LENGTH | Place::COLOR | Place::KEYWORD),
            "brightness" | "contrast" | "grayscale" | "invert" | "opacity" | "saturate" | "sepia" => {
                (Family::Plain, Place::NUMBER | Place::FRACTION)
            }
            "-webkit-gradient" => (Family::WebkitGradient, Place::KEYWORD),
            "from" | "to" | "color-stop" => (Family::Plain, Place::COLOR | Place::FRACTION | Place::KEYWORD),
            _ if name.ends_with("conic-gradient") => {
                (Family::Gradient, Place::PERCENTAGE | Place::COLOR | Place::KEYWORD)
            }
            _ if name.ends_with("linear-gradient") || name.ends_with("radial-gradient") => {
                (Family::Gradient, lengths | Place::COLOR)
            }
            "circle" | "ellipse" => (Family::Shape, lengths),
            "inset" | "rect" | "xywh" | "polygon" | "minmax" | "fit-content" => (Family::Plain, lengths),
            "repeat" | "steps" => (Family::Plain, Place::INTEGER | Place::KEYWORD),
            "cubic-bezier" | "linear" | "image-set" | "-webkit-image-set" | "cross-fade"
            | "-webkit-cross-fade" | "format" => (Family::Plain, Place::empty()),
            "local" => (Family::LocalFont, Place::INTEGER),
            "counter" | "counters" => (Family::Plain, Place::INTEGER),
            _ => return None,
        })
    }
}

/// Functions that share a rewrite of their own.
#[derive(Clone, Copy)]
enum Family {
    Plain,
    Transform,
    Gradient,
    WebkitGradient,
    Shadow,
    Shape,
    LocalFont,
}

#[rustfmt::skip]
const WITH_AXIS: [&str; 11] = [
    "translateX", "translateY", "translateZ", "rotateX", "rotateY", "rotateZ", "scaleX", "scaleY", "scaleZ",
    "skewX", "skewY",
];
