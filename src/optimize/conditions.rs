//! Shorter media, supports and container queries, and those whose answer is certain.

use crate::conditions::{Condition, ContainerQuery, MediaQuery, Qualifier, Range};
use crate::data::{Property, Support};
use crate::grammar;
use crate::source::Arena;
use crate::syntax::{AtKind, AtRule, Prelude};
use crate::targets::{Features, Targets};
use crate::tokens::{Contains, Kind, Token, Tokens, any_token, rewrite, same_tokens, split_commas};
use crate::values::number::{self, Keep};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Always,
    Never,
}

const ALWAYS: Tokens = &[Token::ident("all")];
const NEVER: Tokens = &[Token::ident("not"), Token::ident("all")];

/// [`simplify`] leaves a rule whose answer is certain as `@media all` or `@media not all`.
#[inline]
pub fn verdict(rule: &AtRule<'_>) -> Option<Verdict> {
    match (rule.kind, rule.tokens()) {
        (AtKind::Media, tokens) if tokens == ALWAYS => Some(Verdict::Always),
        (AtKind::Media, tokens) if tokens == NEVER => Some(Verdict::Never),
        _ => None,
    }
}

/// The last few conditions and their simpler forms. A stylesheet asks the same ones again and again.
#[derive(Default)]
pub struct Recent<'a> {
    known: [Option<(AtKind, Tokens<'a>, Simpler<'a>)>; 8],
    count: usize,
}

pub fn simplify<'a>(rule: &mut AtRule<'a>, recent: &mut Recent<'a>, targets: &Targets, arena: &Arena<'a>) {
    let simplify = match rule.kind {
        AtKind::Media => Simplifier::media,
        AtKind::Supports => Simplifier::supports,
        AtKind::Container => Simplifier::container,
        _ => return,
    };
    let written = rule.tokens();
    let known = recent
        .known
        .iter()
        .flatten()
        .find(|(kind, tokens, _)| *kind == rule.kind && same_spelling(tokens, written));
    let simpler = known.map(|&(.., simpler)| simpler).unwrap_or_else(|| {
        let simpler = simplify(&Simplifier { targets, arena }, written);
        recent.known[recent.count % recent.known.len()] = Some((rule.kind, written, simpler));
        recent.count += 1;
        simpler
    });
    match simpler {
        Some(Ok(tokens)) => rule.prelude = Prelude::Tokens(tokens),
        Some(Err(verdict)) => {
            (rule.kind, rule.name) = (AtKind::Media, "media");
            rule.prelude = Prelude::Tokens(if verdict == Verdict::Always { ALWAYS } else { NEVER });
        }
        None => {}
    }
}

/// Strings keep their quote marks in some places, so those count too.
fn same_spelling(a: Tokens<'_>, b: Tokens<'_>) -> bool {
    same_tokens(a, b) && !any_token(a, &mut |token| token.quote != 0)
}

/// What is left to ask the browser, or the answer.
type Open<T> = Result<T, Verdict>;

/// `None` if a condition is to stay as it is.
type Simpler<'a> = Option<Open<Tokens<'a>>>;

struct Simplifier<'a, 'r> {
    targets: &'r Targets,
    arena: &'r Arena<'a>,
}

