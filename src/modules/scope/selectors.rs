//! Classes and ids, `:global` and `:local`.

use super::Scoper;
use crate::modules::roles::Role;
use crate::modules::symbols::Form;
use crate::selectors::{Argument, Combinator, Part, Pseudo, PseudoKind, Selector, Selectors};
use crate::source::{ErrorKind, Position, Problem};
use crate::tokens::{Kind, Token, Tokens, escape};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Local,
    Global,
}

impl Mode {
    pub fn named(name: &str) -> Option<Self> {
        [("local", Self::Local), ("global", Self::Global)]
            .into_iter()
            .find_map(|(word, mode)| name.eq_ignore_ascii_case(word).then_some(mode))
    }

    fn of(pseudo: &Pseudo<'_>) -> Option<Self> {
        Self::named(pseudo.name).filter(|_| pseudo.kind == PseudoKind::Class)
    }

    /// `:global` or `:local`, with no argument.
    fn of_bare(part: &Part<'_>) -> Option<Self> {
        match part {
            Part::Pseudo(pseudo) if matches!(pseudo.argument, Argument::None) => Self::of(pseudo),
            _ => None,
        }
    }
}

pub struct ScopedList<'a> {
    pub selectors: Selectors<'a>,
    /// Whether each selector has a local class or id.
    pub is_pure: bool,
    /// Global if a bare `:global` is in force at the end of each selector.
    pub ends_as: Mode,
    /// The mode of nested selectors, if each selector ends in the switch: `.a :global { .b {} }`.
    pub passes_on: Option<Mode>,
}

/// The mode, if the list is just `:global` or `:local`.
pub fn bare_switch(selectors: Selectors<'_>) -> Option<Mode> {
    let [selector] = selectors else { return None };
    let [part] = selector.parts() else { return None };
    Mode::of_bare(part)
}

/// The name, if the selector is one class that is local in a local rule.
pub fn lone_class<'a>(selector: &Selector<'a>) -> Option<&'a str> {
    match selector.parts() {
        [Part::Class(name)] => Some(name),
        [switch, Part::Combinator(Combinator::Descendant), Part::Class(name)] => {
            (Mode::of_bare(switch) == Some(Mode::Local)).then_some(name)
        }
        [Part::Pseudo(pseudo)] if Mode::of(pseudo) == Some(Mode::Local) => match pseudo.selectors() {
            [inner] => lone_class(inner),
            _ => None,
        },
        _ => None,
    }
}

/// A selector that is being made.
struct Draft {
    /// Where its parts start in [`Scoper::parts`].
    base: usize,
    /// Where its last compound selector starts.
    compound: usize,
    has_local: bool,
    /// That of its rule.
    at: Position,
}

