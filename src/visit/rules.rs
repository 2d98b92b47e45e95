//! The `StyleSheet` and `Rule` hooks, and the order of the walk.

use serde::{Deserialize, Serialize};
use smallvec::{SmallVec, smallvec};

use super::drafts::Drafts;
use super::plan::Hook;
use super::{Walk, blocks, wire};
use crate::source::{Position, Problem};
use crate::syntax::{Block, Comment, Place, Rule};

#[derive(Serialize)]
struct Sheet<'a> {
    rules: Vec<wire::Rule<'a>>,
    sources: Vec<&'a str>,
    comments: Vec<&'a str>,
}

#[derive(Deserialize)]
struct SheetReply {
    rules: Drafts,
    /// With their `/*` and `*/`.
    comments: Vec<String>,
}

impl<'a> Walk<'a, '_> {
    pub(super) fn stylesheet(&mut self, root: &mut Block<'a>) -> Result<(), Problem> {
        self.parse_custom_rules(root)?;
        self.unfold(root, Place::TOP);
        self.offer_sheet(Hook::StyleSheet, root)?;
        self.block(root, Place::TOP)?;
        self.offer_sheet(Hook::StyleSheetExit, root)?;
        blocks::fold(root);
        Ok(())
    }

    pub(super) fn block(&mut self, block: &mut Block<'a>, place: Place) -> Result<(), Problem> {
        self.entries(&mut block.entries, place)?;
        let rules = std::mem::take(&mut block.rules);
        block.rules.reserve(rules.len());
        for rule in rules {
            for mut rule in self.offer_rule(Hook::Rule, rule, place)? {
                if !self.prelude(&mut rule, place)? {
                    continue;
                }
                let inner = self.place_in(&rule, place);
                if let Some(block) = rule.block_mut() {
                    self.block(block, inner)?;
                }
                block.rules.extend(self.offer_rule(Hook::RuleExit, rule, place)?);
            }
        }
        Ok(())
    }

    fn offer_rule(
        &mut self,
        hook: Hook,
        rule: Rule<'a>,
        place: Place,
    ) -> Result<SmallVec<[Rule<'a>; 1]>, Problem> {
        let is_wanted = self.plan.has(hook)
            && place.holds_style_rules()
            && blocks::is_shown(&rule, place)
            && self.plan.wants(hook, &wire::kind_of(&rule));
        if is_wanted {
            let (wired, at) = (self.wire_rule(&rule, place), rule.position());
            if let Some(drafts) = self.ask::<Drafts>(hook, &wired, at)? {
                return Ok(self.rebuild(hook, &drafts, &[rule], place, at)?.into());
            }
        }
        Ok(smallvec![rule])
    }

    fn offer_sheet(&mut self, hook: Hook, root: &mut Block<'a>) -> Result<(), Problem> {
        if !self.plan.has(hook) {
            return Ok(());
        }
        let sheet = Sheet {
            rules: self.wire_rules(root, Place::TOP),
            sources: self.sources.iter().map(|source| source.name).collect(),
            comments: root.rules.iter().filter_map(comment_text).collect(),
        };
        let at = Position(0);
        let Some(reply) = self.ask::<SheetReply>(hook, &sheet, at)? else { return Ok(()) };
        root.rules = self.rebuild(hook, &reply.rules, &root.rules, Place::TOP, at)?;
        if reply.comments != sheet.comments {
            root.rules.retain(|rule| comment_text(rule).is_none());
            let comments = reply.comments.iter().map(|text| Comment { at, text: self.arena.str(text) });
            root.rules.splice(0..0, comments.map(Rule::Comment));
        }
        Ok(())
    }
}

fn comment_text<'a>(rule: &Rule<'a>) -> Option<&'a str> {
    if let Rule::Comment(comment) = rule { Some(comment.text) } else { None }
}
