//! A media query list as Boolean logic, in which media types can stand anywhere.

use crate::conditions::{Condition, MediaQuery, Qualifier};
use crate::source::limits::MAX_MEDIA_GROUPS;
use crate::tokens::Token;

/// The constructors fold constants and flatten, so `Constant` is never inside another formula.
#[derive(Clone, Debug)]
pub enum Formula<'a> {
    Constant(bool),
    Type(Token<'a>),
    Test(Token<'a>),
    Not(Box<Self>),
    Join(Joiner, Vec<Self>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joiner {
    And,
    Or,
}

/// The grammar that the targets parse.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    /// Only `and`, with one `not` before a media type.
    Three,
    /// Also `not`, `or` and parentheses, around anything but a media type.
    Four,
}

impl<'a> Formula<'a> {
    pub fn negated(self) -> Self {
        match self {
            Self::Constant(value) => Self::Constant(!value),
            Self::Not(operand) => *operand,
            _ => Self::Not(Box::new(self)),
        }
    }

    pub fn join(joiner: Joiner, operands: impl IntoIterator<Item = Self>) -> Self {
        let neutral = joiner == Joiner::And;
        let mut flat = Vec::new();
        for operand in operands {
            match operand {
                Self::Constant(value) if value == neutral => {}
                Self::Constant(_) => return operand,
                Self::Join(inner, operands) if inner == joiner => flat.extend(operands),
                _ => flat.push(operand),
            }
        }
        if flat.len() > 1 { Self::Join(joiner, flat) } else { flat.pop().unwrap_or(Self::Constant(neutral)) }
    }

    /// Its operands if it is a join of this kind, and otherwise itself.
    pub fn operands(&self, joiner: Joiner) -> &[Self] {
        match self {
            Self::Join(own, operands) if *own == joiner => operands,
            _ => std::slice::from_ref(self),
        }
    }

    /// As one list of queries, if it has that shape.
    pub fn to_list(&self, level: Level) -> Option<Vec<MediaQuery<'a>>> {
        self.operands(Joiner::Or).iter().map(|operand| operand.to_query(level)).collect()
    }

    pub fn to_query(&self, level: Level) -> Option<MediaQuery<'a>> {
        if let Some(condition) = self.to_condition(level) {
            return Some(MediaQuery { qualifier: None, media_type: None, condition: Some(condition) });
        }
        let (qualifier, operands) = match self {
            Self::Constant(value) => ((!value).then_some(Qualifier::Not), &[][..]),
            Self::Not(operand) => (Some(Qualifier::Not), operand.operands(Joiner::And)),
            _ => (None, self.operands(Joiner::And)),
        };
        let mut media_type = None;
        let mut rest = Vec::new();
        for operand in operands {
            match operand {
                Self::Type(name) if media_type.is_none_or(|known| known == *name) => media_type = Some(*name),
                _ => rest.push(operand.clone()),
            }
        }
        let condition =
            if rest.is_empty() { None } else { Some(Self::join(Joiner::And, rest).to_condition(level)?) };
        Some(MediaQuery { qualifier, media_type: media_type.or(Some(Token::ident("all"))), condition })
    }

    fn to_condition(&self, level: Level) -> Option<Condition<'a>> {
        let each = |operands: &[Self]| {
            operands.iter().map(|operand| operand.to_condition(level)).collect::<Option<_>>()
        };
        match (self, level) {
            (Self::Test(test), _) => Some(Condition::Test(*test)),
            (Self::Join(Joiner::And, operands), _) => each(operands).map(Condition::And),
            (Self::Join(Joiner::Or, operands), Level::Four) => each(operands).map(Condition::Or),
            (Self::Not(operand), Level::Four) => Some(Condition::Not(Box::new(operand.to_condition(level)?))),
            _ => None,
        }
    }

    /// Multiplies it out into groups that `outer` joins, and the other joiner within. Each member is a test
    /// or a type, or the negation of one. These laws also hold where a browser does not know a test.
    pub fn distribute(&self, outer: Joiner) -> Option<Vec<Vec<Self>>> {
        self.groups(outer, false)
    }

    fn groups(&self, outer: Joiner, negate: bool) -> Option<Vec<Vec<Self>>> {
        let (joiner, operands) = match self {
            Self::Not(operand) => return operand.groups(outer, !negate),
            Self::Join(joiner, operands) => (*joiner, operands),
            _ => return Some(vec![vec![if negate { self.clone().negated() } else { self.clone() }]]),
        };
        let concatenates = (joiner == outer) != negate;
        let mut groups = if concatenates { Vec::new() } else { vec![Vec::new()] };
        for operand in operands {
            let more = operand.groups(outer, negate)?;
            if concatenates {
                groups.extend(more);
            } else {
                let pairs =
                    groups.iter().flat_map(|group| more.iter().map(|other| [&group[..], other].concat()));
                groups = pairs.take(MAX_MEDIA_GROUPS + 1).collect();
            }
            if groups.len() > MAX_MEDIA_GROUPS || groups.iter().any(|group| group.len() > MAX_MEDIA_GROUPS) {
                return None;
            }
        }
        Some(groups)
    }
}
