//! Drops a definition that a later one in the same list replaces.

use rustc_hash::FxHashSet;

use super::take;
use crate::optimize::Optimizer;
use crate::print::write_head;
use crate::syntax::{AtKind, DeclarationId, Rule};
use crate::tokens::Format;

impl<'a> Optimizer<'a, '_> {
    /// Says whether it dropped any.
    pub(super) fn drop_duplicates(&self, rules: &mut [Rule<'a>]) -> bool {
        let mut later = FxHashSet::default();
        let mut changed = false;
        for rule in rules.iter_mut().rev() {
            let Rule::At(definition) = rule else { continue };
            let Some(block) = definition.block() else { continue };
            let contents: Vec<DeclarationId> = match definition.kind {
                // The last of a name wins whole, whatever it holds.
                AtKind::Keyframes => Vec::new(),
                // These can be invalid, or add to each other, so only an exact copy is sure to replace one.
                AtKind::FontFace
                | AtKind::Property
                | AtKind::CounterStyle
                | AtKind::FontPaletteValues
                | AtKind::PositionTry
                    if block.rules.is_empty() =>
                {
                    block.entries.iter().map(|entry| entry.id).collect()
                }
                _ => continue,
            };
            let head = self.store.arena.build_str(|out| write_head(out, definition, Format::Minified));
            if !later.insert((head, contents)) {
                take(rule);
                changed = true;
            }
        }
        changed
    }
}
