//! Grammars compiled at run time, for the lexer of `honecss/css-tree`. Unlike the generated ones they
//! keep their types' names, so a match can say which types each token matched.

mod compile;
mod leaves;

use std::cell::{Cell, RefCell};

use serde::Serialize;

use super::matcher::Matcher;
use super::tables::{Scope, Tables};
use crate::data::Span;
use crate::data::grammar::Node;
use crate::source::Position;
use crate::tokens::Token;
pub use compile::Term;
use leaves::Test;
pub use leaves::is_builtin_type;

#[derive(Default)]
pub struct Grammar {
    nodes: Vec<Node>,
    children: Vec<u16>,
    /// The node of each definition, of which the first is the root, then of what is inside each function and block.
    contents: Vec<u16>,
    words: Vec<String>,
    ranges: Vec<(f64, f64)>,
    tests: Vec<Test>,
}

/// A token that matched. Those inside a math function, or inside one that any token would match, are not listed.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Matched {
    pub start: u32,
    pub is_keyword: bool,
    /// Outermost first: a number for this occurrence of a definition, and the definition's index.
    pub path: Vec<(Scope, u16)>,
}

impl Grammar {
    /// The tokens in order, or else the last token that any way of matching got to.
    pub fn trace(&self, value: &[Token<'_>]) -> Result<Vec<Matched>, Option<Position>> {
        let trace = Trace {
            grammar: self,
            scopes: RefCell::new(vec![(0, 0)]),
            scope: Cell::new(0),
            taken: RefCell::default(),
            furthest: Cell::new(None),
        };
        if !Matcher::with_tables(&trace, None, value).matches_all(trace.contents(0), value) {
            return Err(trace.furthest.get());
        }
        let scopes = trace.scopes.take();
        let matched = trace.taken.take().into_iter().map(|(at, scope, is_keyword)| {
            let outwards = std::iter::successors(Some(scope), |&inner| Some(scopes[inner as usize].0));
            let mut path: Vec<_> = outwards
                .take_while(|&scope| scope != 0)
                .map(|scope| (scope, scopes[scope as usize].1))
                .collect();
            path.reverse();
            Matched { start: at.0, is_keyword, path }
        });
        Ok(matched.collect())
    }
}

struct Trace<'g> {
    grammar: &'g Grammar,
    /// The parent and the definition of each scope. The first is the root.
    scopes: RefCell<Vec<(Scope, u16)>>,
    scope: Cell<Scope>,
    taken: RefCell<Vec<(Position, Scope, bool)>>,
    furthest: Cell<Option<Position>>,
}

impl<'m> Tables<'m> for &'m Trace<'m> {
    const IS_DYNAMIC: bool = true;
    /// Each type that is not written out in place takes a step.
    const PATIENCE: usize = 10;

    fn node(self, id: u16) -> &'m Node {
        &self.grammar.nodes[usize::from(id)]
    }

    fn contents(self, id: u16) -> &'m Node {
        self.node(self.grammar.contents[usize::from(id)])
    }

    fn children(self, span: Span) -> &'m [u16] {
        span.of(&self.grammar.children)
    }

    fn word(self, name: &str) -> Option<u16> {
        self.grammar.words.iter().position(|word| word.eq_ignore_ascii_case(name)).map(|index| index as u16)
    }

    fn range(self, id: u8) -> (f64, f64) {
        self.grammar.ranges[usize::from(id)]
    }

    fn takes(self, test: u16, token: &Token<'_>) -> bool {
        let test = &self.grammar.tests[usize::from(test)];
        let passes = test.passes(std::slice::from_ref(token));
        if passes {
            self.note(token, matches!(test, Test::Keyword(_)));
        }
        passes
    }

    fn run_lengths(self, test: u16, tokens: &'m [Token<'m>]) -> impl Iterator<Item = usize> {
        let test = &self.grammar.tests[usize::from(test)];
        (1..=tokens.len().min(leaves::LONGEST_RUN)).rev().filter(|&length| test.passes(&tokens[..length]))
    }

    fn enter(self, id: u16) -> (Scope, Scope) {
        let mut scopes = self.scopes.borrow_mut();
        let inner = scopes.len() as Scope;
        let outer = self.scope.replace(inner);
        scopes.push((outer, id));
        (outer, inner)
    }

    fn resume(self, scope: Scope) {
        self.scope.set(scope);
    }

    fn note(self, token: &Token<'_>, is_keyword: bool) {
        let mut taken = self.taken.borrow_mut();
        // To meet a token again is to have backtracked over it, and over all that followed.
        while taken.pop_if(|(at, ..)| *at >= token.at).is_some() {}
        taken.push((token.at, self.scope.get(), is_keyword));
        self.furthest.set(self.furthest.get().max(Some(token.at)));
    }
}
