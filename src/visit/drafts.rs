//! Makes rules of what a visitor returned.
//!
//! The host writes out both the nodes that it gave and those that came back. Wherever the two texts
//! agree, the original is kept, with its spelling, its position and whatever its node did not show.
//! So a node is untouched even if it is a copy.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::plan::Hook;
use super::{Walk, blocks, invalid, wire};
use crate::source::{Position, Problem};
use crate::syntax::{AtKind, AtRule, Block, Body, Entries, Entry, Keyframe, Place, Rule, StyleRule};

#[derive(Deserialize)]
pub struct Drafts {
    before: Vec<Draft>,
    after: Vec<Draft>,
}

/// A rule as text. Its descendants follow it in one flat list, so the JSON is never deep.
#[derive(PartialEq, Eq, Hash, Deserialize)]
struct Draft {
    /// The rule with an empty block. It is empty for nested declarations.
    css: String,
    loc: Option<wire::Loc>,
    /// `None` if `css` is all there is.
    declarations: Option<Vec<String>>,
    important: Vec<String>,
    descendants: usize,
}

/// A draft and its descendants.
type Subtree<'d> = &'d [Draft];

fn subtrees(mut drafts: &[Draft]) -> impl Iterator<Item = Subtree<'_>> {
    std::iter::from_fn(move || {
        let (subtree, rest) = drafts.split_at_checked(drafts.first()?.descendants + 1)?;
        drafts = rest;
        Some(subtree)
    })
}

#[derive(Clone, Copy)]
struct Original<'a, 'd> {
    rule: &'d Rule<'a>,
    draft: &'d Draft,
    place: Place,
}

struct Rebuild<'a, 'd, 'w, 'r> {
    walk: &'w mut Walk<'a, 'r>,
    hook: Hook,
    by_text: FxHashMap<Subtree<'d>, Original<'a, 'd>>,
    by_loc: FxHashMap<wire::Loc, Original<'a, 'd>>,
}

impl<'a> Walk<'a, '_> {
    /// The rules that replace `old`. Those with no position of their own get `at`.
    pub(super) fn rebuild(
        &mut self,
        hook: Hook,
        drafts: &Drafts,
        old: &[Rule<'a>],
        place: Place,
        at: Position,
    ) -> Result<Vec<Rule<'a>>, Problem> {
        let mut rebuild =
            Rebuild { walk: self, hook, by_text: FxHashMap::default(), by_loc: FxHashMap::default() };
        rebuild.index(old, &drafts.before, place);
        rebuild.rules(&drafts.after, old, place, at)
    }
}

