//! Runs JavaScript's visitors over the tree.
//!
//! The walk is here, and the nodes that visitors see are made in `js/visitors/`. For each hook, the
//! host gets the piece of tree as JSON (`wire`), and answers with nothing or with CSS text, which the
//! parser reads in that place. So only strings cross, and what a visitor returns is held to the same
//! grammar and limits as what an author writes.

mod blocks;
mod declarations;
mod drafts;
mod fragments;
mod plan;
mod preludes;
mod roles;
mod rules;
mod values;
mod wire;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use plan::{Hook, Plan};

use crate::compile::Plugin;
use crate::source::{Arena, ErrorKind, Position, Problem, Sources};
use crate::syntax::{DeclarationId, Declarations, ParseOptions, Place, Root, Stylesheet};

/// Takes `[hook, payload]` to `js/visitors/host.js`, and gives its reply. `None` means "no change".
type Host<'h> = dyn FnMut(String) -> Option<String> + 'h;

/// A visitor, and the way to call it.
pub struct Visitor<'h> {
    plan: Plan<'h>,
    host: Box<Host<'h>>,
    /// The `loc` of each rule that the host has seen. It may come back on any later rule.
    positions: FxHashMap<wire::Loc, Position>,
}

impl<'h> Visitor<'h> {
    pub fn new(plan: &'h str, host: impl FnMut(String) -> Option<String> + 'h) -> serde_json::Result<Self> {
        Ok(Self { plan: serde_json::from_str(plan)?, host: Box::new(host), positions: FxHashMap::default() })
    }
}

impl Plugin for Visitor<'_> {
    fn run<'a>(
        &mut self,
        sheet: &mut Stylesheet<'a>,
        sources: &Sources<'a>,
        options: ParseOptions,
        arena: &Arena<'a>,
        warnings: &mut Vec<Problem>,
    ) -> Result<(), Problem> {
        let mut walk = Walk {
            plan: &self.plan,
            host: &mut *self.host,
            calls: 0,
            declarations: &mut sheet.declarations,
            inert: FxHashSet::default(),
            fits: FxHashMap::default(),
            positions: &mut self.positions,
            sources,
            options,
            arena,
            warnings,
        };
        match sheet.kind {
            Root::Stylesheet => walk.stylesheet(&mut sheet.root),
            Root::StyleAttribute => walk.block(&mut sheet.root, Place::TOP.in_declaration_list()),
        }
    }
}

struct Walk<'a, 'r> {
    plan: &'r Plan<'r>,
    host: &'r mut Host<'r>,
    /// How often the host has been called.
    calls: usize,
    declarations: &'r mut Declarations<'a>,
    /// Declarations that hold nothing for any hook, so that their other occurrences can be skipped.
    inert: FxHashSet<DeclarationId>,
    /// Whether a declaration fits its grammar, once that has been asked.
    fits: FxHashMap<DeclarationId, bool>,
    positions: &'r mut FxHashMap<wire::Loc, Position>,
    sources: &'r Sources<'a>,
    options: ParseOptions,
    arena: &'r Arena<'a>,
    warnings: &'r mut Vec<Problem>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Reply<T> {
    Result(T),
    Stop,
}

/// What replaces a node of a list: pieces of CSS, and `None` where the node itself stays.
type Replacements = Vec<Option<String>>;

impl Walk<'_, '_> {
    /// `at` is where a failure is reported.
    fn ask<T: DeserializeOwned>(
        &mut self,
        hook: Hook,
        payload: &impl Serialize,
        at: Position,
    ) -> Result<Option<T>, Problem> {
        let failed = |cause: serde_json::Error| invalid(hook, &cause.to_string(), at);
        let message = serde_json::to_string(&(hook, payload)).map_err(failed)?;
        self.calls += 1;
        let Some(reply) = (self.host)(message) else { return Ok(None) };
        match serde_json::from_str(&reply).map_err(failed)? {
            Reply::Result(result) => Ok(Some(result)),
            Reply::Stop => {
                Err(Problem::new(ErrorKind::VisitorError, format!("The {hook:?} visitor failed"), at))
            }
        }
    }
}

#[cold]
fn invalid(hook: Hook, cause: &str, at: Position) -> Problem {
    Problem::new(ErrorKind::VisitorError, format!("The {hook:?} visitor returned invalid CSS: {cause}"), at)
}
