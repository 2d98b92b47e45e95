//! Making selectors and taking them apart.

use std::slice;

use smallvec::SmallVec;

use crate::selectors::{Acceptance, Argument, Part, Pseudo, PseudoKind, Selector, Traits};
use crate::source::Arena;
use crate::targets::Targets;
use crate::tokens::Token;

pub type Parts<'a> = SmallVec<[Part<'a>; 8]>;

pub fn pseudo_class<'a>(name: &'a str, argument: Argument<'a>, arena: &Arena<'a>) -> Part<'a> {
    Part::Pseudo(arena.alloc(Pseudo::new(PseudoKind::Class, name, argument)))
}

/// `:name`
pub fn keyword<'a>(name: &'a str, arena: &Arena<'a>) -> Part<'a> {
    pseudo_class(name, Argument::None, arena)
}

/// `:name(selectors)`
pub fn wrap<'a>(name: &'a str, selectors: &[Selector<'a>], arena: &Arena<'a>) -> Part<'a> {
    pseudo_class(name, Argument::Selectors(arena.slice(selectors)), arena)
}

/// `:name(ident)`
pub fn with_ident<'a>(name: &'a str, ident: &'a str, arena: &Arena<'a>) -> Part<'a> {
    pseudo_class(name, Argument::Tokens(arena.slice(&[Token::ident(ident)])), arena)
}

/// Splits after the last combinator.
pub fn split_subject<'p, 'a>(parts: &'p [Part<'a>]) -> (&'p [Part<'a>], &'p [Part<'a>]) {
    parts.split_at(parts.iter().rposition(Part::is_combinator).map_or(0, |last| last + 1))
}

/// Splits a compound selector after its type or `*`.
pub fn split_name<'p, 'a>(compound: &'p [Part<'a>]) -> (&'p [Part<'a>], &'p [Part<'a>]) {
    compound.split_at(compound.iter().take_while(|part| part.is_element_name()).count())
}

/// Whether `test` holds for a pseudo-class or pseudo-element at any depth.
pub fn any_pseudo<'a>(parts: &[Part<'a>], test: &mut impl FnMut(&Pseudo<'a>) -> bool) -> bool {
    parts.iter().any(|part| match part {
        Part::Pseudo(pseudo) => {
            test(pseudo) || pseudo.selectors().iter().any(|selector| any_pseudo(selector.parts(), test))
        }
        _ => false,
    })
}

/// Whether even a current browser may reject it. Authors use that to aim a rule at one browser.
pub fn is_doubtful(selector: &Selector<'_>) -> bool {
    Acceptance::of(slice::from_ref(selector), &Targets::LATEST) != Acceptance::EVERYWHERE
}

/// How deep its brackets go.
pub fn depth(selector: &Selector<'_>) -> usize {
    fn of_tokens(tokens: &[Token<'_>]) -> usize {
        tokens.iter().map(|token| 1 + of_tokens(token.children)).max().unwrap_or(0)
    }
    let of_part = |part: &Part| match part {
        Part::Pseudo(Pseudo { argument: Argument::None, .. }) => 0,
        Part::Pseudo(Pseudo { argument: Argument::Tokens(tokens), .. }) => of_tokens(tokens).max(1),
        Part::Pseudo(pseudo) => 1 + pseudo.selectors().iter().map(depth).max().unwrap_or(0),
        _ => 0,
    };
    if selector.has(Traits::ARGUMENT) { selector.parts().iter().map(of_part).max().unwrap_or(0) } else { 0 }
}
