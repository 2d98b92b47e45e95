//! Text to selectors. What breaks the grammar is an error; an unknown pseudo is only a warning.

use super::{Argument, Attribute, Combinator, Part, Pseudo, PseudoKind, Selector, Selectors};
use crate::source::{Arena, ErrorKind, Position, Problem, limits};
use crate::tokens::{Format, Kind, Lexer, Spacing, Token, escape, to_css};

/// Whether a selector may start with a combinator.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Leading {
    Compound,
    /// In a nested rule, `@scope` and `:has()`.
    CombinatorAllowed,
}

pub struct SelectorParser<'a, 'r> {
    /// Accept `>>>` and `/deep/`.
    pub deep_combinators: bool,
    /// Know the pseudo-classes of CSS modules.
    pub css_modules: bool,
    /// The caller takes these after each parse.
    pub warnings: Vec<Problem>,
    lexer: Lexer<'a, 'r>,
    arena: &'r Arena<'a>,
    /// The parts and selectors of all open lists, until each closes and moves to the arena.
    parts: Vec<Part<'a>>,
    selectors: Vec<Selector<'a>>,
    depth: usize,
}

type Parsed<T> = Result<T, Box<Problem>>;

impl<'a, 'r> SelectorParser<'a, 'r> {
    pub fn new(arena: &'r Arena<'a>) -> Self {
        Self {
            deep_combinators: false,
            css_modules: false,
            warnings: Vec::new(),
            lexer: Lexer::new(arena),
            arena,
            parts: Vec::new(),
            selectors: Vec::new(),
            depth: 0,
        }
    }

