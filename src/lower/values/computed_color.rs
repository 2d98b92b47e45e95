//! A constant `color-mix()` or relative colour becomes the colour that it computes to. That is never
//! a legacy colour, so it may get a fallback in its turn.

use super::{lacks, rewrite_colors};
use crate::data::Support;
use crate::source::Arena;
use crate::syntax::Declaration;
use crate::targets::{Features, Targets};
use crate::tokens::Tokens;
use crate::values::color::{Color, Lightness};

pub fn lower<'a>(declaration: &Declaration<'a>, targets: &Targets, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    let is_lowered = |support| {
        targets.forces(Features::COLOR_FUNCTION) || lacks(targets, support, Features::COLOR_FUNCTION)
    };
    let lightness =
        if targets.may_emit(Support::NUMBER_LIGHTNESS) { Lightness::Number } else { Lightness::Percentage };
    rewrite_colors(declaration.value, arena, &mut |function| {
        let support = match function.children.first()? {
            first if first.is_keyword("from") => Support::RELATIVE_COLORS,
            _ if function.is_function("color-mix") => Support::COLOR_MIX,
            _ => return None,
        };
        let color = is_lowered(support).then(|| Color::parse(function)).flatten()?;
        (!color.disputed).then(|| color.rounded().to_function(lightness, arena)).flatten()
    })
}
