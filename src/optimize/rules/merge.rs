//! Merges each rule into the last one with the same selectors, declarations or condition, if nothing
//! between them competes with what would move. One sweep, with a hash look-up and a look at
//! [`Writes`](super::Writes) for each rule.

use rustc_hash::FxHashMap;

use super::weights::Weights;
use super::writes::{Owner, Time, owner_inside};
use super::{hash_entries, same_entries, take};
use crate::optimize::selectors::without_duplicates;
use crate::optimize::{Optimizer, Passes, Place};
use crate::print::write_head;
use crate::selectors::{Acceptance, Selector, Selectors};
use crate::syntax::{AtKind, Block, Rule, StyleRule};
use crate::tokens::Format;

/// Chromium ignores what follows the 8,192nd simple selector of a list, and Internet Explorer 9 allows half as many.
pub(super) const MAX_LIST_PARTS: usize = 4000;

/// A rule that moves down can move again, so only small ones do, which keeps the sweep linear.
const MAX_SINKING_ENTRIES: usize = 32;

impl<'a> Optimizer<'a, '_> {
    /// Says whether it changed anything.
    pub(super) fn merge_rules(&mut self, rules: &mut [Rule<'a>], place: Place) -> bool {
        let count = rules.len();
        let mut sweep = Sweep {
            start: self.writes.begin(count, &self.store),
            optimizer: self,
            rules,
            owner: (place != Place::Top).then_some(Weights::UNKNOWN),
            recorded: 0,
            previous: usize::MAX,
            by_selectors: FxHashMap::with_capacity_and_hasher(count, Default::default()),
            by_entries: FxHashMap::with_capacity_and_hasher(count, Default::default()),
            by_head: FxHashMap::default(),
            edited: Vec::new(),
            longer_lists: FxHashMap::default(),
        };
        for index in 0..count {
            let merged = match &sweep.rules[index] {
                Rule::Style(_) => sweep.merge_by_selectors(index) || sweep.merge_by_entries(index),
                Rule::At(_) => sweep.merge_by_head(index),
                Rule::Declarations(_) | Rule::Keyframe(_) => false,
                Rule::Comment(_) => continue,
            };
            if !merged {
                sweep.previous = index;
            }
        }
        sweep.finish(place)
    }
}

struct Sweep<'s, 'a, 'r> {
    optimizer: &'s mut Optimizer<'a, 'r>,
    rules: &'s mut [Rule<'a>],
    owner: Owner,
    start: Time,
    /// How many rules have their writes recorded. That is put off until a merge depends on it.
    recorded: usize,
    /// The last rule that stayed.
    previous: usize,
    by_selectors: FxHashMap<Selectors<'a>, u32>,
    by_entries: FxHashMap<u64, u32>,
    by_head: FxHashMap<&'a str, u32>,
    /// Rules whose blocks have changed, and must be settled again.
    edited: Vec<usize>,
    /// Rules that have gained selectors. Until the sweep ends, their own lists are stale.
    longer_lists: FxHashMap<usize, LongerList<'a>>,
}

struct LongerList<'a> {
    selectors: Vec<Selector<'a>>,
    parts: usize,
    acceptance: Acceptance,
}

impl<'a> Sweep<'_, 'a, '_> {
    /// `a{x} a{y}` to `a{x;y}`.
    fn merge_by_selectors(&mut self, index: usize) -> bool {
        let selectors = self.style(index).selectors;
        let Some(target) = self.by_selectors.insert(selectors, index as u32).map(|target| target as usize)
        else {
            return false;
        };
        if !matches!(self.rules[target], Rule::Style(_)) || self.longer_lists.contains_key(&target) {
            return false;
        }
        if self.lift(index, target) {
            self.by_selectors.insert(selectors, target as u32);
            return true;
        }
        let (time, weights) = (self.time(target), self.weights(index));
        let Ok([Rule::Style(earlier), Rule::Style(later)]) = self.rules.get_disjoint_mut([target, index])
        else {
            return false;
        };
        let Optimizer { passes, overrides, writes, store, .. } = &mut *self.optimizer;
        let entries = &mut earlier.block.entries;
        if passes.contains(Passes::OVERRIDES) && overrides.sweep(entries, &later.block.entries, store) {
            self.edited.push(target);
        }
        if earlier.block.rules.is_empty()
            && entries.len() <= MAX_SINKING_ENTRIES
            && writes.entries_pass(entries, weights, time, store)
        {
            later.block.entries.insert_from_slice(0, entries);
            take(&mut self.rules[target]);
            self.edited.push(index);
        }
        false
    }

