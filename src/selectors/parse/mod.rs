//! Text to selectors. What breaks the grammar is an error; an unknown pseudo is only a warning.

mod attribute;
mod pseudo;

use super::selector::Summary;
use super::write::write_parts;
use super::{Combinator, Part, Pseudo, Selector, Selectors};
use crate::source::{Arena, ErrorKind, Position, Problem};
use crate::tokens::{Format, Lexer, Spacing, escape, to_css};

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
    /// The latest standard pseudos with no argument, by a hash of their names. Every `:hover` is the same one.
    known: [Option<(&'a Pseudo<'a>, Summary)>; 32],
    depth: usize,
}

type Parsed<T> = Result<T, Problem>;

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
            known: [None; 32],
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
        let selectors = self.start(text, start, leading)?;
        if self.lexer.peek().is_some() {
            return Err(self.unexpected("a selector"));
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
        let read = &self.selectors[base..];
        let selectors = if self.depth == 0 { self.arena.list(read) } else { self.arena.slice(read) };
        self.selectors.truncate(base);
        Ok(selectors)
    }

    #[inline(always)]
    fn complex(&mut self, leading: Leading) -> Parsed<Selector<'a>> {
        let (base, mut summary) = (self.parts.len(), Summary::EMPTY);
        self.drop_blanks();
        let (start, respellings) = (self.lexer.position(), self.lexer.respellings);
        if let Some(combinator) = self.combinator()? {
            // Vue and Angular put their combinators first.
            if leading == Leading::Compound
                && !matches!(combinator, Combinator::Deep | Combinator::DeepDescendant)
            {
                return Err(error("Only a nested selector can start with a combinator", start));
            }
            self.push(Part::Combinator(combinator), &mut summary);
        }
        loop {
            self.compound(&mut summary)?;
            // Much the commonest way to go on.
            if matches!(self.lexer.remaining(), [b' ', b'.' | b'a'..=b'z' | b':' | b'[', ..]) {
                self.lexer.eat(b' ');
                self.push(Part::Combinator(Combinator::Descendant), &mut summary);
                continue;
            }
            let (end, is_verbatim) = (self.lexer.position(), self.lexer.respellings == respellings);
            let spaced = self.drop_blanks();
            if matches!(self.lexer.peek(), None | Some(b',' | b')' | b'{')) {
                return Ok(self.finish(base, is_verbatim.then(|| self.lexer.slice(start, end)), summary));
            }
            if self.lexer.slice(start, end).ends_with("--") {
                self.after_dashes(start, end)?;
            }
            let combinator = match self.combinator()? {
                Some(combinator) => combinator,
                None if spaced => Combinator::Descendant,
                None if self.lexer.peek() == Some(b'*') || escape::starts_ident(self.lexer.remaining()) => {
                    let message =
                        "A type selector must come first in a compound selector, and & cannot join names";
                    return Err(error(message, self.lexer.position()));
                }
                None => return Err(self.unexpected("a selector")),
            };
            self.push(Part::Combinator(combinator), &mut summary);
        }
    }

    /// The name `--` cannot be followed by `>`, since `-->` is a token of its own.
    #[cold]
    fn after_dashes(&mut self, start: Position, end: Position) -> Parsed<()> {
        self.lexer.respellings += 1;
        let is_dashes = match self.parts.last() {
            Some(&(Part::Type(name) | Part::Class(name) | Part::Pseudo(&Pseudo { name, .. }))) => {
                name == "--"
                    && self.lexer.slice(start, end).as_bytes().as_ptr_range().end
                        == name.as_bytes().as_ptr_range().end
            }
            _ => false,
        };
        if is_dashes && self.lexer.position() == end && self.lexer.peek() == Some(b'>') {
            return Err(error("Invalid selector: expected a name, but found '-->'", Position(end.0 - 2)));
        }
        Ok(())
    }

    #[inline(always)]
    fn push(&mut self, part: Part<'a>, summary: &mut Summary) {
        summary.append(Summary::of(&part));
        self.parts.push(part);
    }

    /// Most selectors are `verbatim`: their source is their minified text already, and needs no copy.
    #[inline(always)]
    fn finish(&mut self, base: usize, verbatim: Option<&'a str>, summary: Summary) -> Selector<'a> {
        let parts = self.arena.slice(&self.parts[base..]);
        self.parts.truncate(base);
        let print = || self.arena.build_str(|out| write_parts(out, parts, Format::Minified));
        debug_assert!(verbatim.is_none_or(|text| text == print()), "{verbatim:?} is not minified");
        Selector::assemble(verbatim.unwrap_or_else(print), parts, summary)
    }

    /// Steps over blanks that will not be printed as they are, and says whether there was whitespace.
    #[inline(always)]
    fn drop_blanks(&mut self) -> bool {
        let spaced = self.lexer.skip_blanks();
        self.lexer.respellings += u32::from(spaced);
        spaced
    }

    /// Reads any combinator but the descendant one, and the blanks after it.
    #[inline(always)]
    fn combinator(&mut self) -> Parsed<Option<Combinator>> {
        if !matches!(self.lexer.peek(), Some(b'>' | b'+' | b'~' | b'|' | b'/')) {
            return Ok(None);
        }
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
        self.lexer.respellings += u32::from(length > 1);
        self.drop_blanks();
        Ok(Some(combinator))
    }

    #[inline(always)]
    fn compound(&mut self, summary: &mut Summary) -> Parsed<()> {
        let base = self.parts.len();
        if !matches!(self.lexer.peek(), Some(b'.' | b':' | b'[' | b'&')) {
            self.element_name(summary)?;
        }
        loop {
            match self.lexer.peek() {
                Some(b'.') => {
                    let name = self.name_after(b'.', "a class name")?;
                    self.push(Part::Class(name), summary);
                }
                Some(b':') => {
                    let (pseudo, own) = self.pseudo()?;
                    summary.append(own);
                    self.parts.push(Part::Pseudo(pseudo));
                }
                Some(first @ (b'#' | b'[' | b'&')) => {
                    let part = self.rarer_part(first)?;
                    self.push(part, summary);
                }
                Some(b'/') if self.lexer.skip_comment() => {}
                _ if self.parts.len() == base => return Err(self.unexpected("a selector")),
                _ => return Ok(()),
            }
        }
    }

    fn rarer_part(&mut self, first: u8) -> Parsed<Part<'a>> {
        self.lexer.eat(first);
        match first {
            b'#' => self.lexer.ident().map(Part::Id).ok_or_else(|| self.unexpected("an id")),
            b'[' => self.attribute().map(Part::Attribute),
            _ => Ok(Part::Nesting),
        }
    }

    #[inline(always)]
    fn name_after(&mut self, sigil: u8, what: &str) -> Parsed<&'a str> {
        self.lexer.eat(sigil);
        loop {
            if let Some(name) = self.lexer.ident() {
                return Ok(name);
            }
            if !self.lexer.skip_comment() {
                return Err(self.unexpected(what));
            }
        }
    }

    fn element_name(&mut self, summary: &mut Summary) -> Parsed<()> {
        let (namespace, name) = self.qualified_name()?;
        if let Some(namespace) = namespace {
            self.push(Part::Namespace(namespace), summary);
        }
        match name {
            Some("*") => self.push(Part::Universal, summary),
            Some(name) => self.push(Part::Type(name), summary),
            None => {}
        }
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

    #[cold]
    fn unexpected(&mut self, expected: &str) -> Problem {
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

fn error(message: impl Into<String>, at: Position) -> Problem {
    Problem::new(ErrorKind::SelectorError, message, at)
}
