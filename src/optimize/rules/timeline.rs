//! One sweep's view of [`Writes`](super::Writes), in the indices of its list. A rule's writes are recorded
//! only when something wants to pass it.

use std::ops::Range;

use super::history::History;
use super::weights::Weights;
use super::writes::{Owner, Time, owner_inside};
use crate::optimize::{Optimizer, Place};
use crate::syntax::Rule;

/// How many rules are recorded before the first look for one that competes.
const FIRST_REACH: usize = 4;

/// The list that is being swept.
#[derive(Clone, Copy)]
pub struct List<'l, 'a> {
    pub rules: &'l [Rule<'a>],
    pub history: &'l History<'a>,
}

pub struct Timeline {
    owner: Owner,
    start: Time,
    /// Apart from each other, and in order.
    recorded: Vec<Range<usize>>,
}

impl Timeline {
    pub fn new(place: Place) -> Self {
        Self { owner: (place != Place::Top).then_some(Weights::UNKNOWN), start: 0, recorded: Vec::new() }
    }

    pub fn restart(&mut self, count: usize, optimizer: &mut Optimizer<'_, '_>) {
        self.start = optimizer.writes.begin(count, &optimizer.store);
        self.recorded.clear();
    }

    pub fn has_recorded(&self, index: usize) -> bool {
        let next = self.recorded.partition_point(|done| done.end <= index);
        self.recorded.get(next).is_some_and(|done| done.start <= index)
    }

    /// Records the rules of `span` that are not recorded yet, and returns where the recorded stretch that
    /// holds them starts. No earlier span ended later.
    fn record<'a>(
        &mut self,
        list: List<'_, 'a>,
        span: Range<usize>,
        optimizer: &mut Optimizer<'a, '_>,
    ) -> usize {
        let mut start = span.end;
        loop {
            let done = self.recorded.pop_if(|done| done.end >= span.start);
            let gap = done.as_ref().map_or(span.start.min(start), |done| done.end)..start;
            start = done.as_ref().map_or(gap.start, |done| done.start);
            gap.for_each(|index| self.record_at(list, index, index, optimizer));
            if done.is_none() {
                self.recorded.push(start..span.end);
                return start;
            }
        }
    }

    /// Records the rule at `index` as if it stood at `place`.
    #[inline]
    pub fn record_at<'a>(
        &self,
        list: List<'_, 'a>,
        index: usize,
        place: usize,
        optimizer: &mut Optimizer<'a, '_>,
    ) {
        let (time, Optimizer { writes, store, .. }) = (self.start + place as Time, optimizer);
        match &list.rules[index] {
            Rule::Style(rule) => {
                writes.record_block(&rule.block, self.owner_inside(list, index), time, store)
            }
            rule => writes.record_rule(rule, self.owner, time, store),
        }
    }

    #[inline]
    fn owner_inside(&self, list: List<'_, '_>, index: usize) -> Owner {
        match &list.rules[index] {
            Rule::Style(_) if self.owner.is_none() => Some(list.history.state(index).weights),
            rule => owner_inside(rule, self.owner),
        }
    }

    /// Whether the contents of the rule `mover` can change places with the rules of `span`.
    /// Fails with a rule that competes, or with none if the contents cannot pass anything.
    pub fn passes<'a>(
        &mut self,
        mover: usize,
        list: List<'_, 'a>,
        span: Range<usize>,
        optimizer: &mut Optimizer<'a, '_>,
    ) -> Result<(), Option<usize>> {
        let (block, owner) = (list.rules[mover].block().ok_or(None)?, self.owner_inside(list, mover));
        let before = self.start + span.start as Time - 1;
        // What cannot pass mostly meets a rival soon, and then the rest need not be recorded.
        let mut reach = FIRST_REACH;
        loop {
            let start =
                self.record(list, span.start.max(span.end.saturating_sub(reach))..span.end, optimizer);
            let outcome = optimizer.writes.block_passes(block, owner, before, &optimizer.store);
            if outcome.is_err() || start <= span.start {
                return outcome.map_err(|time| time.map(|time| (time - self.start) as usize));
            }
            reach = 3 * (span.end - start);
        }
    }

    /// Fails with a rule of `span` that is in the layer of this name, or in one above or below it.
    /// The order of rules in different layers does not matter.
    pub fn layer_is_untouched<'a>(
        &mut self,
        first_name: &str,
        list: List<'_, 'a>,
        span: Range<usize>,
        optimizer: &mut Optimizer<'a, '_>,
    ) -> Result<(), usize> {
        let first = self.start + span.start as Time;
        self.record(list, span, optimizer);
        let latest = optimizer.writes.last_in_layer(first_name);
        if latest < first { Ok(()) } else { Err((latest - self.start) as usize) }
    }
}
