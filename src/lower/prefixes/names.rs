//! Property names inside `transition`, `transition-property` and `will-change`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::needs;
use crate::data::{Prefix, Property, prefixes};
use crate::source::Arena;
use crate::syntax::{Declaration, Entry, Stylesheet};
use crate::targets::Targets;
use crate::tokens::{Kind, Token, Tokens, split_commas};

/// The list with the prefixed names that the targets need, and without the others. `None` if it is right already.
#[inline]
pub fn rewrite<'a>(
    declaration: &Declaration<'a>,
    targets: &Targets,
    arena: &Arena<'a>,
) -> Option<Tokens<'a>> {
    let list = declaration.property.standard();
    if !matches!(list, Property::Transition | Property::TransitionProperty | Property::WillChange) {
        return None;
    }
    let vendor = declaration.property.prefix();
    let is_affected = |item| {
        named_by(item).is_some_and(|(_, name)| {
            name.prefix() != Prefix::None || needed_aliases(name, vendor, targets).next().is_some()
        })
    };
    if !split_commas(declaration.value).any(is_affected) {
        return None;
    }

    let mut items: Vec<Tokens<'a>> = split_commas(declaration.value).collect();
    let written = items.len();
    let mut present: FxHashSet<_> = items.iter().filter_map(|item| Some(named_by(item)?.1)).collect();
    drop_needless(&mut items, list, targets);
    let is_shorter = items.len() < written;

    // A later item wins, so a copy goes just before its original. But the items of `transition-property` pair
    // off with those of other lists, and so must keep their places.
    let (mut new, mut appended) = (Vec::new(), Vec::new());
    for &item in &items {
        if let Some((index, name)) = named_by(item) {
            for alias in needed_aliases(name, vendor, targets).filter(|&alias| present.insert(alias)) {
                let copies = if list == Property::TransitionProperty { &mut appended } else { &mut new };
                copies.push(renamed(item, index, alias, arena));
            }
        }
        new.push(item);
    }
    new.append(&mut appended);
    (is_shorter || new.len() > items.len()).then(|| joined(&new, arena))
}

/// Drops `-webkit-transform 1s` where the list has `transform 1s`.
fn drop_needless(items: &mut Vec<Tokens<'_>>, list: Property, targets: &Targets) {
    let last: FxHashMap<_, _> = items.iter().filter_map(|&item| Some((named_by(item)?.1, item))).collect();
    // `all`, which an item with no name implies, would take over from the item that goes.
    let is_nameless = |item: &Tokens<'_>| {
        named_by(item).is_none() && !item.iter().any(|token| token.text.starts_with("--"))
    };
    if last.contains_key(&Property::All) || list == Property::Transition && items.iter().any(is_nameless) {
        return;
    }
    let is_needless = |item: &Tokens<'_>| {
        let Some((index, name)) = named_by(item).filter(|(_, name)| name.unprefixed() != *name) else {
            return false;
        };
        let is_twin = |twin: &&Tokens<'_>| {
            twin.len() == item.len()
                && twin[..index] == item[..index]
                && twin[index + 1..] == item[index + 1..]
        };
        last.get(&name.standard()).filter(is_twin).is_some()
            && targets.all_accept(name.standard().support())
            && !prefixes::standing_for(name).any(|form| needs(targets, form))
    };
    if list == Property::TransitionProperty {
        while items.pop_if(|item| is_needless(item)).is_some() {}
    } else {
        items.retain(|item| !is_needless(item));
    }
}

