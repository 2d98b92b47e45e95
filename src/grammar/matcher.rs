//! Runs a grammar over a run of tokens, backtracking on the stack.

use std::cell::Cell;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::tables::{Builtin, Tables};
use crate::data::Support;
use crate::data::grammar::{Node, Op, Shape};
use crate::targets::Targets;
use crate::tokens::{Kind, Token};

/// Ambiguous grammars can backtrack without end, so a match fails after this many steps.
const BASE_STEPS: usize = 20_000;
const STEPS_PER_TOKEN: usize = 200;

/// Bounds the stack. Lists and open-ended repeats are loops, so only deeply nested functions come near it.
const MAX_DEPTH: u32 = 600;

const UNLIMITED: u8 = u8::MAX;

/// What must match after the current node, given the index of the first token that is left.
type Next<'n, 'm, T> = &'n dyn Fn(&mut Matcher<'m, T>, usize) -> bool;

pub struct Matcher<'m, T = Builtin> {
    pub(super) tables: T,
    /// `None` accepts whatever the grammar has.
    targets: Option<&'m Targets>,
    steps: usize,
    /// The value, until the tokens inside its functions have been given their steps.
    uncounted: &'m [Token<'m>],
    depth: u32,
    /// The name last looked up, by address: alternatives try the same token in turn.
    pub(super) last_word: (*const str, Option<u16>),
    /// The innermost function around the tokens being matched.
    pub(super) enclosing: Option<&'m Token<'m>>,
}

impl<'m> Matcher<'m> {
    #[inline]
    pub fn new(targets: Option<&'m Targets>, value: &'m [Token<'m>]) -> Self {
        Self::with_tables(Builtin, targets, value)
    }
}

impl<'m, T: Tables<'m>> Matcher<'m, T> {
    #[inline]
    pub fn with_tables(tables: T, targets: Option<&'m Targets>, value: &'m [Token<'m>]) -> Self {
        let steps = (BASE_STEPS + STEPS_PER_TOKEN * value.len()) * T::PATIENCE;
        Self { tables, targets, steps, uncounted: value, depth: 0, last_word: ("", None), enclosing: None }
    }

    /// Whether `node` matches `tokens` to their end.
    #[inline]
    pub fn matches_all(&mut self, node: &Node, tokens: &'m [Token<'m>]) -> bool {
        match tokens {
            [token] => self.matches_lone(node, token),
            _ => self.run(node, tokens, 0, &|_, end| end == tokens.len()),
        }
    }

    #[inline]
    pub(super) fn allows(&self, support: Support) -> bool {
        support == Support::ALWAYS || self.targets.is_none_or(|targets| targets.all_accept(support))
    }

    /// Takes one step of the budget, if any is left.
    #[inline]
    pub(super) fn step(&mut self) -> bool {
        self.steps = self.steps.saturating_sub(1);
        self.steps > 0 || self.add_steps_for_children()
    }

    /// Few values need these steps, so the rest are spared the count.
    #[cold]
    fn add_steps_for_children(&mut self) -> bool {
        fn descendants(tokens: &[Token<'_>]) -> usize {
            tokens.iter().map(|token| token.children.len() + descendants(token.children)).sum()
        }
        self.steps = STEPS_PER_TOKEN * descendants(std::mem::take(&mut self.uncounted)) * T::PATIENCE;
        self.steps > 0
    }

    /// Whether `node` matches just this token. Most values are one token, and need no backtracking.
    #[inline(always)]
    pub(super) fn matches_lone(&mut self, node: &Node, token: &'m Token<'m>) -> bool {
        // Most alternatives fail here, and so cost no call.
        node.shape().intersects(start_of(token))
            && !matches!(node.op(), Op::Function(name, _) if self.word(token) != Some(name))
            && self.matches_likely(node, token)
    }

    fn matches_likely(&mut self, node: &Node, token: &'m Token<'m>) -> bool {
        let is_match = match node.op() {
            Op::One(terms) | Op::Any(terms) => self
                .tables
                .children(terms)
                .iter()
                .any(|&term| self.matches_lone(self.tables.node(term), token)),
            Op::Repeat(item, 0 | 1, _) | Op::List(item, 1, _) | Op::Required(item) => {
                self.matches_lone(self.tables.node(item), token)
            }
            Op::Named(id) if T::IS_DYNAMIC && node.shape().contains(Shape::SINGLE) => {
                let (outer, _) = self.tables.enter(id);
                let is_match = self.step() && self.matches_lone(self.tables.contents(id), token);
                self.tables.resume(outer);
                is_match
            }
            _ if node.shape().contains(Shape::SINGLE) => self.matches_terminal(node.op(), token),
            _ => self.run(node, std::slice::from_ref(token), 0, &|_, end| end == 1),
        };
        is_match && self.allows(node.support())
    }

    /// Whether `node` matches some tokens from `at` on, such that `next` matches what follows them.
    #[inline]
    fn run(&mut self, node: &Node, tokens: &'m [Token<'m>], at: usize, next: Next<'_, 'm, T>) -> bool {
        let shape = node.shape();
        let first = tokens.get(at).filter(|token| shape.intersects(start_of(token)));
        if shape.contains(Shape::SINGLE) {
            return first.is_some_and(|token| self.matches_lone(node, token)) && next(self, at + 1);
        }
        if first.is_none() && !shape.contains(Shape::NULLABLE) {
            return false;
        }
        if self.depth == MAX_DEPTH || !self.step() || !self.allows(node.support()) {
            return false;
        }
        self.depth += 1;
        let is_match = self.run_compound(node, tokens, at, next);
        self.depth -= 1;
        is_match
    }

