//! Stylesheets, rules, blocks and declarations.

use super::Parser;
use super::cursor::{BANG, CLOSE_BRACE, COLON, OPEN_BRACE, SEMICOLON, SLASH};
use super::output::{Children, Fault, Node, Step};
use crate::tokens::span::Lexeme;

/// In a block of declarations, only this starts a style rule.
const AMPERSAND: Lexeme = Lexeme::Punctuation(b'&');

impl Parser<'_> {
    pub(super) fn stylesheet(&mut self) -> Step {
        let start = self.offset();
        let mut count = 0;
        loop {
            match self.peek() {
                Lexeme::End => break,
                Lexeme::Comment if self.token_text().starts_with("/*!") => self.take(Node::Comment),
                Lexeme::Comment | Lexeme::Whitespace => {
                    self.advance();
                    continue;
                }
                Lexeme::Cdo => self.take(Node::Cdo),
                Lexeme::Cdc => self.take(Node::Cdc),
                Lexeme::AtKeyword => self.recover(|this| this.at_rule(false), |this| this.raw_block(false)),
                _ => self.recover(Self::rule, |this| this.raw_block(false)),
            }
            count += 1;
        }
        self.emit(Node::StyleSheet, start, count);
        Ok(())
    }

    pub(super) fn rule(&mut self) -> Step {
        let start = self.offset();
        let raw_prelude = |this: &mut Self| this.raw(|lexeme| lexeme == OPEN_BRACE, true);
        if self.options.parse_rule_prelude {
            self.recover(Self::rule_prelude, raw_prelude);
        } else {
            raw_prelude(self);
        }
        self.block(true)?;
        self.emit(Node::Rule, start, 0);
        Ok(())
    }

    fn rule_prelude(&mut self) -> Step {
        self.selector_list()?;
        self.require(matches!(self.peek(), OPEN_BRACE | Lexeme::End), Fault::UNEXPECTED)
    }

    pub(super) fn block(&mut self, has_declarations: bool) -> Step {
        let start = self.offset();
        self.expect(OPEN_BRACE)?;
        let count = self.nested(|this| Ok(this.block_contents(has_declarations)))?;
        self.close(CLOSE_BRACE)?;
        self.emit(Node::Block, start, count);
        Ok(())
    }

    fn block_contents(&mut self, has_declarations: bool) -> usize {
        let mut count = 0;
        loop {
            self.skip_blanks();
            match self.peek() {
                _ if self.is_at_block_end() => return count,
                Lexeme::AtKeyword => {
                    self.recover(|this| this.at_rule(has_declarations), |this| this.raw_block(true));
                }
                first if first == AMPERSAND || !has_declarations => {
                    self.recover(Self::rule, |this| this.raw_block(true));
                }
                SEMICOLON => self.raw_statement(),
                _ => {
                    self.recover(Self::declaration, Self::raw_statement);
                    self.eat(SEMICOLON);
                }
            }
            count += 1;
        }
    }

    pub(super) fn declaration_list(&mut self) -> Step {
        let mut children = Children::NONE;
        loop {
            self.skip_blanks();
            match self.peek() {
                _ if self.is_at_block_end() => break,
                SEMICOLON => {
                    self.advance();
                    continue;
                }
                Lexeme::AtKeyword => self.recover(|this| this.at_rule(true), Self::raw_statement),
                AMPERSAND => self.recover(Self::rule, Self::raw_statement),
                _ => self.recover(Self::declaration, Self::raw_statement),
            }
            self.adopt(&mut children);
        }
        self.emit_around(Node::DeclarationList, children);
        Ok(())
    }

    fn raw_statement(&mut self) {
        let start = self.offset();
        self.skip_until(|lexeme| lexeme == SEMICOLON);
        self.eat(SEMICOLON);
        self.emit_raw(start, true);
    }

    /// Its parts are the value, and the word after `!` if there is one. Its extra is the end of the property.
    pub(super) fn declaration(&mut self) -> Step {
        let start = self.offset();
        self.property()?;
        let property_end = self.offset();
        let is_custom = self.text[start..property_end].starts_with("--");
        self.skip_blanks();
        self.expect(COLON)?;
        if !is_custom {
            self.skip_blanks();
        }

        let raw_value = |this: &mut Self| this.raw_value(!is_custom);
        let is_parsed = if is_custom { self.options.parse_custom_property } else { self.options.parse_value };
        if is_parsed {
            self.recover(|this| this.declaration_value(is_custom), raw_value);
        } else {
            raw_value(self);
        }
        if self.eat(BANG) {
            self.skip_blanks();
            self.take_expected(Lexeme::Ident, Node::Text)?;
            self.skip_blanks();
        }
        self.require(self.peek() == SEMICOLON || self.is_at_block_end(), Fault::UNEXPECTED)?;
        self.emit(Node::Declaration, start, property_end);
        Ok(())
    }

    /// A name, after any of the hacks for old browsers.
    fn property(&mut self) -> Step {
        if self.eat(SLASH) {
            self.eat(SLASH);
        } else if matches!(self.peek(), Lexeme::Punctuation(b'*' | b'$' | b'+' | b'#' | b'&')) {
            self.advance();
        }
        if self.eat(Lexeme::Hash) { Ok(()) } else { self.expect(Lexeme::Ident) }
    }

    fn declaration_value(&mut self, is_custom: bool) -> Step {
        self.value(is_custom)?;
        self.require(matches!(self.peek(), BANG | SEMICOLON) || self.is_at_block_end(), Fault::UNEXPECTED)
    }

    pub(super) fn raw_value(&mut self, trims: bool) {
        self.raw(|lexeme| matches!(lexeme, BANG | SEMICOLON), trims);
    }
}
