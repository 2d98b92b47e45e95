//! Shorter selectors with the same matches, specificity and browser support.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::Place;
use crate::data::Support;
use crate::selectors::{
    Acceptance, Argument, Combinator, Part, Pseudo, PseudoKind, Selector, Selectors, Specificity, Traits,
};
use crate::source::Arena;
use crate::targets::Targets;

type Parts<'a> = SmallVec<[Part<'a>; 16]>;

/// Up to this many selectors, comparing each pair is quicker than hashing.
const SHORT_LIST: usize = 16;

/// Only a selector with one of these can have a shorter form.
const SHORTENABLE: Traits =
    Traits::UNIVERSAL.union(Traits::SPARE_COLON).union(Traits::RICH_ARGUMENT).union(Traits::NESTING);

pub struct Shortener<'a, 'r> {
    pub targets: &'r Targets,
    pub arena: &'r Arena<'a>,
    /// A default namespace applies to `*` and to a bare `.a` alike, but not inside `:is()`.
    pub has_namespaces: bool,
}

impl<'a> Shortener<'a, '_> {
    #[inline]
    pub(super) fn shorten(&self, selectors: Selectors<'a>, place: Place) -> Selectors<'a> {
        if matches!(selectors, [only] if !only.has(SHORTENABLE)) {
            return selectors;
        }
        self.list(selectors, Some(place)).unwrap_or(selectors)
    }

    /// `place` is `None` for an argument. `None` means that nothing changed, here and below.
    fn list(&self, selectors: Selectors<'a>, place: Option<Place>) -> Option<Selectors<'a>> {
        if !selectors.iter().any(|selector| selector.has(SHORTENABLE)) && is_surely_distinct(selectors) {
            return None;
        }
        let mut out = SmallVec::<[Selector<'a>; 8]>::new();
        let mut changed = false;
        for selector in selectors {
            let shorter = selector.has(SHORTENABLE).then(|| self.selector(selector, place)).flatten();
            let selector = shorter.map_or(*selector, |shorter| shorter.placed(selector.position()));
            match self.members(&selector, place) {
                Some(members) => out.extend_from_slice(self.list(members, place).unwrap_or(members)),
                None => {
                    out.push(selector);
                    changed |= shorter.is_some();
                    continue;
                }
            }
            changed = true;
        }
        changed |= out.len() > 1 && self.join_links(&mut out);
        let count = distinct_first(&mut out);
        (changed || count < out.len()).then(|| &*self.arena.list(&out[..count]))
    }

    /// `:link, :visited` to `:any-link`.
    fn join_links(&self, selectors: &mut [Selector<'a>]) -> bool {
        let has = |text: &str| selectors.iter().any(|selector| selector.text() == text);
        if !has(":link") || !has(":visited") {
            return false;
        }
        let pseudo = Pseudo::new(PseudoKind::Class, "any-link", Argument::None);
        let is_accepted = pseudo.support.is_some_and(|support| self.targets.all_accept(support));
        for selector in selectors
            .iter_mut()
            .filter(|selector| is_accepted && matches!(selector.text(), ":link" | ":visited"))
        {
            *selector = Selector::new(&[Part::Pseudo(self.arena.alloc(pseudo))], self.arena);
        }
        is_accepted
    }

    /// A rule's `:is(a, b)` is `a, b` if the two are as specific as each other.
    fn members(&self, selector: &Selector<'a>, place: Option<Place>) -> Option<Selectors<'a>> {
        let ([Part::Pseudo(pseudo)], Some(Place::Top)) = (selector.parts(), place) else { return None };
        let members = self.unwrappable(pseudo, "is")?;
        let specificity = Specificity::highest(members, Specificity::ZERO);
        members.iter().all(|member| member.specificity(Specificity::ZERO) == specificity).then_some(members)
    }

    /// The argument of `:name()`, if taking it out cannot change which browsers accept the rule.
    fn unwrappable(&self, pseudo: &Pseudo<'a>, name: &str) -> Option<Selectors<'a>> {
        let members =
            Some(pseudo.selectors()).filter(|members| pseudo.is_class(name) && !members.is_empty())?;
        let is_plain = |member: &Selector| {
            let mentions = |text| member.has(Traits::PSEUDO_CLASS) && member.text().contains(text);
            !member.has(Traits::PSEUDO_ELEMENT | Traits::NESTING) && !mentions(":host") && !mentions(":has(")
        };
        let is_safe = !self.has_namespaces
            && self.targets.all_accept(Support::IS_SELECTOR)
            && members.iter().all(is_plain)
            && Acceptance::of(members, self.targets) == Acceptance::EVERYWHERE;
        is_safe.then_some(members)
    }

    fn selector(&self, selector: &Selector<'a>, place: Option<Place>) -> Option<Selector<'a>> {
        let mut out = Parts::new();
        let mut changed = false;
        let mut after_element = false;
        for &part in selector.parts() {
            let Part::Pseudo(pseudo) = part else {
                out.push(part);
                continue;
            };
            let shorter = self.pseudo(pseudo);
            let pseudo = shorter.map_or(pseudo, |shorter| self.arena.alloc(shorter));
            // Only some things may follow a pseudo-element, and `:is()` forgives the rest.
            let spliced =
                !after_element && (self.splice(pseudo, &mut out, place) || self.join_where(pseudo, &mut out));
            if !spliced {
                out.push(Part::Pseudo(pseudo));
            }
            after_element |= pseudo.kind != PseudoKind::Class;
            changed |= spliced || shorter.is_some();
        }
        let lost_universal = selector.has(Traits::UNIVERSAL) && self.drop_universals(&mut out, selector);
        changed |= place == Some(Place::Style) && self.drop_leading_nesting(&mut out);
        let shorter = (changed || lost_universal).then(|| Selector::new(&out, self.arena))?;
        // Without its `*`, the `a` of `*:is(a)` has room.
        (lost_universal && shorter.has(Traits::ARGUMENT))
            .then(|| self.selector(&shorter, place))
            .flatten()
            .or(Some(shorter))
    }

    fn pseudo(&self, pseudo: &Pseudo<'a>) -> Option<Pseudo<'a>> {
        let first = |name| Some(Pseudo::new(PseudoKind::Class, name, Argument::None));
        match (pseudo.kind, pseudo.name, pseudo.argument) {
            (PseudoKind::Element, name, Argument::None) if Pseudo::is_legacy_name(name) => {
                Some(Pseudo { kind: PseudoKind::LegacyElement, ..*pseudo })
            }
            (_, name, Argument::Nth { step: 0, offset: 1, of: [] }) => match name {
                "nth-child" => first("first-child"),
                "nth-last-child" => first("last-child"),
                "nth-of-type" => first("first-of-type"),
                "nth-last-of-type" => first("last-of-type"),
                _ => None,
            },
            // Elements count from 1, so `2n-1` is `2n+1`, and `3n+3` is `3n`.
            (_, _, Argument::Nth { step: step @ 1..=9, offset, of }) if offset < 0 || offset == step => {
                let nth = Pseudo {
                    argument: Argument::Nth { step, offset: offset.rem_euclid(step), of },
                    ..*pseudo
                };
                self.pseudo(&nth).or(Some(nth))
            }
            // `:not(a, a)` is a list, which some browsers reject, and `:host(a, a)` is invalid.
            (PseudoKind::Class, "is" | "where" | "has" | "nth-child" | "nth-last-child", _) => {
                self.list(pseudo.selectors(), None).map(|selectors| pseudo.with_selectors(selectors))
            }
            (PseudoKind::Class, "not", _) if self.targets.all_accept(Support::NOT_SELECTOR_LIST) => {
                self.list(pseudo.selectors(), None).map(|selectors| pseudo.with_selectors(selectors))
            }
            _ => None,
        }
    }

    /// Puts the `x` of `:is(x)` or `:not(:not(x))` in its place.
    fn splice(&self, pseudo: &Pseudo<'a>, out: &mut Parts<'a>, place: Option<Place>) -> bool {
        let members = match pseudo.selectors() {
            [only] if pseudo.is_class("not") => match only.parts() {
                [Part::Pseudo(inner)] => self.unwrappable(inner, "not"),
                _ => None,
            },
            [_] => self.unwrappable(pseudo, "is"),
            _ => None,
        };
        let Some([member]) = members else { return false };
        // `a :is(b c)` does not need the `b` to be inside the `a`, and a nested rule implies an `&` there.
        let fits = if member.is_compound() {
            add_to_compound(out, member.parts())
        } else {
            out.is_empty() && place == Some(Place::Top)
        };
        if fits && !member.is_compound() {
            out.extend_from_slice(member.parts());
        }
        fits
    }

    /// `:where(a):where(.b)` to `:where(a.b)`.
    fn join_where(&self, pseudo: &Pseudo<'a>, out: &mut Parts<'a>) -> bool {
        let Some(Part::Pseudo(previous)) = out.last_mut().filter(|_| pseudo.is_class("where")) else {
            return false;
        };
        let (Some([first]), Some([second])) =
            (self.unwrappable(previous, "where"), self.unwrappable(pseudo, "where"))
        else {
            return false;
        };
        let mut parts = Parts::from_slice(first.parts());
        // Without a bound, each join of a long run would copy all that came before.
        let fits = parts.len() < 16 && second.is_compound() && add_to_compound(&mut parts, second.parts());
        if fits {
            let joined = Selector::new(&parts, self.arena);
            let joined = self.selector(&joined, None).unwrap_or(joined);
            *previous = self.arena.alloc(previous.with_selectors(self.arena.slice(&[joined])));
        }
        fits
    }

    /// `*.a` to `.a`. The shadow host matches `:host`, but not `*:host`.
    fn drop_universals(&self, parts: &mut Parts<'a>, whole: &Selector<'a>) -> bool {
        if self.has_namespaces
            || whole.has(Traits::NAMESPACE | Traits::NESTING)
            || whole.text().contains(":host")
            || whole.text().contains(":scope")
        {
            return false;
        }
        let implies_it = |next: &Part| match next {
            Part::Combinator(_) => false,
            // Vue and CSS modules rewrite their own pseudos, and need what stands before them.
            Part::Pseudo(pseudo) => pseudo.support.is_some() || pseudo.name.starts_with('-'),
            _ => true,
        };
        let is_needed = |&(index, part): &(usize, &Part)| {
            !matches!(part, Part::Universal) || !parts.get(index + 1).is_some_and(implies_it)
        };
        let kept: Parts = parts.iter().enumerate().filter(is_needed).map(|(_, &part)| part).collect();
        kept.len() < std::mem::replace(parts, kept).len()
    }

    /// In a style rule, `& > a` is `> a`, and `& a` is `a`, unless there is another `&`.
    fn drop_leading_nesting(&self, parts: &mut Parts<'a>) -> bool {
        let [Part::Nesting, Part::Combinator(combinator), rest @ ..] = &parts[..] else { return false };
        let descends = *combinator == Combinator::Descendant;
        // The first browsers with nesting took a leading name for a property, and all take `--a:b {}` for one.
        let reads_as_property = descends
            && matches!(rest, [Part::Type(name) | Part::Namespace(name), ..] if name.starts_with("--") || !self.targets.all_accept(Support::NESTING));
        if reads_as_property || Selector::new(rest, self.arena).has(Traits::NESTING) {
            return false;
        }
        parts.drain(..1 + usize::from(descends));
        true
    }
}

/// Adds a compound selector to the one that `parts` ends with, unless both name an element.
fn add_to_compound<'a>(parts: &mut Parts<'a>, compound: &[Part<'a>]) -> bool {
    let names = compound.iter().take_while(|part| part.is_element_name()).count();
    if names > 0 {
        // The limit keeps a compound of thousands linear.
        let start =
            parts.len() - parts.iter().rev().take(64).take_while(|part| !part.is_combinator()).count();
        if parts.len() - start == 64 || parts.get(start).is_some_and(Part::is_element_name) {
            return false;
        }
        parts.insert_from_slice(start, &compound[..names]);
    }
    parts.extend_from_slice(&compound[names..]);
    true
}

pub fn without_duplicates(selectors: &mut Vec<Selector<'_>>) {
    let count = distinct_first(selectors);
    selectors.truncate(count);
}

/// Whether a short list has no duplicates, nor the `:link` that may join a `:visited`.
fn is_surely_distinct(selectors: &[Selector<'_>]) -> bool {
    let is_new = |(index, selector): (usize, &Selector)| {
        selector.text() != ":link" && !selectors[..index].contains(selector)
    };
    selectors.len() <= SHORT_LIST && selectors.iter().enumerate().all(is_new)
}

/// Moves the first of each selector to the front, in order, and returns how many there are.
fn distinct_first(selectors: &mut [Selector<'_>]) -> usize {
    let mut seen = FxHashSet::default();
    let mut count = 0;
    for index in 0..selectors.len() {
        let selector = selectors[index];
        let is_new = if selectors.len() <= SHORT_LIST {
            !selectors[..count].contains(&selector)
        } else {
            seen.insert(selector.text())
        };
        if is_new {
            selectors[count] = selector;
            count += 1;
        }
    }
    count
}
