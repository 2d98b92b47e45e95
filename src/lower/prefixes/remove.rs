//! Removes prefixed declarations that no target needs, where the block has the standard one too.

use std::cell::Cell;

use smallvec::{SmallVec, smallvec};

use super::needs;
use crate::data::{Prefix, Property, prefixes};
use crate::grammar;
use crate::syntax::{Declaration, DeclarationId, Declarations, Entries, Entry, Stylesheet};
use crate::targets::{Browsers, Targets};
use crate::tokens::{Contains, Kind, Token};

/// How far from a prefixed declaration the standard one is looked for. It keeps a huge block linear.
const REACH: usize = 24;

/// The properties that make a prefixed declaration needless, given a value that its readers understand.
type Successors = SmallVec<[Property; 2]>;

pub fn needless_declarations(sheet: &mut Stylesheet<'_>, targets: &Targets) {
    let store = &sheet.declarations;
    let Some(remover) = Remover::new(store, targets) else { return };

    // `-webkit-box-orient` and its kin still work, inside a `display: -webkit-box` that nothing overrides.
    let has_box_display = store.ids().any(|id| is_box_display(&store[id]));
    let mut has_live_box = false;
    if has_box_display {
        sheet.root.each_block(&mut |block| {
            let entries = &block.entries;
            has_live_box |= entries.iter().enumerate().any(|(index, entry)| {
                is_box_display(&store[entry.id]) && !remover.is_needless(&[], entry.id, &entries[index + 1..])
            });
        });
    }
    sheet.root.each_block(&mut |block| remover.sweep(&mut block.entries, has_live_box));
}

/// The same for one block, in which the optimiser may have put a prefixed declaration beside its standard form.
pub fn needless_in_block(
    entries: &mut Entries,
    store: &Declarations<'_>,
    targets: &Targets,
    has_live_box: bool,
) {
    let is_candidate = |entry: &Entry| {
        store[entry.id].property.prefix() != Prefix::None
            && successors_of(&store[entry.id], targets).is_some()
    };
    if !entries.iter().any(is_candidate) {
        return;
    }
    let mut own = Declarations::with_capacity(entries.len());
    let mut kept: Entries =
        entries.iter().map(|entry| Entry { id: own.push(store[entry.id]), ..*entry }).collect();
    Remover::new(&own, targets).inspect(|remover| remover.sweep(&mut kept, has_live_box));
    *entries = kept.iter().map(|entry| entries[entry.id.index()]).collect();
}

/// Whether some block has a `display: -webkit-box`.
pub fn has_box_display(sheet: &mut Stylesheet<'_>) -> bool {
    let (store, mut found) = (&sheet.declarations, false);
    if store.ids().any(|id| is_box_display(&store[id])) {
        sheet.root.each_block(&mut |block| {
            found = found || block.entries.iter().any(|entry| is_box_display(&store[entry.id]));
        });
    }
    found
}

#[inline]
fn successors_of(declaration: &Declaration<'_>, targets: &Targets) -> Option<Successors> {
    let property = declaration.property;
    if property.prefix() == Prefix::None && !declaration.has(Contains::PREFIXED) {
        return None;
    }
    if property.prefix() == Prefix::None {
        let is_known = !matches!(property, Property::Unknown | Property::Custom);
        return (is_known && has_needless_value(declaration, targets)).then(|| smallvec![property]);
    }
    let mut successors: Successors = smallvec![];
    for form in prefixes::standing_for(property) {
        if needs(targets, form) {
            return None;
        }
        successors.push(form.standard);
    }
    successors.extend(Some(property.standard()).filter(|&standard| standard != property));
    Some(successors).filter(|successors| !successors.is_empty())
}

/// Whether the value has a prefixed keyword or function, and none that we would add.
fn has_needless_value(declaration: &Declaration<'_>, targets: &Targets) -> bool {
    let is_prefixed = |token: &&Token| {
        matches!(token.kind, Kind::Ident | Kind::Function) && Prefix::of(token.text) != Prefix::None
    };
    let is_needed = |token: &Token| {
        let mut forms = prefixes::keywords(declaration.property).iter().chain(&prefixes::FUNCTIONS);
        forms.any(|form| token.text.eq_ignore_ascii_case(form.legacy) && needs(targets, form))
    };
    let mut prefixed = declaration.value.iter().filter(is_prefixed).peekable();
    prefixed.peek().is_some() && !prefixed.any(is_needed)
}

fn is_box_display(declaration: &Declaration<'_>) -> bool {
    declaration.property == Property::Display
        && declaration.has(Contains::PREFIXED)
        && declaration.value.iter().any(|token| token.is_any_keyword(&["-webkit-box", "-webkit-inline-box"]))
}

