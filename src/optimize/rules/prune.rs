//! Drops rules that do nothing, and wrappers that change nothing.

use rustc_hash::FxHashSet;

use super::{is_taken, take};
use crate::optimize::conditions::{Verdict, verdict};
use crate::optimize::{Optimizer, Passes, Place};
use crate::syntax::{AtKind, AtRule, Block, Body, Rule};
use crate::tokens::{Format, Spacing, Token, split_commas, write_tokens};

impl<'a> Optimizer<'a, '_> {
    /// Says whether the list has layers or declarations, whose tidying can make room for merges.
    pub(super) fn prune(&mut self, block: &mut Block<'a>, place: Place) -> bool {
        if block
            .rules
            .iter()
            .any(|rule| matches!(rule, Rule::At(rule) if self.verdict(rule) == Some(Verdict::Always)))
        {
            self.unwrap_certain_conditions(block);
        }
        let drops_empty = self.passes.contains(Passes::EMPTY_RULES);
        let (mut has_layers, mut has_declarations) = (false, false);
        block.rules.retain(|rule| match rule {
            Rule::Style(rule) => !(drops_empty && rule.block.is_empty()),
            Rule::Keyframe(keyframe) => !(drops_empty && keyframe.block.is_empty()),
            Rule::Declarations(block) => {
                has_declarations |= !block.is_empty();
                !block.is_empty()
            }
            Rule::At(rule) => {
                has_layers |= rule.kind == AtKind::Layer;
                !(drops_empty && is_empty(rule)) && self.verdict(rule) != Some(Verdict::Never)
            }
            Rule::Comment(_) => true,
        });
        if place == Place::Style {
            drop_comments_among_declarations(&mut block.rules);
        }
        if has_declarations {
            self.join_declarations(block, place);
        }
        // A `@layer` statement is invalid inside a style rule.
        if has_layers && drops_empty && place == Place::Top {
            self.shorten_layer_statements(&mut block.rules);
        }
        has_layers || has_declarations
    }

    fn verdict(&self, rule: &AtRule<'a>) -> Option<Verdict> {
        verdict(rule).filter(|_| self.passes.contains(Passes::CONDITIONS))
    }

    fn unwrap_certain_conditions(&self, block: &mut Block<'a>) {
        for mut rule in std::mem::take(&mut block.rules) {
            if matches!(&rule, Rule::At(rule) if self.verdict(rule) == Some(Verdict::Always)) {
                let Block { entries, rules } = rule.block_mut().map(std::mem::take).unwrap_or_default();
                block.rules.push(Rule::Declarations(Block::of_entries(entries)));
                block.rules.extend(rules);
            } else {
                block.rules.push(rule);
            }
        }
    }

    /// Declarations that no rule separates any more are one run again, as they would be if read back.
    fn join_declarations(&mut self, block: &mut Block<'a>, place: Place) {
        for rule in std::mem::take(&mut block.rules) {
            match (rule, block.rules.last_mut()) {
                (Rule::Declarations(run), None) => block.entries.extend(run.entries),
                (Rule::Declarations(run), Some(Rule::Declarations(earlier))) => {
                    earlier.entries.extend(run.entries)
                }
                (rule, _) => block.rules.push(rule),
            }
        }
        for rule in &mut block.rules {
            if let Rule::Declarations(run) = rule {
                self.settle(run, place);
            }
        }
    }

    /// An empty named layer only fixes its place in the order, and naming it again does nothing.
    fn shorten_layer_statements(&self, rules: &mut Vec<Rule<'a>>) {
        let arena = self.store.arena;
        let mut named = FxHashSet::default();
        let mut is_new = |name: &[Token<'a>]| {
            named.insert(arena.build_str(|out| write_tokens(out, name, Spacing::Opaque, Format::Minified)))
        };
        let mut run: Option<(usize, Vec<Token<'a>>)> = None;
        let mut statements = Vec::new();
        for (index, rule) in rules.iter_mut().enumerate() {
            let (names, is_statement) = match rule {
                Rule::At(layer) if layer.kind == AtKind::Layer => {
                    (layer.tokens(), layer.block().is_none_or(Block::is_empty))
                }
                _ => (&[][..], false),
            };
            if !is_statement {
                is_new(names);
                statements.extend(run.take());
                continue;
            }
            take(rule);
            let (_, tokens) = run.get_or_insert((index, Vec::new()));
            for name in split_commas(names).filter(|name| is_new(name)) {
                tokens.extend((!tokens.is_empty()).then_some(Token::COMMA));
                tokens.extend_from_slice(name);
            }
        }
        for (index, names) in statements.into_iter().chain(run).filter(|(_, names)| !names.is_empty()) {
            rules[index] = AtRule::new("layer", arena.slice(&names), Body::None, names[0].at).into();
        }
        rules.retain(|rule| !is_taken(rule));
    }
}

/// A comment that no longer follows a rule is among declarations, where the parser keeps none.
fn drop_comments_among_declarations(rules: &mut Vec<Rule<'_>>) {
    let mut follows_rule = false;
    rules.retain(|rule| {
        let is_comment = matches!(rule, Rule::Comment(_));
        follows_rule = if is_comment { follows_rule } else { !matches!(rule, Rule::Declarations(_)) };
        follows_rule || !is_comment
    });
}

/// An empty `@keyframes` still fires events, and other empty definitions still replace earlier ones.
fn is_empty(rule: &AtRule<'_>) -> bool {
    let needs_contents = match rule.kind {
        AtKind::Layer => rule.tokens().is_empty(),
        AtKind::FontFace
        | AtKind::Page
        | AtKind::PageMargin
        | AtKind::FontFeatureBlock
        | AtKind::FontFeatureValues => true,
        kind => kind.is_group(),
    };
    needs_contents && rule.block().is_some_and(Block::is_empty)
}
