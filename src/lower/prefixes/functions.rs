//! Prefixed functions: `calc()`, `image-set()` and gradients, some with an older syntax for their arguments.

use super::{length_bit, needs};
use crate::data::Prefix;
use crate::data::prefixes::FUNCTIONS;
use crate::source::Arena;
use crate::targets::Targets;
use crate::tokens::{FunctionClass, Kind, Token, Tokens, any_token, rewrite, split_commas};
use crate::values::number::Fixed;
use crate::values::{Quantity, Unit};

/// Clockwise.
const SIDES: [&str; 4] = ["top", "right", "bottom", "left"];

static NAME_LENGTHS: u64 = {
    let (mut lengths, mut index) = (0, 0);
    while index < FUNCTIONS.len() {
        lengths |= length_bit(FUNCTIONS[index].standard);
        index += 1;
    }
    lengths
};

pub fn any_needed(value: Tokens<'_>, targets: &Targets) -> bool {
    any_token(value, &mut |token| {
        token.kind == Kind::Function
            && NAME_LENGTHS & length_bit(token.text) != 0
            && FUNCTIONS.iter().any(|form| token.is_function(form.standard) && needs(targets, form))
    })
}

/// The value with one vendor's functions. `None` if it needs none, or one of them cannot say the same.
pub fn prefixed<'a>(
    value: Tokens<'a>,
    prefix: Prefix,
    targets: &Targets,
    arena: &Arena<'a>,
) -> Option<Tokens<'a>> {
    let mut prefixer = Prefixer { prefix, targets, arena, is_faithful: true };
    prefixer.tokens(value).filter(|_| prefixer.is_faithful)
}

struct Prefixer<'a, 'p> {
    prefix: Prefix,
    targets: &'p Targets,
    arena: &'p Arena<'a>,
    is_faithful: bool,
}

impl<'a> Prefixer<'a, '_> {
    fn tokens(&mut self, tokens: Tokens<'a>) -> Option<Tokens<'a>> {
        rewrite(tokens, self.arena, |token| self.token(token))
    }

    fn token(&mut self, token: &Token<'a>) -> Option<Token<'a>> {
        let inner = self.tokens(token.children);
        let form = FUNCTIONS.iter().find(|form| {
            token.is_function(form.standard) && form.prefix == self.prefix && needs(self.targets, form)
        });
        let Some(form) = form else { return inner.map(|inner| token.with_children(inner)) };
        let arguments = inner.unwrap_or(token.children);
        let arguments = match form.standard.trim_start_matches("repeating-") {
            "linear-gradient" => linear_gradient(arguments, self.arena),
            "radial-gradient" => radial_gradient(arguments, self.arena),
            "image-set" => image_set(arguments, self.arena),
            _ => Some(arguments),
        };
        self.is_faithful &= arguments.is_some();
        Some(Token::function(form.legacy, arguments?))
    }
}

/// The first argument, and the rest from its comma on. `None` for what old gradients lack: colour spaces and hints.
fn split_gradient<'a>(arguments: Tokens<'a>) -> Option<(Tokens<'a>, Tokens<'a>)> {
    let (first, stops) = arguments.split_at(arguments.iter().position(Token::is_comma)?);
    let is_hint =
        |stop: &[Token]| matches!(stop, [only] if only.is_numeric() || only.class == FunctionClass::Math);
    (!first.iter().any(|token| token.is_keyword("in")) && !split_commas(stops).any(is_hint))
        .then_some((first, stops))
}

/// Old gradients name the side that they start from, and measure angles anticlockwise from the east.
fn linear_gradient<'a>(arguments: Tokens<'a>, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    let (first, stops) = split_gradient(arguments)?;
    let direction = match first {
        [to, sides @ ..] if to.is_keyword("to") => sides.iter().map(opposite).collect::<Option<_>>()?,
        [angle] if angle.is_numeric() => {
            let degrees = match angle.kind {
                Kind::Number => 0.0,
                _ => Quantity::of(angle)?.value_in(Unit::DEG)?,
            };
            if degrees % 90.0 == 0.0 {
                vec![Token::ident(SIDES[((degrees + 180.0).rem_euclid(360.0) / 90.0) as usize % 4])]
            } else {
                vec![Fixed::rounded((90.0 - degrees).rem_euclid(360.0), 4)?.token("deg", arena)]
            }
        }
        [angle] if angle.class == FunctionClass::Math => return None,
        _ => return Some(arguments),
    };
    Some(arena.slice(&[&direction[..], stops].concat()))
}

fn opposite(side: &Token<'_>) -> Option<Token<'static>> {
    Some(Token::ident(SIDES[(SIDES.iter().position(|name| side.is_keyword(name))? + 2) % 4]))
}

/// `circle at top` was `top, circle`, and a size had two radii and no shape.
fn radial_gradient<'a>(arguments: Tokens<'a>, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    const GEOMETRY: [&str; 7] =
        ["at", "circle", "ellipse", "closest-side", "closest-corner", "farthest-side", "farthest-corner"];
    let is_radius = |token: &&Token| token.is_numeric() || token.class == FunctionClass::Math;
    let (first, stops) = split_gradient(arguments)?;
    if !first.iter().take(1).any(|token| token.is_any_keyword(&GEOMETRY) || is_radius(&token)) {
        return Some(arguments);
    }
    let mut halves = first.split(|token| token.is_keyword("at"));
    let shape = halves.next()?;
    let radii: Vec<_> =
        shape.iter().filter(is_radius).map(|&radius| Token { spaced: true, ..radius }).collect();
    let mut legacy = match halves.next() {
        Some(position) => position.to_vec(),
        // Radii that came first would be read as a position.
        None => Vec::from_iter((!radii.is_empty()).then_some(Token::ident("center"))),
    };
    legacy.extend((!legacy.is_empty() && !shape.is_empty()).then_some(Token::COMMA));
    match radii[..] {
        [] => legacy.extend(shape),
        [radius] => legacy.extend([radius, radius]),
        _ => legacy.extend(radii),
    }
    legacy.extend(stops);
    Some(arena.slice(&legacy))
}

/// Each option was a `url()` and a resolution in `x`.
fn image_set<'a>(arguments: Tokens<'a>, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    let mut legacy = Vec::new();
    for option in split_commas(arguments) {
        let (image, density) = match option {
            [image] => (image, 1.0),
            [image, resolution] => (image, pixel_ratio(resolution)?),
            _ => return None,
        };
        matches!(image.kind, Kind::String | Kind::Url).then_some(())?;
        legacy.extend((!legacy.is_empty()).then_some(Token::COMMA));
        legacy.extend([Token { kind: Kind::Url, ..*image }, Fixed::rounded(density, 4)?.token("x", arena)]);
    }
    Some(arena.slice(&legacy))
}

/// A resolution in device pixels per CSS pixel.
pub fn pixel_ratio(resolution: &Token<'_>) -> Option<f64> {
    let (_, dppx) = Unit::split(&Token::new(Kind::Dimension, "1x"))?;
    Quantity::of(resolution)?.value_in(dppx)
}
