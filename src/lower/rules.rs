//! The walk for lowerings that add rules, and the guards that keep a fallback from newer browsers.

use std::mem;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Lowering;
use super::selectors::build::with_ident;
use crate::selectors::{Part, Selector, Traits};
use crate::source::{Arena, Position, Problem, limits};
use crate::syntax::{AtKind, AtRule, Block, Body, Rule, StyleRule};
use crate::tokens::{Lexer, Token, Tokens, any_token};

/// What is around a rule.
#[derive(Clone, Copy, Default)]
pub struct Place {
    depth: usize,
    /// In a style rule or `@scope`.
    pub is_relative: bool,
    /// In `@supports not selector(…)`, which holds copies of rules that stand outside it too.
    pub is_copy: bool,
}

impl Place {
    fn inside(self, rule: &Rule<'_>) -> Self {
        let depth = self.depth + usize::from(!matches!(rule, Rule::Declarations(_)));
        match rule {
            Rule::At(rule) if rule.kind != AtKind::Scope => {
                let is_copy = negated_test(rule).is_some_and(|test| test.is_function("selector"));
                Self { depth, is_copy: self.is_copy || is_copy, ..self }
            }
            _ => Self { depth, is_relative: true, ..self },
        }
    }
}

/// Calls `visit` on every rule, parents first. What it adds goes after that rule, and is not visited.
pub fn walk<'a, 'l>(
    root: &mut Block<'a>,
    lowering: &mut Lowering<'a, 'l>,
    visit: &mut impl FnMut(&mut Rule<'a>, Place, &mut Additions<'a>, &mut Lowering<'a, 'l>) -> Result<(), Problem>,
) -> Result<(), Problem> {
    walk_list(&mut root.rules, Place::default(), lowering, visit)
}

fn walk_list<'a, 'l>(
    rules: &mut Vec<Rule<'a>>,
    place: Place,
    lowering: &mut Lowering<'a, 'l>,
    visit: &mut impl FnMut(&mut Rule<'a>, Place, &mut Additions<'a>, &mut Lowering<'a, 'l>) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let mut additions = Additions::default();
    for (index, rule) in rules.iter_mut().enumerate() {
        additions.after = index;
        visit(rule, place, &mut additions, lowering)?;
        let Some(block) = rule.block() else { continue };
        if place.depth >= limits::MAX_NESTING && !matches!(rule, Rule::Declarations(_)) {
            return Err(too_deep(rule.position()));
        }
        if !block.rules.is_empty() {
            let inside = place.inside(rule);
            rule.block_mut().map_or(Ok(()), |block| walk_list(&mut block.rules, inside, lowering, visit))?;
        }
    }
    if additions.items.is_empty() { Ok(()) } else { additions.insert(rules, place, lowering) }
}

fn too_deep(at: Position) -> Problem {
    Problem::too_deep("Once lowered, rules", at)
}

/// The rules to put into one block.
#[derive(Default)]
pub struct Additions<'a> {
    after: usize,
    items: Vec<(usize, Addition<'a>)>,
}

