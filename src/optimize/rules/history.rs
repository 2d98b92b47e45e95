//! What merging has learnt about each rule of a list. A merge that failed is tried again only when one of the
//! rules that decided it has changed.

use std::ops::Range;

use super::keys::{Key, Keys};
use super::weights::Weights;
use crate::source::Arena;
use crate::syntax::Rule;

pub struct History<'a> {
    keys: Keys<'a>,
    states: Vec<State>,
    /// Apart from the states, which every sweep goes through.
    failures: Vec<[Failure; 2]>,
    /// Counted from 1.
    sweep: u16,
}

#[derive(Clone, Copy)]
pub struct State {
    /// For its selectors or condition, and for its declarations.
    pub keys: [Option<Key>; 2],
    /// Those of a style rule's selectors, which are far away in memory.
    pub weights: Weights,
    pub is_taken: bool,
    /// A comment or an empty rule, which anything can pass.
    pub is_void: bool,
    changed_in: u16,
}

/// The default is none, since every rule counts as changed in sweep 0.
#[derive(Clone, Copy, Default)]
struct Failure {
    sweep: u16,
    /// The target, then the obstacles.
    deciders: [u32; 3],
}

/// Neighbours that have given way to `count` other rules.
pub struct Replacement {
    pub old: Range<usize>,
    pub count: usize,
}

impl<'a> History<'a> {
    /// `None` if no two rules could merge.
    pub fn new(rules: &[Rule<'a>], arena: &Arena<'a>) -> Option<Self> {
        let mut keys = Keys::with_capacity(rules.len());
        let states = rules.iter().map(|rule| State::of(rule, &mut keys, arena)).collect();
        keys.has_repeats().then(|| Self {
            keys,
            states,
            failures: vec![Default::default(); rules.len()],
            sweep: 0,
        })
    }

    pub fn start_sweep(&mut self) {
        self.sweep += 1;
    }

    pub fn key_count(&self) -> usize {
        self.keys.count()
    }

    #[inline]
    pub fn state(&self, index: usize) -> State {
        self.states[index]
    }

    /// How many rules the list has, once its gaps are closed.
    pub fn remaining(&self) -> usize {
        self.states.iter().filter(|state| !state.is_taken).count()
    }

    /// `which` is the key that led to `target`.
    #[inline]
    pub fn would_fail_again(&self, index: usize, which: usize, target: usize) -> bool {
        let Failure { sweep, deciders } = self.failures[index][which];
        let is_unchanged = |rule: usize| self.states[rule].changed_in < sweep;
        deciders[0] as usize == target
            && is_unchanged(index)
            && deciders.iter().all(|&rule| is_unchanged(rule as usize))
    }

    pub fn note_failure(&mut self, index: usize, which: usize, deciders: [usize; 3]) {
        self.failures[index][which] =
            Failure { sweep: self.sweep, deciders: deciders.map(|rule| rule as u32) };
    }

    /// Says whether it is the rule's first change in this sweep.
    pub fn note_change(&mut self, index: usize) -> bool {
        std::mem::replace(&mut self.states[index].changed_in, self.sweep) != self.sweep
    }

    pub fn note_taken(&mut self, index: usize) {
        self.states[index].is_taken = true;
    }

    pub fn renew(&mut self, index: usize, rule: &Rule<'a>, arena: &Arena<'a>) {
        let State { is_taken, changed_in, .. } = self.states[index];
        self.states[index] = State { is_taken, changed_in, ..State::of(rule, &mut self.keys, arena) };
    }

    /// Follows the list to `rules`, which is what is left after closing its gaps and then the `replacements`.
    pub fn follow(&mut self, replacements: &[Replacement], rules: &[Rule<'a>], arena: &Arena<'a>) {
        let states = std::mem::replace(&mut self.states, Vec::with_capacity(rules.len()));
        let failures = std::mem::replace(&mut self.failures, Vec::with_capacity(rules.len()));
        let mut moved_to = vec![None; states.len()];
        let mut replacements = replacements.iter().peekable();
        for (place, index) in (0..states.len()).filter(|&index| !states[index].is_taken).enumerate() {
            if let Some(replacement) = replacements.next_if(|next| next.old.end == place + 1) {
                for rule in &rules[self.states.len()..][..replacement.count] {
                    self.states.push(State::of(rule, &mut self.keys, arena));
                    self.failures.push(Default::default());
                }
            } else if replacements.peek().is_none_or(|next| place < next.old.start) {
                moved_to[index] = Some(self.states.len() as u32);
                self.states.push(states[index]);
                // No decider comes after the rule, so each has moved already.
                self.failures
                    .push(failures[index].map(|failure| failure.moved(&moved_to).unwrap_or_default()));
            }
        }
    }
}

impl State {
    #[inline]
    fn of<'a>(rule: &Rule<'a>, keys: &mut Keys<'a>, arena: &Arena<'a>) -> Self {
        let is_void =
            matches!(rule, Rule::Comment(_)) || matches!(rule, Rule::Style(rule) if rule.block.is_empty());
        let weights =
            if let Rule::Style(rule) = rule { Weights::of(rule.selectors) } else { Weights::UNKNOWN };
        Self { keys: keys.of(rule, arena), weights, is_taken: super::is_taken(rule), is_void, changed_in: 0 }
    }
}

impl Failure {
    #[inline]
    fn moved(self, moved_to: &[Option<u32>]) -> Option<Self> {
        let [target, above, below] = Some(self).filter(|failure| failure.sweep > 0)?.deciders;
        let moved = |rule: u32| moved_to[rule as usize];
        Some(Self { deciders: [moved(target)?, moved(above)?, moved(below)?], ..self })
    }
}
