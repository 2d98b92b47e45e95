//! Reads a media query into a formula, with custom media and ranges replaced.

use super::custom::reference;
use super::formula::{Formula, Joiner};
use super::{MediaLowering, range};
use crate::conditions::{Condition, MediaQuery, Qualifier};
use crate::lower::Lowering;
use crate::source::{ErrorKind, Problem, limits};
use crate::tokens::{Token, split_commas};

pub struct Reader<'a, 'r, 'l> {
    media: &'r MediaLowering<'a>,
    lowering: &'r mut Lowering<'a, 'l>,
    /// The custom media that are being expanded.
    open: Vec<&'a str>,
    depth: usize,
    pub changed: bool,
}

type Read<'a> = Result<Formula<'a>, Problem>;

impl<'a, 'r, 'l> Reader<'a, 'r, 'l> {
    pub fn new(media: &'r MediaLowering<'a>, lowering: &'r mut Lowering<'a, 'l>) -> Self {
        Self { media, lowering, open: Vec::new(), depth: 0, changed: false }
    }

    pub fn query(&mut self, query: &MediaQuery<'a>) -> Read<'a> {
        let media_type = query.media_type.filter(|name| !name.is_keyword("all")).map(Formula::Type);
        let condition = query.condition.as_ref().map(|condition| self.condition(condition)).transpose()?;
        let formula = Formula::join(Joiner::And, media_type.into_iter().chain(condition));
        Ok(if query.qualifier == Some(Qualifier::Not) { formula.negated() } else { formula })
    }

    fn condition(&mut self, condition: &Condition<'a>) -> Read<'a> {
        // A range adds up to two levels.
        if self.depth + 2 >= limits::MAX_NESTING {
            return Err(Problem::too_deep("Once lowered, media queries", self.lowering.at));
        }
        self.depth += 1;
        let formula = match condition {
            Condition::Test(test) => self.test(test),
            Condition::Not(operand) => self.condition(operand).map(Formula::negated),
            Condition::And(operands) => self.join(Joiner::And, operands),
            Condition::Or(operands) => self.join(Joiner::Or, operands),
        };
        self.depth -= 1;
        formula
    }

    fn join(&mut self, joiner: Joiner, operands: &[Condition<'a>]) -> Read<'a> {
        let operands = operands.iter().map(|operand| self.condition(operand));
        Ok(Formula::join(joiner, operands.collect::<Result<Vec<_>, _>>()?))
    }

    fn test(&mut self, test: &Token<'a>) -> Read<'a> {
        if let Some(name) = reference(test).filter(|_| self.media.definitions.is_some()) {
            self.changed = true;
            return self.custom(name);
        }
        let lowered = range::lower(test, self.media.level, self.lowering.targets, self.lowering.arena);
        self.changed |= lowered.is_some();
        Ok(lowered.unwrap_or(Formula::Test(*test)))
    }

    fn custom(&mut self, name: &Token<'a>) -> Read<'a> {
        let error = |kind, cause| {
            Problem::new(kind, format!("Custom media query {} {cause}", name.text), name.at).about(name.text)
        };
        let Some(&tokens) = self.media.definitions.as_ref().and_then(|known| known.get(name.text)) else {
            return Err(error(ErrorKind::CustomMediaNotDefined, "is not defined"));
        };
        if self.open.contains(&name.text) {
            return Err(error(ErrorKind::CircularCustomMedia, "refers to itself"));
        }
        self.lowering.spend(weight(tokens))?;
        if let [only] = tokens
            && only.is_any_keyword(&["true", "false"])
        {
            return Ok(Formula::Constant(only.is_keyword("true")));
        }
        self.open.push(name.text);
        // A malformed query never matches.
        let queries = split_commas(tokens).filter_map(MediaQuery::parse).map(|query| self.query(&query));
        let queries = queries.collect::<Result<Vec<_>, _>>()?;
        self.open.pop();
        Ok(Formula::join(Joiner::Or, queries))
    }
}

/// About how many bytes the tokens take.
pub fn weight(tokens: &[Token<'_>]) -> usize {
    tokens.iter().map(|token| 2 + token.text.len() + weight(token.children)).sum()
}
