//! When each longhand was last written, which says in constant time how far a declaration can move.
//!
//! A rule's time is its place in the list being merged. Lists take ever later times, so nothing is cleared.

use rustc_hash::FxHashMap;

use super::weights::{CLASSES, Weights};
use crate::data::{FAMILY_COUNT, Property, SLOT_COUNT};
use crate::optimize::store::{Facts, Store};
use crate::syntax::{AtKind, AtRule, Block, Entry, Rule};
use crate::tokens::split_commas;

pub type Time = u32;

/// The weights of the style rule around a block, or `None` if nothing but conditions and layers is.
pub type Owner = Option<Weights>;

#[derive(Default)]
pub struct Writes<'a> {
    next_free: Time,
    /// For each slot, twice, since normal and important declarations never compete by order:
    /// its row of `cells`. Row 0 stands for all the slots that nothing has written.
    rows: Vec<u32>,
    cells: Vec<[Cell; CLASSES]>,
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
        if self.cells.is_empty() || self.next_free > Time::MAX / 2 {
            *self = Self { cells: vec![Default::default()], ..Self::default() };
        }
        self.rows.resize(2 * (SLOT_COUNT + store.family_count() - FAMILY_COUNT), 0);
        self.next_free += count as Time + 1;
        self.next_free - count as Time
    }

    fn record_entries(&mut self, entries: &[Entry], weights: Weights, time: Time, store: &Store<'a, '_>) {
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
            each_slot(facts, |slot| {
                if self.rows[slot] == 0 {
                    self.rows[slot] = self.cells.len() as u32;
                    self.cells.push(Default::default());
                }
                let row = &mut self.cells[self.rows[slot] as usize];
                weights.each_class(|class| row[class].record(entry.id.0, time));
            });
        }
    }

    pub fn record_rule(&mut self, rule: &Rule<'a>, owner: Owner, time: Time, store: &Store<'a, '_>) {
        match effect(rule, owner) {
            Effect::Block(block, owner) => self.record_block(block, owner, time, store),
            Effect::Layer(rule) => {
                raise(&mut self.any_layer, time);
                for name in split_commas(rule.tokens()).filter_map(<[_]>::first) {
                    raise(self.layers.entry(name.text).or_default(), time);
                }
                rule.block().inspect(|block| self.record_block(block, owner, time, store));
            }
            Effect::Definition => raise(&mut self.definition, time),
            Effect::Unknown => raise(&mut self.barrier, time),
            Effect::None => {}
        }
    }

    #[inline]
    pub fn record_block(&mut self, block: &Block<'a>, owner: Owner, time: Time, store: &Store<'a, '_>) {
        self.record_entries(&block.entries, owner.unwrap_or(Weights::UNKNOWN), time, store);
        block.rules.iter().for_each(|rule| self.record_rule(rule, owner, time, store));
    }

    /// The last write that competes with the declaration.
    fn last_rival(&self, entry: &Entry, weights: Weights, store: &Store<'a, '_>) -> Time {
        let facts = store.facts(entry.id);
        let importance = usize::from(facts.important);
        if facts.touches_everything() {
            return self.any[importance];
        }
        let mut latest = if facts.property == Property::Custom { 0 } else { self.everything[importance] };
        each_slot(facts, |slot| {
            let row = &self.cells[self.rows[slot] as usize];
            weights.rivals().each_class(|class| raise(&mut latest, row[class].latest_but(entry.id.0)));
        });
        latest
    }

    /// Whether the block can change places with all that was written after `time`. Fails with the time of a
    /// write that competes, or with none if the block holds an unknown rule.
    pub fn block_passes(
        &self,
        block: &Block<'a>,
        owner: Owner,
        time: Time,
        store: &Store<'a, '_>,
    ) -> Result<(), Option<Time>> {
        let pass = |latest: Time| if latest <= time { Ok(()) } else { Err(Some(latest)) };
        let weights = owner.unwrap_or(Weights::UNKNOWN);
        pass(self.barrier)?;
        block.entries.iter().try_for_each(|entry| pass(self.last_rival(entry, weights, store)))?;
        block.rules.iter().try_for_each(|rule| match effect(rule, owner) {
            Effect::Block(block, owner) => self.block_passes(block, owner, time, store),
            Effect::Layer(rule) => {
                pass(self.any_layer)?;
                rule.block().map_or(Ok(()), |block| self.block_passes(block, owner, time, store))
            }
            Effect::Definition => pass(self.definition),
            Effect::Unknown => Err(None),
            Effect::None => Ok(()),
        })
    }

    /// The last rule that may be in a layer whose name starts so.
    pub fn last_in_layer(&self, first_name: &str) -> Time {
        self.barrier.max(self.layers.get(first_name).copied().unwrap_or(0))
    }
}

impl Cell {
    #[inline]
    fn record(&mut self, id: u32, time: Time) {
        match self.id == id {
            true => raise(&mut self.time, time),
            false if time >= self.time => *self = Self { time, id, other: self.time },
            false => raise(&mut self.other, time),
        }
    }

    fn latest_but(self, id: u32) -> Time {
        if self.id == id { self.other } else { self.time }
    }
}

/// The owner of the block of a rule that stands in a block of `owner`.
#[inline]
pub fn owner_inside(rule: &Rule<'_>, owner: Owner) -> Owner {
    match rule {
        Rule::Style(rule) if owner.is_none() => Some(Weights::of(rule.selectors)),
        Rule::Style(_) => Some(Weights::UNKNOWN),
        Rule::At(rule) if rule.kind == AtKind::Scope => Some(Weights::UNKNOWN),
        _ => owner,
    }
}

enum Effect<'r, 'a> {
    None,
    Block(&'r Block<'a>, Owner),
    Layer(&'r AtRule<'a>),
    Definition,
    Unknown,
}

#[inline]
fn effect<'r, 'a>(rule: &'r Rule<'a>, owner: Owner) -> Effect<'r, 'a> {
    match rule {
        Rule::At(rule) if rule.kind == AtKind::Layer => Effect::Layer(rule),
        Rule::At(rule) if !rule.kind.is_group() => match rule.kind {
            AtKind::Unknown | AtKind::Import | AtKind::Namespace | AtKind::CustomMedia => Effect::Unknown,
            _ => Effect::Definition,
        },
        _ => rule.block().map_or(Effect::None, |block| Effect::Block(block, owner_inside(rule, owner))),
    }
}

#[inline]
fn each_slot(facts: Facts, mut visit: impl FnMut(usize)) {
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
