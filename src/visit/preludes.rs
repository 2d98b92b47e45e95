//! The hooks for what stands before a rule's block: selectors, queries, conditions and names.

use super::plan::Hook;
use super::roles::Scope;
use super::{Replacements, Walk, invalid};
use crate::conditions::{Condition, MediaQuery};
use crate::selectors::Selectors;
use crate::source::{Position, Problem};
use crate::syntax::{AtKind, AtRule, Body, Place, Prelude, Rule};
use crate::tokens::{Kind, Token, Tokens, split_commas};

impl<'a> Walk<'a, '_> {
    /// Gives `false` if the rule is left with no selector, and so can match nothing.
    pub(super) fn prelude(&mut self, rule: &mut Rule<'a>, place: Place) -> Result<bool, Problem> {
        match rule {
            Rule::Style(rule) => {
                rule.selectors = self.selectors(rule.selectors, place, place.is_nested(), rule.at)?;
                return Ok(!rule.selectors.is_empty());
            }
            Rule::At(rule) => match rule.prelude {
                Prelude::Tokens(tokens) => self.at_rule(rule, tokens)?,
                Prelude::Scope { start: old, end } => {
                    let start = self.selectors(old, place, false, rule.at)?;
                    let end = self.selectors(end, Place::TOP.in_style_rule(), false, rule.at)?;
                    rule.prelude = Prelude::Scope { start, end };
                    return Ok(old.is_empty() || !start.is_empty());
                }
            },
            _ => {}
        }
        Ok(true)
    }

    fn selectors(
        &mut self,
        old: Selectors<'a>,
        place: Place,
        is_nested: bool,
        at: Position,
    ) -> Result<Selectors<'a>, Problem> {
        if !self.plan.has(Hook::Selector) {
            return Ok(old);
        }
        let mut selectors = Vec::new();
        for selector in old {
            let texts =
                self.ask::<Replacements>(Hook::Selector, &self.wire_selector(selector, is_nested), at)?;
            for text in texts.unwrap_or_else(|| vec![None]) {
                match text
                    .map(|text| self.parse_rule(Hook::Selector, &(text + "{}"), place, at))
                    .transpose()?
                {
                    None => selectors.push(*selector),
                    Some(Rule::Style(rule)) => selectors.extend_from_slice(rule.selectors),
                    Some(_) => return Err(invalid(Hook::Selector, "expected a selector", at)),
                }
            }
        }
        Ok(self.arena.slice(&selectors))
    }

    fn at_rule(&mut self, rule: &mut AtRule<'a>, tokens: Tokens<'a>) -> Result<(), Problem> {
        let at = rule.at;
        let name_hook = match rule.kind {
            AtKind::Keyframes | AtKind::CounterStyle | AtKind::Container => Some(Hook::CustomIdent),
            AtKind::CustomMedia | AtKind::Property | AtKind::FontPaletteValues | AtKind::PositionTry => {
                Some(Hook::DashedIdent)
            }
            _ => None,
        };
        let mut out = Vec::new();
        let rest = match (name_hook, tokens) {
            (Some(hook), [name, rest @ ..]) if name.kind == Kind::Ident && !name.is_keyword("not") => {
                out.push(self.name(hook, name)?.unwrap_or(*name));
                rest
            }
            _ => tokens,
        };
        let calls = self.calls;
        match rule.kind {
            AtKind::Media | AtKind::CustomMedia => self.media_list(&mut out, rest, at)?,
            AtKind::Supports => out.extend_from_slice(self.supports(rest, 0, at)?),
            AtKind::Import => self.import(&mut out, rest, at)?,
            AtKind::Container => out.extend_from_slice(self.visited(rest, Scope::plain(at))?),
            AtKind::Unknown if self.custom_body(rule).is_some() => {
                out.extend(self.visited(rest, Scope::plain(at))?)
            }
            AtKind::Unknown => out.extend_from_slice(self.visited(rest, Scope::token_list(at))?),
            _ => out.extend_from_slice(rest),
        }
        if name_hook.is_some() || self.calls > calls {
            rule.prelude = Prelude::Tokens(self.arena.slice(&out));
        }
        if let Body::Tokens(tokens) = &mut rule.body {
            *tokens = self.visited(tokens, Scope { depth: 1, ..Scope::token_list(at) })?;
        }
        Ok(())
    }

    fn visited(&mut self, tokens: Tokens<'a>, scope: Scope) -> Result<Tokens<'a>, Problem> {
        Ok(self.values(tokens, scope)?.unwrap_or(tokens))
    }

    fn import(&mut self, out: &mut Vec<Token<'a>>, tokens: Tokens<'a>, at: Position) -> Result<(), Problem> {
        let is_layer = |token: &Token<'_>| token.is_keyword("layer") || token.is_function("layer");
        let (head, mut rest) =
            tokens.split_at(tokens.len().min(1 + usize::from(tokens.get(1).is_some_and(is_layer))));
        out.extend_from_slice(head);
        if let [supports, media @ ..] = rest
            && supports.is_function("supports")
        {
            // `supports(a: b)` is short for `supports((a: b))`.
            let is_bare = Condition::parse(supports.children).is_none();
            let condition = if is_bare {
                self.arena.slice(&[Token::parens(supports.children)])
            } else {
                supports.children
            };
            let visited = self.supports(condition, 1, at)?;
            out.push(if std::ptr::eq(visited, condition) {
                *supports
            } else {
                supports.with_children(visited)
            });
            rest = media;
        }
        self.media_list(out, rest, at)
    }

    fn media_list(
        &mut self,
        out: &mut Vec<Token<'a>>,
        list: Tokens<'a>,
        at: Position,
    ) -> Result<(), Problem> {
        let mut queries = Vec::new();
        for query in split_commas(list).filter(|_| !list.is_empty()) {
            for query in self.offer_query(Hook::MediaQuery, query, at)? {
                let query = self.visited(query, Scope::plain(at))?;
                queries.extend(self.offer_query(Hook::MediaQueryExit, query, at)?);
            }
        }
        out.extend(queries.join(&Token::COMMA));
        Ok(())
    }

    fn offer_query(
        &mut self,
        hook: Hook,
        query: Tokens<'a>,
        at: Position,
    ) -> Result<Vec<Tokens<'a>>, Problem> {
        if !self.plan.has(hook) {
            return Ok(vec![query]);
        }
        let texts = self.ask::<Replacements>(hook, &self.wire_tokens(query), at)?;
        let parse = |text: Option<String>| {
            let Some(text) = text else { return Ok(query) };
            let tokens = self.parse_tokens(hook, &format!(" {text}"), 0, at)?;
            let is_valid = MediaQuery::parse(tokens).is_some();
            is_valid
                .then_some(tokens)
                .ok_or_else(|| invalid(hook, &format!("'{text}' is not a media query"), at))
        };
        texts.unwrap_or_else(|| vec![None]).into_iter().map(parse).collect()
    }

    /// Gives the same slice if nothing changed.
    fn supports(&mut self, condition: Tokens<'a>, depth: usize, at: Position) -> Result<Tokens<'a>, Problem> {
        let mut condition = self.offer_condition(Hook::SupportsCondition, condition, depth, at)?;
        let (operands, inner_depth) = without_redundant_parens(condition, depth);
        if operands.len() > 1 {
            let (mut visited, mut is_changed) = (operands.to_vec(), false);
            for (index, operand) in
                visited.iter_mut().enumerate().filter(|(_, token)| token.kind != Kind::Ident)
            {
                let old = &operands[index..=index];
                // One level is set aside for the parentheses that a new operand may need.
                let new = self.supports(old, inner_depth + 1, at)?;
                if !std::ptr::eq(new, old) {
                    *operand =
                        (if let [only] = new { *only } else { Token::parens(new) }).in_place_of(operand);
                    is_changed = true;
                }
            }
            if is_changed {
                condition = self.arena.slice(&visited);
            }
        }
        self.offer_condition(Hook::SupportsConditionExit, condition, depth, at)
    }

    fn offer_condition(
        &mut self,
        hook: Hook,
        condition: Tokens<'a>,
        depth: usize,
        at: Position,
    ) -> Result<Tokens<'a>, Problem> {
        if !self.plan.has(hook) {
            return Ok(condition);
        }
        let Some(css) = self.ask::<String>(hook, &self.wire_tokens(condition), at)? else {
            return Ok(condition);
        };
        let tokens = self.parse_tokens(hook, &css, depth, at)?;
        let is_valid = Condition::parse(tokens).is_some();
        is_valid.then_some(tokens).ok_or_else(|| invalid(hook, &format!("'{css}' is not a condition"), at))
    }
}

/// The keywords and operands of a condition, and the number of brackets around them.
fn without_redundant_parens(mut tokens: Tokens<'_>, mut depth: usize) -> (Tokens<'_>, usize) {
    while let [only] = tokens
        && only.kind == Kind::Parens
        && Condition::parse(only.children).is_some()
    {
        (tokens, depth) = (only.children, depth + 1);
    }
    (tokens, depth)
}
