//! Text to selectors. What breaks the grammar is an error; an unknown pseudo is only a warning.

use super::selector::Summary;
use super::write::write_parts;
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

    /// Reads from after the `[`.
    fn attribute(&mut self) -> Parsed<&'a Attribute<'a>> {
        self.drop_blanks();
        let (namespace, name) = self.qualified_name()?;
        let name = name.filter(|&name| name != "*").ok_or_else(|| self.unexpected("an attribute name"))?;
        self.drop_blanks();
        let operator = match self.lexer.remaining() {
            [b'=', ..] => "=",
            [b'~', b'=', ..] => "~=",
            [b'|', b'=', ..] => "|=",
            [b'^', b'=', ..] => "^=",
            [b'$', b'=', ..] => "$=",
            [b'*', b'=', ..] => "*=",
            _ => "",
        };
        let mut attribute = Attribute { namespace, name, operator, value: "", modifier: "" };
        if !operator.is_empty() {
            self.lexer.respellings += 1;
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

    fn pseudo(&mut self) -> Parsed<(&'a Pseudo<'a>, Summary)> {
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

/// The states of WebKit's scrollbars have no prefix.
fn is_vendors(name: &str) -> bool {
    const STATES: &str = "horizontal vertical decrement increment start end double-button single-button no-button \
        corner-present window-inactive";
    name.starts_with('-') || STATES.split(' ').any(|state| state == name)
}

fn error(message: impl Into<String>, at: Position) -> Problem {
    Problem::new(ErrorKind::SelectorError, message, at)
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
