//! The `pure` option: a module may style only elements that one of its own classes or ids leads to.

use crate::modules::CssModulesConfig;
use crate::source::{ErrorKind, Position, Problem, Source};
use crate::tokens::comment_length;

#[derive(Clone, Copy)]
pub enum Purity {
    /// The option is off, or an enclosing selector has a local name.
    Settled,
    /// Outside every style rule.
    Open,
    /// In the style rule at this position, with no local name so far.
    Impure(Position),
}

impl Purity {
    pub fn at_top(config: &CssModulesConfig, source: &Source<'_>) -> Self {
        if config.pure && !opts_out(source.text) { Self::Open } else { Self::Settled }
    }

    pub fn inside_rule(self, is_pure: bool, at: Position, source: &Source<'_>) -> Self {
        match self {
            Self::Open | Self::Impure(_) if !is_pure && !is_excused(at, source) => Self::Impure(at),
            _ => Self::Settled,
        }
    }

    /// For a block that has declarations.
    pub fn check(self) -> Result<(), Problem> {
        let Self::Impure(at) = self else { return Ok(()) };
        let message = "In a pure CSS module, each selector needs a local class or id";
        Err(Problem::new(ErrorKind::ImpureCSSModuleSelector, message, at))
    }
}

/// Whether one of the comments that open the file turns the check off.
fn opts_out(text: &str) -> bool {
    let mut rest = text.trim_ascii_start();
    while rest.starts_with("/*") {
        let (comment, after) = rest.split_at(comment_length(rest.as_bytes()));
        if comment.contains("cssmodules-pure-no-check") {
            return true;
        }
        rest = after.trim_ascii_start();
    }
    false
}

fn is_excused(rule: Position, source: &Source<'_>) -> bool {
    let before = &source.text[..source.text.len() - source.text_from(rule).len()];
    before
        .trim_ascii_end()
        .strip_suffix("*/")
        .is_some_and(|comment| comment.trim_ascii_end().ends_with("cssmodules-pure-ignore"))
}
