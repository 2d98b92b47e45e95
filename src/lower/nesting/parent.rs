//! What `&` stands for in the rules of one block.

use std::slice;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::substitute::substitute;
use crate::data::Support;
use crate::lower::Lowering;
use crate::lower::selectors::build::{Parts, any_pseudo, is_doubtful, keyword, wrap};
use crate::selectors::{Acceptance, Combinator, Part, Pseudo, PseudoKind, Selector, Selectors, Traits};
use crate::source::{Arena, ErrorKind, Problem};
use crate::targets::Targets;

pub type Resolved<'a> = SmallVec<[Selector<'a>; 2]>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Owner {
    Stylesheet,
    Scope,
    Style,
}

pub struct Parent<'a> {
    owner: Owner,
    /// One selector, unless the rule's list cannot go inside `:is()`.
    stand_ins: Selectors<'a>,
    /// Selectors of enclosing rules that some browser rejects, and all nested rules with them.
    /// `:is()` would forgive that.
    doubtful: Vec<Selector<'a>>,
    pub in_scope: bool,
    lost_pseudo_element: bool,
}

impl<'a> Parent<'a> {
    pub fn top(lowering: &Lowering<'a, '_>) -> Self {
        Self::root(Owner::Stylesheet, lowering.may_use(Support::WHERE_SELECTOR), lowering.arena)
    }

    /// Every browser with `@scope` has `:where()`.
    pub fn scope(lowering: &Lowering<'a, '_>) -> Self {
        Self::root(Owner::Scope, true, lowering.arena)
    }

    /// With no style rule around it, `&` is `:scope` with no specificity.
    fn root(owner: Owner, has_where: bool, arena: &Arena<'a>) -> Self {
        let mut scope = Selector::new(&[keyword("scope", arena)], arena);
        if has_where {
            scope = Selector::new(&[wrap("where", &[scope], arena)], arena);
        }
        Self {
            owner,
            stand_ins: arena.slice(&[scope]),
            doubtful: Vec::new(),
            in_scope: owner == Owner::Scope,
            lost_pseudo_element: false,
        }
    }

