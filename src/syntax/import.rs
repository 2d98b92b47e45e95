//! The parts of an `@import`: <https://drafts.csswg.org/css-cascade-5/#at-import>.

use super::parser::is_layer_name;
use super::{AtKind, AtRule, Body, Rule};
use crate::conditions::Condition;
use crate::source::{Arena, Position};
use crate::tokens::{Kind, Token, Tokens, any_token};

#[derive(Clone, Copy, Debug)]
pub struct Import<'a> {
    pub at: Position,
    pub url: &'a str,
    /// What follows the address inside `url("a.css" ...)`.
    pub modifiers: Tokens<'a>,
    /// Empty for an anonymous layer.
    pub layer: Option<Tokens<'a>>,
    /// As the prelude of a `@supports` rule, or empty.
    pub supports: Tokens<'a>,
    /// All that follows. Browsers take anything unknown here for a query that is false.
    pub media: Tokens<'a>,
}

impl<'a> Import<'a> {
    pub fn new(url: &'a str, at: Position) -> Self {
        Self { at, url, modifiers: &[], layer: None, supports: &[], media: &[] }
    }

    /// `None` for any other rule, and for an address that browsers reject.
    pub fn of(rule: &Rule<'a>, arena: &Arena<'a>) -> Option<Self> {
        let Rule::At(rule) = rule else { return None };
        let (address, mut rest) = rule.tokens().split_first().filter(|_| rule.kind == AtKind::Import)?;
        let mut import = match address.children {
            [] => Self::new(address.text, rule.at),
            [url, modifiers @ ..] if modifiers.iter().all(|modifier| modifier.kind == Kind::Function) => {
                Self { modifiers, ..Self::new(url.text, rule.at) }
            }
            _ => return None,
        };
        if let [layer, after @ ..] = rest
            && (layer.is_keyword("layer") || layer.is_function("layer") && is_layer_name(layer.children))
        {
            (import.layer, rest) = (Some(layer.children), after);
        }
        if let [supports, after @ ..] = rest
            && supports.is_function("supports")
            && !any_token(supports.children, &mut |token| token.kind == Kind::Bad)
        {
            let is_condition = Condition::parse(supports.children).is_some();
            let parenthesized = || arena.slice(&[Token::parens(supports.children)]);
            (import.supports, rest) = (if is_condition { supports.children } else { parenthesized() }, after);
        }
        Some(Self { media: rest, ..import })
    }

    pub fn is_plain(&self) -> bool {
        self.layer.is_none() && !self.is_conditional()
    }

    pub fn is_conditional(&self) -> bool {
        !self.supports.is_empty() || !self.media.is_empty()
    }

    pub fn has_anonymous_layer(&self) -> bool {
        self.layer.is_some_and(<[_]>::is_empty)
    }

    pub fn to_rule(self, arena: &Arena<'a>) -> Rule<'a> {
        let url = Token::new(Kind::String, self.url);
        let mut tokens = vec![match self.modifiers {
            [] => url,
            modifiers => Token::function("url", arena.slice(&[&[url], modifiers].concat())),
        }];
        tokens.extend(self.layer.map(|name| match name {
            [] => Token::ident("layer"),
            name => Token::function("layer", name),
        }));
        match self.supports {
            [] => {}
            [
                Token {
                    kind: Kind::Parens,
                    children: declaration @ [_, Token { kind: Kind::Colon, .. }, ..],
                    ..
                },
            ] => {
                tokens.push(Token::function("supports", declaration));
            }
            condition => tokens.push(Token::function("supports", condition)),
        }
        if let [first, rest @ ..] = self.media {
            tokens.push(Token { spaced: true, ..*first });
            tokens.extend_from_slice(rest);
        }
        AtRule::new("import", arena.slice(&tokens), Body::None, self.at).into()
    }
}
