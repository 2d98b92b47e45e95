//! The newer syntax that a selector has.

use super::build::any_pseudo;
use super::direction::Direction;
use crate::selectors::{Argument, Part, Pseudo, Selector, Traits};
use crate::targets::{Features, Targets};
use crate::tokens::{Kind, Token, escape, split_commas};

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub struct Uses: u8 {
        const IS = 1;
        /// `:not()` around more than one simple selector.
        const NOT_LIST = 1 << 1;
        const DIR = 1 << 2;
        /// `:lang()` around more than one identifier.
        const LANG_LIST = 1 << 3;
        /// `:where()` or `:has()`. A browser that accepts the selector has `:is()` and `:where()`.
        const IMPLIES_IS = 1 << 4;
    }
}

impl Uses {
    /// What is to be lowered.
    pub fn unwanted(targets: &Targets) -> Self {
        let features = [
            (Self::IS, Features::IS_SELECTOR),
            (Self::NOT_LIST, Features::NOT_SELECTOR_LIST),
            (Self::DIR, Features::DIR_SELECTOR),
            (Self::LANG_LIST, Features::LANG_SELECTOR_LIST),
        ];
        features.into_iter().filter(|(_, feature)| targets.lowers(*feature)).map(|(uses, _)| uses).collect()
    }

    pub fn of(selector: &Selector<'_>) -> Self {
        if selector.has(Traits::RICH_ARGUMENT) { Self::of_parts(selector.parts()) } else { Self::empty() }
    }

    pub fn of_parts(parts: &[Part<'_>]) -> Self {
        let mut uses = Self::empty();
        any_pseudo(parts, &mut |pseudo| {
            uses |= Self::of_pseudo(pseudo);
            false
        });
        uses
    }

    /// Without what is inside it.
    pub fn of_pseudo(pseudo: &Pseudo<'_>) -> Self {
        let is_simple = |selector: &Selector| match selector.parts() {
            [Part::Pseudo(pseudo)] => !pseudo.is_class("not"),
            [_] | [Part::Namespace(_), _] => true,
            _ => false,
        };
        match (pseudo.name, pseudo.argument) {
            (_, Argument::None) => Self::empty(),
            ("is", _) => Self::IS,
            ("where" | "has", _) => Self::IMPLIES_IS,
            ("not", _) if !matches!(pseudo.selectors(), [only] if is_simple(only)) => Self::NOT_LIST,
            ("dir", _) if Direction::of(pseudo).is_some() => Self::DIR,
            ("lang", Argument::Tokens([Token { kind: Kind::Ident, .. }])) => Self::empty(),
            ("lang", Argument::Tokens(ranges)) if split_commas(ranges).all(is_plain_language) => {
                Self::LANG_LIST
            }
            _ => Self::empty(),
        }
    }
}

/// An identifier, or a string that can be one. A wildcard such as `"*-CH"` cannot.
fn is_plain_language(range: &[Token<'_>]) -> bool {
    match range {
        [Token { kind: Kind::Ident, text, .. }] => !text.contains('\\'),
        [Token { kind: Kind::String, text, .. }] => !text.is_empty() && escape::ident(text) == *text,
        _ => false,
    }
}
