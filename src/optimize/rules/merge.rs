//! Merges each rule into the last one with the same selectors, declarations or condition, if nothing
//! between them competes with what would move.
//!
//! A sweep goes over the list once. A merge can make room for another, so sweeps repeat until one changes
//! nothing; but a merge that failed is tried again only when one of the rules that decided it has changed.

use rustc_hash::FxHashMap;

use super::keys::{Key, Keys};
use super::timeline::Timeline;
use super::{MAX_ROUNDS, is_taken, same_entries, take};
use crate::optimize::selectors::without_duplicates;
use crate::optimize::{Optimizer, Passes, Place};
use crate::selectors::{Acceptance, Selector};
use crate::syntax::{AtKind, Block, Rule, StyleRule};

/// Chromium ignores what follows the 8,192nd simple selector of a list, and Internet Explorer 9 allows half as many.
pub(super) const MAX_LIST_PARTS: usize = 4000;

/// A rule that moves down can move again, so only small ones do, which keeps a sweep linear.
const MAX_SINKING_ENTRIES: usize = 32;

impl<'a> Optimizer<'a, '_> {
    /// Says whether it changed anything.
    pub(super) fn merge_rules(&mut self, rules: &mut [Rule<'a>], place: Place) -> bool {
        let mut keys = Keys::with_capacity(rules.len());
        let state =
            |rule| State { keys: keys.of(rule, self.store.arena), changed_in: 0, failures: [None; 2] };
        let states = rules.iter().map(state).collect();
        if !keys.has_repeats() {
            return false;
        }
        let mut merger = Merger {
            timeline: Timeline::new(place),
            optimizer: self,
            rules,
            keys,
            states,
            sweep: 0,
            previous: 0,
            changed: Vec::new(),
            longer_lists: FxHashMap::default(),
        };
        (0..MAX_ROUNDS).take_while(|_| merger.sweep(place)).count() > 0
    }
}

struct Merger<'m, 'a, 'r> {
    optimizer: &'m mut Optimizer<'a, 'r>,
    rules: &'m mut [Rule<'a>],
    keys: Keys<'a>,
    states: Vec<State>,
    timeline: Timeline,
    /// Counted from 1.
    sweep: u8,
    /// The last rule that stayed, and has not been emptied.
    previous: usize,
    /// In this sweep.
    changed: Vec<usize>,
    /// Rules that have gained selectors. Until the sweep ends, their own lists are stale.
    longer_lists: FxHashMap<usize, LongerList<'a>>,
}

#[derive(Clone, Copy)]
struct State {
    /// For its selectors or condition, and for its declarations.
    keys: [Option<Key>; 2],
    changed_in: u8,
    /// By key.
    failures: [Option<Failure>; 2],
}

#[derive(Clone, Copy)]
struct Failure {
    sweep: u8,
    target: u32,
    obstacles: [u32; 2],
}

/// The rules that stood in the way, if any.
type Attempt = Result<(), [usize; 2]>;

struct LongerList<'a> {
    selectors: Vec<Selector<'a>>,
    parts: usize,
    acceptance: Acceptance,
}

impl<'a> Merger<'_, 'a, '_> {
    /// Says whether it changed anything.
    fn sweep(&mut self, place: Place) -> bool {
        self.sweep += 1;
        self.timeline.restart(self.rules.len(), self.optimizer);
        let mut last_with = vec![u32::MAX; self.keys.count()];
        for index in 0..self.rules.len() {
            let mut merged = false;
            for (which, key) in self.states[index].keys.into_iter().enumerate() {
                let Some(last) = key.map(|key| &mut last_with[key.index()]).filter(|_| !merged) else {
                    continue;
                };
                merged = *last != u32::MAX && self.merge(index, *last as usize, which);
                *last = if merged { *last } else { index as u32 };
            }
            match &self.rules[index] {
                Rule::Comment(_) => {}
                Rule::Style(StyleRule { block, .. }) | Rule::Declarations(block) if block.is_empty() => {}
                _ => self.previous = index,
            }
        }
        self.finish_sweep(place)
    }

    fn merge(&mut self, index: usize, target: usize, which: usize) -> bool {
        let would_fail_again = |failure: Failure| {
            let deciders = [index as u32, failure.target, failure.obstacles[0], failure.obstacles[1]];
            failure.target as usize == target
                && deciders.iter().all(|&rule| self.states[rule as usize].changed_in < failure.sweep)
        };
        if self.states[index].failures[which].is_some_and(would_fail_again) || is_taken(&self.rules[target]) {
            return false;
        }
        let attempt = match &self.rules[index] {
            Rule::At(_) => self.merge_by_head(index, target),
            _ if which == 0 => self.merge_by_selectors(index, target),
            _ => self.merge_by_entries(index, target),
        };
        let failure = |obstacles: [usize; 2]| Failure {
            sweep: self.sweep,
            target: target as u32,
            obstacles: obstacles.map(|rule| rule as u32),
        };
        self.states[index].failures[which] = attempt.err().map(failure);
        attempt.is_ok()
    }

    /// `@media x{a} @media x{b}` to `@media x{a b}`.
    fn merge_by_head(&mut self, index: usize, target: usize) -> Attempt {
        let outcome = self.can_lift(index, target).or_else(|obstacle| match &self.rules[index] {
            Rule::At(layer) if layer.kind == AtKind::Layer => self
                .timeline
                .layer_is_untouched(layer.tokens()[0].text, target, self.optimizer)
                .map_err(|other| [obstacle, other]),
            _ => Err([obstacle; 2]),
        });
        outcome.map(|()| self.append(index, target))
    }