    pub fn selectors(&self) -> Selectors<'a> {
        self.stand_ins
    }

    /// The selectors with every `&`, written or implied, replaced.
    pub fn resolve(
        &self,
        written: Selectors<'a>,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<Resolved<'a>, Problem> {
        if self.lost_pseudo_element {
            let message = "A nested selector never matches the pseudo-elements of its parent rule. Write them in the nested selector instead";
            lowering.warn(lowering.problem(ErrorKind::InexactLowering, message));
        }
        let mut resolved = Resolved::new();
        for selector in written {
            if self.owner == Owner::Stylesheet {
                if !selector.has(Traits::NESTING) {
                    resolved.push(*selector);
                    continue;
                }
                if !self.stand_ins[0].has(Traits::ARGUMENT) {
                    lowering.warn_once("A top-level & becomes :scope, which is more specific");
                }
            }
            let parts = self.make_explicit(selector);
            for stand_in in self.stand_ins {
                resolved.push(substitute(&parts, stand_in, lowering)?);
            }
        }
        Ok(resolved)
    }

    /// <https://drafts.csswg.org/css-nesting-1/#syntax>, <https://drafts.csswg.org/css-cascade-6/#scoped-rules>
    fn make_explicit(&self, selector: &Selector<'a>) -> Parts<'a> {
        let is_anchored =
            selector.has(Traits::NESTING) || self.owner == Owner::Scope && has_scope(selector.parts());
        let implied: &[Part] = match selector.parts() {
            _ if self.owner == Owner::Stylesheet => &[],
            [Part::Combinator(_), ..] => &[Part::Nesting],
            _ if is_anchored => &[],
            _ => &[Part::Nesting, Part::Combinator(Combinator::Descendant)],
        };
        let mut parts = Parts::from_slice(implied);
        parts.extend_from_slice(selector.parts());
        parts
    }

    /// The list for the flat rule.
    pub fn to_print(
        &self,
        resolved: &[Selector<'a>],
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<Selectors<'a>, Problem> {
        let arena = lowering.arena;
        let shorten = |selector: &Selector<'a>| match selector.parts() {
            [first, Part::Combinator(Combinator::Descendant), rest @ ..]
                if self.in_scope && is_scope_root(first) && !has_scope(rest) =>
            {
                Selector::new(rest, arena)
            }
            _ => *selector,
        };
        let mut list: Resolved = resolved.iter().map(shorten).collect();
        for doubtful in &self.doubtful {
            lowering.spend_on(&list)?;
            let before = Acceptance::of(&list, &Targets::LATEST);
            let unmatchable = [nothing(arena), Part::Combinator(Combinator::Descendant)];
            list.push(lowering.selector(&[&unmatchable, doubtful.parts()].concat())?);
            if Acceptance::of(&list, &Targets::LATEST) == before {
                list.pop();
            }
        }
        Ok(arena.list(&list))
    }

    /// The parent for what is nested in a rule of this block.
    pub fn child(
        &self,
        written: Selectors<'a>,
        resolved: &[Selector<'a>],
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<Self, Problem> {
        let arena = lowering.arena;
        let elements: Resolved = resolved.iter().filter(|selector| is_element(selector)).copied().collect();
        let is_foreign = resolved.iter().any(is_foreign);
        let stand_ins = match elements[..] {
            [] => arena.slice(&[Selector::new(&[nothing(arena)], arena)]),
            [_] => arena.slice(&elements),
            _ if is_foreign => arena.slice(&elements),
            _ => arena.slice(&[self.any_of(written, lowering)?]),
        };
        let mut doubtful = self.doubtful.clone();
        if !is_foreign {
            doubtful.extend(resolved.iter().filter(|selector| is_doubtful(selector)));
            let mut seen = FxHashSet::default();
            doubtful
                .retain(|selector| seen.insert(Acceptance::of(slice::from_ref(selector), &Targets::LATEST)));
        }
        let lost_pseudo_element = elements.len() < resolved.len();
        Ok(Self { owner: Owner::Style, stand_ins, doubtful, in_scope: self.in_scope, lost_pseudo_element })
    }

    /// One selector that acts as `:is()` around the list. It names the parent once for all members of
    /// one shape, `& > :is(a, b)`, or else each level of nesting would multiply its length.
    fn any_of(
        &self,
        written: Selectors<'a>,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<Selector<'a>, Problem> {
        let arena = lowering.arena;
        let stand_in = &self.stand_ins[0];
        let mut members = Vec::new();
        let mut groups: Vec<(Shape, Vec<Selector<'a>>)> = Vec::new();
        for selector in written.iter().filter(|selector| is_element(selector)) {
            let parts = self.make_explicit(selector);
            let Some((shape, rest)) = Shape::of(&parts, arena) else {
                members.push(substitute(&parts, stand_in, lowering)?);
                continue;
            };
            match groups.iter_mut().find(|(known, _)| *known == shape) {
                Some((_, group)) => group.push(rest),
                None => groups.push((shape, vec![rest])),
            }
        }
        for (shape, group) in groups {
            let any = [wrap("is", &group, arena)];
            let rest = if let [only] = group[..] { only.parts() } else { &any };
            members.push(substitute(&shape.around(rest), stand_in, lowering)?);
        }
        if let [only] = members[..] { Ok(only) } else { lowering.selector(&[wrap("is", &members, arena)]) }
    }
}

/// Where a selector has its only `&`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    /// `&.a` or `& > a`
    Before(Option<Combinator>),
    /// `a > &`
    After(Combinator),
}

impl Shape {
    /// The shape, and the rest of the selector.
    fn of<'a>(parts: &[Part<'a>], arena: &Arena<'a>) -> Option<(Self, Selector<'a>)> {
        let (shape, rest) = match parts {
            [Part::Nesting, Part::Combinator(combinator), rest @ ..] => {
                (Self::Before(Some(*combinator)), rest)
            }
            [Part::Nesting, rest @ ..] if !rest.is_empty() => (Self::Before(None), rest),
            [rest @ .., Part::Combinator(combinator), Part::Nesting] => (Self::After(*combinator), rest),
            _ => return None,
        };
        let rest = Selector::new(rest, arena);
        // `& :is(a b)` is not `& a b`.
        let fits = !rest.has(Traits::NESTING) && (matches!(shape, Self::After(_)) || rest.is_compound());
        fits.then_some((shape, rest))
    }

    fn around<'a>(self, rest: &[Part<'a>]) -> Vec<Part<'a>> {
        match self {
            Self::Before(combinator) => {
                [&[Part::Nesting], combinator.map(Part::Combinator).as_slice(), rest].concat()
            }
            Self::After(combinator) => [rest, &[Part::Combinator(combinator), Part::Nesting]].concat(),
        }
    }
}

/// `:not(*)`
fn nothing<'a>(arena: &Arena<'a>) -> Part<'a> {
    wrap("not", &[Selector::new(&[Part::Universal], arena)], arena)
}

fn has_scope(parts: &[Part<'_>]) -> bool {
    any_pseudo(parts, &mut |pseudo| pseudo.is_class("scope"))
}

fn is_scope_root(part: &Part<'_>) -> bool {
    matches!(part, Part::Pseudo(pseudo) if pseudo.is_class("where")
        && matches!(pseudo.selectors(), [only] if only.text() == ":scope"))
}

/// Whether `&` can stand for it.
fn is_element(selector: &Selector<'_>) -> bool {
    let is_pseudo_element = |part: &Part| matches!(part, Part::Pseudo(pseudo) if pseudo.kind != PseudoKind::Class && is_native(pseudo));
    !selector.has(Traits::PSEUDO_ELEMENT) || !selector.parts().iter().any(is_pseudo_element)
}

/// Whether it has syntax for a later tool, such as `::ng-deep` or `>>>`, which must not be hidden in `:is()`.
fn is_foreign(selector: &Selector<'_>) -> bool {
    let is_foreign = |part: &Part| match part {
        Part::Pseudo(pseudo) => !is_native(pseudo),
        _ => matches!(part, Part::Combinator(Combinator::Deep | Combinator::DeepDescendant)),
    };
    selector.has(Traits::NONSTANDARD) && selector.parts().iter().any(is_foreign)
}

fn is_native(pseudo: &Pseudo<'_>) -> bool {
    pseudo.support.is_some() || pseudo.name.starts_with('-')
}
