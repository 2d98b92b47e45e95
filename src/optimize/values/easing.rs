//! [Easing functions](https://drafts.csswg.org/css-easing-1/) that have a shorter name.

use super::numeric::is;
use super::{Run, Shortener};
use crate::tokens::{Kind, Token};

const CURVES: [(&str, [&str; 4]); 5] = [
    ("ease", [".25", ".1", ".25", "1"]),
    ("ease-in", [".42", "0", "1", "1"]),
    ("ease-out", ["0", "0", ".58", "1"]),
    ("ease-in-out", [".42", "0", ".58", "1"]),
    ("linear", ["0", "0", "1", "1"]),
];

impl<'a> Shortener<'_, 'a> {
    /// One layer of a transition, an animation or their timing functions.
    pub(super) fn easing_in(&self, layer: &[Token<'a>]) -> Option<Run<'a>> {
        let index = layer.iter().position(|token| token.kind == Kind::Function && is_easing(token))?;
        let short = self.easing(&layer[index])?;
        // After another easing, a keyword would be read as the name of an animation or a property.
        if layer.iter().filter(|token| is_easing(token)).count() > 1 {
            return None;
        }
        let mut layer = Run::from_slice(layer);
        layer[index] = short;
        Some(layer)
    }

    fn easing(&self, function: &Token<'a>) -> Option<Token<'a>> {
        let arguments = function.children;
        if !arguments.iter().skip(1).step_by(2).all(Token::is_comma) {
            return None;
        }
        match (function.text, arguments) {
            ("cubic-bezier", [_, _, _, _, _, _, _]) => {
                let has = |points: &[&str; 4]| {
                    arguments.iter().step_by(2).zip(points).all(|(token, point)| is(token, point))
                };
                CURVES.iter().find(|(_, points)| has(points)).map(|(name, _)| Token::ident(name))
            }
            ("steps", [_, _, edge]) if edge.is_any_keyword(&["end", "jump-end"]) => {
                Some(function.with_children(&arguments[..1]))
            }
            ("steps", [count, _, edge]) if edge.is_any_keyword(&["start", "jump-start"]) => {
                Some(match is(count, "1") {
                    true => Token::ident("step-start"),
                    false => {
                        function.with_children(self.collect([count, &Token::COMMA, &Token::ident("start")]))
                    }
                })
            }
            _ => None,
        }
    }
}

fn is_easing(token: &Token<'_>) -> bool {
    match token.kind {
        Kind::Function => matches!(token.text, "cubic-bezier" | "steps" | "linear"),
        _ => {
            CURVES.iter().any(|(name, _)| token.is_keyword(name))
                || token.is_any_keyword(&["step-start", "step-end"])
        }
    }
}
