//! The [An+B microsyntax](https://drafts.csswg.org/css-syntax/#anb-microsyntax).

use super::Parser;
use super::output::{Fault, Node, Step};
use crate::tokens::span::Lexeme;

const NO_INTEGER: &str = "Integer is expected";

impl Parser<'_> {
    pub(super) fn nth(&mut self) -> Step {
        self.skip_blanks();
        let start = self.offset();
        if self.is("odd") || self.is("even") {
            self.take(Node::Identifier);
        } else {
            self.an_plus_b()?;
        }
        let formula_end = self.index;
        self.skip_blanks();
        if self.is("of") {
            self.advance();
            self.selector_list()?;
        } else {
            self.index = formula_end;
            self.emit_null();
        }
        self.emit(Node::Nth, start, 0);
        Ok(())
    }

    /// Its parts are what stands before the `n`, and B. Its extra is 1 if a `-` stands apart from B.
    fn an_plus_b(&mut self) -> Step {
        let start = self.offset();
        if self.peek() == Lexeme::Number {
            self.emit_null();
            self.integer(self.sign_length())?;
            self.emit(Node::AnPlusB, start, 0);
            return Ok(());
        }
        let n = self.coefficient_length()?;
        if !self.token_text()[n..].starts_with(['n', 'N']) {
            return Err(self.fault("N is expected", n));
        }
        self.emit_text(start, self.offset() + n);
        let is_negated = match &self.token_text().as_bytes()[n + 1..] {
            [] => {
                self.advance();
                self.optional_b()?
            }
            [b'-'] => {
                self.advance();
                self.unsigned_integer()?;
                true
            }
            [b'-', ..] => {
                let start = self.offset() + n + 1;
                self.check_digits(n + 2)?;
                self.advance();
                self.emit(Node::Text, start, 0);
                false
            }
            _ => return Err(self.fault("HyphenMinus is expected", n + 1)),
        };
        self.emit(Node::AnPlusB, start, usize::from(is_negated));
        Ok(())
    }

    /// Moves to the token that should hold the `n`, and says where in it.
    fn coefficient_length(&mut self) -> Step<usize> {
        match self.peek() {
            Lexeme::Ident => Ok(self.sign_length()),
            Lexeme::Punctuation(b'+') if self.peek_next() == Lexeme::Ident => {
                self.advance();
                Ok(0)
            }
            Lexeme::Dimension => match (self.sign_length(), self.digits_from(self.sign_length())) {
                (sign, 0) => Err(self.fault(NO_INTEGER, sign)),
                (sign, digits) => Ok(sign + digits),
            },
            _ => Err(self.fault(Fault::UNEXPECTED, 0)),
        }
    }

    fn optional_b(&mut self) -> Step<bool> {
        let next = self.peek_solid(0);
        if !matches!(next, Lexeme::Number | Lexeme::Punctuation(b'+' | b'-')) {
            self.emit_null();
            return Ok(false);
        }
        self.skip_blanks();
        if next == Lexeme::Number {
            self.require(self.sign_length() == 1, "Number sign is expected")?;
            self.integer(1)?;
        } else {
            self.advance();
            self.unsigned_integer()?;
        }
        Ok(next == Lexeme::Punctuation(b'-'))
    }

    fn unsigned_integer(&mut self) -> Step {
        self.skip_blanks();
        self.require(self.sign_length() == 0, "Number sign is not allowed")?;
        self.integer(0)
    }

    fn integer(&mut self, sign_length: usize) -> Step {
        self.check_digits(sign_length)?;
        self.take(Node::Text);
        Ok(())
    }

    /// The current token must be digits, from byte `from` to its end.
    fn check_digits(&self, from: usize) -> Step {
        match self.digits_from(from) {
            count if count > 0 && from + count == self.token_text().len() => Ok(()),
            count => Err(self.fault(NO_INTEGER, from + count)),
        }
    }

    fn digits_from(&self, from: usize) -> usize {
        self.token_text().bytes().skip(from).take_while(u8::is_ascii_digit).count()
    }

    fn sign_length(&self) -> usize {
        usize::from(self.token_text().starts_with(['+', '-']))
    }
}
