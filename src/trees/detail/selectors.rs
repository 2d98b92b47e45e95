//! Selectors. Any order of simple selectors and combinators is accepted, and so are keyframe selectors.

use super::Parser;
use super::cursor::{CLOSE_PAREN, COLON, COMMA, SLASH};
use super::output::{Children, Node, Step};
use crate::tokens::escape::lowercase;
use crate::tokens::span::Lexeme;

const BAR: Lexeme = Lexeme::Punctuation(b'|');
const STAR: Lexeme = Lexeme::Punctuation(b'*');
const EQUALS: Lexeme = Lexeme::Punctuation(b'=');
const CLOSE_BRACKET: Lexeme = Lexeme::Punctuation(b']');

type Read<P> = fn(&mut P) -> Step;

impl Parser<'_> {
    pub(super) fn selector_list(&mut self) -> Step {
        self.comma_list(Node::SelectorList, Self::selector)
    }

    pub(super) fn selector(&mut self) -> Step {
        let mut children = Children::NONE;
        let mut follows_simple = false;
        loop {
            let spaced = self.skip_blanks();
            if matches!(self.peek(), Lexeme::Punctuation(b'+' | b'>' | b'~' | b'/')) {
                self.combinator()?;
                follows_simple = false;
            } else if let Some(read) = self.simple_selector_reader()? {
                if spaced && follows_simple {
                    self.emit_unplaced(Node::Combinator);
                    children.count += 1;
                }
                read(self)?;
                follows_simple = true;
            } else {
                break;
            }
            self.adopt(&mut children);
        }
        self.require(children.count > 0, "Selector is expected")?;
        self.emit_around(Node::Selector, children);
        Ok(())
    }

    fn combinator(&mut self) -> Step {
        let start = self.offset();
        if self.eat(SLASH) {
            self.expect_keyword("deep", "Identifier \"deep\" is expected")?;
            self.expect(SLASH)?;
        } else {
            self.advance();
        }
        self.emit(Node::Combinator, start, 0);
        Ok(())
    }

    /// What reads the simple selector that starts here, if one does.
    fn simple_selector_reader(&self) -> Step<Option<Read<Self>>> {
        Ok(Some(match self.peek() {
            Lexeme::Punctuation(b'.') => Self::class_selector,
            Lexeme::Ident | STAR | BAR => Self::type_selector,
            COLON => Self::pseudo_selector,
            Lexeme::Punctuation(b'[') => Self::attribute_selector,
            Lexeme::Hash => |this| this.take_expected(Lexeme::Hash, Node::IdSelector),
            Lexeme::Punctuation(b'&') => |this| this.take_expected(this.peek(), Node::NestingSelector),
            Lexeme::Percentage => |this| this.take_expected(Lexeme::Percentage, Node::Percentage),
            Lexeme::Number => return Err(self.fault("Percent sign is expected", self.token_text().len())),
            Lexeme::Punctuation(b'#') => return Err(self.fault("Name is expected", 1)),
            Lexeme::Dimension if self.token_text().starts_with('.') => {
                return Err(self.fault("Identifier is expected", 1));
            }
            _ => return Ok(None),
        }))
    }

    fn class_selector(&mut self) -> Step {
        let start = self.offset();
        self.advance();
        self.expect(Lexeme::Ident)?;
        self.emit(Node::ClassSelector, start, 0);
        Ok(())
    }

    fn type_selector(&mut self) -> Step {
        let start = self.offset();
        if self.peek() != BAR {
            self.advance();
        }
        if self.eat(BAR) {
            self.require(matches!(self.peek(), Lexeme::Ident | STAR), "Identifier or asterisk is expected")?;
            self.advance();
        }
        self.emit(Node::TypeSelector, start, 0);
        Ok(())
    }

    /// Its parts are its name, matcher, value and flags.
    fn attribute_selector(&mut self) -> Step {
        let start = self.offset();
        self.advance();
        self.skip_blanks();
        self.attribute_name()?;
        self.skip_blanks();
        if matches!(self.peek(), CLOSE_BRACKET | Lexeme::Ident) {
            self.emit_null();
            self.emit_null();
        } else {
            self.attribute_matcher()?;
            self.skip_blanks();
            match self.peek() {
                Lexeme::String => self.take(Node::String),
                _ => self.take_expected(Lexeme::Ident, Node::Identifier)?,
            }
            self.skip_blanks();
        }
        match self.peek() {
            Lexeme::Ident => self.take(Node::Text),
            _ => self.emit_null(),
        }
        self.skip_blanks();
        self.expect(CLOSE_BRACKET)?;
        self.emit(Node::AttributeSelector, start, 0);
        Ok(())
    }

    fn attribute_name(&mut self) -> Step {
        let start = self.offset();
        self.require(self.peek() != Lexeme::End, "Unexpected end of input")?;
        let is_any_namespace = self.eat(STAR);
        if is_any_namespace {
            self.require(self.peek() == BAR, "Vertical line is expected")?;
        } else if self.peek() != BAR {
            self.expect(Lexeme::Ident)?;
        }
        if self.peek() == BAR && (is_any_namespace || self.peek_next() != EQUALS) {
            self.advance();
            self.expect(Lexeme::Ident)?;
        }
        self.emit(Node::Identifier, start, 0);
        Ok(())
    }

    fn attribute_matcher(&mut self) -> Step {
        let start = self.offset();
        if !self.eat(EQUALS) {
            let is_prefix = matches!(self.peek(), Lexeme::Punctuation(b'~' | b'^' | b'$' | b'*' | b'|'));
            self.require(is_prefix, "Attribute selector (=, ~=, ^=, $=, *=, |=) is expected")?;
            self.advance();
            self.expect_keyword("=", "Equal sign is expected")?;
        }
        self.emit(Node::Text, start, 0);
        Ok(())
    }

    /// Its extra is one more than the count of its arguments, or 0 if it is no function.
    fn pseudo_selector(&mut self) -> Step {
        let start = self.offset();
        self.advance();
        let node = if self.eat(COLON) { Node::PseudoElementSelector } else { Node::PseudoClassSelector };
        let mut extra = 0;
        if self.peek() == Lexeme::Function {
            let function = lowercase(self.token_text());
            self.take_function_name();
            extra = 1 + self.nested(|this| this.pseudo_arguments(&function))?;
            self.skip_blanks();
            self.expect(CLOSE_PAREN)?;
        } else {
            self.take_expected(Lexeme::Ident, Node::Text)?;
        }
        self.emit(node, start, extra);
        Ok(())
    }

    fn pseudo_arguments(&mut self, function: &str) -> Step<usize> {
        if self.ahead().find(|&lexeme| lexeme != Lexeme::Whitespace) == Some(CLOSE_PAREN) {
            return Ok(0);
        }
        match function {
            "is(" | "not(" | "where(" | "has(" | "matches(" | "-moz-any(" | "-webkit-any(" => {
                self.selector_list()?
            }
            "host(" | "host-context(" | "slotted(" => self.selector()?,
            "nth-child(" | "nth-last-child(" | "nth-of-type(" | "nth-last-of-type(" => self.nth()?,
            "dir(" => {
                self.skip_blanks();
                self.take_expected(Lexeme::Ident, Node::Identifier)?;
            }
            "lang(" => return self.languages(),
            _ => self.raw_block(false),
        }
        Ok(1)
    }

    fn languages(&mut self) -> Step<usize> {
        let mut count = 0;
        loop {
            self.skip_blanks();
            match self.peek() {
                Lexeme::Ident => self.take(Node::Identifier),
                Lexeme::String => self.take(Node::String),
                COMMA => self.take(Node::Operator),
                CLOSE_PAREN | Lexeme::End => return Ok(count),
                _ => return Err(self.fault("Identifier, string or comma is expected", 0)),
            }
            count += 1;
        }
    }
}
