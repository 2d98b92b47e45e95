//! Text to component values. Punctuation, numbers and names that are spelled plainly are sliced
//! straight from the source; cssparser reads the rest: escapes, URLs and strings that have any.

use cssparser::Token as Css;

use super::escape::{self, is_name_byte, is_whitespace, starts_ident};
use super::lengths::{comment_length, name_length, number_length, plain_name_length};
use super::{Kind, Token, Tokens};
use crate::source::{Arena, ErrorKind, Position, Problem, limits};

pub struct Lexer<'a, 'r> {
    arena: &'r Arena<'a>,
    text: &'a str,
    offset: usize,
    start: Position,
    /// The tokens of all open blocks, until each closes and moves to the arena.
    open: Vec<Token<'a>>,
    depth: usize,
    fault: Option<Problem>,
}

impl<'a, 'r> Lexer<'a, 'r> {
    pub fn new(arena: &'r Arena<'a>) -> Self {
        Self { arena, text: "", offset: 0, start: Position(0), open: Vec::new(), depth: 0, fault: None }
    }

    /// Reads all of `text`, which is expected to be well formed.
    pub fn tokenize(text: &'a str, arena: &'r Arena<'a>) -> Result<Tokens<'a>, Problem> {
        let mut lexer = Self::new(arena);
        lexer.load(text, Position(0));
        let tokens = lexer.rest();
        lexer.check().map(|()| tokens)
    }

    /// Starts on another piece of text, whose first byte is at `start`.
    pub fn load(&mut self, text: &'a str, start: Position) {
        (self.text, self.offset, self.start, self.fault) = (text, 0, start, None);
    }

    /// Fails if a [`Kind::Bad`] token has been read since the text was loaded.
    #[inline]
    pub fn check(&mut self) -> Result<(), Problem> {
        self.fault.take().map_or(Ok(()), Err)
    }

    pub fn position(&self) -> Position {
        self.start.plus(self.offset)
    }

    /// Moves to another position in the same text.
    pub fn seek(&mut self, to: Position) {
        self.offset = (to.0 - self.start.0) as usize;
    }

    pub fn slice(&self, from: Position, to: Position) -> &'a str {
        &self.text[(from.0 - self.start.0) as usize..(to.0 - self.start.0) as usize]
    }

