//! Parses the CSS that the host wrote for a visitor's result. It is in no file, so all of it gets the
//! position of what it replaces.

use super::plan::Hook;
use super::{Walk, invalid};
use crate::source::{Arena, Position, Problem, Source, limits};
use crate::syntax::{
    Block, Body, Declaration, Declarations, Entry, Place, Prelude, Rule, parse_fragment, scan,
};
use crate::tokens::{Kind, Lexer, Token, Tokens};

impl<'a> Walk<'a, '_> {
    /// `depth` is the number of brackets around the tokens.
    pub(super) fn parse_tokens(
        &self,
        hook: Hook,
        css: &str,
        depth: usize,
        at: Position,
    ) -> Result<Tokens<'a>, Problem> {
        let tokens =
            Lexer::tokenize(self.arena.str(css), self.arena).map_err(|cause| blame(hook, cause, at))?;
        if depth + height(tokens) > limits::MAX_NESTING {
            return Err(blame(hook, Problem::too_deep("Brackets and functions", at), at));
        }
        Ok(moved(tokens, at, self.arena))
    }

    pub(super) fn parse_declaration(
        &mut self,
        hook: Hook,
        css: &str,
        important: bool,
        place: Place,
        at: Position,
    ) -> Result<Entry, Problem> {
        if place.context().is_none() {
            return Err(invalid(hook, "A declaration must be inside a style rule", at));
        }
        let block = self.parse_block(hook, css, place, at)?;
        let ([entry], []) = (&block.entries[..], &block.rules[..]) else {
            return Err(invalid(
                hook,
                &format!("expected one declaration, but found '{}'", excerpt(css)),
                at,
            ));
        };
        if important {
            self.declarations.replace(entry.id, Declaration { important, ..self.declarations[entry.id] });
        }
        Ok(*entry)
    }

    pub(super) fn parse_rule(
        &mut self,
        hook: Hook,
        css: &str,
        place: Place,
        at: Position,
    ) -> Result<Rule<'a>, Problem> {
        let mut block = self.parse_block(hook, css, place, at)?;
        self.unfold(&mut block, place);
        match block.rules.pop() {
            Some(rule) if block.is_empty() => Ok(rule),
            _ => Err(invalid(hook, &format!("expected one rule, but found '{}'", excerpt(css)), at)),
        }
    }

    fn parse_block(
        &mut self,
        hook: Hook,
        css: &str,
        place: Place,
        at: Position,
    ) -> Result<Block<'a>, Problem> {
        if scan::block_end(css, 0, b'}') < css.len() {
            return Err(invalid(hook, "Unexpected '}': no block is open", at));
        }
        let source = Source::new("", self.arena.str(css), Position(0));
        let (mut parsed, mut warnings) = (Declarations::default(), Vec::new());
        let mut block = parse_fragment(&source, place, self.options, &mut parsed, self.arena, &mut warnings)
            .map_err(|cause| blame(hook, cause, at))?;
        // Error recovery lets through a bad query that the input had, but drops nothing of a visitor's.
        if let Some(cause) = warnings.pop().filter(|_| block.is_empty()) {
            return Err(blame(hook, cause, at));
        }
        let arena = self.arena;
        block.each_rule(&mut |rule| move_rule(rule, at, arena));
        block.each_block(&mut |block| {
            for entry in &mut block.entries {
                let declaration = parsed[entry.id];
                let value = moved(declaration.value, at, arena);
                *entry = Entry { id: self.declarations.push(Declaration { at, value, ..declaration }), at };
            }
        });
        Ok(block)
    }
}

/// Words a parser's error as the fault of a visitor.
#[cold]
pub fn blame(hook: Hook, cause: Problem, at: Position) -> Problem {
    let mut problem = invalid(hook, &cause.message, at);
    if cause.is_fatal() {
        problem.kind = cause.kind;
    }
    problem
}

fn excerpt(css: &str) -> String {
    css.chars().take(60).collect()
}

fn height(tokens: Tokens<'_>) -> usize {
    let blocks = tokens.iter().filter(|token| !token.children.is_empty());
    blocks.map(|block| 1 + height(block.children)).max().unwrap_or(0)
}

fn moved<'a>(tokens: Tokens<'a>, at: Position, arena: &Arena<'a>) -> Tokens<'a> {
    let copy = arena.slice_mut(tokens);
    for token in copy.iter_mut() {
        // The host quotes every URL, which is no reason to keep the quotes.
        let quote = if token.kind == Kind::Url { 0 } else { token.quote };
        *token = Token { at, quote, children: moved(token.children, at, arena), ..*token };
    }
    copy
}

fn move_rule<'a>(rule: &mut Rule<'a>, at: Position, arena: &Arena<'a>) {
    match rule {
        Rule::Style(rule) => rule.at = at,
        Rule::Keyframe(keyframe) => keyframe.at = at,
        Rule::Comment(comment) => comment.at = at,
        Rule::Declarations(_) => {}
        Rule::At(rule) => {
            rule.at = at;
            if let Prelude::Tokens(tokens) = &mut rule.prelude {
                *tokens = moved(tokens, at, arena);
            }
            if let Body::Tokens(tokens) = &mut rule.body {
                *tokens = moved(tokens, at, arena);
            }
        }
    }
}