/// With `transition-duration: 1s, 2s` beside it, a name added to `transition` or `transition-property` would get
/// the wrong time. There the whole list is repeated under the prefix, which repeats the times in step.
pub fn keep_lists_aligned<'a>(sheet: &mut Stylesheet<'a>, targets: &Targets, arena: &Arena<'a>) {
    let store = &mut sheet.declarations;
    let mut repeated = FxHashMap::default();
    for id in store.ids() {
        if matches!(store[id].property.standard(), Property::Transition | Property::TransitionProperty)
            && let Some(value) = repeat_for_aliases(&store[id], targets, arena)
        {
            repeated.insert(id, store.push(store[id].with_value(value)));
        }
    }
    if repeated.is_empty() {
        return;
    }
    let is_timing_list = |declaration: &Declaration| {
        let property = declaration.property.standard();
        property != Property::TransitionProperty
            && (property == Property::Transition || Property::Transition.sets().contains(&property))
            && declaration.value.iter().any(Token::is_comma)
    };
    let is_shorthand = |entry: &Entry| store[entry.id].property.standard() == Property::Transition;
    sheet.root.each_block(&mut |block| {
        let mut lists = block.entries.iter().filter(|entry| is_timing_list(&store[entry.id])).peekable();
        if lists.peek().is_none() {
            return;
        }
        // The shorthand's own times go with its names.
        let has_longhand = lists.any(|entry| !is_shorthand(entry));
        for entry in block.entries.iter_mut().filter(|entry| has_longhand || !is_shorthand(entry)) {
            entry.id = repeated.get(&entry.id).copied().unwrap_or(entry.id);
        }
    });
}

fn repeat_for_aliases<'a>(
    declaration: &Declaration<'a>,
    targets: &Targets,
    arena: &Arena<'a>,
) -> Option<Tokens<'a>> {
    let has_alias = |(_, name)| needed_aliases(name, declaration.property.prefix(), targets).next().is_some();
    if !split_commas(declaration.value).filter_map(named_by).any(has_alias) {
        return None;
    }
    let items: Vec<Tokens<'a>> = split_commas(declaration.value).collect();
    let names: Vec<_> = items.iter().map(|item| named_by(item).map(|(_, name)| name)).collect();
    let present: FxHashSet<_> = names.iter().flatten().collect();
    let mut all = items.clone();
    for vendor in [Prefix::Webkit, Prefix::Moz, Prefix::Ms, Prefix::O] {
        let alias = |name: &Option<Property>| {
            let mut aliases = needed_aliases((*name)?, declaration.property.prefix(), targets);
            aliases.find(|alias| alias.prefix() == vendor && !present.contains(alias))
        };
        if names.iter().any(|name| alias(name).is_some()) {
            let copy = |(&item, name)| match (alias(name), named_by(item)) {
                (Some(alias), Some((index, _))) => renamed(item, index, alias, arena),
                _ => item,
            };
            all.extend(items.iter().zip(&names).map(copy));
        }
    }
    (all.len() > items.len()).then(|| joined(&all, arena))
}

/// The known property that an item names, and where in the item.
fn named_by(item: &[Token<'_>]) -> Option<(usize, Property)> {
    let idents = item.iter().enumerate().filter(|(_, token)| token.kind == Kind::Ident);
    idents
        .map(|(index, token)| (index, Property::from_name(token.text)))
        .find(|(_, name)| !matches!(name, Property::Unknown | Property::Custom))
}

/// `vendor` is the prefix of the property that holds the list.
fn needed_aliases(name: Property, vendor: Prefix, targets: &Targets) -> impl Iterator<Item = Property> {
    // IE 9, which alone needs `-ms-transform`, has no transitions.
    let is_animated = |alias| !matches!(alias, Property::WebkitBackgroundClip | Property::MsTransform);
    prefixes::properties(name)
        .iter()
        .filter(move |form| {
            form.prefix.agrees_with(vendor) && is_animated(form.legacy) && needs(targets, form)
        })
        .map(|form| form.legacy)
}

fn renamed<'a>(item: Tokens<'a>, index: usize, name: Property, arena: &Arena<'a>) -> Tokens<'a> {
    let copy = arena.slice_mut(item);
    copy[index] = Token::ident(name.name());
    copy
}

pub fn joined<'a>(items: &[Tokens<'a>], arena: &Arena<'a>) -> Tokens<'a> {
    arena.slice(&items.join(&Token::COMMA))
}
