//! `[a]` and `[a=b i]`.

use super::{Parsed, SelectorParser};
use crate::selectors::Attribute;
use crate::tokens::{Kind, Token, escape};

impl<'a> SelectorParser<'a, '_> {
    /// Reads from after the `[`.
    pub(super) fn attribute(&mut self) -> Parsed<&'a Attribute<'a>> {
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
}
