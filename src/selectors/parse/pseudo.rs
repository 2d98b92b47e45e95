//! Pseudo-classes, pseudo-elements and their arguments.

use super::{Leading, Parsed, SelectorParser, error};
use crate::selectors::selector::Summary;
use crate::selectors::{Argument, Part, Pseudo, PseudoKind, Selectors};
use crate::source::{ErrorKind, Position, Problem, limits};
use crate::tokens::escape;

impl<'a> SelectorParser<'a, '_> {
    pub(super) fn pseudo(&mut self) -> Parsed<(&'a Pseudo<'a>, Summary)> {
        let start = self.lexer.position();
        let double_colon = self.lexer.remaining().starts_with(b"::") && self.lexer.eat(b':');
        let written = self.name_after(b':', "the name of a pseudo-class or pseudo-element")?;
        let slot = (5 * written.len() + usize::from(written.as_bytes()[0])) % self.known.len();
        let is_function = self.lexer.eat(b'(');
        let is_same = |(known, _): &(&Pseudo, Summary)| {
            !is_function && known.name == written && (known.kind == PseudoKind::Element) == double_colon
        };
        if let Some(known) = self.known[slot].filter(is_same) {
            return Ok(known);
        }

        let name = self.arena.cow(escape::lowercase(written));
        self.lexer.respellings += u32::from(!std::ptr::eq(name, written));
        let kind = match name {
            _ if double_colon => PseudoKind::Element,
            _ if Pseudo::is_legacy_name(name) => PseudoKind::LegacyElement,
            _ => PseudoKind::Class,
        };
        let argument = if is_function { self.argument(kind, name)? } else { Argument::None };
        let mut pseudo = Pseudo::new(kind, name, argument);
        if pseudo.support.is_none() && !is_vendors(name) && !self.is_module_syntax(name) {
            pseudo.name = written;
            self.warnings.push(unknown_pseudo(&pseudo, start));
        }
        let pseudo = self.arena.alloc(pseudo);
        let read = (pseudo, Summary::of(&Part::Pseudo(pseudo)));
        if !is_function && pseudo.support.is_some() {
            self.known[slot] = Some(read);
        }
        Ok(read)
    }

    fn is_module_syntax(&self, name: &str) -> bool {
        self.css_modules && matches!(name, "global" | "local" | "export" | "import")
    }

    /// Reads from after the `(` to after the `)`.
    fn argument(&mut self, kind: PseudoKind, name: &str) -> Parsed<Argument<'a>> {
        if self.depth == limits::MAX_NESTING {
            return Err(Problem::too_deep("Selectors", self.lexer.position()));
        }
        // Without quotes it is one token, in which brackets and comments mean nothing.
        if name == "url" && !matches!(self.lexer.remaining().trim_ascii_start(), [b'"' | b'\'', ..]) {
            return Err(error("Invalid selector: a url() cannot follow a colon", self.lexer.position()));
        }
        self.depth += 1;
        let argument = match (kind, name) {
            (PseudoKind::Class, "is" | "where" | "matches" | "-webkit-any" | "-moz-any") => {
                self.forgiving_list()
            }
            (PseudoKind::Class, "not" | "host" | "host-context") | (PseudoKind::Element, "slotted") => {
                self.closed_list(Leading::Compound).map(Argument::Selectors)
            }
            (PseudoKind::Class, "has") => {
                self.closed_list(Leading::CombinatorAllowed).map(Argument::Selectors)
            }
            (PseudoKind::Class, "global" | "local") if self.css_modules => {
                self.closed_list(Leading::CombinatorAllowed).map(Argument::Selectors)
            }
            (PseudoKind::Element, "cue" | "cue-region") => self.forgiving_list(),
            (PseudoKind::Class, "nth-child" | "nth-last-child") => self.nth(true),
            (PseudoKind::Class, "nth-of-type" | "nth-last-of-type" | "nth-col" | "nth-last-col") => {
                self.nth(false)
            }
            _ => Ok(Argument::Tokens(self.lexer.arguments())),
        };
        self.depth -= 1;
        self.lexer.respellings += u32::from(!matches!(argument, Ok(Argument::Selectors(_))));
        argument
    }

    fn closed_list(&mut self, leading: Leading) -> Parsed<Selectors<'a>> {
        let selectors = self.list(leading)?;
        if self.lexer.eat(b')') { Ok(selectors) } else { Err(self.unexpected("')'")) }
    }

    fn forgiving_list(&mut self) -> Parsed<Argument<'a>> {
        let (start, parts, selectors) = (self.lexer.position(), self.parts.len(), self.selectors.len());
        match self.closed_list(Leading::Compound) {
            Err(problem) if !problem.is_fatal() => {
                self.parts.truncate(parts);
                self.selectors.truncate(selectors);
                self.lexer.seek(start);
                Ok(Argument::Tokens(self.lexer.arguments()))
            }
            result => result.map(Argument::Selectors),
        }
    }

    /// <https://drafts.csswg.org/css-syntax/#anb-microsyntax>
    fn nth(&mut self, takes_selectors: bool) -> Parsed<Argument<'a>> {
        let start = self.lexer.position();
        let mut parser = cssparser::Parser::new(self.lexer.remaining_text());
        let parsed = cssparser::parse_nth(&mut parser);
        let length = parser.position().byte_index();
        let Ok((step, offset)) = parsed else {
            return Err(error("Expected An+B, such as 2n+1, odd or 3", start));
        };
        self.lexer.seek(start.plus(length));
        self.lexer.skip_blanks();
        let after = self.lexer.position();
        let of = match self.lexer.ident() {
            Some(word) if takes_selectors && word.eq_ignore_ascii_case("of") => {
                self.closed_list(Leading::Compound)?
            }
            None if self.lexer.eat(b')') => &[],
            _ => {
                self.lexer.seek(after);
                return Err(self.unexpected("')'"));
            }
        };
        Ok(Argument::Nth { step, offset, of })
    }
}

/// The states of WebKit's scrollbars have no prefix.
fn is_vendors(name: &str) -> bool {
    const STATES: &str = "horizontal vertical decrement increment start end double-button single-button no-button \
        corner-present window-inactive";
    name.starts_with('-') || STATES.split(' ').any(|state| state == name)
}

/// Tailwind hides some of these warnings by their wording.
fn unknown_pseudo(pseudo: &Pseudo<'_>, at: Position) -> Problem {
    let (kind, noun) = match pseudo.kind {
        PseudoKind::Class => (ErrorKind::UnsupportedPseudoClass, "class"),
        _ => (ErrorKind::UnsupportedPseudoElement, "element"),
    };
    let message =
        format!("'{}' is not recognized as a valid pseudo-{noun}. It is kept as written", pseudo.name);
    Problem::new(kind, message, at).about(pseudo.name)
}
