//! `lab()`, `lch()`, `oklab()`, `oklch()` and `color()` get the nearest sRGB colour as a fallback.

use smallvec::smallvec;

use super::fallback::{self, Fallback, Fallbacks, Level};
use super::{is_understood, rewrite_colors};
use crate::source::Arena;
use crate::syntax::Stylesheet;
use crate::targets::{Features, Targets};
use crate::tokens::{Contains, FunctionClass, Token, Tokens, any_token, rewrite, split_commas};
use crate::values::color::{Color, Interpolation, Space};

const FEATURES: Features = Features::COLOR_FUNCTION
    .union(Features::P3_COLORS)
    .union(Features::LAB_COLORS)
    .union(Features::OKLAB_COLORS);

pub fn add_fallbacks<'a>(sheet: &mut Stylesheet<'a>, targets: &Targets, arena: &Arena<'a>) {
    if !targets.lowers(FEATURES) {
        return;
    }
    let mut fallbacks = Fallbacks::default();
    for id in sheet.declarations.ids() {
        let declaration = sheet.declarations[id];
        if declaration.has(Contains::NEW_COLOR)
            && is_understood(&declaration)
            && let Some((value, level)) = in_srgb(declaration.value, targets, arena)
        {
            let declarations = smallvec![sheet.declarations.push(declaration.with_value(value))];
            fallbacks.insert(id, Fallback { declarations, level, replaces: false });
        }
    }
    fallback::insert(sheet, &fallbacks, arena);
}

fn in_srgb<'a>(value: Tokens<'a>, targets: &Targets, arena: &Arena<'a>) -> Option<(Tokens<'a>, Level)> {
    let (mut level, mut is_needed) = (None, false);
    let fallback = rewrite_colors(value, arena, &mut |function| {
        let needs = Level::of(function)?;
        let color = Color::parse(function)?;
        level = level.max(Some(needs));
        is_needed |= targets.lowers(feature_of(color.space));
        Some(color.mapped_into_srgb().to_css3(arena))
    })?;
    // With `oklch(var(--l) 0 0)` left in it, the fallback would be of no use to anyone.
    let is_complete = !any_token(fallback, &mut |token| Level::of(token).is_some());
    (is_needed && is_complete).then_some((without_interpolation(fallback, arena).unwrap_or(fallback), level?))
}

fn feature_of(space: Space) -> Features {
    match space {
        Space::Lab | Space::Lch => Features::LAB_COLORS,
        Space::Oklab | Space::Oklch => Features::OKLAB_COLORS,
        Space::DisplayP3 => Features::P3_COLORS,
        _ => Features::COLOR_FUNCTION,
    }
}

/// A browser without these colours also lacks the `in oklch` of a gradient.
fn without_interpolation<'a>(tokens: Tokens<'a>, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    rewrite(tokens, arena, |token| {
        if token.class != FunctionClass::Gradient {
            return Some(token.with_children(without_interpolation(token.children, arena)?));
        }
        let setup = split_commas(token.children).next()?;
        let start = setup.iter().position(|token: &Token| token.is_keyword("in"))?;
        let is_method =
            |length: &usize| setup.get(start..start + length).and_then(Interpolation::parse).is_some();
        let length = [4, 2].into_iter().find(is_method)?;
        let rest = token.children.get(start + length + usize::from(length == setup.len())..)?;
        Some(token.with_children(arena.slice(&[&setup[..start], rest].concat())))
    })
}
