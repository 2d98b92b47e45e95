//! A `text-decoration-thickness` of `10%` becomes `.1em`, since the percentage is of `1em`.

use crate::source::Arena;
use crate::syntax::Declaration;
use crate::targets::{Features, Targets};
use crate::tokens::{FunctionClass, Kind, Tokens, rewrite};
use crate::values::number;

pub fn lower<'a>(declaration: &Declaration<'a>, targets: &Targets, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    targets
        .lowers(Features::TEXT_DECORATION_THICKNESS_PERCENT)
        .then(|| in_ems(declaration.value, arena))
        .flatten()
}

fn in_ems<'a>(tokens: Tokens<'a>, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    rewrite(tokens, arena, |token| match token.kind {
        Kind::Percentage => number::shift(token, -2, "em", arena),
        _ if token.kind == Kind::Parens || token.class == FunctionClass::Math || token.is_function("var") => {
            Some(token.with_children(in_ems(token.children, arena)?))
        }
        _ => None,
    })
}
