//! Prefixed pseudo-classes and pseudo-elements. A browser drops a rule for one that it does not know, so each
//! vendor's form gets a copy of the rule.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{insert_before, length_bit, needs, remove_at};
use crate::data::Prefix;
use crate::data::prefixes::{Form, SELECTORS};
use crate::selectors::{Acceptance, Argument, Part, Pseudo, PseudoKind, Selector, Selectors, Traits};
use crate::source::Arena;
use crate::syntax::{Block, Declarations, Rule, StyleRule};
use crate::targets::Targets;

type Forms = Vec<&'static Form<&'static str>>;

pub struct Prefixer<'a, 'p> {
    needed: Forms,
    needless: Forms,
    /// Of the standard names of the needed forms, and of the prefixed names of the others.
    needed_lengths: u64,
    needless_lengths: u64,
    targets: &'p Targets,
    arena: &'p Arena<'a>,
}

impl<'a, 'p> Prefixer<'a, 'p> {
    pub fn new(targets: &'p Targets, arena: &'p Arena<'a>) -> Self {
        let (needed, mut needless): (Forms, Forms) = SELECTORS.iter().partition(|form| needs(targets, form));
        needless.retain(|form| needed.iter().all(|other| other.legacy != form.legacy));
        let lengths = |forms: &Forms, name: fn(&Form<&'static str>) -> &'static str| {
            forms.iter().fold(0, |all, form| all | length_bit(name(form).trim_start_matches(':')))
        };
        let needed_lengths = lengths(&needed, |form| form.standard);
        let needless_lengths = lengths(&needless, |form| form.legacy);
        Self { needed, needless, needed_lengths, needless_lengths, targets, arena }
    }

    /// Whether a rule may need a copy, or may be a needless one.
    #[inline]
    pub fn concerns(&self, selectors: Selectors<'_>) -> bool {
        selectors.iter().any(|selector| selector.has(Traits::NONSTANDARD)) || self.needs_copy(selectors)
    }

    fn needs_copy(&self, selectors: Selectors<'_>) -> bool {
        !self.needed.is_empty()
            && any_pseudo(selectors, &|pseudo| {
                self.needed_lengths & length_bit(pseudo.name) != 0
                    && self.needed.iter().any(|form| is_spelled(pseudo, form.standard))
            })
    }

    pub fn lower(&self, rules: &mut Vec<Rule<'a>>, store: &mut Declarations<'a>) {
        self.remove_needless(rules, store);

        let mut written = None;
        let mut copies = Vec::new();
        for (index, rule) in rules.iter().enumerate() {
            let Rule::Style(rule) = rule else { continue };
            if rule.block.entries.is_empty() || !self.needs_copy(rule.selectors) {
                continue;
            }
            let written = written.get_or_insert_with(|| prefixed_families(rules, store));
            let own = families(&rule.block, store);
            for selectors in self.variants(rule.selectors) {
                let mut changed = selectors.iter().zip(rule.selectors).filter(|(new, old)| new != old);
                if !changed.all(|(new, _)| written.get(new.text()).is_some_and(|has| has.is_superset(&own))) {
                    // Browsers that need these forms cannot read nested rules, and copies of copies would multiply.
                    let block = Block::of_entries(rule.block.entries.clone());
                    copies.push((index, Rule::Style(StyleRule { at: rule.at, selectors, block })));
                }
            }
        }
        insert_before(rules, copies);
    }

    /// The list under each form that it needs, and under each mix of one vendor's forms.
    fn variants(&self, selectors: Selectors<'a>) -> Vec<Selectors<'a>> {
        let mut variants = Vec::new();
        for form in &self.needed {
            let is_foreign = |pseudo: &Pseudo| !Prefix::of(pseudo.name).agrees_with(form.prefix);
            let bases = std::iter::once(selectors).chain(variants.iter().copied());
            let new: Vec<_> = bases
                .filter(|list| !any_pseudo(list, &is_foreign))
                .filter_map(|list| self.respell(list, form.standard, form.legacy, false))
                .collect();
            variants.extend(new);
        }
        variants
    }

    /// Removes each prefixed rule whose standard twin comes later and says all that it says.
    /// Says whether there was one.
    pub fn remove_needless(&self, rules: &mut Vec<Rule<'a>>, store: &mut Declarations<'a>) -> bool {
        // By the selectors of their twins: the prefixed rules seen so far.
        let mut waiting = FxHashMap::<Selectors<'a>, Vec<(usize, &Block<'a>)>>::default();
        let mut needless = Vec::new();
        let mut texts = |block: &Block<'a>| -> FxHashSet<&str> {
            block.entries.iter().map(|entry| store.minified(entry.id, self.arena)).collect()
        };
        for (index, rule) in rules.iter().enumerate() {
            let Rule::Style(rule) = rule else { continue };
            let traits: Traits = rule.selectors.iter().map(Selector::traits).collect();
            if traits.contains(Traits::NONSTANDARD) && rule.block.rules.is_empty() {
                for twin in self.twins(rule.selectors) {
                    waiting.entry(twin).or_default().push((index, &rule.block));
                }
            } else if !waiting.is_empty()
                && traits.contains(Traits::RECENT)
                && let Some(prefixed) = waiting.remove(rule.selectors)
            {
                let standard = texts(&rule.block);
                let covered = prefixed.into_iter().filter(|(_, block)| texts(block).is_subset(&standard));
                needless.extend(covered.map(|(index, _)| index));
            }
        }
        needless.sort_unstable();
        remove_at(rules, &needless);
        !needless.is_empty()
    }

