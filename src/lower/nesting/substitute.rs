//! Replaces `&` by the parent's selector: in place where that means the same, and else inside `:is()`.

use std::slice;

use crate::lower::Lowering;
use crate::lower::selectors::build::{Parts, any_pseudo, split_name, split_subject, wrap};
use crate::selectors::{Argument, Part, Pseudo, Selector, Traits};
use crate::source::{Position, Problem};
use crate::tokens::{Lexer, Token, Tokens};

pub fn substitute<'a>(
    parts: &[Part<'a>],
    parent: &Selector<'a>,
    lowering: &mut Lowering<'a, '_>,
) -> Result<Selector<'a>, Problem> {
    Substitution { parent, lowering }.selector(parts, false)
}

struct Substitution<'a, 's, 'l> {
    parent: &'s Selector<'a>,
    lowering: &'s mut Lowering<'a, 'l>,
}

impl<'a> Substitution<'a, '_, '_> {
    /// `confined` holds inside `:has()`, `:host()` and their kin, where a combinator
    /// would be invalid or mean something else.
    fn selector(&mut self, parts: &[Part<'a>], confined: bool) -> Result<Selector<'a>, Problem> {
        let mut out = Parts::new();
        let mut compound = 0;
        for part in parts {
            match part {
                Part::Nesting => {
                    self.lowering.spend(self.parent.text().len() + out.len() - compound)?;
                    if self.inline(&mut out, &mut compound, confined).is_none() {
                        out.push(self.wrapped());
                    }
                }
                Part::Pseudo(pseudo) => out.push(self.pseudo(pseudo, confined)?.unwrap_or(*part)),
                Part::Combinator(_) => {
                    out.push(*part);
                    compound = out.len();
                }
                _ => out.push(*part),
            }
        }
        self.lowering.selector(&out)
    }

    /// Joins the parent to the compound selector that starts at `out[*compound]`.
    fn inline(&self, out: &mut Parts<'a>, compound: &mut usize, confined: bool) -> Option<()> {
        let (ancestors, subject) = split_subject(self.parent.parts());
        let (name, rest) = split_name(subject);
        let own = &out[*compound..];
        // `a :is(b c)` also matches where `b` is above `a`.
        let is_misplaced = !ancestors.is_empty() && (*compound > 0 || confined);
        if is_misplaced || own.iter().any(Part::is_pseudo_element) {
            return None;
        }
        match (split_name(own).0, name) {
            (_, []) | ([_, ..], [Part::Universal]) => {}
            ([], _) => out.insert_from_slice(*compound, name),
            _ => return None,
        }
        out.extend_from_slice(rest);
        out.insert_from_slice(0, ancestors);
        *compound += ancestors.len();
        Some(())
    }

    fn wrapped(&self) -> Part<'a> {
        wrap("is", self.members(), self.lowering.arena)
    }

    /// The parent as a list.
    fn members(&self) -> &[Selector<'a>] {
        match self.parent.parts() {
            [Part::Pseudo(pseudo)] if pseudo.is_class("is") && !pseudo.selectors().is_empty() => {
                pseudo.selectors()
            }
            _ => slice::from_ref(self.parent),
        }
    }

    /// `None` if it has no `&`.
    fn pseudo(&mut self, pseudo: &Pseudo<'a>, confined: bool) -> Result<Option<Part<'a>>, Problem> {
        let arena = self.lowering.arena;
        if let Argument::Tokens(tokens) = pseudo.argument {
            let replace = |tokens| Pseudo { argument: Argument::Tokens(tokens), ..*pseudo };
            return Ok(self.tokens(tokens)?.map(|tokens| Part::Pseudo(arena.alloc(replace(tokens)))));
        }
        if !pseudo.selectors().iter().any(|selector| selector.has(Traits::NESTING)) {
            return Ok(None);
        }
        if pseudo.is_class("has") && has_relation(self.parent) {
            let parent = &without_relations(self.parent, self.lowering)?;
            return Substitution { parent, lowering: self.lowering }.pseudo(pseudo, confined);
        }
        let forgives = matches!(pseudo.name, "is" | "where");
        let confined =
            confined || !(forgives || matches!(pseudo.name, "not" | "nth-child" | "nth-last-child"));
        let mut selectors = Vec::new();
        for selector in pseudo.selectors() {
            if forgives && selector.text() == "&" {
                self.lowering.spend(self.parent.text().len())?;
                selectors.extend_from_slice(self.members());
            } else {
                selectors.push(self.selector(selector.parts(), confined)?);
            }
        }
        Ok(Some(Part::Pseudo(arena.alloc(pseudo.with_selectors(arena.slice(&selectors))))))
    }

    /// For an argument that is not understood: `:is(&, ..a)`. `None` if it has no `&`.
    fn tokens(&mut self, tokens: Tokens<'a>) -> Result<Option<Tokens<'a>>, Problem> {
        let arena = self.lowering.arena;
        let mut out = Vec::new();
        let mut changed = false;
        for token in tokens {
            if token.is_delim(b'&') {
                let mut lexer = Lexer::new(arena);
                lexer.load(self.lowering.selector(&[self.wrapped()])?.text(), Position(0));
                let parent = lexer.rest();
                lexer.check().map_err(|problem| problem.moved_to(token.at))?;
                let spaced = |(index, new): (usize, &Token<'a>)| {
                    if index == 0 { new.in_place_of(token) } else { *new }
                };
                out.extend(parent.iter().enumerate().map(spaced));
                changed = true;
            } else {
                let children = self.tokens(token.children)?;
                changed |= children.is_some();
                out.push(token.with_children(children.unwrap_or(token.children)));
            }
        }
        Ok(changed.then(|| arena.slice(&out)))
    }
}

fn has_relation(selector: &Selector<'_>) -> bool {
    any_pseudo(selector.parts(), &mut |pseudo| pseudo.is_class("has"))
}

/// A `:has()` that `&` brings into another never matches, but its specificity counts. Written out it would
/// be invalid, so `:has(> a)` becomes `:not(*, a)`.
fn without_relations<'a>(
    selector: &Selector<'a>,
    lowering: &mut Lowering<'a, '_>,
) -> Result<Selector<'a>, Problem> {
    let arena = lowering.arena;
    let mut parts = Parts::from_slice(selector.parts());
    for part in &mut parts {
        let Part::Pseudo(pseudo) = *part else { continue };
        if pseudo.is_class("has") {
            let mut members = vec![Selector::new(&[Part::Universal], arena)];
            for relative in pseudo.selectors() {
                let leading = usize::from(relative.parts()[0].is_combinator());
                let absolute = lowering.selector(&relative.parts()[leading..])?;
                members.push(without_relations(&absolute, lowering)?);
            }
            *part = wrap("not", &members, arena);
        } else if !pseudo.selectors().is_empty() {
            let members = pseudo.selectors().iter().map(|member| without_relations(member, lowering));
            let members = arena.slice(&members.collect::<Result<Vec<_>, _>>()?);
            *part = Part::Pseudo(arena.alloc(pseudo.with_selectors(members)));
        }
    }
    lowering.selector(&parts)
}
