//! Drops declarations that can never win: `top: 0; top: 1px`.

use super::marks::Marks;
use super::shorthands;
use super::store::{Facts, Store};
use crate::data::Property;
use crate::syntax::{Declaration, DeclarationId, Entries, Entry};
use crate::tokens::Contains;

#[derive(Default)]
pub struct Overrides {
    seen: Marks<()>,
    /// By longhand and importance: a declaration that wins over those still to be swept. Whether it
    /// is understood is asked only when one of them competes with it, which is rare.
    winners: Marks<u32>,
}

impl Overrides {
    /// Drops from `entries` what they, or the `later` ones of a rule with the same selectors, override.
    /// Says whether it dropped any.
    pub fn sweep(&mut self, entries: &mut Entries, later: &[Entry], store: &mut Store<'_, '_>) -> bool {
        self.seen.reset(store.count());
        self.winners.reset(2 * (Property::COUNT + store.family_count()));
        for entry in later.iter().rev() {
            self.survives(entry.id, store);
        }
        let count = entries.len();
        let mut any_important = false;
        entries.reverse();
        entries.retain(|entry| {
            any_important |= store.facts(entry.id).important;
            self.survives(entry.id, store)
        });
        entries.reverse();
        // An important declaration wins over the normal ones after it, too.
        if any_important {
            entries.retain(|entry| {
                store.facts(entry.id).important || !self.is_overridden(entry.id, &[true], store)
            });
        }
        entries.len() < count
    }

    fn survives(&mut self, id: DeclarationId, store: &mut Store<'_, '_>) -> bool {
        let facts = store.facts(id);
        let rivals: &[bool] = if facts.important { &[true] } else { &[false, true] };
        if self.seen.insert(id.index(), ()).is_some() || self.is_overridden(id, rivals, store) {
            return false;
        }
        if facts.property.is_shorthand()
            && !shorthands::is_shorthand_everywhere(facts.property, store.targets)
        {
            self.claim(facts.property as usize, id, store);
        } else {
            longhands(facts).for_each(|longhand| self.claim(longhand, id, store));
        }
        true
    }

    fn claim(&mut self, longhand: usize, id: DeclarationId, store: &mut Store<'_, '_>) {
        let important = store.facts(id).important;
        if !self.is_won(longhand, important, store) {
            self.winners.insert(2 * longhand + usize::from(important), id.0);
        }
    }

    fn is_overridden(&self, id: DeclarationId, rivals: &[bool], store: &mut Store<'_, '_>) -> bool {
        let facts = store.facts(id);
        let mut is_won = |longhand| rivals.iter().any(|&important| self.is_won(longhand, important, store));
        let overridden = match facts.property.is_shorthand() {
            true if is_won(facts.property as usize) => true,
            true if !shorthands::is_known(facts.property) && facts.property != Property::MaskBorder => false,
            _ => longhands(facts).all(is_won),
        };
        overridden && (store.targets.removes_prefixes() || !has_prefixed_value(&store[id]))
    }

    fn is_won(&self, longhand: usize, important: bool, store: &mut Store<'_, '_>) -> bool {
        let winner = self.winners.get(2 * longhand + usize::from(important));
        winner.is_some_and(|winner| store.is_understood(DeclarationId(winner)))
    }
}

/// Each custom or unknown name is a longhand of its own, numbered after the known ones.
fn longhands(facts: Facts) -> impl Iterator<Item = usize> {
    let named = matches!(facts.property, Property::Unknown | Property::Custom);
    let offset = if named { Property::COUNT + facts.family as usize - facts.property as usize } else { 0 };
    facts
        .property
        .sets()
        .iter()
        .chain(facts.property.resets())
        .map(move |&longhand| longhand as usize + offset)
}

/// `display: -ms-flexbox`
fn has_prefixed_value(declaration: &Declaration<'_>) -> bool {
    declaration.property != Property::Custom && declaration.has(Contains::PREFIXED)
}