    /// Reads all of `text`, whose first byte is at `start`, as a selector list.
    pub fn parse(
        &mut self,
        text: &'a str,
        start: Position,
        leading: Leading,
    ) -> Result<Selectors<'a>, Problem> {
        let selectors = self.start(text, start, leading).map_err(|problem| *problem)?;
        if self.lexer.peek().is_some() {
            return Err(*self.unexpected("a selector"));
        }
        self.lexer.check().map(|()| selectors)
    }

    /// Reads a selector list up to a `{`, and gives its length. That spares a sound rule the scan for its
    /// block. `None` leaves it to [`SelectorParser::parse`] to say what is wrong.
    #[inline]
    pub fn parse_before_block(
        &mut self,
        text: &'a str,
        start: Position,
        leading: Leading,
    ) -> Option<(Selectors<'a>, usize)> {
        match self.start(text, start, leading) {
            Ok(selectors) if self.lexer.peek() == Some(b'{') && self.lexer.check().is_ok() => {
                Some((selectors, text.len() - self.lexer.remaining().len()))
            }
            _ => {
                self.warnings.clear();
                None
            }
        }
    }

    #[inline]
    fn start(&mut self, text: &'a str, start: Position, leading: Leading) -> Parsed<Selectors<'a>> {
        self.lexer.load(text, start);
        self.parts.clear();
        self.selectors.clear();
        self.list(leading)
    }

    /// Stops at the end or before a `)` or `{`.
    fn list(&mut self, leading: Leading) -> Parsed<Selectors<'a>> {
        let base = self.selectors.len();
        loop {
            let selector = self.complex(leading)?;
            self.selectors.push(selector);
            if !self.lexer.eat(b',') {
                break;
            }
        }
        let selectors = self.arena.slice(&self.selectors[base..]);
        self.selectors.truncate(base);
        Ok(selectors)
    }

    fn complex(&mut self, leading: Leading) -> Parsed<Selector<'a>> {
        let base = self.parts.len();
        self.lexer.skip_blanks();
        let start = self.lexer.position();
        if let Some(combinator) = self.combinator()? {
            // Vue and Angular put their combinators first.
            if leading == Leading::Compound
                && !matches!(combinator, Combinator::Deep | Combinator::DeepDescendant)
            {
                return Err(error("Only a nested selector can start with a combinator", start));
            }
            self.parts.push(Part::Combinator(combinator));
        }
        loop {
            self.compound()?;
            let end = self.lexer.position();
            let spaced = self.lexer.skip_blanks();
            if matches!(self.lexer.peek(), None | Some(b',' | b')' | b'{')) {
                let selector = self.finish(&self.parts[base..], self.lexer.slice(start, end));
                self.parts.truncate(base);
                return Ok(selector);
            }
            match self.combinator()? {
                Some(combinator) => self.parts.push(Part::Combinator(combinator)),
                None if spaced => self.parts.push(Part::Combinator(Combinator::Descendant)),
                None if self.lexer.peek() == Some(b'*') || escape::starts_ident(self.lexer.remaining()) => {
                    let message =
                        "A type selector must come first in a compound selector, and & cannot join names";
                    return Err(error(message, self.lexer.position()));
                }
                None => return Err(self.unexpected("a selector")),
            }
        }
    }

    #[inline]
    fn finish(&self, parts: &[Part<'a>], written: &'a str) -> Selector<'a> {
        if is_minified(parts, written) {
            Selector::spelled(written, parts, self.arena)
        } else {
            Selector::new(parts, self.arena)
        }
    }

    /// Reads any combinator but the descendant one, and the blanks after it.
    #[inline(always)]
    fn combinator(&mut self) -> Parsed<Option<Combinator>> {
        let (combinator, length) = match self.lexer.remaining() {
            [b'>', b'>', b'>', ..] => (Combinator::DeepDescendant, 3),
            [b'>', ..] => (Combinator::Child, 1),
            [b'+', ..] => (Combinator::NextSibling, 1),
            [b'~', ..] => (Combinator::LaterSibling, 1),
            [b'|', b'|', ..] => (Combinator::Column, 2),
            [b'/', b'd', b'e', b'e', b'p', b'/', ..] => (Combinator::Deep, 6),
            _ => return Ok(None),
        };
        if matches!(combinator, Combinator::Deep | Combinator::DeepDescendant) && !self.deep_combinators {
            let message =
                "Browsers reject >>> and /deep/. The nonStandard.deepSelectorCombinator option keeps them";
            return Err(error(message, self.lexer.position()));
        }
        self.lexer.seek(self.lexer.position().plus(length));
        self.lexer.skip_blanks();
        Ok(Some(combinator))
    }

    fn compound(&mut self) -> Parsed<()> {
        let base = self.parts.len();
        if !matches!(self.lexer.peek(), Some(b'.' | b':' | b'[' | b'&')) {
            self.element_name()?;
        }
        loop {
            let part = match self.lexer.peek() {
                Some(b'.') => Part::Class(self.name_after(b'.', "a class name")?),
                Some(b'#') => Part::Id(self.name_after(b'#', "an id")?),
                Some(b':') => Part::Pseudo(self.pseudo()?),
                Some(b'[') => Part::Attribute(self.attribute()?),
                Some(b'&') if self.lexer.eat(b'&') => Part::Nesting,
                Some(b'/') if self.lexer.skip_comment() => continue,
                _ if self.parts.len() == base => return Err(self.unexpected("a selector")),
                _ => return Ok(()),
            };
            self.parts.push(part);
        }
    }

    #[inline(always)]
    fn name_after(&mut self, sigil: u8, what: &str) -> Parsed<&'a str> {
        self.lexer.eat(sigil);
        while sigil != b'#' && self.lexer.skip_comment() {}
        self.lexer.ident().ok_or_else(|| self.unexpected(what))
    }

    fn element_name(&mut self) -> Parsed<()> {
        let (namespace, name) = self.qualified_name()?;
        self.parts.extend(namespace.map(Part::Namespace));
        self.parts.extend(name.map(|name| if name == "*" { Part::Universal } else { Part::Type(name) }));
        Ok(())
    }

    /// Reads `a`, `*`, `a|b`, `*|b` or `|b`, if one is next.
    fn qualified_name(&mut self) -> Parsed<(Option<&'a str>, Option<&'a str>)> {
        let name_or_star =
            |lexer: &mut Lexer<'a, 'r>| if lexer.eat(b'*') { Some("*") } else { lexer.ident() };
        let first = name_or_star(&mut self.lexer);
        if matches!(self.lexer.remaining(), [b'|', b'|' | b'=', ..]) || !self.lexer.eat(b'|') {
            return Ok((None, first));
        }
        match name_or_star(&mut self.lexer) {
            None => Err(self.unexpected("a name after the namespace")),
            name => Ok((Some(first.unwrap_or("")), name)),
        }
    }

    fn attribute(&mut self) -> Parsed<&'a Attribute<'a>> {
        self.lexer.eat(b'[');
        self.lexer.skip_blanks();
        let (namespace, name) = self.qualified_name()?;
        let name = name.filter(|&name| name != "*").ok_or_else(|| self.unexpected("an attribute name"))?;
        self.lexer.skip_blanks();
        let is_next = |operator: &&str| self.lexer.remaining().starts_with(operator.as_bytes());
        let operator = ["=", "~=", "|=", "^=", "$=", "*="].into_iter().find(is_next).unwrap_or("");
        let mut attribute = Attribute { namespace, name, operator, value: "", modifier: "" };
        if !operator.is_empty() {
            let after_operator = self.lexer.position().plus(operator.len());
            self.lexer.seek(after_operator);
            attribute.value = match self.lexer.component() {
                Some(Token { kind: Kind::String, text, .. }) => text,
                Some(Token { kind: Kind::Ident, text, .. }) => self.arena.cow(escape::unescape(text)),
                _ => {
                    self.lexer.seek(after_operator);
                    return Err(self.unexpected("an identifier or a quoted string as the attribute's value"));
                }
            };
            self.lexer.skip_blanks();
            attribute.modifier =
                self.lexer.ident().map_or("", |modifier| self.arena.cow(escape::lowercase(modifier)));
            self.lexer.skip_blanks();
        }
        if !self.lexer.eat(b']') {
            return Err(self.unexpected("']'"));
        }
        Ok(self.arena.alloc(attribute))
    }

    fn pseudo(&mut self) -> Parsed<&'a Pseudo<'a>> {
        let start = self.lexer.position();
        let double_colon = self.lexer.remaining().starts_with(b"::") && self.lexer.eat(b':');
        let written = self.name_after(b':', "the name of a pseudo-class or pseudo-element")?;
        let name = self.arena.cow(escape::lowercase(written));
        let kind = match name {
            _ if double_colon => PseudoKind::Element,
            "before" | "after" | "first-line" | "first-letter" => PseudoKind::LegacyElement,
            _ => PseudoKind::Class,
        };
        let argument = if self.lexer.eat(b'(') { self.argument(kind, name)? } else { Argument::None };
        let mut pseudo = Pseudo::new(kind, name, argument);
        if pseudo.support.is_none() && !is_vendors(name) && !self.is_module_syntax(name) {
            pseudo.name = written;
            self.warnings.push(unknown_pseudo(&pseudo, start));
        }
        Ok(self.arena.alloc(pseudo))
    }

    fn is_module_syntax(&self, name: &str) -> bool {
        self.css_modules && matches!(name, "global" | "local" | "export" | "import")
    }

    /// Reads from after the `(` to after the `)`.
    fn argument(&mut self, kind: PseudoKind, name: &str) -> Parsed<Argument<'a>> {
        if self.depth == limits::MAX_NESTING {
            return Err(Box::new(Problem::too_deep("Selectors", self.lexer.position())));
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

    #[cold]
    fn unexpected(&mut self, expected: &str) -> Box<Problem> {
        let at = self.lexer.position();
        let found = match self.lexer.peek() {
            None => "its end".to_owned(),
            Some(byte) if escape::is_whitespace(byte) => "a space".to_owned(),
            Some(byte @ (b'(' | b')' | b'[' | b']' | b'{' | b'}')) => format!("'{}'", char::from(byte)),
            Some(_) => {
                let token = self.lexer.component().map(|token| token.with_children(&[]));
                let css = to_css(token.as_slice(), Spacing::Opaque, Format::Minified);
                format!("'{}'", css.trim_end().chars().take(40).collect::<String>())
            }
        };
        error(format!("Invalid selector: expected {expected}, but found {found}"), at)
    }
}

