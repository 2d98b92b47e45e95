//! Declarations, and telling them from nested rules.

use std::ops::Range;

use super::{Contents, Parser};
use crate::data::Property;
use crate::source::{ErrorKind, Position, Problem, Vacancy};
use crate::syntax::{AtKind, Block, Context, Declaration, DeclarationId, scan};
use crate::tokens::{Contains, Kind, Token, Tokens, escape};

impl<'a> Parser<'a, '_> {
    #[inline(always)]
    pub(super) fn declaration_or_rule(
        &mut self,
        block: &mut Block<'a>,
        contents: Contents,
    ) -> Result<(), Problem> {
        // Text that once was a whole declaration has nothing open, so the `;` or `}` after it is a true boundary.
        let start = self.offset;
        let end = scan::likely_boundary(self.text, start);
        let stop = self.byte(end);
        let may_be_known = (stop == Some(b';') || stop == Some(b'}') && self.depth > 0)
            && contents.context() == Some(Context::Property);
        if !may_be_known {
            return self.new_declaration_or_rule(block, contents, None);
        }
        match self.interned.find(&&self.text.as_bytes()[start..end]) {
            Ok(id) => {
                self.offset = end + usize::from(stop == Some(b';'));
                self.push_entry(block, id, start);
                Ok(())
            }
            Err(vacancy) => self.new_declaration_or_rule(block, contents, Some((end, vacancy))),
        }
    }

    /// `tried` is the end of the text that has been looked up already, and the answer.
    fn new_declaration_or_rule(
        &mut self,
        block: &mut Block<'a>,
        contents: Contents,
        tried: Option<(usize, Vacancy)>,
    ) -> Result<(), Problem> {
        let start = self.offset;
        let mut end = scan::boundary(self.text, start);
        let stop = self.byte(end);
        if stop == Some(b'{')
            && matches!(contents, Contents::Style | Contents::Scope)
            && !self.is_braced_value(start, end)
        {
            return self.qualified_rule(block, start, end, contents);
        }
        if stop == Some(b'{') || self.depth == 0 {
            end = self.value_end(end);
        }
        self.offset = end + usize::from(self.byte(end) == Some(b';'));
        if let Some(context) = contents.context().filter(|_| end > start) {
            let vacancy = tried.filter(|(tried, _)| *tried == end).map(|(_, vacancy)| vacancy);
            let id = self.intern(start..end, context, vacancy)?;
            self.push_entry(block, id, start);
        }
        Ok(())
    }

    /// Whether the `{` at `open` is in a value: `--a: b {}` and `a: {};`, but not `a:hover {}`.
    fn is_braced_value(&mut self, start: usize, open: usize) -> bool {
        self.lexer.load(&self.text[start..open], self.position(start));
        let Some(name) = self.name_and_colon() else { return false };
        self.lexer.skip_blanks();
        if name.starts_with("--") || self.lexer.peek().is_some() {
            return name.starts_with("--");
        }
        let after = self.after_block(open);
        self.lexer.load(&self.text[after..], self.position(after));
        self.lexer.skip_blanks();
        matches!(self.lexer.peek(), None | Some(b';' | b'}' | b'!'))
    }

    /// Goes on from a boundary to the one that ends the declaration. In a style attribute no `}` does.
    fn value_end(&self, mut end: usize) -> usize {
        loop {
            end = match self.byte(end) {
                Some(b'{') => scan::boundary(self.text, self.after_block(end)),
                Some(b'}') if self.depth == 0 => scan::boundary(self.text, end + 1),
                _ => return end,
            };
        }
    }

    #[inline]
    fn intern(
        &mut self,
        span: Range<usize>,
        context: Context,
        vacancy: Option<Vacancy>,
    ) -> Result<DeclarationId, Problem> {
        let (at, text) = (self.position(span.start), &self.text[span]);
        let vacancy = match vacancy.map_or_else(|| self.interned.find(&text.as_bytes()), Err) {
            _ if context != Context::Property => None,
            Ok(id) => return Ok(id),
            Err(vacancy) => Some(vacancy),
        };
        let declaration = self.declaration(text, at, context)?;
        let id = self.declarations.push(declaration);
        if let Some(vacancy) = vacancy {
            self.interned.insert(vacancy, text.as_bytes(), id);
        }
        Ok(id)
    }

    #[inline]
    pub(super) fn declaration(
        &mut self,
        text: &'a str,
        at: Position,
        context: Context,
    ) -> Result<Declaration<'a>, Problem> {
        self.lexer.load(text, at);
        let Some(written) = self.name_and_colon() else {
            let problem = not_a_declaration(text, at, self.lexer.position());
            let hack = if self.options.ie_hacks { self.prefix_hack(text, at, context) } else { None };
            return hack.unwrap_or(Err(problem));
        };
        let blank = self.lexer.skip_blanks();
        let (mut value, important) = split_important(self.lexer.rest());
        self.lexer.check()?;

        let (property, name) = match context {
            _ if written.starts_with("--") => (Property::Custom, written),
            Context::Property => match Property::from_name(written) {
                Property::Unknown => (Property::Unknown, written),
                known => (known, known.name()),
            },
            // These names are the author's own.
            Context::Descriptor(AtKind::FontFeatureBlock) => (Property::Unknown, written),
            Context::Descriptor(_) => (Property::Unknown, self.arena.cow(escape::lowercase(written))),
        };
        // `--a:;` is newer syntax than `--a: ;`.
        if blank && value.is_empty() && (property == Property::Custom || context != Context::Property) {
            value = const { &[Token::new(Kind::Blank, "")] };
        }
        Ok(Declaration { property, context, important, contains: Contains::of(value), at, name, value })
    }

    fn name_and_colon(&mut self) -> Option<&'a str> {
        let name = self.lexer.ident()?;
        self.lexer.skip_blanks();
        self.lexer.eat(b':').then_some(name)
    }
}

fn split_important(value: Tokens<'_>) -> (Tokens<'_>, bool) {
    match value {
        [rest @ .., bang, word] if bang.is_delim(b'!') && word.is_keyword("important") => (rest, true),
        _ => (value, false),
    }
}

#[cold]
fn not_a_declaration(text: &str, start: Position, stopped: Position) -> Problem {
    let name: String =
        text.chars().take_while(|&char| char != ':' && !char.is_whitespace()).take(40).collect();
    let (message, at) = match text.as_bytes() {
        _ if stopped > start => (format!("Expected ':' after the property name '{name}'"), stopped),
        [b'/', b'/', ..] => ("CSS has no // comments: write /* */".to_owned(), start),
        [first, rest @ ..]
            if first.is_ascii_punctuation() && escape::starts_ident(rest) && rest.contains(&b':') =>
        {
            let message = format!(
                "'{name}' is not a property name. If it is an Internet Explorer hack, the errorRecovery option drops it"
            );
            (message, start)
        }
        _ => (
            format!("Expected a property name, but found '{}'", if name.is_empty() { ":" } else { &name }),
            start,
        ),
    };
    Problem::new(ErrorKind::InvalidDeclaration, message, at).about(&name)
}
