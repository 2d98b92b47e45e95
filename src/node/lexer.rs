//! What the lexer of `js/css-tree` calls.

use napi::Result;
use napi::bindgen_prelude::{External, Utf16String};
use napi_derive::napi;
use serde_json::json;

use super::trees::invalid;
use crate::data::Property;
use crate::grammar;
use crate::grammar::dynamic::{self, Grammar, Term};
use crate::source::{Memory, Position};
use crate::tokens::Lexer;
use crate::tokens::span::{self, Lexeme};
use crate::trees::Narrowed;

#[napi(catch_unwind)]
pub fn compile_grammar(definitions: String) -> Result<External<Grammar>> {
    let definitions: Vec<Term> = serde_json::from_str(&definitions).map_err(invalid)?;
    Grammar::compile(&definitions).map(External::new).map_err(invalid)
}

/// JSON with the start and end of each token, and either what `matched` or the `furthest` start that did.
#[napi(catch_unwind)]
pub fn trace_value(grammar: &External<Grammar>, value: Utf16String) -> String {
    let text = Narrowed::new(&value);
    let memory = Memory::default();
    let arena = memory.arena();
    let mut lexer = Lexer::new(&arena);
    lexer.load(text.as_str(), Position(0));
    let tokens = lexer.rest();
    let is_too_deep = lexer.check().is_err_and(|problem| problem.is_fatal());
    let outcome = if is_too_deep { Err(None) } else { grammar.trace(tokens) };
    let spans: Vec<_> = span::spans(text.as_str())
        .filter(|(lexeme, ..)| !matches!(lexeme, Lexeme::Whitespace | Lexeme::Comment))
        .map(|(_, start, length)| [start, start + length])
        .collect();
    match outcome {
        Ok(matched) => json!({ "spans": spans, "matched": matched }),
        Err(furthest) => json!({ "spans": spans, "furthest": furthest.map(|at| at.0) }),
    }
    .to_string()
}

#[napi(catch_unwind)]
pub fn is_builtin_type(name: String) -> bool {
    dynamic::is_builtin_type(&name)
}

/// As `validate` judges it, which knows what only browsers accept. `None` for an unknown property.
#[napi(catch_unwind)]
pub fn matches_property(property: String, value: String) -> Option<bool> {
    let property = Some(Property::from_name(&property)).filter(|&known| known != Property::Unknown)?;
    let memory = Memory::default();
    Some(
        Lexer::tokenize(&value, &memory.arena())
            .is_ok_and(|value| grammar::matches(property, value) || grammar::has_vendor_form(value)),
    )
}
