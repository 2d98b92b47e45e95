//! Puts values where their names stand.

use super::{Value, Values};
use crate::modules::budget::Budget;
use crate::modules::parts::{rewrite_parts, selector_lists};
use crate::selectors::{Part, Selectors};
use crate::source::{Arena, Position, Problem, limits};
use crate::syntax::{AtKind, Block, Prelude, Rule, Stylesheet};
use crate::tokens::{Kind, Token, Tokens};

const WHAT: &str = "@value";

impl<'a> Values<'a> {
    pub fn substitute_in_sheet(
        &self,
        sheet: &mut Stylesheet<'a>,
        budget: &mut Budget,
        arena: &Arena<'a>,
    ) -> Result<(), Problem> {
        if self.items.is_empty() {
            return Ok(());
        }
        let mut substitution = Substitution { values: self, budget, arena, growth: 0 };
        let mut growths = Vec::with_capacity(sheet.declarations.count());
        for id in sheet.declarations.ids() {
            let declaration = sheet.declarations[id];
            if let Some(value) = substitution.tokens(declaration.value, 0)? {
                sheet.declarations.replace(id, declaration.with_value(value));
            }
            growths.push(std::mem::take(&mut substitution.growth));
        }
        substitution.block(&mut sheet.root, &growths)
    }

    pub fn substitute_in_value(
        &self,
        value: Value<'a>,
        budget: &mut Budget,
        arena: &Arena<'a>,
    ) -> Result<Value<'a>, Problem> {
        let tokens = Substitution { values: self, budget, arena, growth: 0 }.tokens(value.tokens, 0)?;
        Ok(Value { tokens: tokens.unwrap_or(value.tokens), ..value })
    }
}

struct Substitution<'a, 'r> {
    values: &'r Values<'a>,
    budget: &'r mut Budget,
    arena: &'r Arena<'a>,
    /// The bytes put in since this was last cleared.
    growth: usize,
}

impl<'a> Substitution<'a, '_> {
    /// A declaration is stored once but printed wherever it occurs, so each occurrence costs its `growths`.
    fn block(&mut self, block: &mut Block<'a>, growths: &[usize]) -> Result<(), Problem> {
        block
            .entries
            .iter()
            .try_for_each(|entry| self.budget.spend(growths[entry.id.index()], WHAT, entry.at))?;
        for rule in &mut block.rules {
            let at = rule.position();
            selector_lists(rule).try_for_each(|selectors| self.selectors(selectors, at))?;
            if let Rule::At(rule) = rule
                && (rule.kind.is_conditional() || rule.kind == AtKind::CustomMedia)
                && let Some(tokens) = self.tokens(rule.tokens(), 0)?
            {
                rule.prelude = Prelude::Tokens(tokens);
            }
            if let Some(block) = rule.block_mut() {
                self.block(block, growths)?;
            }
        }
        Ok(())
    }

    /// Only a value that is one name can stand for a class or id.
    fn selectors(&mut self, selectors: &mut Selectors<'a>, at: Position) -> Result<(), Problem> {
        let mut outcome = Ok(());
        let mut value = |name| {
            let [Token { kind: Kind::Ident, text, .. }] = self.values.get(name)?.tokens else { return None };
            outcome = std::mem::replace(&mut outcome, Ok(()))
                .and_then(|()| self.budget.spend(text.len(), WHAT, at));
            outcome.is_ok().then_some(*text)
        };
        let mut replace = |part: &Part<'a>, _: bool| match *part {
            Part::Class(name) => value(name).map(Part::Class),
            Part::Id(name) => value(name).map(Part::Id),
            _ => None,
        };
        *selectors = rewrite_parts(selectors, self.arena, &mut replace).unwrap_or(selectors);
        outcome
    }

    fn tokens(&mut self, tokens: Tokens<'a>, depth: usize) -> Result<Option<Tokens<'a>>, Problem> {
        let mut out: Option<Vec<Token<'a>>> = None;
        for (index, token) in tokens.iter().enumerate() {
            // `(width: a)` keeps its feature, even beside `@value width`.
            let is_key = tokens.get(index + 1).is_some_and(|next| next.kind == Kind::Colon);
            let value = if token.kind == Kind::Ident && !is_key { self.values.get(token.text) } else { None };
            if let Some(value) = value {
                let placed = self.place(value.tokens, depth, token.at)?;
                placed.iter_mut().take(1).for_each(|first| first.spaced = token.spaced);
                out.get_or_insert_with(|| tokens[..index].to_vec()).extend_from_slice(placed);
            } else if let Some(children) = self.tokens(token.children, depth + 1)? {
                out.get_or_insert_with(|| tokens[..index].to_vec()).push(token.with_children(children));
            } else if let Some(out) = &mut out {
                out.push(*token);
            }
        }
        Ok(out.map(|out| self.arena.slice(&out)))
    }

    /// A copy of a value whose tokens all stand at `at`, so that later errors point at its use.
    /// Values that are made of values can double in size, and deepen, with each line.
    fn place(
        &mut self,
        tokens: Tokens<'a>,
        depth: usize,
        at: Position,
    ) -> Result<&'a mut [Token<'a>], Problem> {
        let placed = self.arena.slice_mut(tokens);
        for token in placed.iter_mut() {
            if depth > limits::MAX_NESTING {
                return Err(Problem::too_deep("The brackets of this @value", at));
            }
            self.growth += token.text.len() + 1;
            self.budget.spend(token.text.len() + 1, WHAT, at)?;
            *token = Token { at, children: self.place(token.children, depth + 1, at)?, ..*token };
        }
        Ok(placed)
    }
}
