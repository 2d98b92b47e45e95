//! The tree's blocks as visitors expect them: custom at-rules parsed, and the declarations that open a
//! nested `@media` in a rule of their own.

use super::Walk;
use super::plan::{CustomBody, Hook};
use crate::source::{ErrorKind, Problem, Source, push_warning};
use crate::syntax::{AtKind, AtRule, Block, Body, Place, Rule, StyleRule, parse_fragment, scan};
use crate::tokens::escape;

/// Whether the node of a rule's parent has room for it. The others stay where they are.
pub fn is_shown(rule: &Rule<'_>, place: Place) -> bool {
    match rule {
        Rule::Comment(_) => false,
        Rule::Keyframe(_) => true,
        Rule::At(rule) if matches!(rule.kind, AtKind::PageMargin | AtKind::FontFeatureBlock) => true,
        _ => place.holds_style_rules(),
    }
}

impl<'a> Walk<'a, '_> {
    /// The place of what is inside `rule`, which stands at `place`.
    pub(super) fn place_in(&self, rule: &Rule<'a>, place: Place) -> Place {
        match rule {
            // CSS modules unwrap `:global { }`.
            Rule::Style(rule)
                if self.options.css_modules && place.context().is_none() && is_wrapper(rule) =>
            {
                place.in_at_rule(AtKind::Layer)
            }
            Rule::Style(_) => place.in_style_rule(),
            Rule::Keyframe(_) => place.in_declaration_list(),
            Rule::At(rule) if rule.kind != AtKind::Unknown => place.in_at_rule(rule.kind),
            Rule::At(rule) => place_in_custom(self.custom_body(rule).flatten(), place),
            Rule::Declarations(_) | Rule::Comment(_) => place,
        }
    }

    /// `None` if the rule is not a custom one.
    pub(super) fn custom_body(&self, rule: &AtRule<'a>) -> Option<Option<CustomBody>> {
        self.plan.custom_at_rules.get(&*escape::unescape(rule.name)).copied()
    }

    /// Parses the custom at-rules in a tree that is as the parser left it.
    pub(super) fn parse_custom_rules(&mut self, root: &mut Block<'a>) -> Result<(), Problem> {
        if self.plan.custom_at_rules.is_empty() {
            return Ok(());
        }
        self.custom_rules_in(root, Place::TOP)?;
        let is_custom =
            |name: &str| self.plan.custom_at_rules.keys().any(|key| key.eq_ignore_ascii_case(name));
        self.warnings.retain(|warning| {
            warning.kind != ErrorKind::AtRuleInvalid || !warning.subject.as_deref().is_some_and(is_custom)
        });
        Ok(())
    }

    fn custom_rules_in(&mut self, block: &mut Block<'a>, place: Place) -> Result<(), Problem> {
        for mut rule in std::mem::take(&mut block.rules) {
            if let Rule::At(rule) = &mut rule
                && rule.kind == AtKind::Unknown
                && let Some(body) = self.custom_body(rule)
                && let Err(problem) = self.custom_rule(rule, body, place)
            {
                self.recover(problem)?;
                continue;
            }
            let inner = self.place_in(&rule, place);
            if let Some(block) = rule.block_mut() {
                self.custom_rules_in(block, inner)?;
            }
            block.rules.push(rule);
        }
        Ok(())
    }

    fn custom_rule(
        &mut self,
        rule: &mut AtRule<'a>,
        body: Option<CustomBody>,
        place: Place,
    ) -> Result<(), Problem> {
        let invalid = |kind, expected: &str| {
            let message = format!("Invalid @{} rule: expected {expected}", rule.name);
            Err(Problem::new(kind, message, rule.at).about(rule.name))
        };
        let head = (escape::unescape(rule.name), self.wire_tokens(rule.tokens()));
        if let Some(expected) = self.ask::<String>(Hook::CustomPrelude, &head, rule.at)? {
            return invalid(ErrorKind::AtRulePreludeInvalid, &expected);
        }
        match (body, &rule.body) {
            (None, Body::None) => return Ok(()),
            (None, _) => return invalid(ErrorKind::AtRuleBodyInvalid, "a ';' after it, not a block"),
            (Some(_), Body::None) => return invalid(ErrorKind::AtRuleBodyInvalid, "a block"),
            (Some(_), _) => {}
        }
        let file = self.sources.containing(rule.at);
        let start = scan::boundary(file.text, (rule.at.0 - file.start.0) as usize) + 1;
        let text = file.text.get(start..scan::block_end(file.text, start, b'}')).unwrap_or_default();
        let source = Source::new(file.name, text, file.start.plus(start));
        let inner = place_in_custom(body, place);
        let block =
            parse_fragment(&source, inner, self.options, self.declarations, self.arena, self.warnings)?;
        rule.body = Body::Block(block);
        Ok(())
    }

    fn recover(&mut self, problem: Problem) -> Result<(), Problem> {
        if problem.is_fatal() || problem.kind == ErrorKind::VisitorError || !self.options.error_recovery {
            return Err(problem);
        }
        push_warning(self.warnings, problem);
        Ok(())
    }

    /// Moves the declarations that open a group rule into a rule of their own, at any depth.
    pub(super) fn unfold(&self, block: &mut Block<'a>, place: Place) {
        for rule in &mut block.rules {
            let (inner, is_at_rule) = (self.place_in(rule, place), matches!(rule, Rule::At(_)));
            let Some(block) = rule.block_mut() else { continue };
            self.unfold(block, inner);
            if is_at_rule && inner.holds_style_rules() && !block.entries.is_empty() {
                let entries = std::mem::take(&mut block.entries);
                block.rules.insert(0, Rule::Declarations(Block::of_entries(entries)));
            }
        }
    }
}

fn is_wrapper(rule: &StyleRule<'_>) -> bool {
    matches!(rule.selectors, [only] if matches!(only.text(), ":global" | ":local"))
}

fn place_in_custom(body: Option<CustomBody>, place: Place) -> Place {
    match body {
        Some(CustomBody::DeclarationList) => place.in_declaration_list(),
        Some(CustomBody::RuleList) if place.holds_style_rules() => place.in_at_rule(AtKind::Layer),
        _ => place.in_style_block(),
    }
}

/// Gives every block the form that the parser would: a run of declarations is one list, and is a
/// rule only after another rule.
pub fn fold(root: &mut Block<'_>) {
    root.each_block(&mut |block| {
        if !block.rules.iter().any(|rule| matches!(rule, Rule::Declarations(_))) {
            return;
        }
        for rule in std::mem::take(&mut block.rules) {
            match (rule, block.rules.last_mut()) {
                (Rule::Declarations(run), _) if run.entries.is_empty() => {}
                (Rule::Declarations(run), None) => block.entries.extend(run.entries),
                (Rule::Declarations(run), Some(Rule::Declarations(last))) => last.entries.extend(run.entries),
                (rule, _) => block.rules.push(rule),
            }
        }
    });
}
