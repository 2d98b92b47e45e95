//! Inside `@keyframes`: shorter offsets, and one keyframe for those with the same declarations.

use rustc_hash::FxHashMap;

use super::rules::{hash_entries, same_entries};
use super::{Optimizer, Passes};
use crate::data::Property;
use crate::source::Arena;
use crate::syntax::{AtRule, Keyframe, Prelude, Rule};
use crate::tokens::{Kind, Token, escape, rewrite, split_commas};
use crate::values::number::{self, Keep};

impl<'a> Optimizer<'a, '_> {
    pub(super) fn optimize_keyframes(&mut self, rule: &mut AtRule<'a>) {
        let arena = self.store.arena;
        if self.passes.contains(Passes::SELECTORS) {
            rule.prelude = Prelude::Tokens(
                rewrite(rule.tokens(), arena, |name| unquoted(name, arena)).unwrap_or(rule.tokens()),
            );
        }
        let Some(block) = rule.block_mut() else { return };
        for rule in &mut block.rules {
            let Rule::Keyframe(keyframe) = rule else { continue };
            if self.passes.contains(Passes::SELECTORS) && has_plain_offsets(keyframe) {
                keyframe.offsets = rewrite(keyframe.offsets, arena, |offset| shorten_offset(offset, arena))
                    .unwrap_or(keyframe.offsets);
            }
            // A keyframe ignores important declarations and `animation`, so they override nothing.
            let is_ignored = |facts: super::store::Facts| {
                facts.important || facts.property.standard() == Property::Animation
            };
            if !keyframe.block.entries.iter().any(|entry| is_ignored(self.store.facts(entry.id))) {
                self.settle_entries(&mut keyframe.block.entries);
            }
        }
        if self.passes.contains(Passes::MERGE_RULES) {
            while merge(&mut block.rules, arena) {}
        }
    }
}

fn unquoted<'a>(name: &Token<'a>, arena: &Arena<'a>) -> Option<Token<'a>> {
    let bare = (name.kind == Kind::String && !name.text.is_empty())
        .then(|| Token::ident(arena.cow(escape::ident(name.text))))?;
    let is_reserved = bare.is_css_wide_keyword() || bare.is_any_keyword(&["none", "default"]);
    (!is_reserved && bare.text == name.text).then_some(bare)
}

fn shorten_offset<'a>(offset: &Token<'a>, arena: &Arena<'a>) -> Option<Token<'a>> {
    match percentage(offset)? {
        0.0 => Some(Token::new(Kind::Percentage, "0%")),
        100.0 => Some(Token::ident("to")),
        _ => number::shorten(offset, Keep::empty(), arena),
    }
}

fn percentage(offset: &Token<'_>) -> Option<f64> {
    match offset.kind {
        Kind::Percentage => number::value(offset.text.strip_suffix('%')?)
            .filter(|value| (0.0..=100.0).contains(value))
            .map(f64::abs),
        _ if offset.is_keyword("from") => Some(0.0),
        _ => offset.is_keyword("to").then_some(100.0),
    }
}

/// An offset such as `entry 10%` is not accepted everywhere, and may coincide with any other.
fn has_plain_offsets(keyframe: &Keyframe<'_>) -> bool {
    split_commas(keyframe.offsets).all(|offset| matches!(offset, [only] if percentage(only).is_some()))
}

/// Whether two keyframes may have the same declarations. Comparing each pair pays only for a few.
fn may_repeat(rules: &[Rule<'_>]) -> bool {
    let is_alike = |a: &Rule, b: &Rule| {
        a.block().zip(b.block()).is_some_and(|(a, b)| same_entries(&a.entries, &b.entries))
    };
    rules.len() > 12
        || rules
            .iter()
            .enumerate()
            .any(|(index, rule)| rules[..index].iter().any(|other| is_alike(rule, other)))
}

/// Order matters only among keyframes that share an offset. Says whether it merged any.
fn merge<'a>(rules: &mut Vec<Rule<'a>>, arena: &Arena<'a>) -> bool {
    let is_plain = |rule: &Rule| matches!(rule, Rule::Keyframe(keyframe) if has_plain_offsets(keyframe) && keyframe.block.rules.is_empty());
    if !may_repeat(rules) || !rules.iter().all(is_plain) {
        return false;
    }
    let count = rules.len();
    let mut kept: Vec<(Box<Keyframe<'a>>, Vec<Token<'a>>)> = Vec::with_capacity(count);
    let mut by_entries = FxHashMap::<u64, usize>::default();
    let mut last_use = FxHashMap::<u64, usize>::default();
    for rule in rules.drain(..) {
        let Rule::Keyframe(keyframe) = rule else { continue };
        let (offsets, hash) = (keyframe.offsets, hash_entries(&keyframe.block.entries));
        let keys = || offsets.iter().filter_map(percentage).map(f64::to_bits);
        let target = by_entries.get(&hash).copied().filter(|&target| {
            same_entries(&kept[target].0.block.entries, &keyframe.block.entries)
                && keys().all(|key| last_use.get(&key).is_none_or(|&last| last <= target))
        });
        let index = target.unwrap_or(kept.len());
        match target {
            Some(target) => {
                let is_new = |offset: &&Token| {
                    percentage(offset).is_some_and(|value| last_use.get(&value.to_bits()) != Some(&target))
                };
                kept[target]
                    .1
                    .extend(offsets.iter().filter(is_new).flat_map(|&offset| [Token::COMMA, offset]));
            }
            None => kept.push((keyframe, Vec::new())),
        }
        by_entries.insert(hash, index);
        last_use.extend(keys().map(|key| (key, index)));
    }
    for (mut keyframe, added) in kept {
        if !added.is_empty() {
            keyframe.offsets = arena.slice(&[keyframe.offsets, &added].concat());
        }
        rules.push(Rule::Keyframe(keyframe));
    }
    rules.len() < count
}
