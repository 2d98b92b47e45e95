//! The passes over the declarations of one block. Most blocks need none, which one look shows.

use super::marks::Marks;
use super::{Optimizer, Passes, shorthands};
use crate::data::Prefix;
use crate::lower::remove_needless_prefixes;
use crate::syntax::{Entries, Entry};

/// By family: the [outlines](crate::data::Property::outline) of the block's declarations so far.
pub(super) type Families = Marks<u64>;

bitflags::bitflags! {
    /// The passes that may find something to do.
    #[derive(Clone, Copy)]
    struct Prospects: u8 {
        const OVERRIDES = 1;
        const PREFIXES = 1 << 1;
        const SHORTHANDS = 1 << 2;
    }
}

impl Optimizer<'_, '_> {
    #[inline]
    pub(super) fn settle_entries(&mut self, entries: &mut Entries) {
        while entries.len() > 1 {
            let prospects = self.prospects(entries);
            let Self { passes, store, .. } = self;
            if prospects.contains(Prospects::OVERRIDES) && passes.contains(Passes::OVERRIDES) {
                self.overrides.sweep(entries, &[], store);
            }
            if prospects.contains(Prospects::PREFIXES) && store.targets.removes_prefixes() {
                remove_needless_prefixes(entries, store.declarations(), store.targets, self.has_live_box);
            }
            // A shorthand can override more than the longhands that it was made of.
            let may_merge = prospects.contains(Prospects::SHORTHANDS) && passes.contains(Passes::SHORTHANDS);
            if !may_merge || !shorthands::merge(entries, &mut self.shorthands, *passes, store) {
                return;
            }
        }
    }

    #[inline]
    fn prospects(&mut self, entries: &[Entry]) -> Prospects {
        self.families.reset(self.store.family_count());
        let (mut prospects, mut has_prefix, mut has_kin) = (Prospects::empty(), false, false);
        for entry in entries {
            let facts = self.store.facts(entry.id);
            let (family, own) = (facts.family as usize, facts.property.outline());
            has_prefix |= facts.property.prefix() != Prefix::None;
            has_kin |= facts.is_legacy;
            let Some(earlier) = self.families.insert(family, own) else { continue };
            self.families.insert(family, earlier | own);
            has_kin = true;
            if earlier & own != 0 {
                prospects |= Prospects::OVERRIDES;
            }
            if self.shorthands.any_within(facts.family, earlier | own, self.store.targets) {
                prospects |= Prospects::SHORTHANDS;
            }
        }
        prospects.set(Prospects::PREFIXES, has_prefix && has_kin);
        prospects
    }
}