enum Addition<'a> {
    Rule(StyleRule<'a>),
    Fallback { test: &'static str, rules: Vec<StyleRule<'a>>, warning: Option<&'static str> },
}

impl<'a> Additions<'a> {
    pub fn push(&mut self, rule: StyleRule<'a>) {
        self.items.push((self.after, Addition::Rule(rule)));
    }

    /// Adds rules, of which there is at least one, for the browsers that fail the `@supports` test.
    /// Nothing is added if the block has such a fallback for these selectors already.
    pub fn push_fallback(
        &mut self,
        test: &'static str,
        rules: Vec<StyleRule<'a>>,
        warning: Option<&'static str>,
    ) {
        self.items.push((self.after, Addition::Fallback { test, rules, warning }));
    }

    fn insert(
        self,
        rules: &mut Vec<Rule<'a>>,
        place: Place,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<(), Problem> {
        let mut guards = FxHashMap::default();
        for (_, addition) in &self.items {
            if let Addition::Fallback { test, .. } = addition {
                guards.entry(*test).or_insert_with(|| Guard::new(test, rules, lowering.arena));
            }
        }
        let mut items = self.items.into_iter().peekable();
        let written = mem::replace(rules, Vec::with_capacity(rules.len() + 2 * items.len()));
        for (index, rule) in written.into_iter().enumerate() {
            rules.push(rule);
            while let Some((_, addition)) = items.next_if(|(after, _)| *after == index) {
                match addition {
                    Addition::Rule(rule) => rules.push(Rule::Style(rule)),
                    Addition::Fallback { test, rules: fallback, .. }
                        if guards[test].has(&fallback, lowering.arena) => {}
                    Addition::Fallback { test, rules: fallback, warning } => {
                        let at = fallback[0].at;
                        if place.depth + 2 > limits::MAX_NESTING {
                            return Err(too_deep(at));
                        }
                        lowering.move_to(at);
                        warning.into_iter().for_each(|warning| lowering.warn_once(warning));
                        guards[test].wrap(fallback, rules, lowering);
                    }
                }
            }
        }
        Ok(())
    }
}

/// `@supports not` and one test.
struct Guard<'a> {
    prelude: Tokens<'a>,
    /// The selectors that the block has under this guard already.
    guarded: FxHashSet<Selector<'a>>,
}

impl<'a> Guard<'a> {
    fn new(test: &'static str, siblings: &[Rule<'a>], arena: &Arena<'a>) -> Self {
        let mut lexer = Lexer::new(arena);
        lexer.load(test, Position(0));
        let test = Token { spaced: true, ..lexer.rest()[0] };
        let mut guarded = FxHashSet::default();
        for sibling in siblings {
            // The test may have gained prefixed alternatives.
            if let Rule::At(rule) = sibling
                && negated_test(rule).is_some_and(|own| any_token(&[*own], &mut |token| *token == test))
                && let Some(block) = rule.block()
            {
                for rule in &block.rules {
                    if let Rule::Style(rule) = rule {
                        guarded.extend(rule.selectors.iter().map(|selector| plain(selector, arena)));
                    }
                }
            }
        }
        Self { prelude: arena.slice(&[Token::ident("not"), test]), guarded }
    }

    fn has(&self, fallback: &[StyleRule<'a>], arena: &Arena<'a>) -> bool {
        fallback[0].selectors.iter().all(|selector| self.guarded.contains(&plain(selector, arena)))
    }

    fn wrap(&self, fallback: Vec<StyleRule<'a>>, out: &mut Vec<Rule<'a>>, lowering: &Lowering<'a, '_>) {
        let arena = lowering.arena;
        // Internet Explorer has no `@supports`, and no other browser accepts this selector.
        if lowering.targets.browsers().ie.is_some() {
            let only_ie = Selector::new(&[Part::Type("_"), with_ident("-ms-lang", "x", arena)], arena);
            out.extend(fallback.iter().map(|rule| {
                let marker = (!is_for_internet_explorer(rule)).then_some(only_ie);
                let selectors = arena.slice(&[marker.as_slice(), rule.selectors].concat());
                Rule::Style(StyleRule { selectors, ..rule.clone() })
            }));
        }
        let at = fallback[0].at;
        let block = Block::of_rules(fallback.into_iter().map(Rule::Style).collect());
        out.push(AtRule::new("supports", self.prelude, Body::Block(block), at).into());
    }
}

/// The selector without each `*` that the optimiser would drop, so that its output is recognised too.
fn plain<'a>(selector: &Selector<'a>, arena: &Arena<'a>) -> Selector<'a> {
    let parts = selector.parts();
    let is_implied = |index: usize| {
        matches!(parts[index..], [Part::Universal, next, ..] if !next.is_combinator())
            && !matches!(parts[..index], [.., Part::Namespace(_)])
    };
    if !(0..parts.len()).any(is_implied) {
        return *selector;
    }
    let kept: Vec<_> =
        (0..parts.len()).filter(|&index| !is_implied(index)).map(|index| parts[index]).collect();
    Selector::new(&kept, arena)
}

pub fn is_for_internet_explorer(rule: &StyleRule<'_>) -> bool {
    rule.selectors
        .iter()
        .any(|selector| selector.has(Traits::NONSTANDARD) && selector.text() == "_:-ms-lang(x)")
}

fn negated_test<'a>(rule: &AtRule<'a>) -> Option<&'a Token<'a>> {
    match rule.tokens() {
        [not, test] if rule.kind == AtKind::Supports && not.is_keyword("not") => Some(test),
        _ => None,
    }
}
