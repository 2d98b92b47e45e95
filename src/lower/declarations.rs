//! Lowers each distinct declaration once, into a list, and splices the lists into the blocks.

use std::mem;
use std::ops::Range;

use rustc_hash::FxHashSet;

use super::Lowering;
use crate::data::{Prefix, Property};
use crate::source::Arena;
use crate::syntax::{Declaration, DeclarationId, Declarations, Entries, Entry, Stylesheet};
use crate::targets::Targets;
use crate::tokens::{Kind, any_token};

/// A lowering that needs to see only one declaration.
pub struct Step {
    /// Asked once a call.
    pub is_needed: fn(&Targets) -> bool,
    /// Everything that takes the declaration's place, in order, or `None` to leave it alone.
    /// It is offered only known properties.
    pub lower: for<'a> fn(&Declaration<'a>, &mut Lowering<'a, '_>) -> Option<Vec<Part<'a>>>,
}

/// One of the declarations that another is lowered into.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    declaration: Declaration<'a>,
    unless: Unless,
}

impl<'a> Part<'a> {
    /// The declaration itself, or a replacement for it.
    pub fn always(declaration: Declaration<'a>) -> Self {
        Self { declaration, unless: Unless::empty() }
    }

    pub fn fallback(declaration: Declaration<'a>, unless: Unless) -> Self {
        Self { declaration, unless }
    }
}

bitflags::bitflags! {
    /// When a block has a fallback already, so that a second compile adds nothing.
    /// What a later step makes of a fallback is left out for the same reasons.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub struct Unless: u8 {
        /// The block has this very declaration: `display: -webkit-box`.
        const PRESENT = 1;
        /// The block gives this property some value: `-webkit-appearance: button; appearance: auto`.
        const DECLARED = 1 << 1;
        /// The author's own fallback comes before the original: `color: red; color: lab(50 80 60)`.
        const PRECEDED = 1 << 2;
        /// The block has this property with the same prefixed function, whatever its arguments.
        const PREFIXED = 1 << 3;
    }
}

pub fn lower<'a>(sheet: &mut Stylesheet<'a>, steps: &[Step], lowering: &mut Lowering<'a, '_>) {
    let steps: Vec<&Step> = steps.iter().filter(|step| (step.is_needed)(lowering.targets)).collect();
    if steps.is_empty() {
        return;
    }
    let store = &mut sheet.declarations;
    let mut lists = Lists::default();
    for id in store.ids() {
        if matches!(store[id].property, Property::Unknown | Property::Custom) {
            continue;
        }
        match run_steps(&steps, &store[id], lowering).as_deref() {
            None => {}
            Some([only]) if only.unless.is_empty() => store.replace(id, only.declaration),
            Some(parts) => lists.insert(id, parts, store),
        }
    }
    if !lists.ranges.is_empty() {
        sheet.root.each_block(&mut |block| {
            if block.entries.iter().any(|entry| lists.of(entry.id).is_some()) {
                lists.splice(&mut block.entries, store, lowering.arena);
            }
        });
    }
}

fn run_steps<'a>(
    steps: &[&Step],
    declaration: &Declaration<'a>,
    lowering: &mut Lowering<'a, '_>,
) -> Option<Vec<Part<'a>>> {
    let mut steps = steps.iter();
    let mut parts = steps.find_map(|step| (step.lower)(declaration, lowering))?;
    for step in steps {
        for part in mem::take(&mut parts) {
            match (step.lower)(&part.declaration, lowering) {
                Some(new) => {
                    parts.extend(new.into_iter().map(|new| Part { unless: new.unless | part.unless, ..new }));
                }
                None => parts.push(part),
            }
        }
    }
    Some(parts)
}

/// What each lowered declaration became.
#[derive(Default)]
struct Lists {
    /// By declaration id, into `parts`.
    ranges: Vec<Option<Range<usize>>>,
    parts: Vec<(DeclarationId, Unless)>,
}

impl Lists {
    fn insert<'a>(&mut self, id: DeclarationId, parts: &[Part<'a>], store: &mut Declarations<'a>) {
        let start = self.parts.len();
        self.parts.extend(parts.iter().map(|part| (store.push(part.declaration), part.unless)));
        self.ranges.resize(id.index(), None);
        self.ranges.push(Some(start..self.parts.len()));
    }

    fn of(&self, id: DeclarationId) -> Option<&[(DeclarationId, Unless)]> {
        self.ranges.get(id.index())?.clone().map(|range| &self.parts[range])
    }

    fn splice<'a>(&self, entries: &mut Entries, store: &mut Declarations<'a>, arena: &Arena<'a>) {
        let written = mem::take(entries);
        let declared: FxHashSet<_> = written.iter().map(|entry| key(&store[entry.id])).collect();
        let mut present: Option<FxHashSet<&str>> = None;
        let mut prefixed: Option<FxHashSet<_>> = None;
        // The properties whose latest value can serve as a fallback for the next.
        let mut covered = FxHashSet::default();
        for entry in &written {
            let original = store[entry.id];
            let is_preceded = !covered.insert(key(&original));
            if original.property.is_shorthand() {
                for longhand in original.property.sets() {
                    covered.remove(&(*longhand, "", original.important));
                }
            }
            let Some(parts) = self.of(entry.id) else {
                entries.push(*entry);
                continue;
            };
            for &(id, unless) in parts {
                let is_declared = declared.contains(&key(&store[id]));
                let is_redundant = (unless.contains(Unless::PRECEDED) && is_preceded)
                    || (unless.contains(Unless::DECLARED) && is_declared)
                    || (unless.contains(Unless::PREFIXED) && is_declared && {
                        let keys = || written.iter().map(|entry| prefixed_key(&store[entry.id])).collect();
                        prefixed.get_or_insert_with(keys).contains(&prefixed_key(&store[id]))
                    })
                    || (unless.contains(Unless::PRESENT) && is_declared && {
                        let texts = || written.iter().map(|entry| store.minified(entry.id, arena)).collect();
                        present.get_or_insert_with(texts).contains(store.minified(id, arena))
                    });
                if !is_redundant {
                    entries.push(Entry { id, at: entry.at });
                    if unless.contains(Unless::PRECEDED) {
                        covered.remove(&key(&original));
                    }
                }
            }
        }
    }
}

/// Equal for two declarations if the later overrides the earlier.
fn key<'a>(declaration: &Declaration<'a>) -> (Property, &'a str, bool) {
    let is_named = matches!(declaration.property, Property::Unknown | Property::Custom);
    (declaration.property, if is_named { declaration.name } else { "" }, declaration.important)
}

/// [`key`], with the name of the value's first prefixed function.
fn prefixed_key<'a>(declaration: &Declaration<'a>) -> ((Property, &'a str, bool), &'a str) {
    let mut name = "";
    any_token(declaration.value, &mut |token| {
        if token.kind == Kind::Function && Prefix::of(token.text) != Prefix::None {
            name = token.text;
        }
        !name.is_empty()
    });
    (key(declaration), name)
}
