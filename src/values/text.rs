//! Building and measuring short pieces of CSS without the heap.

use smallvec::SmallVec;

use crate::source::Arena;
use crate::tokens::{Kind, Token};

/// The text of one token while it is being spelled.
#[derive(Default)]
pub struct Text(SmallVec<[u8; 32]>);

impl Text {
    pub fn push(&mut self, ascii: u8) {
        self.0.push(ascii);
    }

    pub fn push_str(&mut self, text: &str) {
        self.0.extend_from_slice(text.as_bytes());
    }

    pub fn as_str(&self) -> &str {
        std::str::from_utf8(&self.0).unwrap_or_default()
    }

    pub fn token<'a>(&self, kind: Kind, arena: &Arena<'a>) -> Token<'a> {
        Token::new(kind, arena.str(self.as_str()))
    }
}

/// About how many bytes a token takes when minified, to choose between two spellings.
pub fn width(token: &Token<'_>) -> usize {
    token.text.len()
        + match token.kind {
            Kind::Function | Kind::Parens | Kind::Brackets | Kind::Braces => 2 + width_of_all(token.children),
            Kind::Hash | Kind::AtKeyword => 1,
            Kind::String => 2,
            Kind::Url => 5,
            _ => 0,
        }
}

/// The [`width`] of a run of tokens, with the spaces between them.
pub fn width_of_all(tokens: &[Token<'_>]) -> usize {
    let needs_no_space = |token: &Token| token.is_comma() || token.is_delim(b'/') || token.is_delim(b'*');
    let spaces = tokens.windows(2).filter(|pair| !pair.iter().any(needs_no_space)).count();
    spaces + tokens.iter().map(width).sum::<usize>()
}
