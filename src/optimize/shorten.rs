//! The first half of optimising: all that depends on no neighbour, and so can be shared among threads.

use super::conditions::Recent;
use super::selectors::Shortener;
use super::{Passes, Place, conditions, shorthands, values};
use crate::source::{Arena, parallel};
use crate::syntax::{Batch, Declaration, Rule, Stylesheet};
use crate::targets::Targets;
use crate::tokens::Tokens;

/// Each takes about a tenth of a millisecond.
const BATCH: usize = 128;
const BATCHES_PER_THREAD: usize = 2;

enum Job<'j, 'a> {
    Preludes(&'j mut [Rule<'a>]),
    Declarations(Batch<'j, 'a>),
}

pub(super) fn shorten_each<'a>(
    Stylesheet { root, declarations, .. }: &mut Stylesheet<'a>,
    passes: Passes,
    targets: &Targets,
    has_namespaces: bool,
    arena: &Arena<'a>,
) {
    let threads = parallel::thread_count(declarations.count() / (BATCH * BATCHES_PER_THREAD));
    // One rule may hold most of the stylesheet, so rules go first.
    let preludes = root.rules.chunks_mut(4 * BATCH).map(Job::Preludes);
    let jobs = preludes.chain(declarations.batches(BATCH).map(Job::Declarations));
    parallel::share(jobs, threads, arena, |job, arena| match job {
        Job::Preludes(rules) => {
            let shortener = Shortener { targets, arena, has_namespaces };
            shorten_preludes(rules, Place::Top, passes, &shortener, &mut Recent::default())
        }
        Job::Declarations(batch) => {
            batch.rewrite_and_print(arena, |declaration| shorten(declaration, passes, targets, arena))
        }
    });
}

fn shorten_preludes<'a>(
    rules: &mut [Rule<'a>],
    place: Place,
    passes: Passes,
    shortener: &Shortener<'a, '_>,
    recent: &mut Recent<'a>,
) {
    for rule in rules {
        match rule {
            Rule::Style(rule) if passes.contains(Passes::SELECTORS) => {
                rule.selectors = shortener.shorten(rule.selectors, place)
            }
            Rule::At(rule) if passes.contains(Passes::CONDITIONS) => {
                conditions::simplify(rule, recent, shortener.targets, shortener.arena)
            }
            _ => {}
        }
        let inner = place.inside(rule);
        if let Some(block) = rule.block_mut().filter(|block| !block.rules.is_empty()) {
            shorten_preludes(&mut block.rules, inner, passes, shortener, recent);
        }
    }
}

/// All that can be done to a declaration on its own.
#[inline]
pub(super) fn shorten<'a>(
    declaration: &Declaration<'a>,
    passes: Passes,
    targets: &Targets,
    arena: &Arena<'a>,
) -> Option<Tokens<'a>> {
    let respelled = values::shorten(declaration, passes, targets, arena);
    if !passes.contains(Passes::SHORTHANDS) || !shorthands::is_known(declaration.property.standard()) {
        return respelled;
    }
    let declaration = respelled.map_or(*declaration, |value| declaration.with_value(value));
    let Some(value) = shorthands::shorten(&declaration, targets, arena) else { return respelled };
    values::shorten(&declaration.with_value(value), passes, targets, arena).or(Some(value))
}