impl<'a> Scoper<'a, '_, '_> {
    pub(super) fn selector_list(
        &mut self,
        written: Selectors<'a>,
        mode: Mode,
        is_nested: bool,
        at: Position,
    ) -> Result<ScopedList<'a>, Problem> {
        let selectors = self.arena.slice_mut(written);
        let (mut is_pure, mut ends_as) = (true, Mode::Global);
        for selector in selectors.iter_mut() {
            let (has_local, last_mode) = self.selector(selector, mode, is_nested, at)?;
            is_pure &= has_local;
            if last_mode == Mode::Local {
                ends_as = Mode::Local;
            }
        }
        let last_switch = |selector: &Selector| selector.parts().last().and_then(Mode::of_bare);
        let passes_on = written.iter().map(last_switch).reduce(|a, b| a.filter(|_| a == b)).flatten();
        Ok(ScopedList { selectors, is_pure, ends_as, passes_on })
    }

    /// Returns whether it has a local name, and the mode at its end.
    fn selector(
        &mut self,
        selector: &mut Selector<'a>,
        mode: Mode,
        is_nested: bool,
        at: Position,
    ) -> Result<(bool, Mode), Problem> {
        let base = self.parts.len();
        let mut draft = Draft { base, compound: base, has_local: false, at };
        let last_mode = self.push_parts(selector.parts(), mode, &mut draft)?;
        if let [.., Part::Combinator(Combinator::Descendant)] = self.parts[base..] {
            self.parts.pop();
        }
        let starts_wrongly =
            |first: &Part| first.is_combinator() && !is_nested && !selector.parts()[0].is_combinator();
        match &self.parts[base..] {
            [] if is_nested => self.parts.push(Part::Nesting),
            [first, ..] if starts_wrongly(first) => return Err(incomplete(at)),
            [] | [.., Part::Combinator(_)] => return Err(incomplete(at)),
            _ => {}
        }
        *selector = Selector::new(&self.parts[base..], self.arena);
        self.parts.truncate(base);
        Ok((draft.has_local, last_mode))
    }

    /// Returns the mode at the end.
    fn push_parts(&mut self, parts: &[Part<'a>], mut mode: Mode, draft: &mut Draft) -> Result<Mode, Problem> {
        for part in parts {
            match *part {
                Part::Class(name) => {
                    let name = self.class_or_id(name, mode, &mut draft.has_local);
                    self.parts.push(Part::Class(name));
                }
                Part::Id(name) => {
                    let name = self.class_or_id(name, mode, &mut draft.has_local);
                    self.parts.push(Part::Id(name));
                }
                Part::Combinator(combinator) => self.push_combinator(combinator, draft)?,
                Part::Namespace(_) | Part::Universal | Part::Type(_) => {
                    self.push_element_name(*part, draft)?
                }
                Part::Pseudo(pseudo) => match (Mode::of(pseudo), pseudo.selectors()) {
                    (Some(switch), []) => mode = switch,
                    (Some(switch), [inner]) => _ = self.push_parts(inner.parts(), switch, draft)?,
                    (Some(_), _) => {
                        let message =
                            format!(":{0}() takes one selector: write :{0}(a), :{0}(b)", pseudo.name);
                        return Err(Problem::new(ErrorKind::SelectorError, message, draft.at));
                    }
                    (None, _) => {
                        let pseudo = self.pseudo(pseudo, mode, draft)?;
                        self.parts.push(Part::Pseudo(pseudo));
                    }
                },
                Part::Nesting | Part::Attribute(_) => self.parts.push(*part),
            }
        }
        Ok(mode)
    }

    fn class_or_id(&mut self, name: &'a str, mode: Mode, has_local: &mut bool) -> &'a str {
        *has_local |= mode == Mode::Local;
        if mode == Mode::Global || self.is_imported(name) {
            name
        } else {
            self.symbol(name, Form::Plain).spelled
        }
    }

    /// Taking `:global` out of `a :global > b` leaves two combinators side by side.
    fn push_combinator(&mut self, combinator: Combinator, draft: &mut Draft) -> Result<(), Problem> {
        match (self.parts[draft.base..].last_mut(), combinator) {
            (None | Some(Part::Combinator(_)), Combinator::Descendant) => {}
            (Some(Part::Combinator(earlier @ Combinator::Descendant)), _) => *earlier = combinator,
            (Some(Part::Combinator(_)), _) => return Err(incomplete(draft.at)),
            _ => self.parts.push(Part::Combinator(combinator)),
        }
        draft.compound = self.parts.len();
        Ok(())
    }

    /// `.a:global(div)` is `div.a`.
    fn push_element_name(&mut self, name: Part<'a>, draft: &Draft) -> Result<(), Problem> {
        let index = match self.parts[draft.compound..] {
            [Part::Namespace(_), Part::Universal | Part::Type(_), ..]
            | [Part::Universal | Part::Type(_), ..] => {
                let message = "Without :global and :local, this selector gives one element two types";
                return Err(Problem::new(ErrorKind::SelectorError, message, draft.at));
            }
            [Part::Namespace(_), ..] => draft.compound + 1,
            _ => draft.compound,
        };
        self.parts.insert(index, name);
        Ok(())
    }

    fn pseudo(
        &mut self,
        pseudo: &'a Pseudo<'a>,
        mode: Mode,
        draft: &mut Draft,
    ) -> Result<&'a Pseudo<'a>, Problem> {
        let scoped = match pseudo.argument {
            Argument::Tokens(tokens) => match self.argument_tokens(pseudo, tokens, mode, draft)? {
                Some(tokens) => Pseudo { argument: Argument::Tokens(tokens), ..*pseudo },
                None => return Ok(pseudo),
            },
            _ if pseudo.selectors().is_empty() => return Ok(pseudo),
            _ => {
                // Its classes are on elements outside the component.
                let mode = if pseudo.is_class("host-context") { Mode::Global } else { mode };
                let selectors = self.arena.slice_mut(pseudo.selectors());
                for selector in selectors.iter_mut() {
                    if selector.parts().iter().all(|part| Mode::of_bare(part).is_some()) {
                        return Err(incomplete(draft.at));
                    }
                    draft.has_local |= self.selector(selector, mode, pseudo.is_class("has"), draft.at)?.0;
                }
                pseudo.with_selectors(selectors)
            }
        };
        Ok(self.arena.alloc(scoped))
    }

    fn argument_tokens(
        &mut self,
        pseudo: &Pseudo<'a>,
        tokens: Tokens<'a>,
        mode: Mode,
        draft: &mut Draft,
    ) -> Result<Option<Tokens<'a>>, Problem> {
        let mut role = match pseudo.name {
            "is" | "where" | "matches" | "-webkit-any" | "-moz-any" | "cue" | "cue-region" => {
                let mut out = Vec::new();
                self.push_selector_tokens(tokens, mode, &mut out, draft);
                return Ok(Some(self.arena.slice(&out)));
            }
            _ if pseudo.support.is_none() => return Ok(None),
            "state" | "highlight" | "active-view-transition-type" => Role::Names(&[]),
            name if name.starts_with("view-transition-") => Role::TRANSITION_NAME,
            _ => return Ok(None),
        };
        if !self.config.custom_idents {
            role = Role::Plain;
        }
        self.tokens(tokens, &mut role, mode)
    }

    /// A forgiving list with a broken member is only tokens, but its other members still match.
    fn push_selector_tokens(
        &mut self,
        tokens: Tokens<'a>,
        outer: Mode,
        out: &mut Vec<Token<'a>>,
        draft: &mut Draft,
    ) {
        let mut mode = outer;
        let mut rest = tokens;
        while let [token, after @ ..] = rest {
            rest = after;
            let next = after
                .first()
                .filter(|next| !next.spaced && matches!(next.kind, Kind::Ident | Kind::Function));
            match (token.kind, next, next.and_then(|next| Mode::named(next.text))) {
                (Kind::Colon, Some(next), Some(switch)) => {
                    rest = &after[1..];
                    let start = out.len();
                    self.push_selector_tokens(next.children, switch, out, draft);
                    out[start..].iter_mut().take(1).for_each(|first| first.spaced = token.spaced);
                    mode = if next.kind == Kind::Ident { switch } else { mode };
                }
                (Kind::Delim, Some(name), _) if token.is_delim(b'.') && name.kind == Kind::Ident => {
                    rest = &after[1..];
                    out.extend([
                        *token,
                        name.with_text(self.class_or_id(name.text, mode, &mut draft.has_local)),
                    ]);
                }
                (Kind::Hash, ..) if escape::starts_ident(token.text.as_bytes()) => {
                    out.push(token.with_text(self.class_or_id(token.text, mode, &mut draft.has_local)));
                }
                (Kind::Function, ..) => {
                    let mut children = Vec::new();
                    self.push_selector_tokens(token.children, mode, &mut children, draft);
                    out.push(token.with_children(self.arena.slice(&children)));
                }
                _ => {
                    mode = if token.is_comma() { outer } else { mode };
                    out.push(*token);
                }
            }
        }
    }
}

fn incomplete(at: Position) -> Problem {
    Problem::new(ErrorKind::SelectorError, "Without :global and :local, this selector is incomplete", at)
}
