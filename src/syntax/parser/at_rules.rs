//! At-rules: where each may stand, and what its block holds.

use std::ops::Range;

use super::{Contents, Parser, preludes};
use crate::conditions::MediaQuery;
use crate::selectors::{Leading, Selectors};
use crate::source::{ErrorKind, Position, Problem};
use crate::syntax::{AtKind, AtRule, Block, Body, Context, Prelude, Rule, scan};
use crate::tokens::{Kind, escape};

/// How far the top of the file has come: `@layer` statements, then `@import`, then `@namespace`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Header {
    Start,
    Imports,
    Namespaces,
    Over,
}

impl<'a> Parser<'a, '_> {
    pub(super) fn is_at_keyword(&self) -> bool {
        escape::starts_ident(&self.text.as_bytes()[self.offset + 1..])
    }

    /// `None` for `@charset`: the output is always UTF-8.
    pub(super) fn at_rule(&mut self, parent: Contents) -> Result<Option<Rule<'a>>, Problem> {
        let at = self.position(self.offset);
        let mut end = scan::boundary(self.text, self.offset);
        while self.byte(end) == Some(b'}') && self.depth == 0 {
            end = scan::boundary(self.text, end + 1);
        }
        let has_block = self.byte(end) == Some(b'{');
        self.lexer.load(&self.text[self.offset + 1..end], at.plus(1));
        let written = self.lexer.ident().unwrap_or_default();
        let prelude_start = (self.lexer.position().0 - self.start.0) as usize;
        self.offset = end + usize::from(self.byte(end) == Some(b';'));

        let name = self.arena.cow(escape::lowercase(written));
        if name == "charset" && !has_block {
            return Ok(None);
        }
        let head = self.kind_in(parent, name, at).and_then(|kind| {
            check_body(kind, name, has_block, at)?;
            Ok((kind, self.prelude(kind, name, prelude_start..end, has_block, parent)?))
        });
        let (kind, prelude) =
            head.inspect_err(|_| self.offset = if has_block { self.after_block(end) } else { self.offset })?;
        self.header = match kind {
            AtKind::Import => Header::Imports,
            AtKind::Namespace => Header::Namespaces,
            AtKind::Layer if !has_block && self.header == Header::Start => Header::Start,
            AtKind::Unknown | AtKind::CustomMedia => self.header,
            _ => Header::Over,
        };
        let body = match kind {
            _ if !has_block => Body::None,
            AtKind::Unknown => {
                let close = scan::block_end(self.text, end + 1, b'}');
                self.offset = (close + 1).min(self.text.len());
                Body::Tokens(self.tokens(end + 1, close)?)
            }
            _ => {
                let mut block = Block::default();
                self.block(&mut block, end, contents_of(kind, parent))?;
                Body::Block(block)
            }
        };
        let name = if kind == AtKind::Unknown { written } else { name };
        Ok(Some(AtRule { at, kind, name, prelude, body }.into()))
    }

    /// A known rule in a place where browsers ignore it is kept as an unknown one, so that no pass moves it.
    fn kind_in(&mut self, parent: Contents, name: &str, at: Position) -> Result<AtKind, Problem> {
        let kind = match AtKind::of(name) {
            AtKind::CustomMedia if !self.options.custom_media => AtKind::Unknown,
            kind => kind,
        };
        let allowed = match (kind, parent) {
            (AtKind::Import, _) if self.depth > 0 || self.header > Header::Imports => {
                let message =
                    "@import must come before all other rules, except @charset and @layer statements";
                return Err(Problem::new(ErrorKind::UnexpectedImportRule, message, at));
            }
            (AtKind::Namespace, _) if self.depth > 0 || self.header > Header::Namespaces => {
                let message = "@namespace must come before all other rules, except @charset, @import and @layer statements";
                return Err(Problem::new(ErrorKind::UnexpectedNamespaceRule, message, at));
            }
            (AtKind::Unknown, _) | (_, Contents::Keyframes) => false,
            (AtKind::PageMargin, _) => matches!(parent, Contents::Declarations(_, Some(AtKind::Page))),
            (AtKind::FontFeatureBlock, _) => {
                matches!(parent, Contents::Declarations(_, Some(AtKind::FontFeatureValues)))
            }
            (_, Contents::Declarations(_, owner)) => owner == Some(AtKind::Function) && kind.is_conditional(),
            (_, Contents::Style) => kind.is_group(),
            (_, Contents::Rules { .. } | Contents::Scope) => true,
        };
        if allowed {
            return Ok(kind);
        }
        let message = match kind {
            AtKind::Unknown if name == "value" && self.options.css_modules && self.depth == 0 => {
                self.has_values = true;
                return Ok(kind);
            }
            AtKind::Unknown => format!("Unknown at rule: @{name}"),
            _ => format!("Browsers ignore @{name} here. It is kept as written"),
        };
        self.warn(Problem::new(ErrorKind::AtRuleInvalid, message, at).about(name));
        Ok(AtKind::Unknown)
    }

    fn prelude(
        &mut self,
        kind: AtKind,
        name: &str,
        span: Range<usize>,
        has_block: bool,
        parent: Contents,
    ) -> Result<Prelude<'a>, Problem> {
        let (text, at) = (&self.text[span.clone()], self.position(span.start));
        self.lexer.load(text, at);
        let tokens = self.lexer.rest();
        let at = tokens.first().map_or(at, |first| first.at);
        let lexed = self.lexer.check();
        // A bad query never matches, but the others in its list still can.
        if kind == AtKind::Media || kind == AtKind::Import && lexed.is_err() && preludes::has_address(tokens)
        {
            let malformed = || Problem::new(ErrorKind::InvalidMediaQuery, "Invalid media query", at);
            // A `@value` may stand for any part of it.
            let is_valid = self.has_values || MediaQuery::parse_list(tokens).is_some();
            if let Err(problem) = lexed.and_then(|()| is_valid.then_some(()).ok_or_else(malformed)) {
                self.recover(problem)?;
            }
            return Ok(Prelude::Tokens(tokens));
        }
        lexed?;
        if let Some(expected) = preludes::check(kind, tokens, has_block) {
            let message = format!("Invalid @{name} rule: expected {expected}");
            return Err(Problem::new(ErrorKind::AtRulePreludeInvalid, message, at).about(name));
        }
        if kind != AtKind::Scope {
            return Ok(Prelude::Tokens(tokens));
        }
        let has_start = tokens.first().is_some_and(|first| first.kind == Kind::Parens);
        let has_end = tokens.len() > 1;
        Ok(Prelude::Scope {
            start: if has_start { self.scope_selectors(tokens[0].at, parent.leading())? } else { &[] },
            end: if has_end {
                self.scope_selectors(tokens[tokens.len() - 1].at, Leading::CombinatorAllowed)?
            } else {
                &[]
            },
        })
    }

    fn scope_selectors(&mut self, parens: Position, leading: Leading) -> Result<Selectors<'a>, Problem> {
        let start = (parens.0 - self.start.0) as usize + 1;
        let end = scan::block_end(self.text, start, b')');
        self.selector_list(start, end, leading)
    }
}