/// Whether the source is the printed text already, as it is for most selectors, which then need no copy.
/// A name that was not respelled is a slice of the source, so it is enough to see that each is in its place.
#[inline]
fn is_minified(parts: &[Part<'_>], written: &str) -> bool {
    let mut rest = written.as_bytes();
    let is_next = |part: &Part| {
        let (sigil, name) = match *part {
            Part::Class(name) | Part::Id(name) => (1, name),
            Part::Type(name) if name != "--" => (0, name),
            Part::Pseudo(&Pseudo { kind, name, argument: Argument::None, .. }) => {
                (1 + usize::from(kind == PseudoKind::Element), name)
            }
            Part::Combinator(Combinator::Descendant) => return rest.split_off_first() == Some(&b' '),
            Part::Combinator(Combinator::Child) => return rest.split_off_first() == Some(&b'>'),
            _ => return false,
        };
        rest.split_off(..sigil + name.len())
            .is_some_and(|piece| std::ptr::eq(&piece[sigil..], name.as_bytes()))
    };
    parts.iter().all(is_next) && rest.is_empty()
}

/// The states of WebKit's scrollbars have no prefix.
fn is_vendors(name: &str) -> bool {
    const STATES: &str = "horizontal vertical decrement increment start end double-button single-button no-button \
        corner-present window-inactive";
    name.starts_with('-') || STATES.split(' ').any(|state| state == name)
}

fn error(message: impl Into<String>, at: Position) -> Box<Problem> {
    Box::new(Problem::new(ErrorKind::SelectorError, message, at))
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
