//! <https://drafts.csswg.org/mediaqueries-5/#custom-mq>

use rustc_hash::FxHashMap;

use crate::syntax::{AtKind, Rule};
use crate::tokens::{Kind, Token, Tokens};

/// The query of each name.
pub type Definitions<'a> = FxHashMap<&'a str, Tokens<'a>>;

/// Takes the definitions out of the tree. The last one of a name holds everywhere, even before it.
/// A bundled file may have been wrapped in a layer or a condition, so they can be at any depth.
pub fn take_definitions<'a>(rules: &mut Vec<Rule<'a>>, definitions: &mut Definitions<'a>) {
    rules.retain_mut(|rule| {
        let Rule::At(rule) = rule else { return true };
        if let (AtKind::CustomMedia, [name, query @ ..]) = (rule.kind, rule.tokens()) {
            definitions.insert(name.text, query);
            return false;
        }
        if let Some(block) = rule.block_mut() {
            take_definitions(&mut block.rules, definitions);
        }
        true
    });
}

/// The name in `(--name)`.
pub fn reference<'a>(test: &Token<'a>) -> Option<&'a Token<'a>> {
    match (test.kind, test.children) {
        (Kind::Parens, [name]) if name.kind == Kind::Ident && name.text.starts_with("--") => Some(name),
        _ => None,
    }
}