fn check_body(kind: AtKind, name: &str, has_block: bool, at: Position) -> Result<(), Problem> {
    let expected = match kind {
        AtKind::Unknown | AtKind::Layer => return Ok(()),
        AtKind::Import | AtKind::Namespace | AtKind::CustomMedia if has_block => {
            "a ';' after it, not a block"
        }
        AtKind::Import | AtKind::Namespace | AtKind::CustomMedia => return Ok(()),
        _ if has_block => return Ok(()),
        _ => "a block",
    };
    Err(Problem::new(ErrorKind::AtRuleBodyInvalid, format!("Invalid @{name} rule: expected {expected}"), at)
        .about(name))
}

pub(super) fn contents_of(kind: AtKind, parent: Contents) -> Contents {
    match (kind, parent) {
        (AtKind::Scope, Contents::Rules { .. } | Contents::Scope) => Contents::Scope,
        (_, Contents::Scope) if kind.is_group() => Contents::Rules { scoped: true },
        _ if kind.is_group() => parent,
        (AtKind::Keyframes, _) => Contents::Keyframes,
        (AtKind::Page | AtKind::PageMargin | AtKind::PositionTry, _) => {
            Contents::Declarations(Context::Property, Some(kind))
        }
        _ => Contents::Declarations(Context::Descriptor(kind), Some(kind)),
    }
}
