//! The passes over a list of rules.

mod duplicates;
mod factor;
mod merge;
mod only_child;
mod prune;
mod weights;
mod writes;

pub(super) use writes::Writes;

use super::{Optimizer, Passes, Place};
use crate::syntax::{Block, Entry, Rule};

/// Real stylesheets settle in two to five rounds. The cap keeps a contrived one linear.
const MAX_ROUNDS: usize = 24;

impl<'a> Optimizer<'a, '_> {
    pub(super) fn settle_rules(&mut self, block: &mut Block<'a>, place: Place) {
        for round in 0..MAX_ROUNDS {
            self.prune(block, place);
            if place == Place::Other || !self.restructure(&mut block.rules, place, round) {
                return;
            }
        }
        self.prune(block, place);
    }

    /// One round. Says whether it changed anything.
    fn restructure(&mut self, rules: &mut Vec<Rule<'a>>, place: Place, round: usize) -> bool {
        let (passes, several) = (self.passes, rules.len() > 1);
        let merges = passes.contains(Passes::MERGE_RULES);
        let mut changed =
            several && passes.contains(Passes::DUPLICATE_AT_RULES) && self.drop_duplicates(rules);
        changed |= several && merges && self.merge_rules(rules, place);
        // The rest change selectors, which hides rules from merging. Two rounds find nearly all of those.
        if changed && round == 0 {
            return true;
        }
        changed |= merges && self.absorb_only_children(rules, place);
        changed | (several && passes.contains(Passes::FACTOR_RULES) && self.factor_rules(rules))
    }
}

/// Takes a rule out of its list. What is left in its place is gone after the next pruning.
fn take<'a>(rule: &mut Rule<'a>) -> Rule<'a> {
    std::mem::replace(rule, Rule::Declarations(Block::default()))
}

pub(super) fn same_entries(a: &[Entry], b: &[Entry]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.id == b.id)
}

/// The same on every platform, so that a collision, which costs a merge, is too.
pub(super) fn hash_entries(entries: &[Entry]) -> u64 {
    entries.iter().fold(0, |hash: u64, entry| {
        (hash.rotate_left(23) ^ (u64::from(entry.id.0) + 1)).wrapping_mul(0x9E37_79B9_7F4A_7C15)
    })
}
