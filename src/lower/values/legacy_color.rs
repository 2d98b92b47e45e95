//! The newer ways to write an sRGB colour: `rgb(0 0 0 / 50%)`, `hsl(0, 0%, 0%, .5)` and `hwb()`.

use super::{lacks, rewrite_colors};
use crate::data::Support;
use crate::source::Arena;
use crate::syntax::Declaration;
use crate::targets::{Features, Targets};
use crate::tokens::{FunctionClass, Token, Tokens, any_token};
use crate::values::color::{Color, Rgba};

pub fn lower<'a>(declaration: &Declaration<'a>, targets: &Targets, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    const FEATURE: Features = Features::SPACE_SEPARATED_COLOR_NOTATION;
    let needs_commas = targets.lowers(FEATURE);
    let lacks_hwb = targets.forces(FEATURE) || lacks(targets, Support::HWB_COLORS, FEATURE);
    if !needs_commas && !lacks_hwb {
        return None;
    }
    rewrite_colors(declaration.value, arena, &mut |function| {
        let has_commas = function.children.iter().any(Token::is_comma);
        match &*function.lowercase() {
            // A browser that can take a colour apart reads any notation, and would see it rounded.
            "color-mix" => Some(*function),
            _ if function.children.first().is_some_and(|first| first.is_keyword("from")) => Some(*function),
            // No colour is a channel of another, so this one is invalid.
            _ if any_token(function.children, &mut |token| token.class == FunctionClass::Color) => None,
            "hwb" if lacks_hwb => without_spaces(function, arena),
            "rgb" | "rgba" | "hsl" | "hsla" if needs_commas && !has_commas => without_spaces(function, arena),
            // The name used to say whether there was an alpha.
            "rgb" if needs_commas && function.children.len() == 7 => Some(function.with_text("rgba")),
            "hsl" if needs_commas && function.children.len() == 7 => Some(function.with_text("hsla")),
            _ => None,
        }
    })
}

fn without_spaces<'a>(function: &Token<'a>, arena: &Arena<'a>) -> Option<Token<'a>> {
    let constant = |function: &Token<'a>| Color::parse(function).filter(|color| color.legacy);
    match function.children {
        // Channels from `var()` may be `1 2 3` or `none`, which commas do not allow, but an alpha is one number.
        [channels @ .., slash, alpha] if slash.is_delim(b'/') && alpha.class != FunctionClass::Other => {
            let opaque = constant(&function.with_children(channels)).filter(|_| channels.len() == 3)?;
            Some(Rgba::from(opaque).with_alpha(*alpha, arena))
        }
        _ => Some(constant(function)?.to_css3(arena)),
    }
}