    pub fn remaining_text(&self) -> &'a str {
        &self.text[self.offset..]
    }

    #[inline]
    pub fn remaining(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.offset..]
    }

    #[inline]
    pub fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.offset).copied()
    }

    /// Steps over `byte` if it is next.
    #[inline]
    pub fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.offset += usize::from(found);
        found
    }

    /// Steps over whitespace and comments, and says whether there was whitespace.
    #[inline]
    pub fn skip_blanks(&mut self) -> bool {
        let mut spaced = false;
        loop {
            match self.peek() {
                Some(byte) if is_whitespace(byte) => {
                    self.offset += 1;
                    spaced = true;
                }
                Some(b'/') if self.skip_comment() => {}
                _ => return spaced,
            }
        }
    }

    #[inline]
    pub fn skip_comment(&mut self) -> bool {
        let found = self.remaining().starts_with(b"/*");
        if found {
            self.offset += comment_length(self.remaining());
        }
        found
    }

    /// Reads an identifier, or the name of a function up to its `(`, if one is next.
    #[inline]
    pub fn ident(&mut self) -> Option<&'a str> {
        starts_ident(self.remaining()).then(|| self.name(self.offset))
    }

    /// Reads to the end of the text.
    pub fn rest(&mut self) -> Tokens<'a> {
        self.tokens_until(None)
    }

    /// Reads the arguments of a function whose `(` has been eaten, and its `)`.
    pub fn arguments(&mut self) -> Tokens<'a> {
        self.block(b')')
    }

    /// Reads one component value, with any blanks before it.
    pub fn component(&mut self) -> Option<Token<'a>> {
        let spaced = self.skip_blanks();
        self.peek().map(|first| self.token(first, spaced))
    }

    fn tokens_until(&mut self, closer: Option<u8>) -> Tokens<'a> {
        let base = self.open.len();
        loop {
            let spaced = self.skip_blanks();
            match self.peek() {
                Some(first) if Some(first) != closer => {
                    let token = self.token(first, spaced);
                    self.open.push(token);
                }
                end => {
                    self.offset += usize::from(end.is_some());
                    // `var(--a,)` is newer syntax than `var(--a, )`.
                    if spaced
                        && closer == Some(b')')
                        && matches!(self.open[base..], [name, comma] if name.kind == Kind::Ident && comma.is_comma())
                    {
                        self.open.push(Token::new(Kind::Blank, ""));
                    }
                    break;
                }
            }
        }
        let tokens = self.arena.slice(&self.open[base..]);
        self.open.truncate(base);
        tokens
    }

    fn block(&mut self, closer: u8) -> Tokens<'a> {
        if self.depth == limits::MAX_NESTING {
            self.fault = Some(Problem::too_deep("Brackets and functions", self.position()));
            self.offset = self.text.len();
            return &[];
        }
        self.depth += 1;
        let tokens = self.tokens_until(Some(closer));
        self.depth -= 1;
        tokens
    }

    #[inline]
    fn token(&mut self, first: u8, spaced: bool) -> Token<'a> {
        let at = self.position();
        let bytes = self.remaining();
        let token = match first {
            b'0'..=b'9' | b'.' | b'+' | b'-' if number_length(bytes) > 0 => self.numeric(),
            b'-' if bytes.starts_with(b"-->") => self.take(Kind::Delim, 3),
            _ if starts_ident(bytes) => self.ident_like(),
            b',' => self.take(Kind::Comma, 1),
            b':' => self.take(Kind::Colon, 1),
            b';' => self.take(Kind::Semicolon, 1),
            b'"' | b'\'' => self.string(first),
            b'#' if bytes.get(1).is_some_and(|&next| is_name_byte(next)) || starts_ident(&bytes[1..]) => {
                self.sigil_and_name(Kind::Hash)
            }
            b'@' if starts_ident(&bytes[1..]) => self.sigil_and_name(Kind::AtKeyword),
            b'(' => self.bracketed(Kind::Parens, b')'),
            b'[' => self.bracketed(Kind::Brackets, b']'),
            b'{' => self.bracketed(Kind::Braces, b'}'),
            b')' | b']' | b'}' => {
                let token = self.take(Kind::Bad, 1);
                self.fail(format!("Unexpected '{}': no bracket of that kind is open", token.text), at);
                token
            }
            b'<' if bytes.starts_with(b"<!--") => self.take(Kind::Delim, 4),
            // Only a newline after it keeps a backslash from being an escape.
            b'\\' => self.take(Kind::Delim, 1).with_text("\\\n"),
            _ => self.take(Kind::Delim, 1),
        };
        Token { spaced, at, ..token }
    }

    fn take(&mut self, kind: Kind, length: usize) -> Token<'a> {
        self.offset += length;
        Token::new(kind, &self.text[self.offset - length..self.offset])
    }

    fn bracketed(&mut self, kind: Kind, closer: u8) -> Token<'a> {
        self.offset += 1;
        Token::new(kind, "").with_children(self.block(closer))
    }

    fn sigil_and_name(&mut self, kind: Kind) -> Token<'a> {
        self.offset += 1;
        Token::new(kind, self.name(self.offset - 1))
    }

    fn numeric(&mut self) -> Token<'a> {
        let begin = self.offset;
        self.offset += number_length(self.remaining());
        let digits = &self.text[begin..self.offset];
        if self.eat(b'%') {
            return Token::new(Kind::Percentage, &self.text[begin..self.offset]);
        }
        let Some(unit) = self.ident() else { return Token::new(Kind::Number, digits) };
        let written = &self.text[begin..self.offset];
        if written.len() == digits.len() + unit.len() && written.ends_with(unit) {
            return Token::new(Kind::Dimension, written);
        }
        // Unescaped, the unit of `1\65 3` would read as an exponent.
        let text = match format!("{digits}{unit}") {
            text if number_length(text.as_bytes()) == digits.len() => text,
            _ => format!("{digits}\\{:x} {}", unit.as_bytes()[0], &unit[1..]),
        };
        Token::new(Kind::Dimension, self.arena.str(&text))
    }

    fn ident_like(&mut self) -> Token<'a> {
        let begin = self.offset;
        let name = self.name(begin);
        if !self.eat(b'(') {
            return Token::ident(name);
        }
        if !name.eq_ignore_ascii_case("url") {
            return Token::function(name, self.arguments());
        }
        if !matches!(self.remaining().trim_ascii_start(), [b'"' | b'\'', ..]) {
            return self.unquoted_url(begin);
        }
        match self.arguments() {
            [address] if address.kind == Kind::String => Token { kind: Kind::Url, ..*address },
            arguments => Token::function(name, arguments),
        }
    }

    /// Reads the name at the current offset, within the token that begins at `begin`.
    #[inline]
    fn name(&mut self, begin: usize) -> &'a str {
        let bytes = self.text.as_bytes();
        let mut end = self.offset;
        loop {
            end += plain_name_length(&bytes[end..]);
            match bytes[end..] {
                // `.md\:flex` is already as short as it can be.
                [b'\\', next, ..] if next.is_ascii_punctuation() && !is_name_byte(next) => end += 2,
                [b'\\' | 0, ..] => return self.escaped_name(begin),
                _ => break,
            }
        }
        let name = &self.text[self.offset..end];
        self.offset = end;
        name
    }

    #[cold]
    fn escaped_name(&mut self, begin: usize) -> &'a str {
        let name_start = self.offset;
        let end = name_start + name_length(self.remaining());
        let written = &self.text[name_start..end];
        let mut spelled = String::new();
        match self.read(begin, end) {
            // Internet Explorer's `\0` hack would come back as U+FFFD.
            _ if is_null_prefix_hack(written) => return written.trim_ascii_end(),
            Some(Css::Hash(value)) => escape::push_name(&mut spelled, &value),
            Some(Css::Ident(value) | Css::IDHash(value) | Css::AtKeyword(value)) => {
                spelled = escape::ident(&value).into_owned();
            }
            _ => return written,
        }
        if ends_in_null_escape(written) {
            spelled.pop();
            spelled.push_str("\\0");
        }
        self.arena.str(&spelled)
    }

    fn string(&mut self, quote: u8) -> Token<'a> {
        let begin = self.offset;
        let inside = &self.remaining()[1..];
        let plain = inside.iter().position(|&byte| byte == quote || byte == b'\\' || byte < b' ');
        let text = match plain {
            Some(length) if inside[length] == quote => {
                self.offset += length + 2;
                &self.text[begin + 1..begin + 1 + length]
            }
            _ => match self.read(begin, self.text.len()) {
                Some(Css::QuotedString(value)) => self.arena.str(&value),
                _ => {
                    self.fail("Unclosed string: it runs into the end of the line", self.start.plus(begin));
                    return Token::new(
                        Kind::Bad,
                        self.arena.str(&format!("{}\n", &self.text[begin..self.offset])),
                    );
                }
            },
        };
        Token { quote, ..Token::new(Kind::String, text) }
    }

    fn unquoted_url(&mut self, begin: usize) -> Token<'a> {
        match self.read(begin, self.text.len()) {
            Some(Css::UnquotedUrl(address)) => Token::new(Kind::Url, self.arena.str(&address)),
            _ => {
                let message =
                    "Invalid url(): an address with spaces, quotes or parentheses must be in quotes";
                self.fail(message, self.start.plus(begin));
                Token::new(Kind::Bad, &self.text[begin..self.offset])
            }
        }
    }

    /// Has cssparser read the one token at `begin`, and moves past it.
    fn read(&mut self, begin: usize, end: usize) -> Option<Css<'a>> {
        let mut parser = cssparser::Parser::new(&self.text[begin..end]);
        let token = parser.next_including_whitespace_and_comments().ok().cloned();
        self.offset = begin + parser.position().byte_index();
        token
    }

    fn fail(&mut self, message: impl Into<String>, at: Position) {
        self.fault.get_or_insert_with(|| Problem::new(ErrorKind::UnexpectedToken, message, at));
    }
}

/// `\0screen` or `\0screen\,screen\9` in a media query.
fn is_null_prefix_hack(name: &str) -> bool {
    let is_media_type = |word: &str| word.bytes().all(|byte| byte.is_ascii_alphabetic());
    name.trim_ascii_end().strip_prefix("\\0").is_some_and(|after| {
        !after.starts_with(|next: char| next.is_ascii_hexdigit())
            && after.strip_suffix("\\9").unwrap_or(after).split("\\,").all(is_media_type)
    })
}

/// `red\0` in a value.
fn ends_in_null_escape(name: &str) -> bool {
    let name = name.trim_ascii_end();
    name.ends_with("\\0") && escape::ends_in_hex_escape(name)
}
