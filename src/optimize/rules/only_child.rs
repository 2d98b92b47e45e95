//! A rule that holds nothing but one nested rule becomes that rule: `a { b { x } }` to `a b { x }`.

use crate::data::Support;
use crate::optimize::selectors::Shortener;
use crate::optimize::{Optimizer, Passes, Place};
use crate::selectors::{Combinator, Part, Selector, Traits};
use crate::syntax::{Rule, StyleRule};

impl<'a> Optimizer<'a, '_> {
    /// Says whether it changed anything.
    pub(super) fn absorb_only_children(&self, rules: &mut [Rule<'a>], place: Place) -> bool {
        // A browser without nesting ignores the child, and would start to apply it.
        if self.has_namespaces || !self.store.targets.all_accept(Support::NESTING) {
            return false;
        }
        let mut changed = false;
        for rule in rules {
            if let Rule::Style(parent) = rule {
                changed |= self.absorb(parent, place).is_some();
            }
        }
        changed
    }

    fn absorb(&self, parent: &mut StyleRule<'a>, place: Place) -> Option<()> {
        let ([], [Rule::Style(child)]) = (&parent.block.entries[..], &mut parent.block.rules[..]) else {
            return None;
        };
        let ([outer], [inner]) = (parent.selectors, child.selectors) else { return None };
        let (joiner, rest) = match inner.parts() {
            [Part::Nesting, rest @ ..] => (None, rest),
            all @ [Part::Combinator(_), ..] => (None, all),
            all => (Some(Part::Combinator(Combinator::Descendant)), all),
        };
        let arena = self.store.arena;
        // `&` never stands for a pseudo-element. A written `:scope` would take the place of an implied one.
        if Selector::new(rest, arena).has(Traits::NESTING)
            || outer.has(Traits::PSEUDO_ELEMENT | Traits::NONSTANDARD)
            || inner.text().contains(":scope")
        {
            return None;
        }
        let parts: Vec<Part> =
            outer.parts().iter().copied().chain(joiner).chain(rest.iter().copied()).collect();
        let mut selectors = arena.slice(&[Selector::new(&parts, arena).placed(inner.position())]);
        if self.passes.contains(Passes::SELECTORS) {
            selectors = Shortener { targets: self.store.targets, arena, has_namespaces: false }
                .shorten(selectors, place);
        }
        *parent = StyleRule { at: child.at, selectors, block: std::mem::take(&mut child.block) };
        Some(())
    }
}