/// The targets that may read each vendor's properties. All of them read some `-webkit-` ones.
struct Readers {
    all: Targets,
    moz: Option<Targets>,
    ms: Option<Targets>,
    o: Option<Targets>,
}

impl Readers {
    fn new(targets: &Targets) -> Self {
        let Browsers { firefox, ie, edge, opera, .. } = *targets.browsers();
        let before_chromium =
            |version: Option<u32>, major: u32| version.filter(|&version| version < major << 16);
        let only = |browsers: Browsers| (!browsers.is_empty()).then(|| browsers.into());
        Self {
            all: *targets,
            moz: only(Browsers { firefox, ..Browsers::NONE }),
            ms: only(Browsers { ie, edge: before_chromium(edge, 79), ..Browsers::NONE }),
            o: only(Browsers { opera: before_chromium(opera, 15), ..Browsers::NONE }),
        }
    }

    fn of(&self, prefix: Prefix) -> Option<&Targets> {
        match prefix {
            Prefix::Moz => self.moz.as_ref(),
            Prefix::Ms => self.ms.as_ref(),
            Prefix::O => self.o.as_ref(),
            Prefix::Webkit | Prefix::Khtml | Prefix::None => Some(&self.all),
        }
    }
}

struct Remover<'a, 'r> {
    store: &'r Declarations<'a>,
    readers: Readers,
    /// By declaration id, into `candidates`.
    places: Vec<Option<u32>>,
    candidates: Vec<Successors>,
    /// By declaration id and prefix: the answers of [`Remover::is_read`].
    verdicts: Vec<[Cell<Option<bool>>; Prefix::None as usize + 1]>,
}

impl<'a, 'r> Remover<'a, 'r> {
    /// `None` if nothing could be removed.
    fn new(store: &'r Declarations<'a>, targets: &Targets) -> Option<Self> {
        let mut candidates = Vec::new();
        let mut places = vec![None; store.count()];
        for id in store.ids() {
            if let Some(successors) = successors_of(&store[id], targets) {
                places[id.index()] = Some(candidates.len() as u32);
                candidates.push(successors);
            }
        }
        (!candidates.is_empty()).then(|| {
            let verdicts = vec![Default::default(); store.count()];
            Self { store, readers: Readers::new(targets), places, candidates, verdicts }
        })
    }

    fn sweep(&self, entries: &mut Entries, has_live_box: bool) {
        let Some(first) = entries.iter().position(|entry| self.places[entry.id.index()].is_some()) else {
            return;
        };
        let mut kept = first;
        for index in first..entries.len() {
            let property = self.store[entries[index].id].property;
            let is_live = has_live_box
                && property.standard() == property
                && property.name().starts_with("-webkit-box-");
            if is_live || !self.is_needless(&entries[..kept], entries[index].id, &entries[index + 1..]) {
                entries[kept] = entries[index];
                kept += 1;
            }
        }
        entries.truncate(kept);
    }

    fn is_needless(&self, before: &[Entry], id: DeclarationId, after: &[Entry]) -> bool {
        let Some(place) = self.places[id.index()] else { return false };
        let store = self.store;
        let (successors, prefixed) = (&self.candidates[place as usize], &store[id]);
        let succeeds = |entry: &Entry| {
            let other = &store[entry.id];
            successors.contains(&other.property)
                && (other.important || !prefixed.important)
                && self.is_read(entry.id, prefixed.property.prefix())
        };
        // After the standard one, it is needless only if it says the same again.
        let is_repeated =
            |entry: &&Entry| store[entry.id].value == prefixed.value && is_exact_alias(prefixed.property);
        after.iter().take(REACH).chain(before.last().filter(is_repeated)).any(succeeds)
    }

    /// Whether the targets that read `prefix` all understand the declaration.
    fn is_read(&self, id: DeclarationId, prefix: Prefix) -> bool {
        let (declaration, verdict) = (&self.store[id], &self.verdicts[id.index()][prefix as usize]);
        let is_understood =
            |readers| grammar::is_understood(declaration.property, declaration.value, readers);
        let is_read = verdict.get().unwrap_or_else(|| self.readers.of(prefix).is_none_or(is_understood));
        verdict.set(Some(is_read));
        is_read
    }
}

/// Whether the same value means the same. `-webkit-border-radius: 1px 2px` is `border-radius: 1px / 2px`.
fn is_exact_alias(property: Property) -> bool {
    property.unprefixed() != property
        && !matches!(
            property,
            Property::WebkitBorderRadius | Property::WebkitBackgroundSize | Property::WebkitBorderImage
        )
}