    /// `a{x} a{y}` to `a{x;y}`, at either place.
    fn merge_by_selectors(&mut self, index: usize, target: usize) -> Attempt {
        if self.longer_lists.contains_key(&target) {
            return Err([target; 2]);
        }
        let Err(above) = self.can_lift(index, target) else {
            self.append(index, target);
            return Ok(());
        };
        let Ok([Rule::Style(earlier), Rule::Style(later)]) = self.rules.get_disjoint_mut([target, index])
        else {
            return Err([above; 2]);
        };
        let Optimizer { passes, overrides, store, .. } = &mut *self.optimizer;
        let entries = &mut earlier.block.entries;
        let dropped_any =
            passes.contains(Passes::OVERRIDES) && overrides.sweep(entries, &later.block.entries, store);
        let is_small = earlier.block.rules.is_empty() && entries.len() <= MAX_SINKING_ENTRIES;
        if dropped_any {
            self.mark_changed(target);
        }
        is_small.then_some(()).ok_or([above; 2])?;
        self.timeline
            .passes(&self.rules[target], target, self.optimizer)
            .map_err(|below| [above, below.unwrap_or(target)])?;
        if let (Rule::Style(earlier), Some(later)) =
            (take(&mut self.rules[target]), self.rules[index].block_mut())
        {
            later.entries.insert_from_slice(0, &earlier.block.entries);
        }
        self.mark_changed(target);
        self.mark_changed(index);
        // This rule stays, so it is the one that later rules find.
        Err([index; 2])
    }

    /// `a{x} b{x}` to `a,b{x}`.
    fn merge_by_entries(&mut self, index: usize, target: usize) -> Attempt {
        let (Rule::Style(earlier), Rule::Style(later)) = (&self.rules[target], &self.rules[index]) else {
            return Err([target; 2]);
        };
        if !earlier.block.rules.is_empty() || !same_entries(&earlier.block.entries, &later.block.entries) {
            return Err([target; 2]);
        }
        let (own, added) = (earlier.selectors, later.selectors);
        self.can_lift(index, target).map_err(|obstacle| [obstacle; 2])?;
        let targets = self.optimizer.store.targets;
        let (parts, acceptance) = match self.longer_lists.get(&target) {
            Some(list) => (list.parts, list.acceptance),
            None => (count_parts(own), Acceptance::of(own, targets)),
        };
        let parts = parts + count_parts(added);
        if parts > MAX_LIST_PARTS || acceptance != Acceptance::of(added, targets) {
            return Err([target; 2]);
        }
        let list = self.longer_lists.entry(target).or_insert_with(|| LongerList {
            selectors: own.to_vec(),
            parts,
            acceptance,
        });
        list.selectors.extend_from_slice(added);
        list.parts = parts;
        self.lift(index, target);
        Ok(())
    }

    /// Fails with a rule that this one cannot pass on its way up to `target`.
    fn can_lift(&mut self, index: usize, target: usize) -> Result<(), usize> {
        if target == self.previous {
            return Ok(());
        }
        self.timeline.record(self.rules, target + 1..index, self.optimizer);
        self.timeline
            .passes(&self.rules[index], target, self.optimizer)
            .map_err(|obstacle| obstacle.unwrap_or(self.previous))
    }

    /// Takes a rule out, for its contents to stand at `target`.
    fn lift(&mut self, index: usize, target: usize) -> Rule<'a> {
        self.mark_changed(index);
        self.mark_changed(target);
        self.timeline.record_at(&self.rules[index], target, self.optimizer);
        take(&mut self.rules[index])
    }

    fn append(&mut self, index: usize, target: usize) {
        let moved = self.lift(index, target).block_mut().map(std::mem::take).unwrap_or_default();
        let Some(block) = self.rules[target].block_mut() else { return };
        if block.rules.is_empty() {
            block.entries.extend_from_slice(&moved.entries);
        } else if !moved.entries.is_empty() {
            block.rules.push(Rule::Declarations(Block::of_entries(moved.entries)));
        }
        block.rules.extend(moved.rules);
    }

    fn mark_changed(&mut self, index: usize) {
        if std::mem::replace(&mut self.states[index].changed_in, self.sweep) != self.sweep {
            self.changed.push(index);
        }
    }

    fn finish_sweep(&mut self, place: Place) -> bool {
        let arena = self.optimizer.store.arena;
        for &index in &self.changed {
            let rule = &mut self.rules[index];
            if let (Some(mut list), Rule::Style(rule)) = (self.longer_lists.remove(&index), &mut *rule) {
                without_duplicates(&mut list.selectors);
                rule.selectors = arena.slice(&list.selectors);
            }
            let inner = place.inside(rule);
            if let Some(block) = rule.block_mut() {
                self.optimizer.settle(block, inner);
            }
            self.states[index].keys = self.keys.of(rule, arena);
        }
        !std::mem::take(&mut self.changed).is_empty()
    }
}

pub(super) fn count_parts(selectors: &[Selector<'_>]) -> usize {
    selectors.iter().map(|selector| selector.parts().len()).sum()
}
