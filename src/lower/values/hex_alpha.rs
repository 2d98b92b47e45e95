//! `#0008` becomes `rgba(0, 0, 0, .533)`.

use super::rewrite_colors;
use crate::source::Arena;
use crate::syntax::Declaration;
use crate::targets::{Features, Targets};
use crate::tokens::{Kind, Tokens};
use crate::values::color::Color;

pub fn lower<'a>(declaration: &Declaration<'a>, targets: &Targets, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    if !targets.lowers(Features::HEX_ALPHA_COLORS) {
        return None;
    }
    rewrite_colors(declaration.value, arena, &mut |token| {
        let has_alpha = token.kind == Kind::Hash && matches!(token.text.len(), 4 | 8);
        has_alpha.then(|| Color::parse(token)).flatten().map(|color| color.to_css3(arena))
    })
}
