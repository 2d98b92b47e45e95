//! The order of a bundle, as a plain list.
//!
//! A browser applies a file once for each chain of imports that leads to it, which can be
//! exponentially often. Of the copies in one context only two matter. The last wins the cascade:
//!
//! ```css
//! @import "a.css"; @import "b.css"; @import "a.css"; /* b, then a */
//! ```
//!
//! The first fixes the order of its layers, and its anonymous layers win for `!important`.
//! So a walk from the end finds the last copies, and a walk from the start adds the first ones.
//!
//! A file that CSS modules compose is different: each of them must override it, so its first copy counts.

use rustc_hash::{FxHashMap, FxHashSet};

use super::contexts::{ContextId, Contexts};
use super::cycles::{Reach, reach};
use super::file::{Edge, File, Target};
use crate::source::{Arena, ErrorKind, Problem, limits};
use crate::syntax::Import;

/// What visiting a file costs besides its text, in bytes of text.
const VISIT_COST: usize = 128;

pub struct Step<'a> {
    pub context: ContextId,
    pub what: What<'a>,
}

pub enum What<'a> {
    /// The rules of a file that stand before its import number `part`, or after them all.
    Rules {
        file: usize,
        part: usize,
    },
    /// Only what a later copy of those rules cannot replace.
    Layers {
        file: usize,
        part: usize,
    },
    External(Import<'a>),
    /// An import that brings nothing still declares its layer.
    Nothing,
}

pub fn order<'a>(files: &[File<'a>], arena: &Arena<'a>) -> Result<(Vec<Step<'a>>, Contexts<'a>), Problem> {
    let input: usize = files.iter().map(|file| file.size + VISIT_COST).sum();
    let mut planner = Planner {
        files,
        arena,
        reach: reach(files),
        contexts: Contexts::new(),
        is_importer: vec![false; files.len()],
        // There are two walks.
        budget: limits::max_bundle_bytes(input).saturating_mul(2),
        steps: Vec::new(),
    };
    planner.plan(0, ContextId::ROOT)?;
    Ok((planner.steps, planner.contexts))
}

struct Planner<'a, 'r> {
    files: &'r [File<'a>],
    arena: &'r Arena<'a>,
    reach: Vec<Reach>,
    contexts: Contexts<'a>,
    /// By file: whether it is on the chain being followed, so that an import of it is a cycle.
    is_importer: Vec<bool>,
    budget: usize,
    steps: Vec<Step<'a>>,
}

/// The tree of last copies: the copy that each import of a copy brings in. The root is 0.
type LastCopies = FxHashMap<(u32, usize), u32>;

/// The number of a copy that is there because a module composes it, or because such a copy imports it.
const COMPOSED: u32 = u32::MAX;

/// Equal for copies that can replace each other.
type Seen<'a> = FxHashSet<(Target<'a>, ContextId)>;

struct Visit {
    file: usize,
    context: ContextId,
    /// Its number among the [`LastCopies`], if it is one.
    last: Option<u32>,
    /// How many of its imports have been followed.
    done: usize,
}

impl<'a> Planner<'a, '_> {
    /// Copies replace each other only within one anonymous layer, so each of those has a plan of its own.
    fn plan(&mut self, file: usize, context: ContextId) -> Result<(), Problem> {
        let last_copies = self.last_copies(file, context)?;
        let (mut seen, mut applied) = (Seen::default(), Seen::default());
        let mut stack = vec![self.visit(file, context, Some(0))];
        while let Some(visit) = stack.last_mut() {
            let Visit { file, context: outer, last, done: part } = *visit;
            visit.done += 1;
            let what = if last.is_some() { What::Rules { file, part } } else { What::Layers { file, part } };
            self.steps.push(Step { context: outer, what });
            let Some(edge) = self.files[file].edges.get(part) else {
                self.is_importer[file] = false;
                stack.pop();
                continue;
            };
            let (target, context) = self.follow(edge, outer)?;
            let last = if edge.is_composed || last == Some(COMPOSED) {
                (!applied.contains(&(target, context))).then_some(COMPOSED)
            } else {
                last.and_then(|parent| last_copies.get(&(parent, part)).copied())
            };
            applied.extend(last.map(|_| (target, context)));
            if !self.is_new(target, context, &mut seen) && last.is_none() {
                continue;
            }
            self.charge(target, edge)?;
            match target {
                Target::Nothing => self.steps.push(Step { context, what: What::Nothing }),
                Target::External(url) => {
                    self.steps
                        .push(Step { context: outer, what: What::External(Import { url, ..edge.import }) });
                }
                Target::File(child) if !edge.import.has_anonymous_layer() => {
                    stack.push(self.visit(child, context, last))
                }
                Target::File(child) if last.is_some() || self.reach[child].has_important => {
                    let layer = self.contexts.distinct(context);
                    self.plan(child, layer)?;
                }
                Target::File(_) => {}
            }
        }
        Ok(())
    }

    fn last_copies(&mut self, file: usize, context: ContextId) -> Result<LastCopies, Problem> {
        let (mut copies, mut seen) = (LastCopies::default(), Seen::default());
        let mut stack = vec![self.visit(file, context, Some(0))];
        while let Some(visit) = stack.last_mut() {
            let edges = &self.files[visit.file].edges;
            visit.done += 1;
            let Some(index) = edges.len().checked_sub(visit.done) else {
                self.is_importer[visit.file] = false;
                stack.pop();
                continue;
            };
            let edge = &edges[index];
            let (target, context) = self.follow(edge, visit.context)?;
            if target == Target::Nothing || edge.is_composed || !self.is_new(target, context, &mut seen) {
                continue;
            }
            self.charge(target, edge)?;
            let copy = copies.len() as u32 + 1;
            copies.extend(visit.last.map(|parent| ((parent, index), copy)));
            if let Target::File(child) = target
                && !edge.import.has_anonymous_layer()
            {
                stack.push(self.visit(child, context, Some(copy)));
            }
        }
        Ok(copies)
    }

    fn visit(&mut self, file: usize, context: ContextId, last: Option<u32>) -> Visit {
        self.is_importer[file] = true;
        Visit { file, context, last, done: 0 }
    }

    fn follow(&mut self, edge: &Edge<'a>, outer: ContextId) -> Result<(Target<'a>, ContextId), Problem> {
        let is_cycle = matches!(edge.target, Target::File(child) if self.is_importer[child]);
        let context = self.contexts.enter(outer, &edge.import, self.arena)?;
        Ok((if is_cycle { Target::Nothing } else { edge.target }, context))
    }

    fn is_new(&self, target: Target<'a>, context: ContextId, seen: &mut Seen<'a>) -> bool {
        matches!(target, Target::File(file) if self.reach[file].is_entangled)
            || seen.insert((target, context))
    }

    fn charge(&mut self, target: Target<'a>, edge: &Edge<'a>) -> Result<(), Problem> {
        let size = if let Target::File(file) = target { self.files[file].size } else { 0 };
        self.budget = self.budget.checked_sub(size + VISIT_COST).ok_or_else(|| {
            let message =
                "The bundle is too large: files are imported under too many different conditions and layers";
            Problem::new(ErrorKind::LimitExceeded, message, edge.import.at)
        })?;
        Ok(())
    }
}
