//! <https://drafts.csswg.org/mediaqueries-5/#mq-syntax>

use super::Condition;
use crate::source::Arena;
use crate::tokens::{Kind, Token, Tokens, split_commas};

/// It has a type, a condition or both.
#[derive(Clone, Debug, PartialEq)]
pub struct MediaQuery<'a> {
    /// Only with a type. `not` negates the whole query.
    pub qualifier: Option<Qualifier>,
    pub media_type: Option<Token<'a>>,
    pub condition: Option<Condition<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Qualifier {
    Only,
    Not,
}

impl<'a> MediaQuery<'a> {
    /// `None` if any query is malformed. An empty list matches everywhere.
    pub fn parse_list(tokens: &[Token<'a>]) -> Option<Vec<Self>> {
        if tokens.is_empty() { Some(Vec::new()) } else { split_commas(tokens).map(Self::parse).collect() }
    }

    pub fn parse(tokens: &[Token<'a>]) -> Option<Self> {
        if let Some(condition) = Condition::parse(tokens) {
            return Some(Self { qualifier: None, media_type: None, condition: Some(condition) });
        }
        let (qualifier, tokens) = match tokens.split_first()? {
            (first, rest) if first.is_keyword("only") => (Some(Qualifier::Only), rest),
            (first, rest) if first.is_keyword("not") => (Some(Qualifier::Not), rest),
            _ => (None, tokens),
        };
        let (media_type, rest) = tokens.split_first()?;
        if media_type.kind != Kind::Ident || media_type.is_any_keyword(&["only", "not", "and", "or", "layer"])
        {
            return None;
        }
        let condition = match rest {
            [] => None,
            // After a type, `or` needs parentheses of its own.
            [and, rest @ ..] if and.is_keyword("and") && !rest.iter().any(|token| token.is_keyword("or")) => {
                Some(Condition::parse(rest)?)
            }
            _ => return None,
        };
        Some(Self { qualifier, media_type: Some(*media_type), condition })
    }

    pub fn list_to_tokens(queries: &[Self], arena: &Arena<'a>) -> Tokens<'a> {
        let mut out = Vec::new();
        for (index, query) in queries.iter().enumerate() {
            out.extend((index > 0).then_some(Token::COMMA));
            query.push_tokens(&mut out, arena);
        }
        arena.slice(&out)
    }

    fn push_tokens(&self, out: &mut Vec<Token<'a>>, arena: &Arena<'a>) {
        out.extend(
            self.qualifier
                .map(|qualifier| Token::ident(if qualifier == Qualifier::Only { "only" } else { "not" })),
        );
        out.extend(self.media_type.map(|media_type| Token { spaced: true, ..media_type }));
        let Some(condition) = &self.condition else { return };
        if self.media_type.is_some() {
            out.push(Token::ident("and"));
            if matches!(condition, Condition::Or(_)) {
                return out.push(condition.to_operand(arena));
            }
        }
        condition.push_tokens(out, arena);
    }
}
