//! A browser that rejects one selector drops the whole rule, so each kind gets a rule of its own.

use std::slice;

use super::build::is_doubtful;
use crate::lower::Lowering;
use crate::selectors::{Acceptance, Selector};
use crate::source::limits;
use crate::syntax::StyleRule;

/// Leaves the first kind in `rule`, and returns the rules for the others.
pub fn split<'a>(rule: &mut StyleRule<'a>, lowering: &Lowering<'a, '_>) -> Vec<StyleRule<'a>> {
    let acceptance = |selector| Acceptance::of(slice::from_ref(selector), lowering.targets);
    let [first, _, ..] = rule.selectors else { return Vec::new() };
    let first = acceptance(first);
    if rule.selectors[1..].iter().all(|other| acceptance(other) == first)
        || rule.selectors.iter().any(is_doubtful)
    {
        return Vec::new();
    }
    let mut lists: Vec<(Acceptance, Vec<Selector<'a>>)> = Vec::new();
    for selector in rule.selectors {
        let acceptance = acceptance(selector);
        match lists.iter().position(|(kind, _)| *kind == acceptance) {
            Some(index) => lists[index].1.push(*selector),
            None if lists.len() < limits::MAX_SPLIT_RULES => lists.push((acceptance, vec![*selector])),
            None => return Vec::new(),
        }
    }
    rule.selectors = lowering.arena.slice(&lists[0].1);
    lists[1..]
        .iter()
        .map(|(_, list)| StyleRule { selectors: lowering.arena.slice(list), ..rule.clone() })
        .collect()
}
