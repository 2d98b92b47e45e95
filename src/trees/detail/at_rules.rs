//! At-rules and their preludes.

use super::Parser;
use super::conditions::Query;
use super::cursor::{CLOSE_BRACE, CLOSE_PAREN, COLON, OPEN_BRACE, OPEN_PAREN, SEMICOLON};
use super::output::{Children, Node, Step};
use super::values::Place;
use crate::tokens::escape::lowercase;
use crate::tokens::span::Lexeme;

fn ends_prelude(lexeme: Lexeme) -> bool {
    matches!(lexeme, OPEN_BRACE | SEMICOLON | Lexeme::End)
}

impl Parser<'_> {
    /// Its parts are its prelude and its block. Its extra is the end of its name.
    pub(super) fn at_rule(&mut self, is_among_declarations: bool) -> Step {
        let start = self.offset();
        self.expect(Lexeme::AtKeyword)?;
        let name_end = self.offset();
        let name = lowercase(&self.text[start + 1..name_end]);
        self.skip_blanks();
        if ends_prelude(self.peek()) {
            self.emit_null();
        } else if self.options.parse_atrule_prelude {
            self.recover(|this| this.at_rule_prelude(&name), |this| this.raw(ends_prelude, true));
        } else {
            self.raw(ends_prelude, true);
        }
        if self.peek() == OPEN_BRACE {
            self.block(match &*name {
                "font-face" | "nest" | "page" => true,
                // As in CSSTree, even inside a style rule.
                "layer" => false,
                "container" | "media" | "scope" | "starting-style" | "supports" => is_among_declarations,
                _ => self.is_flat_block(),
            })?;
        } else {
            self.eat(SEMICOLON);
            self.emit_null();
        }
        self.emit(Node::Atrule, start, name_end);
        Ok(())
    }

    /// Whether the block that starts here ends before any rule could start.
    fn is_flat_block(&self) -> bool {
        let is_telling = |lexeme: &Lexeme| matches!(*lexeme, OPEN_BRACE | CLOSE_BRACE | Lexeme::AtKeyword);
        self.ahead().skip(1).find(is_telling) == Some(CLOSE_BRACE)
    }

    pub(super) fn at_rule_prelude(&mut self, name: &str) -> Step {
        const PRELUDE: Node = Node::AtrulePrelude;
        self.skip_blanks();
        match &*lowercase(name) {
            "media" => self.wrap(PRELUDE, Self::media_query_list)?,
            "supports" => self.wrap(PRELUDE, |this| this.condition(Query::Supports))?,
            "layer" => self.wrap(PRELUDE, |this| this.comma_list(Node::LayerList, Self::layer))?,
            "scope" => self.wrap(PRELUDE, Self::scope)?,
            "page" | "nest" => self.wrap(PRELUDE, Self::selector_list)?,
            name => {
                let children = match name {
                    "container" => self.container_prelude()?,
                    "import" => self.import_prelude()?,
                    _ => self.sequence(Place::Prelude)?,
                };
                self.emit_around(PRELUDE, children);
            }
        }
        self.skip_blanks();
        self.require(ends_prelude(self.peek()), "Semicolon or block is expected")
    }

    fn container_prelude(&mut self) -> Step<Children> {
        let mut children = Children::NONE;
        if self.peek() == Lexeme::Ident && !["none", "and", "not", "or"].iter().any(|word| self.is(word)) {
            self.take(Node::Identifier);
            self.adopt(&mut children);
        }
        self.condition(Query::Container)?;
        self.adopt(&mut children);
        Ok(children)
    }

    fn import_prelude(&mut self) -> Step<Children> {
        let mut children = Children::NONE;
        match self.peek() {
            Lexeme::String => self.take(Node::String),
            Lexeme::Url => self.take(Node::Url),
            _ if self.is("url(") => self.quoted_url()?,
            _ => return Err(self.fault("String or url() is expected", 0)),
        }
        self.adopt(&mut children);
        self.skip_blanks();
        if self.is("layer") {
            self.take(Node::Identifier);
            self.adopt(&mut children);
        } else if self.is("layer(") {
            self.import_function(Self::layer)?;
            self.adopt(&mut children);
        }
        self.skip_blanks();
        if self.is("supports(") {
            self.import_function(|this| match (this.peek(), this.peek_solid(1)) {
                (Lexeme::Ident, COLON) => this.declaration(),
                _ => this.condition(Query::Supports),
            })?;
            self.adopt(&mut children);
        }
        if matches!(self.peek_solid(0), Lexeme::Ident | OPEN_PAREN) {
            self.media_query_list()?;
            self.adopt(&mut children);
        }
        Ok(children)
    }

    fn import_function(&mut self, argument: impl FnOnce(&mut Self) -> Step) -> Step {
        self.function_with(|this| {
            this.skip_blanks();
            if this.is_at_block_end() {
                return Ok(0);
            }
            this.recover(|this| this.whole_block(argument), |this| this.raw_block(true));
            Ok(1)
        })
    }

    fn layer(&mut self) -> Step {
        self.skip_blanks();
        let start = self.offset();
        self.expect(Lexeme::Ident)?;
        while self.eat(Lexeme::Punctuation(b'.')) {
            self.expect(Lexeme::Ident)?;
        }
        self.emit(Node::Layer, start, 0);
        Ok(())
    }

    fn scope(&mut self) -> Step {
        let start = self.offset();
        match self.peek() {
            OPEN_PAREN => self.scope_boundary()?,
            _ => self.emit_null(),
        }
        if self.peek_solid(0) == Lexeme::Ident {
            self.skip_blanks();
            self.expect_keyword("to", "Identifier \"to\" is expected")?;
            self.skip_blanks();
            self.scope_boundary()?;
        } else {
            self.emit_null();
        }
        self.emit(Node::Scope, start, 0);
        Ok(())
    }

    fn scope_boundary(&mut self) -> Step {
        self.expect(OPEN_PAREN)?;
        self.skip_blanks();
        self.recover(Self::selector_list, |this| this.raw_block(true));
        self.expect(CLOSE_PAREN)
    }
}