impl<'a> Simplifier<'a, '_> {
    fn media(&self, tokens: Tokens<'a>) -> Option<Open<Tokens<'a>>> {
        let queries = MediaQuery::parse_list(tokens)?;
        // A browser with only Media Queries 3 rejects `((a))`, so tidying it would switch the rule on.
        let has_level_4 = self.targets.all_accept(Support::MEDIA_RANGE_SYNTAX);
        if !has_level_4 && tokens.iter().any(|token| Condition::parse(token.children).is_some()) {
            return None;
        }
        let ranges = self.targets.may_emit(Support::MEDIA_RANGE_SYNTAX)
            && !self.targets.lowers(Features::MEDIA_QUERIES - Features::CUSTOM_MEDIA_QUERIES);
        let mut kept = Vec::new();
        for mut query in queries.iter().cloned() {
            query.condition = query.condition.map(|condition| self.features(condition, ranges));
            // `only` hides a query from browsers that know media types and no more.
            if query.qualifier == Some(Qualifier::Only) && has_level_4 {
                query.qualifier = None;
            }
            let is_all = query.media_type.is_some_and(|media_type| media_type.is_keyword("all"));
            match (query.qualifier, &query.condition) {
                (None, None) if is_all => return Some(Err(Verdict::Always)),
                (Some(Qualifier::Not), None) if is_all => continue,
                (None, Some(_)) if is_all => query.media_type = None,
                _ => {}
            }
            push_new(&mut kept, query);
        }
        Some(match kept.is_empty() {
            true => Err(if queries.is_empty() { Verdict::Always } else { Verdict::Never }),
            false => Ok(MediaQuery::list_to_tokens(&kept, self.arena)),
        })
    }

    fn container(&self, tokens: Tokens<'a>) -> Option<Open<Tokens<'a>>> {
        let mut out = Vec::new();
        for query in split_commas(tokens) {
            let ContainerQuery { name, condition } = ContainerQuery::parse(query)?;
            out.extend((!out.is_empty()).then_some(Token::COMMA));
            out.extend(name);
            // Container queries have had ranges from the start.
            condition
                .map(|condition| self.features(condition, true))
                .inspect(|condition| condition.push_tokens(&mut out, self.arena));
        }
        Some(Ok(self.arena.slice(&out)))
    }

    fn supports(&self, tokens: Tokens<'a>) -> Option<Open<Tokens<'a>>> {
        Some(self.decide(Condition::parse(tokens)?).map(|condition| {
            let mut out = Vec::new();
            condition.push_tokens(&mut out, self.arena);
            self.arena.slice(&out)
        }))
    }

    fn features(&self, condition: Condition<'a>, ranges: bool) -> Condition<'a> {
        let simplify_all =
            |operands: Vec<_>| operands.into_iter().map(|operand| self.features(operand, ranges));
        match condition {
            Condition::Test(test) => Condition::Test(self.feature(test, ranges)),
            Condition::Not(operand) => negated(self.features(*operand, ranges)),
            Condition::Or(operands) => joined(simplify_all(operands), false),
            Condition::And(operands) => match joined(simplify_all(operands), true) {
                Condition::And(operands) if ranges => joined(self.with_intervals(operands), true),
                condition => condition,
            },
        }
    }

    fn feature(&self, test: Token<'a>, ranges: bool) -> Token<'a> {
        if test.kind != Kind::Parens {
            return test;
        }
        let shorten = |token: &Token<'a>| {
            token.is_numeric().then(|| number::shorten(token, Keep::TYPE, self.arena)).flatten()
        };
        let test = test.with_children(rewrite(test.children, self.arena, shorten).unwrap_or(test.children));
        match Range::parse_prefixed(&test) {
            Some(range) if ranges && is_plain(&range) => range.to_comparison(self.arena),
            _ => test,
        }
    }

    /// `(width >= 1px) and (width < 2px)` to `(1px <= width < 2px)`.
    fn with_intervals(&self, operands: Vec<Condition<'a>>) -> Vec<Condition<'a>> {
        let range = |operand: &Condition<'a>| match operand {
            Condition::Test(test) => Range::parse_comparison(test).filter(is_plain),
            _ => None,
        };
        let mut out: Vec<Condition<'a>> = Vec::new();
        for operand in operands {
            match (out.last().and_then(range), range(&operand)) {
                (Some(a), Some(b))
                    if a.feature == b.feature
                        && a.lower.xor(b.lower).is_some()
                        && a.upper.xor(b.upper).is_some() =>
                {
                    let interval =
                        Range { feature: a.feature, lower: a.lower.or(b.lower), upper: a.upper.or(b.upper) };
                    out.pop();
                    out.push(Condition::Test(interval.to_comparison(self.arena)));
                }
                _ => out.push(operand),
            }
        }
        out
    }

    fn decide(&self, condition: Condition<'a>) -> Open<Condition<'a>> {
        let (operands, is_and) = match condition {
            Condition::Test(test) if self.is_supported(&test) => return Err(Verdict::Always),
            Condition::Test(_) => return Ok(condition),
            Condition::Not(operand) => {
                let opposite =
                    |verdict| if verdict == Verdict::Always { Verdict::Never } else { Verdict::Always };
                return self.decide(*operand).map(negated).map_err(opposite);
            }
            Condition::And(operands) => (operands, true),
            Condition::Or(operands) => (operands, false),
        };
        let neutral = if is_and { Verdict::Always } else { Verdict::Never };
        let decided = operands.into_iter().map(|operand| self.decide(operand));
        let open =
            decided.filter(|operand| operand.as_ref().err() != Some(&neutral)).collect::<Open<Vec<_>>>()?;
        if open.is_empty() { Err(neutral) } else { Ok(joined(open, is_and)) }
    }

    fn is_supported(&self, test: &Token<'a>) -> bool {
        let (Kind::Parens, [name, colon, value @ ..]) = (test.kind, test.children) else { return false };
        // Lowering guards wide-gamut colours this way, and forcing it must not be undone.
        let is_guard =
            self.targets.lowers(Features::COLORS) && Contains::of(value).contains(Contains::COLOR_FUNCTION);
        self.targets.has_browsers()
            && self.targets.all_accept(Support::SUPPORTS_RULE)
            && (name.kind, colon.kind) == (Kind::Ident, Kind::Colon)
            && !is_guard
            && grammar::is_understood(Property::from_name(name.text), value, self.targets)
    }
}

/// A size in a real unit. Hacks such as `(min-width: 0\0)` and `(min-resolution: .001dpcm)` stay as they are.
fn is_plain(range: &Range<'_>) -> bool {
    let is_length = |value: Tokens| match value {
        [only] if only.is_numeric() => {
            matches!(only.digits_and_unit(), ("0", "") | (_, "px" | "em" | "rem" | "ch" | "vw" | "vh"))
        }
        _ => false,
    };
    matches!(range.feature, "width" | "height" | "inline-size" | "block-size")
        && range.lower.iter().chain(&range.upper).all(|bound| is_length(bound.value))
}

fn negated(condition: Condition<'_>) -> Condition<'_> {
    match condition {
        Condition::Not(operand) => *operand,
        _ => Condition::Not(Box::new(condition)),
    }
}

/// Flat, and without repeats.
fn joined<'a>(operands: impl IntoIterator<Item = Condition<'a>>, is_and: bool) -> Condition<'a> {
    let mut flat = Vec::new();
    for operand in operands {
        match (operand, is_and) {
            (Condition::And(inner), true) | (Condition::Or(inner), false) => {
                inner.into_iter().for_each(|each| push_new(&mut flat, each))
            }
            (operand, _) => push_new(&mut flat, operand),
        }
    }
    match flat.len() {
        1 => flat.remove(0),
        _ if is_and => Condition::And(flat),
        _ => Condition::Or(flat),
    }
}

/// Looks only at the last few, to stay linear on a list of thousands.
fn push_new<T: PartialEq>(items: &mut Vec<T>, item: T) {
    if !items.iter().rev().take(16).any(|earlier| *earlier == item) {
        items.push(item);
    }
}