    /// `a{x} b{x}` to `a,b{x}`.
    fn merge_by_entries(&mut self, index: usize) -> bool {
        let StyleRule { selectors, block, .. } = self.style(index);
        // In a nested rule, `&` would take the specificity of the longer list.
        if !block.rules.is_empty() || block.entries.is_empty() {
            return false;
        }
        let (selectors, hash) = (*selectors, hash_entries(&block.entries));
        let Some(target) = self.by_entries.insert(hash, index as u32).map(|target| target as usize) else {
            return false;
        };
        let Rule::Style(earlier) = &self.rules[target] else { return false };
        if !earlier.block.rules.is_empty()
            || !same_entries(&earlier.block.entries, &self.style(index).block.entries)
        {
            return false;
        }
        let own = earlier.selectors;
        let (time, weights) = (self.time(target), self.weights(index));
        if target != self.previous {
            self.record_up_to(index);
            let Optimizer { writes, store, .. } = &*self.optimizer;
            if !writes.entries_pass(&self.style(index).block.entries, weights, time, store) {
                return false;
            }
        }
        let targets = self.optimizer.store.targets;
        let (parts, acceptance) = match self.longer_lists.get(&target) {
            Some(list) => (list.parts, list.acceptance),
            None => (count_parts(own), Acceptance::of(own, targets)),
        };
        let parts = parts + count_parts(selectors);
        if parts > MAX_LIST_PARTS || acceptance != Acceptance::of(selectors, targets) {
            return false;
        }
        let list = self.longer_lists.entry(target).or_insert_with(|| LongerList {
            selectors: own.to_vec(),
            parts,
            acceptance,
        });
        list.selectors.extend_from_slice(selectors);
        list.parts = parts;
        self.by_entries.insert(hash, target as u32);
        let moved = take(&mut self.rules[index]);
        self.optimizer.writes.record_rule(&moved, self.owner, time, &self.optimizer.store);
        true
    }

    /// `@media x{a} @media x{b}` to `@media x{a b}`.
    fn merge_by_head(&mut self, index: usize) -> bool {
        let Rule::At(rule) = &self.rules[index] else { return false };
        let layer = (rule.kind == AtKind::Layer).then(|| rule.tokens().first().map(|name| name.text));
        if !rule.kind.is_group() || rule.block().is_none() || layer == Some(None) {
            return false;
        }
        let head = self.optimizer.store.arena.build_str(|out| write_head(out, rule, Format::Minified));
        let Some(target) = self.by_head.insert(head, index as u32).map(|target| target as usize) else {
            return false;
        };
        let merged = match layer.flatten() {
            Some(name) if self.is_layer_untouched(name, index, target) => {
                self.append(index, target);
                true
            }
            _ => self.lift(index, target),
        };
        if merged {
            self.by_head.insert(head, target as u32);
        }
        merged
    }

    fn is_layer_untouched(&mut self, name: &str, index: usize, target: usize) -> bool {
        self.record_up_to(index);
        self.optimizer.writes.layer_is_untouched(name, self.time(target))
    }

    /// Moves the contents of a rule to the end of an earlier one, if they can pass what is between.
    fn lift(&mut self, index: usize, target: usize) -> bool {
        if target != self.previous {
            self.record_up_to(index);
            let owner = owner_inside(&self.rules[index], self.owner);
            let Optimizer { writes, store, .. } = &*self.optimizer;
            if !self.rules[index]
                .block()
                .is_some_and(|block| writes.block_passes(block, owner, self.time(target), store))
            {
                return false;
            }
        }
        self.append(index, target);
        true
    }

    fn append(&mut self, index: usize, target: usize) {
        let time = self.time(target);
        let mut moved = take(&mut self.rules[index]);
        if target < self.recorded {
            self.optimizer.writes.record_rule(&moved, self.owner, time, &self.optimizer.store);
        }
        let moved = moved.block_mut().map(std::mem::take).unwrap_or_default();
        let Some(block) = self.rules[target].block_mut() else { return };
        if block.rules.is_empty() {
            block.entries.extend_from_slice(&moved.entries);
        } else if !moved.entries.is_empty() {
            block.rules.push(Rule::Declarations(Block::of_entries(moved.entries)));
        }
        block.rules.extend(moved.rules);
        self.edited.push(target);
    }

    fn record_up_to(&mut self, end: usize) {
        for index in self.recorded..end {
            let time = self.time(index);
            self.optimizer.writes.record_rule(&self.rules[index], self.owner, time, &self.optimizer.store);
        }
        self.recorded = end;
    }

    fn weights(&self, index: usize) -> Weights {
        owner_inside(&self.rules[index], self.owner).unwrap_or(Weights::UNKNOWN)
    }

    fn time(&self, index: usize) -> Time {
        self.start + index as Time
    }

    fn style(&self, index: usize) -> &StyleRule<'a> {
        match &self.rules[index] {
            Rule::Style(rule) => rule,
            _ => unreachable!("only style rules are merged by selectors or entries"),
        }
    }

    fn finish(mut self, place: Place) -> bool {
        let changed = !self.edited.is_empty() || !self.longer_lists.is_empty();
        for (index, mut list) in self.longer_lists {
            if let Rule::Style(rule) = &mut self.rules[index] {
                without_duplicates(&mut list.selectors);
                rule.selectors = self.optimizer.store.arena.slice(&list.selectors);
            }
        }
        self.edited.sort_unstable();
        self.edited.dedup();
        for index in self.edited {
            let inner = place.inside(&self.rules[index]);
            if let Some(block) = self.rules[index].block_mut() {
                self.optimizer.settle(block, inner);
            }
        }
        changed
    }
}

pub(super) fn count_parts(selectors: &[Selector<'_>]) -> usize {
    selectors.iter().map(|selector| selector.parts().len()).sum()
}
