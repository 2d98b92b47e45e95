//! When each longhand was last written, which says in constant time how far a declaration can move.
//!
//! A rule's time is its place in the list being merged. Lists take ever later times, so nothing is cleared.

use rustc_hash::FxHashMap;

use crate::data::{FAMILY_COUNT, Property, SLOT_COUNT};
use crate::optimize::store::{Facts, Store};
use crate::syntax::{AtKind, AtRule, Block, Entry, Rule};
use crate::tokens::split_commas;

pub type Time = u64;

#[derive(Default)]
pub struct Writes<'a> {
    next_free: Time,
    /// Normal and important declarations never compete by order, so each slot has a cell for both.
    cells: Vec<Cell>,
    /// The last write to any slot but a custom property's, by importance.
    any: [Time; 2],
    /// The last `all` or unknown property, by importance.
    everything: [Time; 2],
    /// Layers take their order from where they are first named.
    any_layer: Time,
    /// By the first part of the name.
    layers: FxHashMap<&'a str, Time>,
    /// Of two `@keyframes` or other definitions with one name, the last wins.
    definition: Time,
    /// Nothing moves past a rule that we do not understand.
    barrier: Time,
}

/// Two equal declarations do not compete: either may win.
#[derive(Clone, Copy, Default)]
struct Cell {
    time: Time,
    id: u32,
    /// The last write of a declaration other than `id`.
    other: Time,
}

impl<'a> Writes<'a> {
    /// Reserves `count` times, later than all before, and returns the first.
    pub fn begin(&mut self, count: usize, store: &Store<'a, '_>) -> Time {
        self.cells.resize(2 * (SLOT_COUNT + store.family_count() - FAMILY_COUNT), Cell::default());
        self.next_free += count as Time + 1;
        self.next_free - count as Time
    }

    pub fn record_entries(&mut self, entries: &[Entry], time: Time, store: &Store<'a, '_>) {
        for entry in entries {
            let facts = store.facts(entry.id);
            let importance = usize::from(facts.important);
            if facts.property != Property::Custom {
                raise(&mut self.any[importance], time);
            }
            if facts.touches_everything() {
                raise(&mut self.everything[importance], time);
                continue;
            }
            each_cell(facts, |index| {
                let cell = &mut self.cells[index];
                match cell.id == entry.id.0 {
                    true => raise(&mut cell.time, time),
                    false if time >= cell.time => *cell = Cell { time, id: entry.id.0, other: cell.time },
                    false => raise(&mut cell.other, time),
                }
            });
        }
    }

    pub fn record_rules(&mut self, rules: &[Rule<'a>], time: Time, store: &Store<'a, '_>) {
        for rule in rules {
            match effect(rule) {
                Effect::Block(block) => self.record_block(block, time, store),
                Effect::Layer(rule) => {
                    raise(&mut self.any_layer, time);
                    for name in split_commas(rule.tokens()).filter_map(<[_]>::first) {
                        raise(self.layers.entry(name.text).or_default(), time);
                    }
                    rule.block().inspect(|block| self.record_block(block, time, store));
                }
                Effect::Definition => raise(&mut self.definition, time),
                Effect::Unknown => raise(&mut self.barrier, time),
                Effect::None => {}
            }
        }
    }

    pub fn record_block(&mut self, block: &Block<'a>, time: Time, store: &Store<'a, '_>) {
        self.record_entries(&block.entries, time, store);
        self.record_rules(&block.rules, time, store);
    }

    /// Whether the declarations can change places with all that was written after `time`.
    pub fn entries_pass(&self, entries: &[Entry], time: Time, store: &Store<'a, '_>) -> bool {
        let passes = |entry: &Entry| {
            let facts = store.facts(entry.id);
            let importance = usize::from(facts.important);
            if facts.touches_everything() {
                return self.any[importance] <= time;
            }
            let mut latest = if facts.property == Property::Custom { 0 } else { self.everything[importance] };
            each_cell(facts, |index| {
                let cell = self.cells[index];
                raise(&mut latest, if cell.id == entry.id.0 { cell.other } else { cell.time });
            });
            latest <= time
        };
        self.barrier <= time && entries.iter().all(passes)
    }

    pub fn rules_pass(&self, rules: &[Rule<'a>], time: Time, store: &Store<'a, '_>) -> bool {
        rules.iter().all(|rule| match effect(rule) {
            Effect::Block(block) => self.block_passes(block, time, store),
            Effect::Layer(rule) => {
                self.any_layer.max(self.barrier) <= time
                    && rule.block().is_none_or(|block| self.block_passes(block, time, store))
            }
            Effect::Definition => self.definition.max(self.barrier) <= time,
            Effect::Unknown => false,
            Effect::None => true,
        })
    }

    pub fn block_passes(&self, block: &Block<'a>, time: Time, store: &Store<'a, '_>) -> bool {
        self.entries_pass(&block.entries, time, store) && self.rules_pass(&block.rules, time, store)
    }

    /// Whether nothing after `time` is in the layer of this name, or in one above or below it.
    /// The order of rules in different layers does not matter.
    pub fn layer_is_untouched(&self, first_name: &str, time: Time) -> bool {
        self.barrier <= time && self.layers.get(first_name).is_none_or(|&latest| latest <= time)
    }
}

enum Effect<'r, 'a> {
    None,
    Block(&'r Block<'a>),
    Layer(&'r AtRule<'a>),
    Definition,
    Unknown,
}

#[inline]
fn effect<'r, 'a>(rule: &'r Rule<'a>) -> Effect<'r, 'a> {
    match rule {
        Rule::At(rule) => match rule.kind {
            AtKind::Layer => Effect::Layer(rule),
            AtKind::Unknown | AtKind::Import | AtKind::Namespace | AtKind::CustomMedia => Effect::Unknown,
            kind => rule.block().filter(|_| kind.is_group()).map_or(Effect::Definition, Effect::Block),
        },
        _ => rule.block().map_or(Effect::None, Effect::Block),
    }
}

#[inline]
fn each_cell(facts: Facts, mut visit: impl FnMut(usize)) {
    let importance = usize::from(facts.important);
    match facts.property {
        Property::Custom => visit(2 * (SLOT_COUNT + facts.family as usize - FAMILY_COUNT) + importance),
        property => property.touches().iter().for_each(|&slot| visit(2 * usize::from(slot) + importance)),
    }
}

#[inline]
fn raise(latest: &mut Time, time: Time) {
    *latest = time.max(*latest);
}
