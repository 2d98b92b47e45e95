//! Moves the declarations that neighbouring rules share into one rule: `a{x;y} b{x;z}` to `a,b{x} a{y} b{z}`.

use super::history::Replacement;
use super::merge::{MAX_LIST_PARTS, count_parts};
use crate::data::{Prefix, Property, prefixes};
use crate::optimize::Optimizer;
use crate::optimize::selectors::without_duplicates;
use crate::selectors::Acceptance;
use crate::syntax::{Block, Entries, Entry, Rule, StyleRule};
use crate::targets::Features;

/// gzip stores a repeated declaration in a few bytes, but pays about as much for each selector that
/// factoring repeats. Below this saving for each rule, the compressed corpus grows.
const MIN_SAVING: isize = 40;

/// Comparing two rules is quadratic in their length.
const MAX_ENTRIES: usize = 64;

/// Neighbours, and what they all hold.
struct Run {
    start: usize,
    end: usize,
    shared: Entries,
}

impl<'a> Optimizer<'a, '_> {
    pub(super) fn factor_rules(&mut self, rules: &mut Vec<Rule<'a>>) -> Vec<Replacement> {
        let mut runs = Vec::new();
        let mut start = 0;
        while start + 1 < rules.len() {
            let run = self.best_run(rules, start);
            start = run.as_ref().map_or(start + 1, |run| run.end);
            runs.extend(run);
        }
        if runs.is_empty() {
            return Vec::new();
        }
        let mut old = std::mem::replace(rules, Vec::with_capacity(rules.len() + runs.len())).into_iter();
        let mut replacements = Vec::with_capacity(runs.len());
        let mut done = 0;
        for Run { start, end, shared } in runs {
            rules.extend(old.by_ref().take(start - done));
            let first = rules.len();
            let members = &mut old.as_mut_slice()[..end - start];
            let at = members[0].position();
            let mut selectors = Vec::new();
            for member in members {
                let Rule::Style(member) = member else { continue };
                selectors.extend_from_slice(member.selectors);
                member.block.entries.retain(|entry| !holds(&shared, entry));
                self.settle_entries(&mut member.block.entries);
            }
            without_duplicates(&mut selectors);
            let mut block = Block::of_entries(shared);
            self.settle_entries(&mut block.entries);
            rules.push(Rule::Style(StyleRule { at, selectors: self.store.arena.slice(&selectors), block }));
            rules.extend(
                old.by_ref().take(end - start).filter(|member| !member.block().is_some_and(Block::is_empty)),
            );
            replacements.push(Replacement { old: start..end, count: rules.len() - first });
            done = end;
        }
        rules.extend(old);
        replacements
    }

    /// Takes in the next rule for as long as that saves more.
    #[inline]
    fn best_run(&mut self, rules: &[Rule<'a>], start: usize) -> Option<Run> {
        let (first, second) = (plain(&rules[start])?, plain(&rules[start + 1])?);
        let (own, other) = (&first.block.entries[..], &second.block.entries[..]);
        let in_both = own.iter().filter(|entry| holds(other, entry));
        if in_both.map(|entry| self.store.facts(entry.id).size as isize).sum::<isize>() <= MIN_SAVING {
            return None;
        }
        let mut shared = self.common(&first.block.entries, &second.block.entries);
        let size = self.store.size(&shared) as isize;
        if size <= MIN_SAVING {
            return None;
        }
        let targets = self.store.targets;
        let acceptance = Acceptance::of(first.selectors, targets);
        // A rule that is left empty gives up its selectors, and any other has them written twice.
        let cost = |rule: &StyleRule, shared: &[Entry]| match rule.block.entries.len() == shared.len() {
            true => MIN_SAVING,
            false => {
                MIN_SAVING
                    + rule.selectors.iter().map(|selector| selector.text().len() as isize + 1).sum::<isize>()
            }
        };
        let (mut parts, mut costs) = (count_parts(first.selectors), cost(first, &shared));
        let (mut best, mut best_saving, mut saving) = (None, 0, isize::MIN);
        for (count, rule) in rules[start..].iter().map_while(plain).enumerate().skip(1) {
            let fewer = self.common(&shared, &rule.block.entries);
            parts += count_parts(rule.selectors);
            if fewer.len() < shared.len() {
                costs =
                    rules[start..start + count].iter().filter_map(plain).map(|rule| cost(rule, &fewer)).sum();
            }
            costs += cost(rule, &fewer);
            let next = (count * self.store.size(&fewer)) as isize - costs - 1;
            if next <= saving
                || parts > MAX_LIST_PARTS
                || Acceptance::of(rule.selectors, targets) != acceptance
            {
                break;
            }
            (shared, saving) = (fewer, next);
            if saving > best_saving {
                (best, best_saving) =
                    (Some(Run { start, end: start + count + 1, shared: shared.clone() }), saving);
            }
            // Without this, a long run that never pays would be tried again from each of its rules.
            if best.is_none() && count == 16 {
                break;
            }
        }
        best
    }

    /// The families that are exactly alike in both. What is left of either then competes with none of them,
    /// so they can move ahead of it.
    fn common(&self, a: &[Entry], b: &[Entry]) -> Entries {
        let facts = |entry: &Entry| self.store.facts(entry.id);
        // Parted from `flex-direction`, `-webkit-box-direction` would be added again by the next compile.
        let is_tied = |property: Property| {
            property.prefix() != Prefix::None
                && property.standard() == property
                && self.store.targets.lowers(Features::VENDOR_PREFIXES)
                && prefixes::standing_for(property).next().is_some()
        };
        if a.iter().chain(b).map(facts).any(|facts| facts.touches_everything() || is_tied(facts.property)) {
            return Entries::new();
        }
        let is_alike = |entry: &&Entry| {
            let in_family = |other: &&Entry| facts(other).family == facts(entry).family;
            holds(b, entry)
                && a.iter()
                    .filter(in_family)
                    .map(|each| each.id)
                    .eq(b.iter().filter(in_family).map(|each| each.id))
        };
        a.iter().filter(is_alike).copied().collect()
    }
}

fn plain<'r, 'a>(rule: &'r Rule<'a>) -> Option<&'r StyleRule<'a>> {
    match rule {
        Rule::Style(rule) if rule.block.rules.is_empty() && rule.block.entries.len() <= MAX_ENTRIES => {
            Some(rule)
        }
        _ => None,
    }
}

fn holds(entries: &[Entry], wanted: &Entry) -> bool {
    entries.iter().any(|entry| entry.id == wanted.id)
}