    fn run_compound(
        &mut self,
        node: &Node,
        tokens: &'m [Token<'m>],
        at: usize,
        next: Next<'_, 'm, T>,
    ) -> bool {
        match node.op() {
            Op::Sequence(terms) => self.sequence(self.tables.children(terms), tokens, at, next),
            Op::One(terms) => self
                .tables
                .children(terms)
                .iter()
                .any(|&term| self.run(self.tables.node(term), tokens, at, next)),
            Op::All(terms) => self.any_order(self.tables.children(terms), 0, true, tokens, at, next),
            Op::Any(terms) => self.any_order(self.tables.children(terms), 0, false, tokens, at, next),
            Op::Repeat(item, min, max) => self.repeat(self.tables.node(item), min, max, tokens, at, next),
            Op::List(item, min, max) => self.list(self.tables.node(item), min, max, tokens, at, next),
            Op::Required(body) => {
                self.run(self.tables.node(body), tokens, at, &|this, end| end > at && next(this, end))
            }
            // https://drafts.csswg.org/css-values-4/#comb-comma
            Op::OptionalComma if at == 0 || at == tokens.len() || tokens[at - 1].is_comma() => next(self, at),
            Op::OptionalComma => {
                tokens[at].is_comma() && at + 1 < tokens.len() && self.took(&tokens[at]) && next(self, at + 1)
            }
            Op::Named(id) if T::IS_DYNAMIC => self.named(id, tokens, at, next),
            Op::Run(test) if T::IS_DYNAMIC => self.tables.run_lengths(test, &tokens[at..]).any(|length| {
                tokens[at..at + length].iter().all(|token| self.took(token)) && next(self, at + length)
            }),
            _ => false,
        }
    }

    /// Notes that a token has matched, for the trace. It is always true.
    #[inline]
    pub(super) fn took(&self, token: &Token<'_>) -> bool {
        self.tables.note(token, false);
        true
    }

    fn named(&mut self, id: u16, tokens: &'m [Token<'m>], at: usize, next: Next<'_, 'm, T>) -> bool {
        let (outer, inner) = self.tables.enter(id);
        let is_match = self.run(self.tables.contents(id), tokens, at, &|this, end| {
            this.tables.resume(outer);
            let is_match = next(this, end);
            this.tables.resume(inner);
            is_match
        });
        self.tables.resume(outer);
        is_match
    }

    fn sequence(&mut self, terms: &[u16], tokens: &'m [Token<'m>], at: usize, next: Next<'_, 'm, T>) -> bool {
        match *terms {
            [] => next(self, at),
            [last] => self.run(self.tables.node(last), tokens, at, next),
            [first, ref rest @ ..] => self.run(self.tables.node(first), tokens, at, &|this, end| {
                this.sequence(rest, tokens, end, next)
            }),
        }
    }

    /// `&&` and `||`. `used` has a bit for each term that has matched.
    fn any_order(
        &mut self,
        terms: &[u16],
        used: u32,
        needs_all: bool,
        tokens: &'m [Token<'m>],
        at: usize,
        next: Next<'_, 'm, T>,
    ) -> bool {
        let tables = self.tables;
        let unused = || {
            let terms = terms.iter().enumerate().filter(|(index, _)| used & 1 << index == 0);
            terms.map(|(index, &term)| (1 << index, tables.node(term)))
        };
        if at < tokens.len() {
            for (bit, term) in unused() {
                let rest = |this: &mut Self, end| {
                    end > at && this.step() && this.any_order(terms, used | bit, needs_all, tokens, end, next)
                };
                if self.run(term, tokens, at, &rest) {
                    return true;
                }
            }
        }
        let mut optional = unused().map(|(_, term)| term.shape().contains(Shape::NULLABLE));
        let is_complete = if needs_all { optional.all(|is| is) } else { used != 0 || optional.any(|is| is) };
        is_complete && next(self, at)
    }

    fn repeat(
        &mut self,
        item: &Node,
        min: u8,
        max: u8,
        tokens: &'m [Token<'m>],
        at: usize,
        next: Next<'_, 'm, T>,
    ) -> bool {
        if item.shape().contains(Shape::SINGLE) {
            let run = tokens[at..].iter().take(limit(max));
            let longest = run.take_while(|token| self.matches_lone(item, token)).count();
            return (usize::from(min)..=longest).rev().any(|count| self.step() && next(self, at + count));
        }
        if (min, max) == (0, UNLIMITED) {
            return self.any_number(item, tokens, at, next);
        }
        let fewer = if max == UNLIMITED { max } else { max.saturating_sub(1) };
        let more = |this: &mut Self, end| {
            end > at && this.repeat(item, min.saturating_sub(1), fewer, tokens, end, next)
        };
        (max > 0 && self.run(item, tokens, at, &more))
            || ((min == 0 || item.shape().contains(Shape::NULLABLE)) && next(self, at))
    }

    /// `item*`, longest first. It backtracks in a list of its own, so that a long value needs no more stack.
    fn any_number(&mut self, item: &Node, tokens: &'m [Token<'m>], at: usize, next: Next<'_, 'm, T>) -> bool {
        let mut starts = SmallVec::<[usize; 8]>::new();
        let mut dead_ends = FxHashSet::default();
        let reached = Cell::new(at);
        loop {
            let start = reached.get();
            let advance = |_: &mut Self, end| {
                let is_new = end > start && !dead_ends.contains(&end);
                is_new.then(|| reached.set(end)).is_some()
            };
            if self.run(item, tokens, start, &advance) {
                starts.push(start);
            } else if next(self, start) {
                return true;
            } else if let Some(previous) = starts.pop() {
                dead_ends.insert(start);
                reached.set(previous);
            } else {
                return false;
            }
        }
    }

    /// Every item but the last is exactly the tokens between two commas, so it is matched once and on its own.
    fn list(
        &mut self,
        item: &Node,
        min: u8,
        max: u8,
        tokens: &'m [Token<'m>],
        at: usize,
        next: Next<'_, 'm, T>,
    ) -> bool {
        let (mut start, mut count) = (at, 1);
        while count < limit(max)
            && let Some(length) = tokens[start..].iter().position(Token::is_comma)
            && self.step()
            && self.matches_all(item, &tokens[start..start + length])
            && self.took(&tokens[start + length])
        {
            start += length + 1;
            count += 1;
        }
        while count >= usize::from(min) && self.step() {
            if self.run(item, tokens, start, next) {
                return true;
            }
            if start == at {
                break;
            }
            start =
                tokens[at..start - 1].iter().rposition(Token::is_comma).map_or(at, |comma| at + comma + 1);
            count -= 1;
        }
        false
    }
}

fn limit(max: u8) -> usize {
    if max == UNLIMITED { usize::MAX } else { usize::from(max) }
}

#[inline]
fn start_of(token: &Token<'_>) -> Shape {
    match token.kind {
        Kind::Ident => Shape::IDENT,
        Kind::Number => Shape::NUMBER,
        Kind::Percentage => Shape::PERCENTAGE,
        Kind::Dimension => Shape::DIMENSION,
        Kind::Hash => Shape::HASH,
        Kind::String => Shape::STRING,
        Kind::Url => Shape::URL,
        Kind::Function => Shape::FUNCTION,
        _ => Shape::OTHER,
    }
}
