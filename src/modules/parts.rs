//! Replacing simple selectors one for one.

use crate::selectors::{Part, Selector, Selectors};
use crate::source::Arena;
use crate::syntax::{Prelude, Rule};

/// The selectors of a style rule or `@scope`.
pub fn selector_lists<'a, 'r>(rule: &'r mut Rule<'a>) -> impl Iterator<Item = &'r mut Selectors<'a>> {
    let lists = match rule {
        Rule::Style(rule) => [Some(&mut rule.selectors), None],
        Rule::At(rule) => match &mut rule.prelude {
            Prelude::Scope { start, end } => [Some(start), Some(end)],
            Prelude::Tokens(_) => [None, None],
        },
        _ => [None, None],
    };
    lists.into_iter().flatten()
}

/// Replaces the parts, at any depth, for which `replace` gives one. It is also told whether the part
/// follows a pseudo-element. `None` means nothing changed.
pub fn rewrite_parts<'a>(
    selectors: Selectors<'a>,
    arena: &Arena<'a>,
    replace: &mut impl FnMut(&Part<'a>, bool) -> Option<Part<'a>>,
) -> Option<Selectors<'a>> {
    rewrite_list(selectors, false, arena, replace)
}

fn rewrite_list<'a>(
    selectors: Selectors<'a>,
    follows_element: bool,
    arena: &Arena<'a>,
    replace: &mut impl FnMut(&Part<'a>, bool) -> Option<Part<'a>>,
) -> Option<Selectors<'a>> {
    let mut list = None;
    for (position, selector) in selectors.iter().enumerate() {
        let mut parts = None;
        let mut after_element = follows_element;
        for (index, part) in selector.parts().iter().enumerate() {
            let new = replace(part, after_element).or_else(|| {
                let Part::Pseudo(pseudo) = part else { return None };
                let inner = rewrite_list(pseudo.selectors(), after_element, arena, replace)?;
                Some(Part::Pseudo(arena.alloc(pseudo.with_selectors(inner))))
            });
            if let Some(new) = new {
                parts.get_or_insert_with(|| selector.parts().to_vec())[index] = new;
            }
            after_element = part.is_pseudo_element() || after_element && !part.is_combinator();
        }
        if let Some(parts) = parts {
            list.get_or_insert_with(|| arena.slice_mut(selectors))[position] = Selector::new(&parts, arena);
        }
    }
    list.map(|list| &*list)
}
