//! Shadows, without the parts that are there by default.

use super::numeric::{is, is_length};
use super::{Run, Shortener};
use crate::tokens::{FunctionClass, Token};

/// `0 1px 0 0 currentcolor` is `0 1px`. A shadow has at most `most_lengths`.
pub(super) fn shadow<'a>(tokens: &[Token<'a>], most_lengths: usize) -> Option<Run<'a>> {
    let is_extent = |token: &Token| is_length(token) || token.class == FunctionClass::Math;
    let start = tokens.iter().position(is_extent)?;
    let end = start + tokens[start..].iter().take_while(|token| is_extent(token)).count();
    if !(2..=most_lengths).contains(&(end - start)) || tokens[end..].iter().any(is_extent) {
        return None;
    }
    let zeros = tokens[start + 2..end].iter().rev().take_while(|token| is(token, "0")).count();
    let colors =
        tokens.len() - (end - start) - tokens.iter().filter(|token| token.is_keyword("inset")).count();
    let is_default_color = |token: &Token| colors == 1 && token.is_keyword("currentcolor");
    (zeros > 0 || tokens.iter().any(is_default_color)).then(|| {
        tokens[..end - zeros]
            .iter()
            .chain(&tokens[end..])
            .filter(|token| !is_default_color(token))
            .copied()
            .collect()
    })
}

impl<'a> Shortener<'_, 'a> {
    pub(super) fn drop_shadow(&self, function: &Token<'a>) -> Option<Token<'a>> {
        Some(function.with_children(self.each_layer(function.children, |layer| shadow(layer, 3))?))
    }
}
