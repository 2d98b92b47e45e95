//! Adds the vendor prefixes that the targets need, and removes those that none does. See docs/prefixes.md.
//!
//! A prefixed form always goes just before the standard one, so a browser that has both ends up with the
//! standard one. `@supports` conditions are left as they are, and so keep their answers.

mod add;
mod functions;
mod keyframes;
mod legacy_values;
mod names;
mod remove;
mod resolution;
mod selectors;

pub use remove::{has_box_display, needless_in_block};
pub use selectors::Prefixer;

use super::declarations::Step;
use crate::data::prefixes::Form;
use crate::source::Arena;
use crate::syntax::{AtKind, Rule, Stylesheet};
use crate::targets::{Features, Targets};

pub const STEP: Step = Step { is_needed, lower: add::prefixed };

fn is_needed(targets: &Targets) -> bool {
    targets.lowers(Features::VENDOR_PREFIXES)
}

/// The work on declarations that depends on their neighbours. It comes before [`STEP`].
pub fn prepare<'a>(sheet: &mut Stylesheet<'a>, targets: &Targets, arena: &Arena<'a>) {
    if !is_needed(targets) {
        return;
    }
    if !targets.forces(Features::VENDOR_PREFIXES) {
        remove::needless_declarations(sheet, targets);
    }
    names::keep_lists_aligned(sheet, targets, arena);
}

/// Selectors and at-rules. It comes after [`STEP`], so that copies of rules have their declarations ready.
pub fn lower_rules<'a>(sheet: &mut Stylesheet<'a>, targets: &Targets, arena: &Arena<'a>) {
    if !is_needed(targets) {
        return;
    }
    let store = &mut sheet.declarations;
    let selectors = Prefixer::new(targets, arena);
    sheet.root.each_block(&mut |block| {
        let (mut has_keyframes, mut has_pseudos) = (false, false);
        for rule in &mut block.rules {
            match rule {
                Rule::Style(rule) => has_pseudos = has_pseudos || selectors.concerns(rule.selectors),
                Rule::At(rule) if rule.kind == AtKind::Media => resolution::lower(rule, targets, arena),
                Rule::At(rule) => has_keyframes |= rule.kind == AtKind::Keyframes,
                _ => {}
            }
        }
        if has_keyframes {
            keyframes::lower(&mut block.rules, targets);
        }
        if has_pseudos {
            selectors.lower(&mut block.rules, store);
        }
    });
}

#[inline]
fn needs<Name>(targets: &Targets, form: &Form<Name>) -> bool {
    !targets.all_accept(form.needless) || targets.forces(Features::VENDOR_PREFIXES)
}

/// A set of these rules out most names with no comparison of text.
const fn length_bit(name: &str) -> u64 {
    1 << (name.len() % 64)
}

/// Puts each new rule before the one at its index. They are in the order of those indices.
fn insert_before<'a>(rules: &mut Vec<Rule<'a>>, new: Vec<(usize, Rule<'a>)>) {
    if new.is_empty() {
        return;
    }
    let old = std::mem::take(rules);
    rules.reserve(old.len() + new.len());
    let mut new = new.into_iter().peekable();
    for (index, rule) in old.into_iter().enumerate() {
        rules
            .extend(std::iter::from_fn(|| new.next_if(|(before, _)| *before == index)).map(|(_, rule)| rule));
        rules.push(rule);
    }
}

/// `indices` ascend.
fn remove_at(rules: &mut Vec<Rule<'_>>, indices: &[usize]) {
    if indices.is_empty() {
        return;
    }
    let mut counter = 0..;
    rules.retain(|_| counter.next().is_none_or(|index| indices.binary_search(&index).is_err()));
}
