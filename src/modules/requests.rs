//! The files that a module takes names from.

use rustc_hash::FxHashSet;

use super::module::Unscoped;
use super::roles::is_dashed_ident;
use super::scope::{is_composes, leading_origin};
use super::symbols::Origin;
use crate::source::Position;
use crate::syntax::{Body, Rule, Stylesheet};
use crate::tokens::Tokens;

impl<'a> Unscoped<'a> {
    /// Each specifier once, with where it first stands, in the order of the source.
    pub fn requests(&self, sheet: &mut Stylesheet<'a>) -> Vec<(&'a str, Position)> {
        let mut found: Vec<_> =
            self.definitions.imports.iter().map(|import| (import.specifier, import.at)).collect();
        self.definitions.exported.iter().for_each(|value| find_origins(value.tokens, false, &mut found));
        for id in sheet.declarations.ids() {
            let declaration = &sheet.declarations[id];
            find_origins(declaration.value, is_composes(declaration), &mut found);
        }
        sheet.root.each_rule(&mut |rule| {
            let Rule::At(rule) = rule else { return };
            find_origins(rule.tokens(), false, &mut found);
            if let Body::Tokens(tokens) = rule.body {
                find_origins(tokens, false, &mut found);
            }
        });
        found.sort_by_key(|&(_, at)| at);
        let mut seen = FxHashSet::default();
        found.retain(|&(specifier, _)| seen.insert(specifier));
        found
    }
}

/// `from "file"` counts after a dashed name, and in `composes` after any.
fn find_origins<'a>(tokens: Tokens<'a>, is_composes: bool, found: &mut Vec<(&'a str, Position)>) {
    for (index, token) in tokens.iter().enumerate() {
        if (is_composes || is_dashed_ident(token))
            && let Some(Origin::File(specifier)) = leading_origin(&tokens[index + 1..])
        {
            found.push((specifier, token.at));
        }
        find_origins(token.children, false, found);
    }
}
