//! Un-nests style rules: <https://drafts.csswg.org/css-nesting-1/>.
//!
//! The result is exact, and uses `:is()` where it has to. `lower/selectors` then lowers that in turn.

mod parent;
mod substitute;

use std::mem;

use super::Lowering;
use crate::selectors::{Selectors, Traits};
use crate::source::{Position, Problem};
use crate::syntax::{AtKind, AtRule, Block, Body, Prelude, Rule, StyleRule};
use crate::tokens::escape;
use parent::Parent;

pub fn flatten<'a>(root: &mut Block<'a>, lowering: &mut Lowering<'a, '_>) -> Result<(), Problem> {
    flatten_list(&mut root.rules, &Parent::top(lowering), lowering)
}

/// Flattens rules that are in no style rule, or have a `@scope` between them and it.
fn flatten_list<'a>(
    rules: &mut Vec<Rule<'a>>,
    root: &Parent<'a>,
    lowering: &mut Lowering<'a, '_>,
) -> Result<(), Problem> {
    let mut first_nested = rules.len();
    for (index, rule) in rules.iter_mut().enumerate() {
        match rule {
            Rule::Style(rule) if uses_nesting(rule) => first_nested = first_nested.min(index),
            Rule::At(rule) if rule.kind == AtKind::Scope => flatten_scope(rule, root, lowering)?,
            Rule::At(rule) if rule.kind.is_group() => {
                let Some(block) = rule.block_mut() else { continue };
                // Only a `@scope` that was in a style rule can have these, and browsers ignore them.
                block.entries.clear();
                block.rules.retain(|rule| !matches!(rule, Rule::Declarations(_)));
                flatten_list(&mut block.rules, root, lowering)?;
            }
            // Browsers ignore a `@keyframes` anywhere in a style rule, so it has to stay in one.
            Rule::At(ignored) if root.in_scope && is_misplaced(ignored) => {
                let (at, block) = (ignored.at, Block::of_rules(vec![rule.clone()]));
                *rule = Rule::Style(StyleRule { at, selectors: root.selectors(), block });
            }
            _ => {}
        }
    }
    for rule in rules.split_off(first_nested) {
        match rule {
            Rule::Style(rule) if uses_nesting(&rule) => flatten_style(rule, root, rules, lowering)?,
            rule => rules.push(rule),
        }
    }
    Ok(())
}

/// Whether the parser took a known rule for an unknown one, because of where it stood.
fn is_misplaced(rule: &AtRule<'_>) -> bool {
    rule.kind == AtKind::Unknown && AtKind::of(&escape::lowercase(rule.name)) != AtKind::Unknown
}

fn uses_nesting(rule: &StyleRule<'_>) -> bool {
    rule.has_nested_rules() || rule.selectors.iter().any(|selector| selector.has(Traits::NESTING))
}

fn flatten_style<'a>(
    rule: StyleRule<'a>,
    parent: &Parent<'a>,
    out: &mut Vec<Rule<'a>>,
    lowering: &mut Lowering<'a, '_>,
) -> Result<(), Problem> {
    lowering.move_to(rule.at);
    let resolved = parent.resolve(rule.selectors, lowering)?;
    let selectors = parent.to_print(&resolved, lowering)?;
    if !rule.has_nested_rules() {
        out.push(Rule::Style(StyleRule { selectors, ..rule }));
        return Ok(());
    }
    let parent = parent.child(rule.selectors, &resolved, lowering)?;
    Owner { at: rule.at, selectors, parent }.flatten(rule.block, out, lowering)
}

/// A style rule that is being taken apart.
struct Owner<'a> {
    at: Position,
    /// What its declarations apply to. Unlike `&`, that includes pseudo-elements.
    selectors: Selectors<'a>,
    parent: Parent<'a>,
}

impl<'a> Owner<'a> {
    /// `block` is that of the rule itself, or of a group rule inside it.
    fn flatten(
        &self,
        block: Block<'a>,
        out: &mut Vec<Rule<'a>>,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<(), Problem> {
        let mut run = Block::of_entries(block.entries);
        for rule in block.rules {
            match rule {
                Rule::Declarations(block) if run.rules.is_empty() => run.entries.extend(block.entries),
                Rule::Style(rule) => {
                    self.flush(&mut run, out, lowering)?;
                    flatten_style(rule, &self.parent, out, lowering)?;
                }
                Rule::At(mut rule) if self.can_hoist(&rule) => {
                    self.flush(&mut run, out, lowering)?;
                    self.hoist(&mut rule, lowering)?;
                    out.push(Rule::At(rule));
                }
                Rule::Comment(_) if run.is_empty() => out.push(rule),
                // `@apply a;` means something only where it stands, and `@layer a;` only where it does not.
                _ => run.rules.push(rule),
            }
        }
        self.flush(&mut run, out, lowering)
    }

    /// Chromium ignores a style rule between two `@scope`s, and the specification does not. Left nested, it
    /// keeps either meaning, and every browser with `@scope` can read it.
    fn can_hoist(&self, rule: &AtRule<'a>) -> bool {
        rule.kind.is_group()
            && rule.block().is_some()
            && !(rule.kind == AtKind::Scope && self.parent.in_scope)
    }

    fn hoist(&self, rule: &mut AtRule<'a>, lowering: &mut Lowering<'a, '_>) -> Result<(), Problem> {
        if rule.kind == AtKind::Scope {
            return flatten_scope(rule, &self.parent, lowering);
        }
        let Body::Block(block) = &mut rule.body else { return Ok(()) };
        self.flatten(mem::take(block), &mut block.rules, lowering)
    }

    fn flush(
        &self,
        run: &mut Block<'a>,
        out: &mut Vec<Rule<'a>>,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<(), Problem> {
        if !run.is_empty() {
            lowering.spend_on(self.selectors)?;
            lowering.has_nested_rules |= !run.rules.is_empty();
            out.push(Rule::Style(StyleRule {
                at: self.at,
                selectors: self.selectors,
                block: mem::take(run),
            }));
        }
        Ok(())
    }
}

/// Only the start of a `@scope` sees the parent. In its end and its block, `&` is the scope's root.
fn flatten_scope<'a>(
    rule: &mut AtRule<'a>,
    parent: &Parent<'a>,
    lowering: &mut Lowering<'a, '_>,
) -> Result<(), Problem> {
    let (Prelude::Scope { start, end }, Body::Block(block)) = (&mut rule.prelude, &mut rule.body) else {
        return Ok(());
    };
    lowering.move_to(rule.at);
    let root = Parent::scope(lowering);
    for (selectors, parent) in [(start, parent), (end, &root)] {
        if !selectors.is_empty() {
            *selectors = parent.to_print(&parent.resolve(selectors, lowering)?, lowering)?;
        }
    }
    // Declarations directly in a `@scope` came to browsers after the rule itself.
    let at = rule.at;
    let own = |block| Rule::Style(StyleRule { at, selectors: root.selectors(), block });
    for rule in &mut block.rules {
        if let Rule::Declarations(block) = rule {
            *rule = own(mem::take(block));
        }
    }
    if !block.entries.is_empty() {
        block.rules.insert(0, own(Block::of_entries(mem::take(&mut block.entries))));
    }
    flatten_list(&mut block.rules, &root, lowering)
}
