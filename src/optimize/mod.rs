//! Makes the tree smaller without changing what it means. One file a pass.
//!
//! Each distinct declaration is shortened once. The tree is then settled from the leaves up: the
//! passes over a list of rules repeat until they change nothing, so a second compile finds nothing to do.

mod conditions;
mod entries;
mod keyframes;
mod marks;
mod overrides;
mod passes;
mod rules;
mod selectors;
mod shorten;
mod shorthands;
mod store;
mod values;

pub use passes::Passes;

use entries::Families;
use overrides::Overrides;
use shorten::{shorten, shorten_each};
use store::Store;

use crate::lower::{Prefixer, has_box_display};
use crate::source::Arena;
use crate::syntax::{AtKind, Block, Rule, Stylesheet};
use crate::targets::Targets;

pub fn optimize<'a>(sheet: &mut Stylesheet<'a>, passes: Passes, targets: &Targets, arena: &Arena<'a>) {
    if passes.is_empty() {
        return;
    }
    let has_live_box = targets.removes_prefixes() && has_box_display(sheet);
    let has_namespaces = sheet.root.rules.iter().any(|rule| rule.is_at(AtKind::Namespace));
    shorten_each(sheet, passes, targets, has_namespaces, arena);
    let mut optimizer = Optimizer {
        passes,
        prefixer: targets.removes_prefixes().then(|| Prefixer::new(targets, arena)),
        has_live_box,
        store: Store::new(&mut sheet.declarations, targets, arena),
        families: Families::default(),
        overrides: Overrides::default(),
        shorthands: shorthands::Candidates::default(),
        writes: rules::Writes::default(),
        has_namespaces,
    };
    optimizer.visit(&mut sheet.root, Place::Top);
    // A merge overrode the last `display: -webkit-box`, so its properties may go too.
    if has_live_box && !has_box_display(sheet) {
        optimize(sheet, passes, targets, arena);
    }
}

struct Optimizer<'a, 'r> {
    passes: Passes,
    prefixer: Option<Prefixer<'a, 'r>>,
    has_live_box: bool,
    store: Store<'a, 'r>,
    families: Families,
    overrides: Overrides,
    shorthands: shorthands::Candidates,
    writes: rules::Writes<'a>,
    has_namespaces: bool,
}

/// What encloses a block.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// Nothing but conditional rules and layers.
    Top,
    /// A `@scope`, more closely than any style rule.
    Scope,
    /// A style rule.
    Style,
    /// A rule of descriptors, `@page` or `@keyframes`, where the cascade's rules do not all hold.
    Other,
}

impl Place {
    fn inside(self, rule: &Rule<'_>) -> Self {
        match rule {
            Rule::Style(_) => Self::Style,
            Rule::At(rule) if rule.kind == AtKind::Scope => Self::Scope,
            Rule::At(rule) if !rule.kind.is_group() => Self::Other,
            _ => self,
        }
    }
}

impl<'a> Optimizer<'a, '_> {
    #[inline(always)]
    fn visit(&mut self, block: &mut Block<'a>, place: Place) {
        for entry in &mut block.entries {
            entry.id = self.store.facts(entry.id).canonical;
        }
        if !block.rules.is_empty() {
            self.visit_rules(&mut block.rules, place);
        }
        self.settle(block, place);
    }

    fn visit_rules(&mut self, rules: &mut [Rule<'a>], place: Place) {
        for rule in rules {
            let inner = place.inside(rule);
            if let Some(block) = rule.block_mut() {
                self.visit(block, inner);
            }
            if let Rule::At(rule) = rule
                && rule.kind == AtKind::Keyframes
            {
                self.optimize_keyframes(rule);
            }
        }
    }

    /// Optimises a block whose own rules are each optimised already.
    #[inline]
    fn settle(&mut self, block: &mut Block<'a>, place: Place) {
        if !block.rules.is_empty() {
            self.settle_rules(block, place);
        }
        if place != Place::Other {
            self.settle_entries(&mut block.entries);
        }
    }
}
