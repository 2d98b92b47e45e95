//! The passes over a list of rules.

mod duplicates;
mod factor;
mod history;
mod keys;
mod merge;
mod only_child;
mod prune;
mod timeline;
mod weights;
mod writes;

pub(super) use writes::Writes;

use self::history::History;
use super::{Optimizer, Passes, Place};
use crate::syntax::{Block, Entry, Rule};

/// Real stylesheets settle in a few rounds. The cap keeps a contrived one linear.
const MAX_ROUNDS: usize = 24;

impl<'a> Optimizer<'a, '_> {
    pub(super) fn settle_rules(&mut self, block: &mut Block<'a>, place: Place) {
        self.prune(block, place);
        if place != Place::Other {
            let mut history = None;
            (0..MAX_ROUNDS).take_while(|_| self.restructure(block, &mut history, place)).count();
        }
    }

    /// Runs each pass once, and says whether one may have made work for an earlier one.
    /// Only factoring, which changes few rules, leaves a `history` for the next round.
    fn restructure(
        &mut self,
        block: &mut Block<'a>,
        history: &mut Option<History<'a>>,
        place: Place,
    ) -> bool {
        let (passes, arena, several) = (self.passes, self.store.arena, block.rules.len() > 1);
        let merges = passes.contains(Passes::MERGE_RULES);
        let mut has_gaps =
            several && passes.contains(Passes::DUPLICATE_AT_RULES) && self.drop_duplicates(&mut block.rules);
        let fresh = || (several && merges).then(|| History::new(&block.rules, arena)).flatten();
        let mut current = history.take().filter(|_| !has_gaps).or_else(fresh);
        has_gaps |=
            current.as_mut().is_some_and(|current| self.merge_rules(&mut block.rules, current, place));
        // The last two change selectors, which would hide rules from merging.
        if has_gaps && self.prune(block, place)
            || merges && self.absorb_only_children(&mut block.rules, place)
        {
            return true;
        }
        let count = block.rules.len();
        let replacements = if passes.contains(Passes::FACTOR_RULES) {
            self.factor_rules(&mut block.rules)
        } else {
            Vec::new()
        };
        if replacements.is_empty() {
            return several && self.drop_prefixed_twins(&mut block.rules);
        }
        // Pruning may have done more than close the gaps.
        *history = current.filter(|current| current.remaining() == count);
        history.iter_mut().for_each(|history| history.follow(&replacements, &block.rules, arena));
        true
    }

    /// Shortening and merging can give a prefixed rule a standard twin that lowering did not see.
    fn drop_prefixed_twins(&mut self, rules: &mut Vec<Rule<'a>>) -> bool {
        let store = self.store.declarations_mut();
        self.prefixer.as_ref().is_some_and(|prefixer| prefixer.remove_needless(rules, store))
    }
}

/// Takes a rule out of its list. What is left in its place is gone after the next pruning.
fn take<'a>(rule: &mut Rule<'a>) -> Rule<'a> {
    std::mem::replace(rule, Rule::Declarations(Block::default()))
}

fn is_taken(rule: &Rule<'_>) -> bool {
    matches!(rule, Rule::Declarations(block) if block.is_empty())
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
