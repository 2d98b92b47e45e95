//! The gradient stop `red 10% 20%` becomes `red 10%, red 20%`.

use crate::source::Arena;
use crate::syntax::Declaration;
use crate::targets::{Features, Targets};
use crate::tokens::{FunctionClass, Kind, Token, Tokens, rewrite, split_commas};
use crate::values::color::is_color;

pub fn lower<'a>(declaration: &Declaration<'a>, targets: &Targets, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    targets
        .lowers(Features::DOUBLE_POSITION_GRADIENTS)
        .then(|| lower_tokens(declaration.value, arena))
        .flatten()
}

fn lower_tokens<'a>(tokens: Tokens<'a>, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    rewrite(tokens, arena, |token| {
        let arguments = match token.class {
            FunctionClass::Gradient => split_stops(token, arena),
            _ => lower_tokens(token.children, arena),
        };
        Some(token.with_children(arguments?))
    })
}

fn split_stops<'a>(gradient: &Token<'a>, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    let is_position = |token: &Token| token.is_numeric() || token.kind == Kind::Function && !is_color(token);
    let is_radial = gradient.lowercase().ends_with("radial-gradient");
    let mut arguments = Vec::new();
    for (index, part) in split_commas(gradient.children).enumerate() {
        // At the start, `var(--shape) 10px 20px` may be an ellipse and its size.
        let may_be_color =
            |token: &Token| token.class == FunctionClass::Substitution && (index > 0 || !is_radial);
        arguments.extend((index > 0).then_some(Token::COMMA));
        match *part {
            [color, start, end]
                if is_position(&start)
                    && is_position(&end)
                    && (is_color(&color)
                        || may_be_color(&color) && start.is_numeric() && end.is_numeric()) =>
            {
                arguments.extend([color, start, Token::COMMA, color, end]);
            }
            _ => arguments.extend_from_slice(part),
        }
    }
    (arguments.len() > gradient.children.len()).then(|| arena.slice(&arguments))
}
