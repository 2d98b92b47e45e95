//! Text to component values. Punctuation, numbers and names that are spelled plainly are sliced
//! straight from the source; cssparser reads the rest: escapes, URLs and strings that have any.

use cssparser::Token as Css;

use super::escape::{self, is_name_byte, is_whitespace, starts_ident};
use super::lengths::{comment_length, name_length, number_length, plain_name_end};
use super::{Kind, Token, Tokens};
use crate::source::{Arena, ErrorKind, Position, Problem, lanes, limits};

pub struct Lexer<'a, 'r> {
    arena: &'r Arena<'a>,
    text: &'a str,
    offset: usize,
    start: Position,
    /// The tokens of all open blocks, until each closes and moves to the arena.
    open: Vec<Token<'a>>,
    depth: usize,
    fault: Option<Problem>,
    /// Counts comments and names with a spelling of their own, so that a caller can tell whether some text
    /// would be printed as it was written. The caller may add to it.
    pub respellings: u32,
}

impl<'a, 'r> Lexer<'a, 'r> {
    pub fn new(arena: &'r Arena<'a>) -> Self {
        let (start, open) = (Position(0), Vec::new());
        Self { arena, text: "", offset: 0, start, open, depth: 0, fault: None, respellings: 0 }
    }

    /// Reads all of `text`, which is expected to be well formed.
    pub fn tokenize(text: &'a str, arena: &'r Arena<'a>) -> Result<Tokens<'a>, Problem> {
        let mut lexer = Self::new(arena);
        lexer.load(text, Position(0));
        let tokens = lexer.rest();
        lexer.check().map(|()| tokens)
    }

    /// Starts on another piece of text, whose first byte is at `start`.
    #[inline]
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
            self.respellings += 1;
        }
        found
    }

    /// Reads an identifier, or the name of a function up to its `(`, if one is next.
    #[inline(always)]
    pub fn ident(&mut self) -> Option<&'a str> {
        if starts_ident(self.remaining()) { Some(self.name(self.offset)) } else { None }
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

    #[inline(always)]
    fn token(&mut self, first: u8, spaced: bool) -> Token<'a> {
        let at = self.position();
        let token = match first {
            b'a'..=b'z' | b'A'..=b'Z' => self.ident_like(),
            b',' => self.take(Kind::Comma, 1),
            b'0'..=b'9' | b'.' | b'+' | b'-' => match number_length(self.remaining()) {
                0 if starts_ident(self.remaining()) && !self.remaining().starts_with(b"-->") => {
                    self.ident_like()
                }
                0 => self.punctuation(first),
                digits => self.numeric(digits),
            },
            _ if starts_ident(self.remaining()) => self.ident_like(),
            _ => self.punctuation(first),
        };
        Token { spaced, at, ..token }
    }

    /// Any token that does not start like a name or a number.
    fn punctuation(&mut self, first: u8) -> Token<'a> {
        let (at, bytes) = (self.position(), self.remaining());
        match first {
            b'-' if bytes.starts_with(b"-->") => self.take(Kind::Delim, 3),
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
        }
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

    #[inline(always)]
    fn numeric(&mut self, digits: usize) -> Token<'a> {
        let begin = self.offset;
        self.offset += digits;
        if self.eat(b'%') {
            return Token::new(Kind::Percentage, &self.text[begin..self.offset]);
        }
        let respellings = self.respellings;
        match self.ident() {
            None => Token::new(Kind::Number, &self.text[begin..self.offset]),
            Some(_) if self.respellings == respellings => {
                Token::new(Kind::Dimension, &self.text[begin..self.offset])
            }
            Some(unit) => self.escaped_dimension(&self.text[begin..begin + digits], unit),
        }
    }

    #[cold]
    fn escaped_dimension(&self, digits: &str, unit: &str) -> Token<'a> {
        // Unescaped, the unit of `1\65 3` would read as an exponent.
        let text = match format!("{digits}{unit}") {
            text if number_length(text.as_bytes()) == digits.len() => text,
            _ => format!("{digits}\\{:x} {}", unit.as_bytes()[0], &unit[1..]),
        };
        Token::new(Kind::Dimension, self.arena.str(&text))
    }

    #[inline(always)]
    fn ident_like(&mut self) -> Token<'a> {
        let begin = self.offset;
        let name = self.name(begin);
        if self.eat(b'(') { self.function(name, begin) } else { Token::ident(name) }
    }

    fn function(&mut self, name: &'a str, begin: usize) -> Token<'a> {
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
    #[inline(always)]
    fn name(&mut self, begin: usize) -> &'a str {
        let bytes = self.text.as_bytes();
        let end = plain_name_end(bytes, self.offset);
        if matches!(bytes.get(end), Some(b'\\' | 0)) {
            self.name_from_escape(begin, end)
        } else {
            self.name_to(end)
        }
    }

    fn name_from_escape(&mut self, begin: usize, mut end: usize) -> &'a str {
        let bytes = self.text.as_bytes();
        loop {
            end = match bytes[end..] {
                // `.md\:flex` is already as short as it can be.
                [b'\\', next, ..] if next.is_ascii_punctuation() && !is_name_byte(next) => {
                    plain_name_end(bytes, end + 2)
                }
                [b'\\' | 0, ..] => return self.escaped_name(begin),
                _ => return self.name_to(end),
            };
        }
    }

    #[inline(always)]
    fn name_to(&mut self, end: usize) -> &'a str {
        let name = &self.text[self.offset..end];
        self.offset = end;
        name
    }

    #[cold]
    fn escaped_name(&mut self, begin: usize) -> &'a str {
        self.respellings += 1;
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
        let bytes = self.text.as_bytes();
        let end = lanes::find(bytes, begin + 1, |lanes| {
            lanes.is(quote) | lanes.is(b'\\') | lanes.is_within(0, b' ' - 1)
        });
        let text = match bytes.get(end) {
            Some(&last) if last == quote => {
                self.offset = end + 1;
                &self.text[begin + 1..end]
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
                let text = &self.text[begin..self.offset];
                // One that the input ends in would swallow whatever is printed after it.
                let backslashes = |before: &str| before.len() - before.trim_end_matches('\\').len();
                let is_closed = text.strip_suffix(')').is_some_and(|before| backslashes(before) % 2 == 0);
                Token::new(Kind::Bad, if is_closed { text } else { self.arena.str(&format!("{text} )")) })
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
