//! Removes what the caller says that nothing uses.

use rustc_hash::FxHashSet;

use super::symbols::Symbols;
use crate::data::Property;
use crate::selectors::{Acceptance, Part, PseudoKind, Selector, Traits};
use crate::source::Arena;
use crate::syntax::{AtKind, AtRule, Block, Declarations, Rule, StyleRule, Stylesheet};
use crate::targets::Targets;
use crate::tokens::{Kind, Token, escape};

/// Names, spelled as CSS.
pub struct Unused<'a>(FxHashSet<&'a str>);

impl<'a> Unused<'a> {
    pub fn new(names: &[String], arena: &Arena<'a>) -> Self {
        Self(
            names
                .iter()
                .filter(|name| !name.is_empty())
                .map(|name| arena.str(&escape::ident(name)))
                .collect(),
        )
    }

    pub fn contains(&self, name: &str) -> bool {
        self.0.contains(name)
    }

    /// `symbols` are those of a module that is scoped already.
    pub fn remove(
        &self,
        sheet: &mut Stylesheet<'a>,
        symbols: Option<&Symbols<'a>>,
        targets: &Targets,
        arena: &Arena<'a>,
    ) {
        if self.0.is_empty() {
            return;
        }
        let scoped = symbols.map(|symbols| {
            symbols
                .iter()
                .filter(|symbol| self.contains(symbol.written))
                .map(|symbol| symbol.spelled)
                .collect()
        });
        let remover = Remover { written: &self.0, scoped, declarations: &sheet.declarations, targets, arena };
        remover.block(&mut sheet.root, false);
    }
}

struct Remover<'a, 'r> {
    written: &'r FxHashSet<&'a str>,
    /// In a module, the generated forms of the names.
    scoped: Option<FxHashSet<&'a str>>,
    declarations: &'r Declarations<'a>,
    targets: &'r Targets,
    arena: &'r Arena<'a>,
}

impl<'a> Remover<'a, '_> {
    /// `:global(.a)` is not the module's `a`.
    fn is_unused_selector(&self, name: &str) -> bool {
        self.scoped.as_ref().unwrap_or(self.written).contains(name)
    }

    /// The options may have left this kind of name unscoped.
    fn is_unused_definition(&self, name: &str) -> bool {
        self.is_unused_selector(name) || self.written.contains(name)
    }

    /// `is_dead` says that the style rule around the block matches nothing.
    fn block(&self, block: &mut Block<'a>, is_dead: bool) {
        block.entries.retain(|entry| {
            let declaration = &self.declarations[entry.id];
            !(is_dead
                || declaration.property == Property::Custom && self.is_unused_definition(declaration.name))
        });
        block.rules.retain_mut(|rule| match rule {
            Rule::Style(rule) => self.keeps_style_rule(rule, is_dead),
            Rule::At(rule) if self.defines_unused(rule) => false,
            _ => {
                // `&` means something else in `@scope`, and a layer counts even when it is empty.
                let is_dead = is_dead && !rule.is_at(AtKind::Scope);
                let may_go = is_dead && !rule.is_at(AtKind::Layer);
                rule.block_mut().is_none_or(|block| {
                    self.block(block, is_dead);
                    !(may_go && block.is_empty())
                })
            }
        });
    }

    fn keeps_style_rule(&self, rule: &mut StyleRule<'a>, parent_is_dead: bool) -> bool {
        let is_dead = |selector: &Selector<'a>| {
            let implies_parent = !selector.has(Traits::NESTING) || selector.parts()[0].is_combinator();
            parent_is_dead && implies_parent || self.matches_nothing(selector, parent_is_dead)
        };
        let dead = rule.selectors.iter().filter(|selector| is_dead(selector)).count();
        let all_dead = dead == rule.selectors.len();
        self.block(&mut rule.block, all_dead);
        // Nested rules take their specificity from the whole list, and one rejected selector voids it.
        if dead > 0 && !all_dead && rule.block.rules.is_empty() {
            let live: Vec<_> = rule.selectors.iter().filter(|selector| !is_dead(selector)).copied().collect();
            if Acceptance::of(&live, self.targets) == Acceptance::of(rule.selectors, self.targets) {
                rule.selectors = self.arena.slice(&live);
            }
        }
        // `.unused { .b:not(&) {} }` still matches.
        !(all_dead && rule.block.is_empty())
    }

    fn matches_nothing(&self, selector: &Selector<'a>, parent_is_dead: bool) -> bool {
        selector.parts().iter().any(|part| match part {
            Part::Class(name) | Part::Id(name) => self.is_unused_selector(name),
            Part::Nesting => parent_is_dead,
            Part::Pseudo(pseudo) if pseudo.kind == PseudoKind::Class && needs_its_argument(pseudo.name) => {
                let inner = pseudo.selectors();
                !inner.is_empty()
                    && inner.iter().all(|selector| self.matches_nothing(selector, parent_is_dead))
            }
            _ => false,
        })
    }

    fn defines_unused(&self, rule: &AtRule<'a>) -> bool {
        use AtKind::{CounterStyle, FontPaletteValues, Keyframes, PositionTry};
        matches!(rule.kind, Keyframes | CounterStyle | AtKind::Property | FontPaletteValues | PositionTry)
            && rule.tokens().iter().filter(|token| !token.is_comma()).all(|token| match token {
                Token { kind: Kind::String, text: "", .. } => false,
                Token { kind: Kind::String, text, .. } => self.is_unused_definition(&escape::ident(text)),
                _ => self.is_unused_definition(token.text),
            })
    }
}

/// Whether a pseudo-class matches nothing when its selectors match nothing.
fn needs_its_argument(name: &str) -> bool {
    matches!(
        name,
        "is" | "where" | "matches" | "-webkit-any" | "-moz-any" | "has" | "nth-child" | "nth-last-child"
    )
}
