//! A browser that rejects one selector drops the whole rule, so each kind gets a rule of its own.

use std::slice;

use rustc_hash::FxHashMap;

use super::build::is_doubtful;
use crate::lower::Lowering;
use crate::selectors::{Acceptance, Selector};
use crate::source::Problem;
use crate::syntax::{Entry, StyleRule};

/// Leaves the first kind in `rule`, and returns the rules for the others.
pub fn split<'a>(
    rule: &mut StyleRule<'a>,
    lowering: &mut Lowering<'a, '_>,
) -> Result<Vec<StyleRule<'a>>, Problem> {
    if rule.selectors.len() < 2
        || Acceptance::of(rule.selectors, lowering.targets) == Acceptance::EVERYWHERE
        || rule.selectors.iter().any(is_doubtful)
    {
        return Ok(Vec::new());
    }
    let mut kinds = FxHashMap::default();
    let mut lists: Vec<Vec<Selector<'a>>> = Vec::new();
    for selector in rule.selectors {
        let acceptance = Acceptance::of(slice::from_ref(selector), lowering.targets);
        let index = *kinds.entry(acceptance).or_insert(lists.len());
        lists.resize_with(kinds.len(), Vec::new);
        lists[index].push(*selector);
    }
    lowering.spend((lists.len() - 1) * rule.block.entries.len() * size_of::<Entry>())?;
    rule.selectors = lowering.arena.slice(&lists[0]);
    Ok(lists[1..]
        .iter()
        .map(|list| StyleRule { selectors: lowering.arena.slice(list), ..rule.clone() })
        .collect())
}
