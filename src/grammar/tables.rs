//! Where the matcher finds its nodes. The generated tables are a type with no size, so they cost nothing to pass.

use crate::data::Span;
use crate::data::grammar::{self, Node};
use crate::tokens::Token;

/// A type or property that is being matched, for the trace.
pub type Scope = u32;

/// The methods with a default serve only grammars that are compiled at run time.
pub trait Tables<'m>: Copy {
    const IS_DYNAMIC: bool;
    /// A factor on the steps that a match may take.
    const PATIENCE: usize;

    fn node(self, id: u16) -> &'m Node;
    fn contents(self, id: u16) -> &'m Node;
    fn children(self, span: Span) -> &'m [u16];
    fn word(self, name: &str) -> Option<u16>;
    fn range(self, id: u8) -> (f64, f64);

    /// Whether the token passes a test, in which case it is noted.
    fn takes(self, _test: u16, _token: &Token<'_>) -> bool {
        false
    }

    /// How many of the first `tokens` pass a test together, longest first.
    fn run_lengths(self, _test: u16, _tokens: &'m [Token<'m>]) -> impl Iterator<Item = usize> {
        std::iter::empty()
    }

    /// Starts on a type or property. It gives the scope that was current, and the new one.
    fn enter(self, _id: u16) -> (Scope, Scope) {
        (0, 0)
    }

    fn resume(self, _scope: Scope) {}

    /// The token has matched in the current scope, on the way now being tried.
    #[inline]
    fn note(self, _token: &Token<'_>, _is_keyword: bool) {}
}

#[derive(Clone, Copy)]
pub struct Builtin;

impl<'m> Tables<'m> for Builtin {
    const IS_DYNAMIC: bool = false;
    const PATIENCE: usize = 1;

    #[inline]
    fn node(self, id: u16) -> &'m Node {
        Node::at(id)
    }

    #[inline]
    fn contents(self, id: u16) -> &'m Node {
        Node::contents(id)
    }

    #[inline]
    fn children(self, span: Span) -> &'m [u16] {
        grammar::children(span)
    }

    #[inline]
    fn word(self, name: &str) -> Option<u16> {
        grammar::word(name)
    }

    #[inline]
    fn range(self, id: u8) -> (f64, f64) {
        grammar::range(id)
    }
}
