//! Replaces declarations that together set all that a shorthand does by that shorthand:
//! `top: 0; right: 0; bottom: 0; left: 0`, or `margin: 0; margin-top: 1px`.

use smallvec::SmallVec;

use super::longhands::Longhands;
use super::{Layers, compose, has_layers, is_shorthand_everywhere, split};
use crate::data::{FAMILY_COUNT, Property, Support};
use crate::grammar;
use crate::optimize::store::Store;
use crate::optimize::{Passes, shorten};
use crate::source::Arena;
use crate::syntax::{Declaration, DeclarationId, Entries, Entry};
use crate::targets::{Features, Targets};
use crate::tokens::{Contains, Kind, split_commas};

/// Marks an entry that has been merged into another.
const GONE: DeclarationId = DeclarationId(u32::MAX);

/// The shorthands of each family, those that set the most first.
#[derive(Default)]
pub struct Candidates {
    /// By family, once it has been asked for: its part of `shorthands`.
    ranges: Vec<Option<[u16; 2]>>,
    /// Each with the outline of what it sets, without what it only resets.
    shorthands: Vec<(Property, u64)>,
}

impl Candidates {
    /// Whether declarations with this [outline](Property::outline) may add up to a shorthand.
    #[inline]
    pub fn any_within(&mut self, family: u32, outline: u64, targets: &Targets) -> bool {
        self.of(family, targets).iter().any(|(_, needed)| needed & !outline == 0)
    }

    /// A family at a time, since a small file has few.
    #[inline]
    fn of(&mut self, family: u32, targets: &Targets) -> &[(Property, u64)] {
        self.ranges.resize(FAMILY_COUNT, None);
        let Some(range) = self.ranges.get_mut(family as usize) else { return &[] };
        let [start, end] = *range.get_or_insert_with(|| {
            let start = self.shorthands.len();
            let is_usable = |&shorthand: &Property| {
                u32::from(shorthand.family()) == family
                    && is_shorthand_everywhere(shorthand, targets)
                    && may_write(shorthand, targets)
            };
            let needed = |shorthand: Property| {
                shorthand.sets().iter().fold(0, |bits, longhand| bits | longhand.outline())
            };
            self.shorthands.extend(Property::shorthands().filter(is_usable).map(|each| (each, needed(each))));
            self.shorthands[start..].sort_by_key(|(shorthand, _)| usize::MAX - shorthand.sets().len());
            [start as u16, self.shorthands.len() as u16]
        });
        &self.shorthands[start.into()..end.into()]
    }
}

fn may_write(shorthand: Property, targets: &Targets) -> bool {
    let name = shorthand.name();
    let is_logical = name.starts_with("inset") || name.contains("-inline") || name.contains("-block");
    targets.all_accept(shorthand.support()) && !(is_logical && targets.forces(Features::LOGICAL_PROPERTIES))
}

/// Says whether it merged any.
pub fn merge(
    entries: &mut Entries,
    candidates: &mut Candidates,
    passes: Passes,
    store: &mut Store<'_, '_>,
) -> bool {
    // Declarations can be gathered if they are equally important, and no `all` or unknown one is between.
    let mut stretch = 0u32;
    let mut keyed = SmallVec::<[((u32, bool, u32), u32); 32]>::new();
    for (index, entry) in entries.iter().enumerate() {
        let facts = store.facts(entry.id);
        stretch += u32::from(facts.touches_everything());
        if facts.property != Property::Custom {
            keyed.push(((facts.family, facts.important, stretch), index as u32));
        }
    }
    keyed.sort_unstable();

    let mut merged = false;
    for group in keyed.chunk_by(|a, b| a.0 == b.0).filter(|group| group.len() > 1) {
        let indices: SmallVec<[usize; 8]> = group.iter().map(|&(_, index)| index as usize).collect();
        let set =
            indices.iter().fold(0, |set, &index| set | store.facts(entries[index].id).property.outline());
        for &(shorthand, needed) in candidates.of(group[0].0.0, store.targets) {
            if needed & !set == 0 {
                merged |= Merger { shorthand, entries, passes, store }.merge(&indices);
            }
        }
    }
    if merged {
        entries.retain(|entry| entry.id != GONE);
    }
    merged
}

struct Merger<'m, 'a, 'r> {
    shorthand: Property,
    entries: &'m mut [Entry],
    passes: Passes,
    store: &'m mut Store<'a, 'r>,
}

impl<'a> Merger<'_, 'a, '_> {
    /// Cuts the group into runs of parts of the shorthand, at each other declaration that touches it.
    fn merge(&mut self, indices: &[usize]) -> bool {
        let covered =
            indices.iter().filter_map(|&index| self.coverage(index)).fold(0, |all, bits| all | bits);
        if !self.is_complete(covered) {
            return false;
        }
        let mut run = SmallVec::<[usize; 8]>::new();
        let mut merged = false;
        for &index in indices {
            let id = self.entries[index].id;
            if id == GONE {
                continue;
            }
            if self.coverage(index).is_some() && self.store.is_understood(id) {
                run.push(index);
            } else if self.store[id]
                .property
                .touches()
                .iter()
                .any(|slot| self.shorthand.touches().contains(slot))
            {
                merged |= self.merge_run(&run);
                run.clear();
            }
        }
        merged | self.merge_run(&run)
    }

