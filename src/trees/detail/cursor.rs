//! Moving over the tokens. Each bracket knows its partner, so skipping a block is one step.

use super::Parser;
use super::output::{Fault, Step};
use crate::tokens::span::{self, Lexeme};

pub const COMMA: Lexeme = Lexeme::Punctuation(b',');
pub const COLON: Lexeme = Lexeme::Punctuation(b':');
pub const SEMICOLON: Lexeme = Lexeme::Punctuation(b';');
pub const BANG: Lexeme = Lexeme::Punctuation(b'!');
pub const SLASH: Lexeme = Lexeme::Punctuation(b'/');
pub const OPEN_PAREN: Lexeme = Lexeme::Punctuation(b'(');
pub const CLOSE_PAREN: Lexeme = Lexeme::Punctuation(b')');
pub const OPEN_BRACE: Lexeme = Lexeme::Punctuation(b'{');
pub const CLOSE_BRACE: Lexeme = Lexeme::Punctuation(b'}');

#[derive(Clone, Copy)]
pub struct Span {
    pub lexeme: Lexeme,
    pub start: u32,
    /// The index of the other bracket of a pair, or of the end for one left open. Any other token has its own.
    partner: u32,
}

pub fn tokenize(text: &str, from: usize) -> Vec<Span> {
    let mut spans: Vec<Span> = Vec::with_capacity(text.len() / 4 + 1);
    let mut open = Vec::new();
    for (lexeme, offset, _) in span::spans(&text[from..]) {
        let index = spans.len() as u32;
        let mut partner = index;
        match lexeme {
            Lexeme::Function | OPEN_PAREN => open.push((index, b')')),
            Lexeme::Punctuation(b'[') => open.push((index, b']')),
            OPEN_BRACE => open.push((index, b'}')),
            Lexeme::Punctuation(byte) => {
                if let Some((opener, _)) = open.pop_if(|&mut (_, closer)| closer == byte) {
                    spans[opener as usize].partner = index;
                    partner = opener;
                }
            }
            _ => {}
        }
        spans.push(Span { lexeme, start: (from + offset) as u32, partner });
    }
    let end = spans.len() as u32;
    for (opener, _) in open {
        spans[opener as usize].partner = end;
    }
    spans.push(Span { lexeme: Lexeme::End, start: text.len() as u32, partner: end });
    spans
}

fn is_blank(lexeme: Lexeme) -> bool {
    matches!(lexeme, Lexeme::Whitespace | Lexeme::Comment)
}

impl<'a> Parser<'a> {
    #[inline]
    pub(super) fn peek(&self) -> Lexeme {
        self.spans[self.index].lexeme
    }

    pub(super) fn ahead(&self) -> impl Iterator<Item = Lexeme> {
        self.spans[self.index..].iter().map(|span| span.lexeme)
    }

    /// The kind of the token after this one.
    pub(super) fn peek_next(&self) -> Lexeme {
        self.ahead().nth(1).unwrap_or(Lexeme::End)
    }

    /// The kind of a coming token, counted from 0 without whitespace and comments.
    pub(super) fn peek_solid(&self, count: usize) -> Lexeme {
        self.ahead().filter(|&lexeme| !is_blank(lexeme)).nth(count).unwrap_or(Lexeme::End)
    }

    /// Where the current token starts.
    #[inline]
    pub(super) fn offset(&self) -> usize {
        self.spans[self.index].start as usize
    }

    #[inline]
    pub(super) fn token_text(&self) -> &'a str {
        let end = self.spans.get(self.index + 1).map_or(self.text.len(), |next| next.start as usize);
        &self.text[self.offset()..end]
    }

    /// Whether the current token is written as `text`, in any letter case.
    pub(super) fn is(&self, text: &str) -> bool {
        self.token_text().eq_ignore_ascii_case(text)
    }

    #[inline]
    pub(super) fn advance(&mut self) {
        self.index += usize::from(self.peek() != Lexeme::End);
    }

    #[inline]
    pub(super) fn eat(&mut self, lexeme: Lexeme) -> bool {
        let found = self.peek() == lexeme;
        self.index += usize::from(found);
        found
    }

    /// Steps over whitespace and comments, and says whether there was whitespace.
    #[inline]
    pub(super) fn skip_blanks(&mut self) -> bool {
        let mut spaced = false;
        while is_blank(self.peek()) {
            spaced |= self.peek() == Lexeme::Whitespace;
            self.index += 1;
        }
        spaced
    }

    /// Steps over tokens and whole blocks, up to one that `stops` or to the end of the enclosing block.
    pub(super) fn skip_until(&mut self, stops: impl Fn(Lexeme) -> bool) {
        while !self.is_at_block_end() && !stops(self.peek()) {
            self.index = self.spans[self.index].partner as usize;
            self.advance();
        }
    }

    pub(super) fn is_at_block_end(&self) -> bool {
        self.peek() == Lexeme::End || (self.spans[self.index].partner as usize) < self.index
    }

    #[inline]
    pub(super) fn expect(&mut self, lexeme: Lexeme) -> Step {
        if self.eat(lexeme) { Ok(()) } else { Err(self.missing(lexeme)) }
    }

    /// The end of the text closes whatever is open.
    pub(super) fn close(&mut self, closer: Lexeme) -> Step {
        if self.peek() == Lexeme::End { Ok(()) } else { self.expect(closer) }
    }

    pub(super) fn expect_keyword(&mut self, keyword: &str, message: &'static str) -> Step {
        self.require(self.is(keyword), message)?;
        self.advance();
        Ok(())
    }

    #[inline]
    pub(super) fn require(&self, holds: bool, message: &'static str) -> Step {
        if holds { Ok(()) } else { Err(self.fault(message, 0)) }
    }

    /// A fault `into` bytes past the start of the current token. At the end it is after the last token.
    #[cold]
    pub(super) fn fault(&self, message: &'static str, into: usize) -> Fault {
        let offset = match self.spans[..self.index] {
            [.., last] if self.peek() == Lexeme::End && last.lexeme == Lexeme::Whitespace => {
                last.start as usize
            }
            _ => self.offset() + into,
        };
        Fault { message, offset }
    }

    #[cold]
    fn missing(&self, expected: Lexeme) -> Fault {
        let message = match expected {
            Lexeme::Ident if matches!(self.peek(), Lexeme::Function | Lexeme::Url) => {
                return self.fault("Identifier is expected but function found", self.token_text().len() - 1);
            }
            Lexeme::Ident => "Identifier is expected",
            Lexeme::AtKeyword => "AtKeyword is expected",
            Lexeme::String => "String is expected",
            COLON => "Colon is expected",
            SLASH => "Delim \"/\" is expected",
            OPEN_PAREN => "\"(\" is expected",
            CLOSE_PAREN => "\")\" is expected",
            OPEN_BRACE => "\"{\" is expected",
            CLOSE_BRACE => "\"}\" is expected",
            Lexeme::Punctuation(b']') => "\"]\" is expected",
            _ => Fault::UNEXPECTED,
        };
        self.fault(message, 0)
    }
}