    /// The standard lists, accepted by every target, that a list with a needless form stands in for.
    fn twins(&self, selectors: Selectors<'a>) -> impl Iterator<Item = Selectors<'a>> {
        let may_have_one =
            any_pseudo(selectors, &|pseudo| self.needless_lengths & length_bit(pseudo.name) != 0);
        (if may_have_one { &self.needless[..] } else { &[] })
            .iter()
            .filter(move |form| any_pseudo(selectors, &|pseudo| is_spelled(pseudo, form.legacy)))
            .filter_map(move |form| self.respell(selectors, form.legacy, form.standard, false))
            .filter(|twin| Acceptance::of(twin, self.targets) == Acceptance::EVERYWHERE)
    }

    /// The list with `to` for each `from`, or `None` if it has none that can be replaced.
    fn respell(
        &self,
        list: Selectors<'a>,
        from: &str,
        to: &'static str,
        is_negated: bool,
    ) -> Option<Selectors<'a>> {
        let respell_pseudo = |pseudo: &Pseudo<'a>| {
            if is_spelled(pseudo, from) {
                // Firefox still parses this but never matches it, so its negation would match everything.
                let is_safe = !is_negated || (from != ":-moz-placeholder" && to != ":-moz-placeholder");
                let kind = if to.starts_with("::") { PseudoKind::Element } else { PseudoKind::Class };
                return is_safe.then(|| Pseudo::new(kind, to.trim_start_matches(':'), Argument::None));
            }
            // `:is()` forgives a name that it does not know, so `:not(:is(:-moz-read-only))` would match everything.
            let is_forgiving = pseudo.is_class("is") || pseudo.is_class("where");
            let Argument::Selectors(inner) = pseudo.argument else { return None };
            let inner = self.respell(inner, from, to, is_negated || pseudo.is_class("not"))?;
            (!is_forgiving || !is_negated).then(|| pseudo.with_selectors(inner))
        };
        let respell_part = |part: &Part<'a>| match part {
            Part::Pseudo(pseudo) => Some(Part::Pseudo(self.arena.alloc(respell_pseudo(pseudo)?))),
            _ => None,
        };
        let respell_selector = |selector: &Selector<'a>| {
            Some(Selector::new(&replaced(selector.parts(), respell_part)?, self.arena))
        };
        Some(self.arena.slice(&replaced(list, respell_selector)?))
    }
}

/// A copy with some items replaced, or `None` if none is.
fn replaced<T: Copy>(items: &[T], replace: impl Fn(&T) -> Option<T>) -> Option<Vec<T>> {
    let mut copy = None;
    for (index, item) in items.iter().enumerate() {
        if let Some(new) = replace(item) {
            copy.get_or_insert_with(|| items.to_vec())[index] = new;
        }
    }
    copy
}

/// `spelling` has its colons.
#[inline]
fn is_spelled(pseudo: &Pseudo<'_>, spelling: &str) -> bool {
    let colons = if pseudo.kind == PseudoKind::Class { 1 } else { 2 };
    spelling.len() == colons + pseudo.name.len()
        && spelling[colons..].eq_ignore_ascii_case(pseudo.name)
        && spelling.starts_with("::") == (colons == 2)
        && matches!(pseudo.argument, Argument::None)
}

/// It may skip classic pseudos, none of which has a prefixed form.
fn any_pseudo(selectors: Selectors<'_>, test: &impl Fn(&Pseudo<'_>) -> bool) -> bool {
    let holds = |part: &Part| matches!(part, Part::Pseudo(pseudo) if test(pseudo) || !pseudo.selectors().is_empty() && any_pseudo(pseudo.selectors(), test));
    selectors
        .iter()
        .filter(|selector| selector.has(Traits::RECENT))
        .any(|selector| selector.parts().iter().any(holds))
}

/// The families of the properties that a block sets. Unlike the properties, they are the same after the
/// optimiser has merged longhands.
fn families(block: &Block<'_>, store: &Declarations<'_>) -> FxHashSet<u16> {
    block.entries.iter().map(|entry| store[entry.id].property.family()).collect()
}

/// What the rules that are there already set for each prefixed selector.
fn prefixed_families<'a>(rules: &[Rule<'a>], store: &Declarations<'a>) -> FxHashMap<&'a str, FxHashSet<u16>> {
    let mut found = FxHashMap::<_, FxHashSet<_>>::default();
    for rule in rules {
        let Rule::Style(rule) = rule else { continue };
        let mut own = None;
        for selector in rule.selectors.iter().filter(|selector| selector.has(Traits::NONSTANDARD)) {
            found
                .entry(selector.text())
                .or_default()
                .extend(&*own.get_or_insert_with(|| families(&rule.block, store)));
        }
    }
    found
}
