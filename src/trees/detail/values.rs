//! Values, and the preludes of at-rules that have no grammar of their own.

use super::Parser;
use super::cursor::{CLOSE_PAREN, COMMA, OPEN_PAREN};
use super::output::{Children, Fault, Node, Step};
use crate::tokens::number_length;
use crate::tokens::span::Lexeme;

/// Only in a value do `var()`, `expression()` and the spaces around `+` and `-` mean anything.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Value,
    Prelude,
}

/// The extra of an `Operator`.
const SPACE_BEFORE: usize = 1;
const SPACE_AFTER: usize = 2;

const PLUS: Lexeme = Lexeme::Punctuation(b'+');
const QUESTION_MARK: Lexeme = Lexeme::Punctuation(b'?');
const MAX_HEX_DIGITS: usize = 6;

impl Parser<'_> {
    /// Whitespace alone is a value where it `is_custom`.
    pub(super) fn value(&mut self, is_custom: bool) -> Step {
        let (start, first) = (self.offset(), self.index);
        let mut count = self.sequence(Place::Value)?.count;
        if is_custom
            && count == 0
            && self.spans[first..self.index].iter().any(|span| span.lexeme == Lexeme::Whitespace)
        {
            self.emit_unplaced(Node::WhiteSpace);
            count = 1;
        }
        self.emit(Node::Value, start, count);
        Ok(())
    }

    /// Reads up to the first token that starts no node.
    pub(super) fn sequence(&mut self, place: Place) -> Step<Children> {
        let mut children = Children::NONE;
        let mut spaced = self.skip_blanks();
        loop {
            let start = self.offset();
            let is_sign = matches!(self.peek(), Lexeme::Punctuation(b'+' | b'-'));
            match self.peek() {
                Lexeme::Ident if self.is("u") && self.text[start + 1..].starts_with('+') => {
                    self.unicode_range()?;
                }
                Lexeme::Ident => self.take(Node::Identifier),
                Lexeme::Number => self.take(Node::Number),
                Lexeme::Percentage => self.take(Node::Percentage),
                Lexeme::Dimension => self.dimension(),
                Lexeme::Hash => self.take(Node::Hash),
                Lexeme::String => self.take(Node::String),
                Lexeme::Url => self.take(Node::Url),
                Lexeme::Function if self.is("url(") => self.quoted_url()?,
                Lexeme::Function => self.function(place)?,
                OPEN_PAREN => self.bracketed(Node::Parentheses, b')', place)?,
                Lexeme::Punctuation(b'[') => self.bracketed(Node::Brackets, b']', place)?,
                Lexeme::Punctuation(b',' | b'/' | b'*' | b'+' | b'-') => self.take(Node::Operator),
                Lexeme::Punctuation(b'#') => return Err(self.fault("Hex or identifier is expected", 1)),
                _ => return Ok(children),
            }
            self.adopt(&mut children);
            let space_before = if spaced { SPACE_BEFORE } else { 0 };
            spaced = self.skip_blanks();
            if is_sign && place == Place::Value {
                self.records.last()[3] = (space_before | if spaced { SPACE_AFTER } else { 0 }) as u32;
            }
        }
    }

    /// Its extra is the start of the unit.
    pub(super) fn dimension(&mut self) {
        let start = self.offset();
        let digits = number_length(self.token_text().as_bytes());
        self.advance();
        self.emit(Node::Dimension, start, start + digits);
    }

    /// An extra of 1 says that a `String` is its part.
    pub(super) fn quoted_url(&mut self) -> Step {
        let start = self.offset();
        self.advance();
        self.skip_blanks();
        self.take_expected(Lexeme::String, Node::String)?;
        self.skip_blanks();
        self.close(CLOSE_PAREN)?;
        self.emit(Node::Url, start, 1);
        Ok(())
    }

    pub(super) fn function(&mut self, place: Place) -> Step {
        if place == Place::Value && self.is("var(") {
            self.function_with(Self::var_arguments)
        } else if place == Place::Value && self.is("expression(") {
            self.function_with(|this| {
                this.raw_block(false);
                Ok(1)
            })
        } else {
            self.function_with(|this| Ok(this.sequence(place)?.count))
        }
    }

    /// `arguments` says how many it has read.
    pub(super) fn function_with(&mut self, arguments: impl FnOnce(&mut Self) -> Step<usize>) -> Step {
        let start = self.offset();
        self.take_function_name();
        let count = self.nested(arguments)?;
        self.close(CLOSE_PAREN)?;
        self.emit(Node::Function, start, count);
        Ok(())
    }

    fn var_arguments(&mut self) -> Step<usize> {
        self.skip_blanks();
        self.take_expected(Lexeme::Ident, Node::Identifier)?;
        self.skip_blanks();
        if self.peek() != COMMA {
            return Ok(1);
        }
        self.take(Node::Operator);
        if self.options.parse_custom_property {
            self.value(true)?;
        } else {
            self.raw_value(false);
        }
        Ok(3)
    }

    fn bracketed(&mut self, node: Node, closer: u8, place: Place) -> Step {
        let start = self.offset();
        self.advance();
        let children = self.nested(|this| this.sequence(place))?;
        self.close(Lexeme::Punctuation(closer))?;
        self.emit(node, start, children.count);
        Ok(())
    }

    /// <https://drafts.csswg.org/css-syntax-3/#urange-syntax>
    fn unicode_range(&mut self) -> Step {
        let start = self.offset();
        self.advance();
        let is_number = self.peek() == Lexeme::Number;
        let digits = if !self.eat(PLUS) {
            self.range_digits(1, true)?
        } else if self.peek() == Lexeme::Ident {
            self.range_digits(0, true)?
        } else {
            self.require(self.peek() == QUESTION_MARK, "Hex digit or question mark is expected")?;
            Some(0)
        };
        if is_number && matches!(self.peek(), Lexeme::Number | Lexeme::Dimension) {
            self.require(self.token_text().starts_with('-'), "Hyphen minus is expected")?;
            self.range_digits(1, false)?;
        } else if let Some(mut length) = digits {
            while self.peek() == QUESTION_MARK {
                length += 1;
                self.require(length <= MAX_HEX_DIGITS, "Too many question marks")?;
                self.advance();
            }
        }
        self.emit(Node::UnicodeRange, start, 0);
        Ok(())
    }

    /// Reads the current token from byte `from` on. It gives the count of digits, unless they have a `-`.
    fn range_digits(&mut self, from: usize, is_first_bound: bool) -> Step<Option<usize>> {
        let text = &self.token_text().as_bytes()[from..];
        let count = text.iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
        let may_continue = is_first_bound && count > 0;
        let message = match text.get(count) {
            _ if count > MAX_HEX_DIGITS => {
                return Err(self.fault("Too many hex digits", from + MAX_HEX_DIGITS));
            }
            None => {
                self.advance();
                return Ok(Some(count));
            }
            Some(b'-') if may_continue => return self.range_digits(from + count + 1, false).map(|_| None),
            _ if may_continue && count == MAX_HEX_DIGITS => "Hyphen minus is expected",
            _ if may_continue => "Hyphen minus or hex digit is expected",
            _ if count == MAX_HEX_DIGITS => Fault::UNEXPECTED,
            _ => "Hex digit is expected",
        };
        Err(self.fault(message, from + count))
    }
}
