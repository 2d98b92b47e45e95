//! Shortens the value of each distinct declaration, once.
//!
//! First every token is respelled for the [`Place`] it stands in. Then a few properties have a
//! rewrite of their own, which can count on that spelling. Each step gives `None` for "unchanged",
//! so a value that is short already costs no memory.

mod color;
mod descriptor;
mod easing;
mod font;
mod function;
mod gradient;
mod grid;
mod keywords;
mod numeric;
mod place;
mod position;
mod property;
mod shadow;
mod stops;
mod transform;

use smallvec::SmallVec;

use self::place::Place;
use super::Passes;
use crate::data::Property;
use crate::source::Arena;
use crate::syntax::{Context, Declaration};
use crate::targets::Targets;
use crate::tokens::{Contains, FunctionClass, Kind, Token, Tokens, rewrite, split_commas};

/// Tokens on their way to the arena.
type Run<'a> = SmallVec<[Token<'a>; 8]>;

/// A shorter value for the declaration, if it has one.
#[inline]
pub fn shorten<'a>(
    declaration: &Declaration<'a>,
    passes: Passes,
    targets: &Targets,
    arena: &Arena<'a>,
) -> Option<Tokens<'a>> {
    Shortener { passes, targets, arena }.declaration(declaration)
}

struct Shortener<'r, 'a> {
    passes: Passes,
    targets: &'r Targets,
    arena: &'r Arena<'a>,
}

impl<'a> Shortener<'_, 'a> {
    fn declaration(&self, declaration: &Declaration<'a>) -> Option<Tokens<'a>> {
        let &Declaration { property, value, .. } = declaration;
        match (property, declaration.context) {
            _ if declaration.has(Contains::PROPRIETARY) => None,
            (Property::Custom, _) => self.custom_property(value),
            _ if !self.passes.contains(Passes::VALUES) => None,
            (_, Context::Descriptor(rule)) => self.descriptor(declaration, rule),
            (Property::Unknown, _) => None,
            _ => self.property(property, value),
        }
    }

    fn custom_property(&self, value: Tokens<'a>) -> Option<Tokens<'a>> {
        // In `U+0025` or `v1.0`, what reads as a number is part of something else.
        let is_glued = |pair: &[Token]| {
            pair[1].is_numeric() && !pair[1].spaced && !pair[0].is_comma() && !pair[0].is_delim(b'/')
        };
        let is_on = self.passes.contains(Passes::CUSTOM_PROPERTIES);
        (is_on && !value.windows(2).any(is_glued)).then(|| self.tokens(value, Place::ANYWHERE)).flatten()
    }

    /// Respells each token.
    fn tokens(&self, tokens: &[Token<'a>], place: Place) -> Option<Tokens<'a>> {
        rewrite(tokens, self.arena, |token| match token.kind {
            Kind::Number | Kind::Percentage | Kind::Dimension => self.numeric(token, place),
            Kind::Ident => {
                let color = place.contains(Place::COLOR).then(|| self.plain_color(token, place)).flatten();
                color.or_else(|| self.keyword(token, place))
            }
            Kind::Hash if place.intersects(Place::COLOR | Place::OPERAND) => self.plain_color(token, place),
            Kind::Function => self.function(token, place),
            Kind::Parens if place.contains(Place::MATH) => {
                Some(token.with_children(self.tokens(token.children, place)?))
            }
            _ => None,
        })
    }

    /// Respells each token, then rewrites the whole.
    fn in_turn(
        &self,
        value: Tokens<'a>,
        place: Place,
        rewrite: impl FnOnce(Tokens<'a>) -> Option<Tokens<'a>>,
    ) -> Option<Tokens<'a>> {
        let respelled = self.tokens(value, place);
        rewrite(respelled.unwrap_or(value)).or(respelled)
    }

    /// Rewrites the items of a comma-separated list, but for those that a substitution adds to.
    fn each_layer(
        &self,
        value: Tokens<'a>,
        rewrite: impl Fn(&[Token<'a>]) -> Option<Run<'a>>,
    ) -> Option<Tokens<'a>> {
        let mut out = Run::new();
        // `value[..copied]` has gone into `out`.
        let (mut start, mut copied) = (0, 0);
        for layer in split_commas(value) {
            let is_whole = !layer.iter().any(|token| token.class == FunctionClass::Substitution);
            if let Some(short) =
                is_whole.then(|| rewrite(layer)).flatten().filter(|short| short[..] != *layer)
            {
                out.extend_from_slice(&value[copied..start]);
                out.extend(
                    short
                        .into_iter()
                        .map(|token| Token { spaced: token.spaced || !token.is_delim(b'/'), ..token }),
                );
                copied = start + layer.len();
            }
            start += layer.len() + 1;
        }
        (copied > 0).then(|| self.collect(out.iter().chain(&value[copied..])))
    }

    fn collect<'t>(&self, tokens: impl IntoIterator<Item = &'t Token<'a>>) -> Tokens<'a>
    where
        'a: 't,
    {
        self.arena.slice(&tokens.into_iter().copied().collect::<Run>())
    }
}
