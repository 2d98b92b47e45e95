//! The nodes that match one token.

use super::matcher::Matcher;
use super::tables::Tables;
use crate::data::Support;
use crate::data::grammar::{self, Op};
use crate::tokens::{Kind, Token};

impl<'m, T: Tables<'m>> Matcher<'m, T> {
    /// The node's shape has already shown that the token is of a kind that it can start with, and a
    /// function has the right name.
    #[inline]
    pub(super) fn matches_terminal(&mut self, op: Op, token: &'m Token<'m>) -> bool {
        let is_match = match op {
            Op::Keywords(set) => {
                let support = self.word(token).and_then(|word| grammar::keyword(set, word));
                support.is_some_and(|support| self.allows(support))
            }
            Op::CustomIdent(excluded) => {
                self.word(token).is_none_or(|word| grammar::keyword(excluded, word).is_none())
                    && !token.is_css_wide_keyword()
                    && !token.is_keyword("default")
            }
            Op::DashedIdent => token.text.len() > 2 && token.text.starts_with("--"),
            Op::Numeric(kind, range, bare_zero, math) => match token.kind {
                Kind::Function => math && self.matches_math(kind, self.tables.range(range), token),
                _ => self.matches_literal(kind, self.tables.range(range), bare_zero, token),
            },
            Op::Zero => token.number() == Some(0.0),
            Op::Hundreds => matches!(token.text.as_bytes(), [b'1'..=b'9', b'0', b'0']),
            Op::FourLetterString => {
                token.text.len() == 4 && token.text.bytes().all(|byte| matches!(byte, b' '..=b'~'))
            }
            Op::HexColor => {
                token.text.bytes().all(|byte| byte.is_ascii_hexdigit())
                    && match token.text.len() {
                        3 | 6 => true,
                        4 | 8 => self.allows(Support::HEX_ALPHA),
                        _ => false,
                    }
            }
            Op::String | Op::Url | Op::HashToken => true,
            Op::AnyToken => token.kind != Kind::Bad,
            Op::Slash => token.is_delim(b'/'),
            Op::Comma => token.is_comma(),
            Op::Function(_, contents) => return self.matches_contents(contents, token),
            Op::Brackets(contents) => {
                return token.kind == Kind::Brackets && self.matches_contents(contents, token);
            }
            Op::Parens(contents) => {
                return token.kind == Kind::Parens && self.matches_contents(contents, token);
            }
            Op::Token(test) => return self.tables.takes(test, token),
            _ => false,
        };
        is_match && self.took(token)
    }

    fn matches_contents(&mut self, contents: u16, token: &'m Token<'m>) -> bool {
        let outer = self.enclosing.replace(token);
        let is_match = self.took(token)
            && self.step()
            && self.matches_all(self.tables.contents(contents), token.children);
        self.enclosing = outer;
        is_match
    }

    #[inline]
    pub(super) fn word(&mut self, token: &Token<'_>) -> Option<u16> {
        if !std::ptr::eq(self.last_word.0, token.text) {
            self.last_word = (token.text, self.tables.word(token.text));
        }
        self.last_word.1
    }
}
