//! Media queries, and the conditions of `@supports` and `@container`.

use serde::Deserialize;

use super::Parser;
use super::cursor::{CLOSE_PAREN, COLON, COMMA, OPEN_BRACE, OPEN_PAREN, SEMICOLON, SLASH};
use super::output::{Children, Fault, Node, Step};
use super::values::Place;
use crate::tokens::span::Lexeme;

/// The `kind` of a node. It is the low two bits of the extra, below any count of children.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Query {
    Media,
    Supports,
    Container,
}

impl Query {
    fn extra(self, count: usize) -> usize {
        count << 2 | self as usize
    }
}

const NO_QUERY: &str = "Identifier or parenthesis is expected";

impl Parser<'_> {
    pub(super) fn media_query_list(&mut self) -> Step {
        self.skip_blanks();
        self.comma_list(Node::MediaQueryList, Self::media_query)
    }

    /// Its parts are its modifier, its type and its condition.
    pub(super) fn media_query(&mut self) -> Step {
        let start = self.offset();
        self.skip_blanks();
        let has_condition = if self.peek() == Lexeme::Ident && self.peek_solid(1) != OPEN_PAREN {
            self.media_type()?
        } else {
            self.emit_null();
            self.emit_null();
            match self.peek() {
                Lexeme::Ident | Lexeme::Function | OPEN_PAREN => true,
                OPEN_BRACE | SEMICOLON | Lexeme::End => false,
                _ => return Err(self.fault(NO_QUERY, 0)),
            }
        };
        if has_condition {
            self.condition(Query::Media)?;
        } else {
            self.emit_null();
        }
        self.emit(Node::MediaQuery, start, 0);
        Ok(())
    }

    /// Says whether an `and` followed.
    fn media_type(&mut self) -> Step<bool> {
        if self.is("not") || self.is("only") {
            self.take(Node::Text);
            self.skip_blanks();
        } else {
            self.emit_null();
        }
        self.take_expected(Lexeme::Ident, Node::Text)?;
        match self.peek_solid(0) {
            Lexeme::Ident => {
                self.skip_blanks();
                self.expect_keyword("and", "Identifier \"and\" is expected").map(|()| true)
            }
            OPEN_BRACE | SEMICOLON | COMMA | Lexeme::End => Ok(false),
            _ => Err(self.fault(NO_QUERY, 0)),
        }
    }

    pub(super) fn condition(&mut self, query: Query) -> Step {
        let mut children = Children::NONE;
        loop {
            self.skip_blanks();
            match self.peek() {
                Lexeme::Ident => self.take(Node::Identifier),
                OPEN_PAREN | Lexeme::Function => self.nested(|this| this.enclosed(query))?,
                _ => break,
            }
            self.adopt(&mut children);
        }
        self.require(children.count > 0, "Condition is expected")?;
        children.count = query.extra(children.count);
        self.emit_around(Node::Condition, children);
        Ok(())
    }

    /// A test, a condition in parentheses, or else anything: <https://drafts.csswg.org/mediaqueries/#typedef-general-enclosed>.
    fn enclosed(&mut self, query: Query) -> Step {
        let Err(fault) = self.attempt(|this| this.test(query)) else { return Ok(()) };
        let group = |this: &mut Self| {
            this.expect(OPEN_PAREN)?;
            this.condition(query)?;
            this.expect(CLOSE_PAREN)
        };
        if self.attempt(group).is_err() {
            self.general_enclosed(query)?;
            self.report(fault);
        }
        Ok(())
    }

    fn test(&mut self, query: Query) -> Step {
        let start = self.offset();
        let node = if self.peek() == Lexeme::Function {
            self.feature_function(query)?;
            Node::FeatureFunction
        } else {
            self.advance();
            self.skip_blanks();
            match (self.peek(), self.peek_solid(1)) {
                _ if query == Query::Supports => self.declaration().map(|()| Node::SupportsDeclaration)?,
                (Lexeme::Ident, COLON | CLOSE_PAREN | Lexeme::End) => {
                    self.feature().map(|()| Node::Feature)?
                }
                _ => self.feature_range().map(|()| Node::FeatureRange)?,
            }
        };
        self.skip_blanks();
        self.close(CLOSE_PAREN)?;
        self.emit(node, start, query.extra(0));
        Ok(())
    }

    fn feature_function(&mut self, query: Query) -> Step {
        let argument = match query {
            Query::Supports if self.is("selector(") => Self::selector,
            Query::Container if self.is("style(") => Self::declaration,
            _ => return Err(self.fault("Unknown feature function", 0)),
        };
        self.take_function_name();
        self.skip_blanks();
        self.recover(|this| this.whole_block(argument), |this| this.raw_block(false));
        Ok(())
    }

    fn feature(&mut self) -> Step {
        self.take(Node::Text);
        self.skip_blanks();
        if self.peek() == CLOSE_PAREN {
            self.emit_null();
            return Ok(());
        }
        self.expect(COLON)?;
        self.feature_value()
    }

    /// Its parts are three values with two comparisons between them. The last two parts may be null.
    fn feature_range(&mut self) -> Step {
        const NO_COMPARISON: &str = "Expected \"<\", \">\", \"=\" or \")\"";
        const NO_COLON: &str = "Expected \":\", \"<\", \">\", \"=\" or \")\"";
        let message = if self.peek() == Lexeme::Ident { NO_COLON } else { NO_COMPARISON };
        self.feature_value()?;
        self.comparison(message)?;
        self.feature_value()?;
        if self.peek_solid(0) == CLOSE_PAREN {
            self.emit_null();
            self.emit_null();
            return Ok(());
        }
        self.comparison(NO_COMPARISON)?;
        self.feature_value()
    }

    fn comparison(&mut self, message: &'static str) -> Step {
        self.skip_blanks();
        let start = self.offset();
        if matches!(self.peek(), Lexeme::Punctuation(b'<' | b'>')) {
            self.advance();
        }
        self.eat(Lexeme::Punctuation(b'='));
        self.require(self.offset() > start, message)?;
        self.emit(Node::Text, start, 0);
        Ok(())
    }

    fn feature_value(&mut self) -> Step {
        self.skip_blanks();
        let start = self.offset();
        match self.peek() {
            Lexeme::Ident => self.take(Node::Identifier),
            Lexeme::Dimension => self.dimension(),
            Lexeme::Number | Lexeme::Function => {
                self.ratio_term()?;
                if self.peek_solid(0) == SLASH {
                    self.skip_blanks();
                    self.advance();
                    self.skip_blanks();
                    self.ratio_term()?;
                    self.emit(Node::Ratio, start, 0);
                }
            }
            _ => return Err(self.fault("Number, dimension, ratio or identifier is expected", 0)),
        }
        Ok(())
    }

    fn ratio_term(&mut self) -> Step {
        match self.peek() {
            Lexeme::Number => self.take_expected(Lexeme::Number, Node::Number),
            Lexeme::Function => self.function(Place::Value),
            _ => Err(self.fault("Number or function is expected", 0)),
        }
    }

    /// Its parts are the name of its function, or null, and its children.
    fn general_enclosed(&mut self, query: Query) -> Step {
        let start = self.offset();
        if self.eat(OPEN_PAREN) {
            self.emit_null();
        } else {
            self.take_function_name();
        }
        let mut count = 0;
        let contents = |this: &mut Self| this.sequence(Place::Value).map(|children| count = children.count);
        if self.attempt(|this| this.whole_block(contents)).is_err() {
            self.raw_block(false);
            count = 1;
        }
        self.close(CLOSE_PAREN)?;
        self.emit(Node::GeneralEnclosed, start, query.extra(count));
        Ok(())
    }

    /// Runs `read`, which must leave nothing else in the enclosing block.
    pub(super) fn whole_block(&mut self, read: impl FnOnce(&mut Self) -> Step) -> Step {
        read(self)?;
        self.skip_blanks();
        self.require(self.is_at_block_end(), Fault::UNEXPECTED)
    }
}
