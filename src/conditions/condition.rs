//! The `not`, `and` and `or` that all conditional rules share.

use crate::source::Arena;
use crate::tokens::{Kind, Token};

#[derive(Clone, Debug, PartialEq)]
pub enum Condition<'a> {
    /// Parentheses or a function that hold no further condition: `(width > 0)`, `style(--a)`, `(anything)`.
    Test(Token<'a>),
    Not(Box<Condition<'a>>),
    And(Vec<Condition<'a>>),
    Or(Vec<Condition<'a>>),
}

impl<'a> Condition<'a> {
    /// `None` if the tokens are not a condition. Redundant parentheses are not kept.
    pub fn parse(tokens: &[Token<'a>]) -> Option<Self> {
        match tokens {
            [] => None,
            [only] => Self::operand(only),
            [not, operand] if not.is_keyword("not") => Some(Self::Not(Box::new(Self::operand(operand)?))),
            [_, joiner, ..] => {
                let keyword = ["and", "or"].into_iter().find(|keyword| joiner.is_keyword(keyword))?;
                let operands = tokens
                    .split(|token| token.is_keyword(keyword))
                    .map(|operand| if let [only] = operand { Self::operand(only) } else { None })
                    .collect::<Option<_>>()?;
                Some(if keyword == "and" { Self::And(operands) } else { Self::Or(operands) })
            }
        }
    }

    fn operand(token: &Token<'a>) -> Option<Self> {
        match token.kind {
            Kind::Parens => Self::parse(token.children).or(Some(Self::Test(*token))),
            Kind::Function => Some(Self::Test(*token)),
            _ => None,
        }
    }

    pub fn push_tokens(&self, out: &mut Vec<Token<'a>>, arena: &Arena<'a>) {
        let (keyword, operands) = match self {
            Self::Test(_) => return out.push(self.to_operand(arena)),
            Self::Not(operand) => return out.extend([Token::ident("not"), operand.to_operand(arena)]),
            Self::And(operands) => ("and", operands),
            Self::Or(operands) => ("or", operands),
        };
        for (index, operand) in operands.iter().enumerate() {
            out.extend((index > 0).then_some(Token::ident(keyword)));
            out.push(operand.to_operand(arena));
        }
    }

    /// As one token, in parentheses if it needs them.
    pub fn to_operand(&self, arena: &Arena<'a>) -> Token<'a> {
        if let Self::Test(token) = self {
            return Token { spaced: true, ..*token };
        }
        let mut tokens = Vec::new();
        self.push_tokens(&mut tokens, arena);
        Token::parens(arena.slice(&tokens))
    }
}

/// <https://drafts.csswg.org/css-conditional-5/#typedef-container-condition>
#[derive(Clone, Debug, PartialEq)]
pub struct ContainerQuery<'a> {
    pub name: Option<Token<'a>>,
    pub condition: Option<Condition<'a>>,
}

impl<'a> ContainerQuery<'a> {
    /// Parses one item of a comma-separated list.
    pub fn parse(tokens: &[Token<'a>]) -> Option<Self> {
        match tokens {
            [name] if name.kind == Kind::Ident => Some(Self { name: Some(*name), condition: None }),
            [name, rest @ ..] if name.kind == Kind::Ident && !name.is_keyword("not") => {
                Some(Self { name: Some(*name), condition: Some(Condition::parse(rest)?) })
            }
            _ => Some(Self { name: None, condition: Some(Condition::parse(tokens)?) }),
        }
    }
}
