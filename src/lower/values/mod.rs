//! Lowers the syntax of values. Most features are replaced where they stand, once for each distinct
//! declaration. Wide-gamut colours and `light-dark()` have no older equal, so they get a fallback.

mod color_scheme;
mod computed_color;
mod double_position;
mod fallback;
mod hex_alpha;
mod legacy_color;
mod light_dark;
mod math;
mod system_ui;
mod thickness;
mod wide_color;

use crate::data::{Property, Support};
use crate::source::Arena;
use crate::syntax::{AtKind, Context, Declaration, Stylesheet};
use crate::targets::{Features, Targets};
use crate::tokens::{Contains, FunctionClass, Kind, Token, Tokens, rewrite};

type Replacement = for<'a> fn(&Declaration<'a>, &Targets, &Arena<'a>) -> Option<Tokens<'a>>;

/// Each looks at the targets itself, and only at values that hold what is listed with it.
const REPLACEMENTS: [(Contains, Replacement); 5] = [
    (Contains::MATH, math::lower),
    (Contains::NEW_COLOR, computed_color::lower),
    (Contains::COLOR_FUNCTION, legacy_color::lower),
    (Contains::HASH, hex_alpha::lower),
    (Contains::GRADIENT, double_position::lower),
];

pub fn lower<'a>(sheet: &mut Stylesheet<'a>, targets: &Targets, arena: &Arena<'a>) {
    if !targets.has_browsers() && !targets.lowers(Features::all()) {
        return;
    }
    sheet.declarations.rewrite_values(|declaration| replace(declaration, targets, arena));
    if targets.lowers(Features::LIGHT_DARK) {
        color_scheme::add_switches(sheet, arena);
        light_dark::add_fallbacks(sheet, targets, arena);
    }
    wide_color::add_fallbacks(sheet, targets, arena);
}

fn replace<'a>(declaration: &Declaration<'a>, targets: &Targets, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    if !is_understood(declaration) {
        return None;
    }
    let mut lowered = match declaration.property {
        Property::Font | Property::FontFamily => system_ui::lower(declaration, targets, arena),
        Property::TextDecoration | Property::TextDecorationThickness => {
            thickness::lower(declaration, targets, arena)
        }
        _ => None,
    };
    for (_, replacement) in REPLACEMENTS.iter().filter(|(trigger, _)| declaration.has(*trigger)) {
        let current = Declaration { value: lowered.unwrap_or(declaration.value), ..*declaration };
        lowered = replacement(&current, targets, arena).or(lowered);
    }
    lowered
}

fn is_understood(declaration: &Declaration<'_>) -> bool {
    let is_known = match declaration.context {
        Context::Property => declaration.property != Property::Unknown,
        Context::Descriptor(rule) => matches!(rule, AtKind::Property | AtKind::FontPaletteValues),
    };
    is_known && !declaration.has(Contains::PROPRIETARY)
}

/// Whether to lower syntax that has no bit of its own in [`Features`]. Excluding `kin` leaves it alone.
fn lacks(targets: &Targets, support: Support, kin: Features) -> bool {
    targets.has_browsers() && !targets.all_accept(support) && !targets.excludes(kin)
}

/// Offers `replace` each token that may be a colour, outermost first, and descends into those that it leaves.
fn rewrite_colors<'a>(
    tokens: Tokens<'a>,
    arena: &Arena<'a>,
    replace: &mut impl FnMut(&Token<'a>) -> Option<Token<'a>>,
) -> Option<Tokens<'a>> {
    rewrite(tokens, arena, |token| {
        let is_color = token.kind == Kind::Hash || token.class == FunctionClass::Color;
        // The hash in `element(#abcd)` is an id.
        let is_element = || {
            token.text.as_bytes().last_chunk::<7>().is_some_and(|end| end.eq_ignore_ascii_case(b"element"))
        };
        let may_hold_color = token.kind == Kind::Function && !is_element();
        is_color.then(|| replace(token)).flatten().or_else(|| {
            may_hold_color
                .then(|| rewrite_colors(token.children, arena, replace))
                .flatten()
                .map(|new| token.with_children(new))
        })
    })
}
