//! The shortest spelling of a colour that also interpolates as it did.

use smallvec::SmallVec;

use super::numeric::is;
use super::{Place, Shortener};
use crate::data::Support;
use crate::tokens::{Kind, Token, Tokens, rewrite, split_commas};
use crate::values::color::{Color, Interpolation, Lightness, Rgba, Space, is_color};

impl<'a> Shortener<'_, 'a> {
    /// A hex colour, or an identifier that may be a colour's name.
    #[inline]
    pub(super) fn plain_color(&self, token: &Token<'a>, place: Place) -> Option<Token<'a>> {
        let rgba = Rgba::parse(token)?;
        if let Some(name) = rgba.short_name().filter(|_| place.contains(Place::COLOR)) {
            return (name != *token).then_some(name);
        }
        let is_better = match token.kind {
            Kind::Hash => {
                token.text.len() > rgba.hex_length()
                    || token.text.bytes().any(|byte| byte.is_ascii_uppercase())
            }
            _ => rgba.is_opaque() || self.targets.may_emit(Support::HEX_ALPHA),
        };
        is_better.then(|| rgba.hex_token(self.arena))
    }

    pub(super) fn color_function(&self, function: &Token<'a>, place: Place) -> Option<Token<'a>> {
        let color = Color::parse(function).filter(|color| !color.disputed);
        if let Some(short) = color.and_then(|color| self.legacy_color(color, function, place)) {
            return Some(short);
        }
        let tidied = self.tidy_color_function(function, place);
        let spelled =
            color.filter(|color| !color.legacy).and_then(|color| self.modern_color(color, function, place));
        self.shorter(tidied.as_ref().unwrap_or(function), spelled).or(tidied)
    }

    fn legacy_color(&self, color: Color, function: &Token<'a>, place: Place) -> Option<Token<'a>> {
        // A `none` takes its value from the other colour of a gradient or a transition.
        if !color.legacy || color.has_missing() {
            return None;
        }
        let rgba = Rgba::from(color);
        if place.contains(Place::OPERAND) && !survives_as_operand(color, rgba, place) {
            return None;
        }
        if rgba.is_opaque() || self.targets.may_emit(Support::HEX_ALPHA) {
            let name = rgba.short_name().filter(|_| place.contains(Place::COLOR));
            return Some(name.unwrap_or_else(|| rgba.hex_token(self.arena)));
        }
        if rgba == Rgba::TRANSPARENT && place.contains(Place::COLOR) {
            return Some(Token::ident("transparent"));
        }
        let tidied = self.tidy_color_function(function, place).unwrap_or(*function);
        self.shorter(&tidied, Some(color.to_css3(self.arena)))
    }

    fn modern_color(&self, color: Color, function: &Token<'a>, place: Place) -> Option<Token<'a>> {
        let has_percentage = function.children.first().is_some_and(|first| first.kind == Kind::Percentage);
        let keeps_percentage = has_percentage && !self.targets.may_emit(Support::NUMBER_LIGHTNESS);
        let lightness = if keeps_percentage { Lightness::Percentage } else { Lightness::Number };
        if !place.contains(Place::OPERAND) {
            return color.rounded().to_function(lightness, self.arena);
        }
        // A mix in `hsl` has a hue that its `color(srgb)` may lack.
        color.to_function(lightness, self.arena).filter(|spelled| function.is_function(spelled.text))
    }

    /// Shortens the parts of a colour function that stays one.
    fn tidy_color_function(&self, function: &Token<'a>, place: Place) -> Option<Token<'a>> {
        // Whoever asks for no hex alpha has browsers in mind that lack the other too.
        let takes_alpha = || {
            [Support::RGB_WITH_ALPHA, Support::HEX_ALPHA]
                .into_iter()
                .all(|support| self.targets.may_emit(support))
        };
        let name = match self.arena.cow(function.lowercase()) {
            name @ ("rgba" | "hsla") if takes_alpha() => &name[..3],
            name => name,
        };
        let inside = place & Place::INHERITED | Place::KEYWORD;
        let arguments = match name {
            "light-dark" => self.tokens(function.children, inside | Place::COLOR),
            "color-mix" | "contrast-color" => {
                self.in_turn(function.children, inside | Place::COLOR | Place::OPERAND, |arguments| {
                    self.without_mix_defaults(arguments)
                })
            }
            _ => self.in_turn(function.children, inside | Place::OPERAND, |arguments| {
                self.origin_and_alpha(arguments)
            }),
        };
        if let ("light-dark", [light, comma, dark]) = (name, arguments.unwrap_or(function.children))
            && comma.is_comma()
            && light == dark
            && place.contains(Place::COLOR)
            && Color::parse(light).is_some()
        {
            return Some(*light);
        }
        (name != function.text || arguments.is_some())
            .then(|| function.with_text(name).with_children(arguments.unwrap_or(function.children)))
    }

    /// `rgb(from white r g b / 50%)` is `rgb(from #fff r g b / .5)`.
    fn origin_and_alpha(&self, arguments: Tokens<'a>) -> Option<Tokens<'a>> {
        let mut previous = Token::COMMA;
        rewrite(arguments, self.arena, |token| match std::mem::replace(&mut previous, *token) {
            from if from.is_keyword("from") => self.plain_color(token, Place::COLOR),
            slash if slash.is_delim(b'/') && token.kind == Kind::Percentage => {
                self.numeric(token, Place::FRACTION)
            }
            _ => None,
        })
    }

    /// `color-mix(in oklch shorter hue, red 50%, blue)` is `color-mix(in oklch, red, blue)`.
    fn without_mix_defaults(&self, arguments: Tokens<'a>) -> Option<Tokens<'a>> {
        let parts: SmallVec<[Tokens; 3]> = split_commas(arguments).collect();
        let [mut method, mut first, mut second] = parts[..] else { return None };
        // A substitution is no colour here, since it could hold a percentage of its own.
        let is_half = |part: Tokens| match part {
            [color, share] => is_color(color) && is(share, "50%"),
            [color] => is_color(color),
            _ => false,
        };
        if is_half(first) && is_half(second) {
            (first, second) = (&first[..1], &second[..1]);
        }
        if Interpolation::parse(method)?.takes_shorter_arc() {
            method = &method[..2];
        }
        let short = [method, &[Token::COMMA], first, &[Token::COMMA], second];
        (short.iter().map(|part| part.len()).sum::<usize>() < arguments.len())
            .then(|| self.collect(short.into_iter().flatten()))
    }
}

/// Whether 8 bits a channel hold all that `color-mix()` or a relative colour could read from `color`.
fn survives_as_operand(color: Color, rgba: Rgba, place: Place) -> bool {
    let (exact, rounded) = (color.to(Space::Srgb), Color::from(rgba));
    let is_same = |a: f64, b: f64| (a - b).abs() < 1e-9;
    let [red, green, blue, _] = rgba.0;
    // `hsl(120 0% 50%)` has a hue, and `gray` has none.
    let loses_hue = color.space != Space::Srgb && red == green && green == blue;
    exact.channels.into_iter().zip(rounded.channels).all(|(a, b)| is_same(a, b))
        && !loses_hue
        && (is_same(exact.alpha, rounded.alpha) || place.contains(Place::CUSTOM))
}
