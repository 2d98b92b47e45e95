//! One sweep's view of [`Writes`](super::Writes), in the indices of its list. A rule's writes are recorded
//! only when something wants to pass it.

use std::ops::Range;

use super::weights::Weights;
use super::writes::{Owner, Time, owner_inside};
use crate::optimize::{Optimizer, Place};
use crate::syntax::Rule;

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

    /// Records the rules of `span` that are not recorded yet. No earlier span ended later.
    pub fn record<'a>(&mut self, rules: &[Rule<'a>], span: Range<usize>, optimizer: &mut Optimizer<'a, '_>) {
        let mut start = span.end;
        loop {
            let done = self.recorded.pop_if(|done| done.end >= span.start);
            let gap = done.as_ref().map_or(span.start.min(start), |done| done.end)..start;
            start = done.as_ref().map_or(gap.start, |done| done.start);
            gap.for_each(|index| self.record_at(&rules[index], index, optimizer));
            if done.is_none() {
                return self.recorded.push(start..span.end);
            }
        }
    }

    #[inline]
    pub fn record_at<'a>(&self, rule: &Rule<'a>, index: usize, optimizer: &mut Optimizer<'a, '_>) {
        optimizer.writes.record_rule(rule, self.owner, self.start + index as Time, &optimizer.store);
    }

    /// Whether the contents of a rule can change places with all that is recorded after `index`.
    /// Fails with a rule that competes, or with none if the contents cannot pass anything.
    pub fn passes<'a>(
        &self,
        rule: &Rule<'a>,
        index: usize,
        optimizer: &Optimizer<'a, '_>,
    ) -> Result<(), Option<usize>> {
        let (block, owner) = (rule.block().ok_or(None)?, owner_inside(rule, self.owner));
        let outcome =
            optimizer.writes.block_passes(block, owner, self.start + index as Time, &optimizer.store);
        outcome.map_err(|time| time.map(|time| (time - self.start) as usize))
    }

    /// Fails with a rule after `index` that is in the layer of this name, or in one above or below it.
    /// The order of rules in different layers does not matter.
    pub fn layer_is_untouched(
        &self,
        first_name: &str,
        index: usize,
        optimizer: &Optimizer<'_, '_>,
    ) -> Result<(), usize> {
        let latest = optimizer.writes.last_in_layer(first_name);
        if latest <= self.start + index as Time { Ok(()) } else { Err((latest - self.start) as usize) }
    }
}