impl<'a, 'd> Rebuild<'a, 'd, '_, '_> {
    fn index(&mut self, rules: &'d [Rule<'a>], drafts: &'d [Draft], place: Place) {
        let shown = || rules.iter().filter(|rule| blocks::is_shown(rule, place));
        // The node of `@font-feature-values` joins blocks of one name.
        if shown().count() != subtrees(drafts).count() {
            return;
        }
        for (rule, subtree) in shown().zip(subtrees(drafts)) {
            let original = Original { rule, draft: &subtree[0], place };
            self.by_text.entry(subtree).or_insert(original);
            if let Some(loc) = original.draft.loc {
                self.by_loc.entry(loc).or_insert(original);
            }
            if let Some(block) = rule.block() {
                self.index(&block.rules, &subtree[1..], self.walk.place_in(rule, place));
            }
        }
    }

    /// The rules of `old` that were not shown go back in, before the first rule that followed them.
    fn rules(
        &mut self,
        drafts: &'d [Draft],
        old: &[Rule<'a>],
        place: Place,
        at: Position,
    ) -> Result<Vec<Rule<'a>>, Problem> {
        let mut hidden: FxHashMap<Position, Vec<Rule<'a>>> = FxHashMap::default();
        let mut trailing = Vec::new();
        for rule in old {
            if !blocks::is_shown(rule, place) {
                trailing.push(rule.clone());
            } else if !trailing.is_empty() {
                hidden.entry(rule.position()).or_default().append(&mut trailing);
            }
        }
        // What opened the list still does, whatever became of the rule after it.
        let first = old.iter().find(|rule| blocks::is_shown(rule, place));
        let mut rules = first.and_then(|first| hidden.remove(&first.position())).unwrap_or_default();
        for subtree in subtrees(drafts) {
            let rule = self.rule(subtree, place, at)?;
            rules.extend(hidden.remove(&rule.position()).into_iter().flatten());
            rules.push(rule);
        }
        rules.extend(old.iter().filter_map(|rule| hidden.remove(&rule.position())).flatten().chain(trailing));
        Ok(rules)
    }

    fn rule(&mut self, subtree: Subtree<'d>, place: Place, at: Position) -> Result<Rule<'a>, Problem> {
        if let Some(same) = self.by_text.get(subtree).filter(|same| same.place == place) {
            return Ok(same.rule.clone());
        }
        let draft = &subtree[0];
        let at = draft.loc.and_then(|loc| self.walk.positions.get(&loc).copied()).unwrap_or(at);
        let original = draft.loc.and_then(|loc| self.by_loc.get(&loc).copied());
        let mut rule = match original {
            _ if draft.css.is_empty() => Rule::Declarations(Block::default()),
            Some(original) if original.place == place && original.draft.css == draft.css => {
                head_of(original.rule)
            }
            // A bundle keeps an external import inside the conditions of its file.
            Some(original)
                if original.place == place
                    && original.rule.is_at(AtKind::Import)
                    && draft.css.starts_with("@import ") =>
            {
                self.walk.parse_rule(self.hook, &draft.css, Place::TOP, at)?
            }
            _ => self.walk.parse_rule(self.hook, &draft.css, place, at)?,
        };
        let Some(declarations) = &draft.declarations else { return Ok(rule) };
        let inner = self.walk.place_in(&rule, place);
        if inner.is_too_deep() {
            return Err(super::fragments::blame(self.hook, Problem::too_deep("Rules", at), at));
        }
        let original = original.filter(|original| {
            let old = self.walk.place_in(original.rule, original.place);
            old.context() == inner.context() && old.holds_style_rules() == inner.holds_style_rules()
        });
        let old_rules = original.and_then(|original| original.rule.block()).map_or(&[][..], |old| &old.rules);
        let mut block = Block {
            entries: self.entries([declarations, &draft.important], original, inner, at)?,
            rules: self.rules(&subtree[1..], old_rules, inner, at)?,
        };
        if !inner.holds_style_rules() {
            blocks::fold(&mut block);
        }
        match &mut rule {
            Rule::At(rule) => rule.body = Body::Block(block),
            rule => *rule.block_mut().ok_or_else(|| invalid(self.hook, "expected a rule", at))? = block,
        }
        Ok(rule)
    }

    /// `texts` are the normal declarations and the important ones.
    fn entries(
        &mut self,
        texts: [&[String]; 2],
        original: Option<Original<'a, 'd>>,
        place: Place,
        at: Position,
    ) -> Result<Entries, Problem> {
        let mut lists = [VecDeque::new(), VecDeque::new()];
        for (important, (texts, list)) in [false, true].into_iter().zip(texts.into_iter().zip(&mut lists)) {
            let mut kept = original.map(|original| self.old_entries(original, important)).unwrap_or_default();
            for text in texts {
                list.push_back(match kept.get_mut(text.as_str()).and_then(VecDeque::pop_front) {
                    Some(entry) => entry,
                    None => self.walk.parse_declaration(self.hook, text, important, place, at)?,
                });
            }
        }
        // Nodes list the important declarations apart. Their positions tell where they stood.
        let [mut normal, mut important] = lists;
        let mut entries = Entries::new();
        while let (Some(first), Some(second)) = (normal.front(), important.front()) {
            let is_earlier = second.at != at && second.at < first.at;
            entries.extend(if is_earlier { important.pop_front() } else { normal.pop_front() });
        }
        entries.extend(normal.into_iter().chain(important));
        Ok(entries)
    }

    /// The declarations of one importance, by the text that the host wrote for them.
    fn old_entries(
        &self,
        original: Original<'a, 'd>,
        important: bool,
    ) -> FxHashMap<&'d str, VecDeque<Entry>> {
        let draft = original.draft;
        let texts =
            if important { &draft.important[..] } else { draft.declarations.as_deref().unwrap_or(&[]) };
        let declarations = &self.walk.declarations;
        let all = original.rule.block().into_iter().flat_map(|block| &block.entries);
        let entries = all.filter(|entry| declarations[entry.id].important == important);
        let mut by_text: FxHashMap<_, VecDeque<_>> = FxHashMap::default();
        if entries.clone().count() == texts.len() {
            for (text, entry) in texts.iter().zip(entries) {
                // The node of `@property` has its own order.
                if text.strip_prefix(declarations[entry.id].name).is_some_and(|rest| rest.starts_with(':')) {
                    by_text.entry(text.as_str()).or_default().push_back(*entry);
                }
            }
        }
        by_text
    }
}

/// The rule with an empty block.
fn head_of<'a>(rule: &Rule<'a>) -> Rule<'a> {
    let block = Block::default();
    match rule {
        Rule::Style(rule) => Rule::Style(StyleRule { block, ..*rule }),
        Rule::Keyframe(keyframe) => Rule::Keyframe(Box::new(Keyframe { block, ..**keyframe })),
        Rule::At(rule) if rule.block().is_some() => AtRule { body: Body::Block(block), ..**rule }.into(),
        _ => rule.clone(),
    }
}
