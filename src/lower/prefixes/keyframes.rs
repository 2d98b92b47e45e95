//! `@-webkit-keyframes` and its kin.

use rustc_hash::FxHashSet;

use super::{insert_before, needs, remove_at};
use crate::data::prefixes::AT_RULES;
use crate::data::{Prefix, Support};
use crate::syntax::{AtKind, AtRule, Rule};
use crate::targets::{Features, Targets};
use crate::tokens::{Kind, Token};

pub fn lower(rules: &mut Vec<Rule<'_>>, targets: &Targets) {
    if targets.all_accept(Support::KEYFRAMES_RULE) && !targets.forces(Features::VENDOR_PREFIXES) {
        remove_needless(rules, targets);
    }
    let mut forms = AT_RULES.iter().filter(|form| needs(targets, form)).peekable();
    if forms.peek().is_none() {
        return;
    }
    let written: FxHashSet<_> =
        rules.iter().filter_map(keyframes).map(|(rule, name)| (rule.name, name.text)).collect();
    let mut copies = Vec::new();
    for (index, rule) in rules.iter().enumerate() {
        let Some((rule, name)) = keyframes(rule) else { continue };
        for form in forms.clone() {
            if rule.name == form.standard && !written.contains(&(form.legacy, name.text)) {
                copies.push((index, AtRule { name: form.legacy, ..rule.clone() }.into()));
            }
        }
    }
    insert_before(rules, copies);
}

/// Those that a later standard rule of the same name replaces.
fn remove_needless(rules: &mut Vec<Rule<'_>>, targets: &Targets) {
    let mut standard = FxHashSet::default();
    let mut needless = Vec::new();
    for (index, rule) in rules.iter().enumerate().rev() {
        let Some((rule, name)) = keyframes(rule) else { continue };
        if Prefix::of(rule.name) == Prefix::None {
            // Not every browser takes a quoted name.
            standard.extend((name.kind == Kind::Ident).then_some(name.text));
        } else if standard.contains(name.text)
            && !AT_RULES.iter().any(|form| form.legacy == rule.name && needs(targets, form))
        {
            needless.push(index);
        }
    }
    needless.reverse();
    remove_at(rules, &needless);
}

/// A keyframes rule and its name.
fn keyframes<'a, 'r>(rule: &'r Rule<'a>) -> Option<(&'r AtRule<'a>, &'a Token<'a>)> {
    let Rule::At(rule) = rule else { return None };
    if let (AtKind::Keyframes, [name]) = (rule.kind, rule.tokens()) { Some((rule, name)) } else { None }
}
