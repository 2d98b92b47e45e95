//! `light-dark()` gets a fallback that follows the switch of [`color_scheme`](super::color_scheme):
//!
//! ```css
//! --honecss-a9ijwW: var(--honecss-dark) gold; /* invalid unless the switch is on */
//! color: var(--honecss-a9ijwW, navy);
//! color: light-dark(navy, gold);
//! ```
//!
//! Where nothing defines the switch, the colour is the light one, as it is with no `color-scheme`.

use smallvec::SmallVec;

use super::color_scheme::{SWITCH, custom_property};
use super::fallback::{self, Fallback, Fallbacks, Level};
use super::{is_understood, rewrite_colors};
use crate::source::{Arena, short_hash};
use crate::syntax::{Context, Declaration, Stylesheet};
use crate::targets::{Features, Targets};
use crate::tokens::{Contains, Format, FunctionClass, Kind, Spacing, Token, to_css};
use crate::values::color::is_color;

pub fn add_fallbacks<'a>(sheet: &mut Stylesheet<'a>, targets: &Targets, arena: &Arena<'a>) {
    let mut fallbacks = Fallbacks::default();
    for id in sheet.declarations.ids() {
        let declaration = sheet.declarations[id];
        if !declaration.has(Contains::NEW_COLOR)
            || !is_understood(&declaration)
            || declaration.context != Context::Property
        {
            continue;
        }
        let mut declarations = SmallVec::new();
        let value = rewrite_colors(declaration.value, arena, &mut |function| {
            let [light, dark] = [Side::Light, Side::Dark].map(|side| side.of(function, arena));
            let (light, helper) = (light?, helper(dark?, arena));
            declarations.push(sheet.declarations.push(Declaration { at: declaration.at, ..helper }));
            Some(Token::function("var", arena.slice(&[Token::ident(helper.name), Token::COMMA, light])))
        });
        if let Some(value) = value {
            declarations.push(sheet.declarations.push(declaration.with_value(value)));
            let replaces = targets.forces(Features::LIGHT_DARK);
            fallbacks.insert(id, Fallback { declarations, level: Level::LightDark, replaces });
        }
    }
    fallback::insert(sheet, &fallbacks, arena);
}

#[derive(Clone, Copy)]
enum Side {
    Light,
    Dark,
}

impl Side {
    /// This side's colour, with any `light-dark()` inside it decided the same way.
    fn of<'a>(self, function: &Token<'a>, arena: &Arena<'a>) -> Option<Token<'a>> {
        let [light, comma, dark] = function.children else { return None };
        let is_side = |token: &Token| {
            is_color(token) || token.class == FunctionClass::Substitution || token.kind == Kind::Ident
        };
        if !(function.is_function("light-dark") && comma.is_comma() && is_side(light) && is_side(dark)) {
            return None;
        }
        let side = match self {
            Self::Light => &function.children[..1],
            Self::Dark => &function.children[2..],
        };
        let decided = rewrite_colors(side, arena, &mut |inner| self.of(inner, arena));
        Some(Token { spaced: true, ..decided.unwrap_or(side)[0] })
    }
}

/// It is named after its colour, so rules and files that share a name agree on the value.
fn helper<'a>(dark: Token<'a>, arena: &Arena<'a>) -> Declaration<'a> {
    let hash = short_hash(&to_css(&[dark], Spacing::Value, Format::Minified));
    let name = arena.str(&format!("--honecss-{hash}"));
    let switch = Token::function("var", arena.slice(&[Token::ident(SWITCH)]));
    custom_property(name, arena.slice(&[switch, dark]), false)
}
