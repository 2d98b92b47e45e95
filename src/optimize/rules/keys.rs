//! Small numbers that are equal for rules that might merge, so that a sweep hashes nothing.

use std::hash::Hash;
use std::num::NonZeroU32;

use super::hash_entries;
use crate::print::write_head;
use crate::selectors::Selectors;
use crate::source::{Arena, Interner};
use crate::syntax::{AtKind, Rule};
use crate::tokens::Format;

#[derive(Clone, Copy)]
pub struct Key(NonZeroU32);

impl Key {
    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

pub struct Keys<'a> {
    selectors: Interner<Selectors<'a>, Key>,
    heads: Interner<&'a str, Key>,
    entries: Interner<u64, Key>,
    counter: Counter,
}

#[derive(Default)]
struct Counter {
    distinct: u32,
    total: u32,
}

impl<'a> Keys<'a> {
    pub fn with_capacity(rules: usize) -> Self {
        let (selectors, entries) = (Interner::with_capacity(rules), Interner::with_capacity(rules));
        Self { selectors, heads: Interner::with_capacity(0), entries, counter: Counter::default() }
    }

    pub fn count(&self) -> usize {
        self.counter.distinct as usize
    }

    pub fn has_repeats(&self) -> bool {
        self.counter.distinct < self.counter.total
    }

    /// One for the rule's selectors or condition, and one for its declarations.
    #[inline]
    pub fn of(&mut self, rule: &Rule<'a>, arena: &Arena<'a>) -> [Option<Key>; 2] {
        let counter = &mut self.counter;
        match rule {
            Rule::Style(rule) => {
                // In a nested rule, `&` would take the specificity of the longer list.
                let can_share = rule.block.rules.is_empty() && !rule.block.entries.is_empty();
                let entries =
                    can_share.then(|| counter.key(&mut self.entries, hash_entries(&rule.block.entries)));
                [Some(counter.key(&mut self.selectors, rule.selectors)), entries]
            }
            // Each anonymous layer is a layer of its own.
            Rule::At(rule) if rule.kind == AtKind::Layer && rule.tokens().is_empty() => [None; 2],
            Rule::At(rule) if rule.kind.is_group() && rule.block().is_some() => {
                let head = arena.build_str(|out| write_head(out, rule, Format::Minified));
                [Some(counter.key(&mut self.heads, head)), None]
            }
            _ => [None; 2],
        }
    }
}

impl Counter {
    #[inline]
    fn key<T: Hash + Eq>(&mut self, known: &mut Interner<T, Key>, value: T) -> Key {
        self.total += 1;
        known.intern(value, || {
            self.distinct += 1;
            Key(NonZeroU32::MIN.saturating_add(self.distinct - 1))
        })
    }
}
