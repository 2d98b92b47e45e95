//! Merges each rule into the last one with the same selectors, declarations or condition, if nothing
//! between them competes with what would move.
//!
//! A sweep goes over the list once. A merge can make room for another, so sweeps repeat until one changes nothing.

use rustc_hash::FxHashMap;

use super::history::History;
use super::timeline::{List, Timeline};
use super::{MAX_ROUNDS, same_entries, take};
use crate::optimize::selectors::without_duplicates;
use crate::optimize::{Optimizer, Passes, Place};
use crate::selectors::{Acceptance, Selector};
use crate::syntax::{AtKind, Block, Rule};

/// Chromium ignores what follows the 8,192nd simple selector of a list, and Internet Explorer 9 allows half as many.
pub(super) const MAX_LIST_PARTS: usize = 4000;

/// A rule that moves down can move again, so only small ones do, which keeps a sweep linear.
const MAX_SINKING_ENTRIES: usize = 32;

impl<'a> Optimizer<'a, '_> {
    /// Says whether it changed anything.
    pub(super) fn merge_rules(
        &mut self,
        rules: &mut [Rule<'a>],
        history: &mut History<'a>,
        place: Place,
    ) -> bool {
        let mut merger = Merger {
            timeline: Timeline::new(place),
            optimizer: self,
            rules,
            history,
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
    history: &'m mut History<'a>,
    timeline: Timeline,
    /// The last rule that stayed, and is not void.
    previous: usize,
    /// In this sweep.
    changed: Vec<usize>,
    /// Rules that have gained selectors. Until the sweep ends, their own lists are stale.
    longer_lists: FxHashMap<usize, LongerList<'a>>,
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
        self.history.start_sweep();
        self.previous = 0;
        self.timeline.restart(self.rules.len(), self.optimizer);
        let mut last_with = vec![u32::MAX; self.history.key_count()];
        for index in 0..self.rules.len() {
            let state = self.history.state(index);
            let mut merges_by = |which: usize| {
                let Some(last) = state.keys[which].map(|key| &mut last_with[key.index()]) else {
                    return false;
                };
                let merged = *last != u32::MAX
                    && !self.history.would_fail_again(index, which, *last as usize)
                    && self.merge(index, *last as usize, which);
                *last = if merged { *last } else { index as u32 };
                merged
            };
            if !(state.is_taken || merges_by(0) || merges_by(1) || state.is_void) {
                self.previous = index;
            }
        }
        self.finish_sweep(place)
    }

    fn merge(&mut self, index: usize, target: usize, which: usize) -> bool {
        if self.history.state(target).is_taken {
            return false;
        }
        let attempt = match &self.rules[index] {
            Rule::At(_) => self.merge_by_head(index, target),
            _ if which == 0 => self.merge_by_selectors(index, target),
            _ => self.merge_by_entries(index, target),
        };
        attempt
            .inspect_err(|&[above, below]| self.history.note_failure(index, which, [target, above, below]))
            .is_ok()
    }

    /// `@media x{a} @media x{b}` to `@media x{a b}`.
    fn merge_by_head(&mut self, index: usize, target: usize) -> Attempt {
        let outcome = self.can_lift(index, target).or_else(|obstacle| match &self.rules[index] {
            Rule::At(layer) if layer.kind == AtKind::Layer => self
                .timeline
                .layer_is_untouched(
                    layer.tokens()[0].text,
                    List { rules: self.rules, history: self.history },
                    target + 1..index,
                    self.optimizer,
                )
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
        // With nothing left to move, it needs no way past the rules between.
        if dropped_any && earlier.block.is_empty() {
            self.take(target);
            self.mark_changed(index);
            return Err([index; 2]);
        }
        if dropped_any {
            self.mark_changed(target);
        }
        is_small.then_some(()).ok_or([above; 2])?;
        self.timeline
            .passes(
                target,
                List { rules: self.rules, history: self.history },
                target + 1..index,
                self.optimizer,
            )
            .map_err(|below| [above, below.unwrap_or(target)])?;
        if let (Rule::Style(earlier), Some(later)) = (self.take(target), self.rules[index].block_mut()) {
            later.entries.insert_from_slice(0, &earlier.block.entries);
        }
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
        // Until the sweep ends, only the timeline knows that the target has selectors of another weight.
        if !self.history.state(target).weights.contains(self.history.state(index).weights) {
            self.timeline.record_at(
                List { rules: self.rules, history: self.history },
                index,
                target,
                self.optimizer,
            );
        }
        self.mark_changed(target);
        self.take(index);
        Ok(())
    }

    /// Fails with a rule that this one cannot pass on its way up to `target`.
    fn can_lift(&mut self, index: usize, target: usize) -> Result<(), usize> {
        if target == self.previous {
            return Ok(());
        }
        self.timeline
            .passes(
                index,
                List { rules: self.rules, history: self.history },
                target + 1..index,
                self.optimizer,
            )
            .map_err(|obstacle| obstacle.unwrap_or(self.previous))
    }

    fn take(&mut self, index: usize) -> Rule<'a> {
        self.history.note_change(index);
        self.history.note_taken(index);
        take(&mut self.rules[index])
    }

    fn append(&mut self, index: usize, target: usize) {
        if self.timeline.has_recorded(target) {
            self.timeline.record_at(
                List { rules: self.rules, history: self.history },
                index,
                target,
                self.optimizer,
            );
        }
        self.mark_changed(target);
        let moved = self.take(index).block_mut().map(std::mem::take).unwrap_or_default();
        let Some(block) = self.rules[target].block_mut() else { return };
        if block.rules.is_empty() {
            block.entries.extend_from_slice(&moved.entries);
        } else if !moved.entries.is_empty() {
            block.rules.push(Rule::Declarations(Block::of_entries(moved.entries)));
        }
        block.rules.extend(moved.rules);
    }

    fn mark_changed(&mut self, index: usize) {
        // It may have been void until now.
        self.previous = self.previous.max(index);
        if self.history.note_change(index) {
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
            self.history.renew(index, rule, arena);
        }
        !std::mem::take(&mut self.changed).is_empty()
    }
}

pub(super) fn count_parts(selectors: &[Selector<'_>]) -> usize {
    selectors.iter().map(|selector| selector.parts().len()).sum()
}