    /// A bit for each longhand of the shorthand that the entry sets, and the top bit if it does the
    /// shorthand's resetting too. `None` if it is no part of the shorthand.
    fn coverage(&self, index: usize) -> Option<u16> {
        let declaration = &self.store[Some(self.entries[index].id).filter(|&id| id != GONE)?];
        let (property, all) = (declaration.property, self.shorthand.sets());
        if declaration.has(Contains::SUBSTITUTION | Contains::PROPRIETARY) {
            return None;
        }
        if property == self.shorthand {
            return Some(u16::MAX);
        }
        let bit = |longhand| all.iter().position(|each| each == longhand).map(|position| 1 << position);
        property.sets().iter().map(bit).sum::<Option<u16>>().filter(|_| property.resets().is_empty())
    }

    fn is_complete(&self, covered: u16) -> bool {
        covered == u16::MAX
            || self.shorthand.resets().is_empty()
                && covered.count_ones() as usize == self.shorthand.sets().len()
    }

    /// Merges the longest start of the run that gives a shorter shorthand.
    fn merge_run(&mut self, run: &[usize]) -> bool {
        if run.len() < 2 {
            return false;
        }
        let arena = self.store.arena;
        let (mut layers, mut covered, mut size) = (Layers::new(), 0, 0);
        let mut best = None;
        // No run needs to be longer once overridden declarations are gone, and the bound keeps it linear.
        for (count, &index) in run.iter().enumerate().take(32) {
            let declaration = self.store[self.entries[index].id];
            if apply(&declaration, self.shorthand, &mut layers, arena).is_none() {
                break;
            }
            covered |= self.coverage(index).unwrap_or(0);
            size += self.store.size(&self.entries[index..=index]);
            if count > 0 && self.is_complete(covered) {
                let shorthand = self.shorthand_for(&layers, declaration.important);
                let id = shorthand.map(|shorthand| self.store.add(shorthand));
                let entry = id.map(|id| Entry { id, at: self.entries[run[0]].at });
                best = entry
                    .filter(|&entry| self.store.size(&[entry]) < size)
                    .map(|entry| (count, entry))
                    .or(best);
            }
        }
        let Some((last, entry)) = best else { return false };
        run[..=last].iter().for_each(|&index| self.entries[index].id = GONE);
        self.entries[run[0]] = entry;
        true
    }

    fn shorthand_for(&self, layers: &[Longhands<'a>], important: bool) -> Option<Declaration<'a>> {
        let (targets, arena) = (self.store.targets, self.store.arena);
        let mut declaration =
            Declaration::new(self.shorthand, compose(self.shorthand, layers, arena)?, important);
        // Leave it as a second compile would.
        if let Some(value) = shorten(&declaration, self.passes, targets, arena) {
            declaration = declaration.with_value(value);
        }
        // Internet Explorer ignores a `flex` whose basis is a bare `0` or a `calc()`.
        let is_rejected = self.shorthand == Property::Flex
            && matches!(declaration.value, [_, _, basis] if matches!(basis.kind, Kind::Number | Kind::Function))
            && !targets.all_accept(Support::CUSTOM_PROPERTIES);
        (!is_rejected && grammar::is_understood(self.shorthand, declaration.value, targets))
            .then_some(declaration)
    }
}

/// Writes what the declaration sets into `layers`. It must have as many layers as those before it.
fn apply<'a>(
    declaration: &Declaration<'a>,
    shorthand: Property,
    layers: &mut Layers<'a>,
    arena: &Arena<'a>,
) -> Option<()> {
    let Declaration { property, value, .. } = *declaration;
    if property == Property::BackgroundColor {
        if layers.is_empty() {
            layers.push(Longhands::all(shorthand, &[]));
        }
        return layers.last_mut().map(|last| last.set(property, value));
    }
    let parts: Layers = match () {
        _ if property.is_shorthand() => split(property, value, arena)?,
        _ if has_layers(shorthand) => {
            split_commas(value).map(|layer| Longhands::all(property, layer)).collect()
        }
        _ => smallvec::smallvec![Longhands::all(property, value)],
    };
    if layers.is_empty() {
        layers.resize(parts.len(), Longhands::all(shorthand, &[]));
    }
    (layers.len() == parts.len()).then(|| {
        for (layer, part) in layers.iter_mut().zip(&parts) {
            part.iter().for_each(|(longhand, value)| layer.set(longhand, value));
        }
    })
}
