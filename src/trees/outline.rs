//! A stylesheet down to its selectors and declarations, in source order, for `js/css-tools/parse.js`.

use super::Records;
use crate::source::limits::MAX_NESTING;
use crate::syntax::scan;
use crate::tokens::escape::is_name_byte;
use crate::tokens::span::{self, Lexeme, whitespace_length};
use crate::tokens::{comment_length, name_length};

#[derive(Clone, Copy)]
enum Record {
    /// Its start and end.
    Comment,
    /// Its start, its colon and its end.
    Declaration,
    /// The start and end of one selector of the next rule.
    Selector,
    /// Its start. Its contents follow, up to a `Close`.
    Rule,
    /// Its start, the end of its name and the end of its prelude. If that is a `{`, contents follow.
    AtRule,
    /// The end of the innermost open block.
    Close,
    /// The start and end of a comment inside the next selectors or declaration.
    Gap,
    /// Its offset and its [`Fault`].
    Fault,
}

#[derive(Clone, Copy)]
enum Fault {
    UnclosedComment,
    UnclosedBlock,
    ExtraBrace,
    NoSelector,
    NoProperty,
    NoColon,
    TooDeep,
}

pub fn read(text: &str, start: usize) -> Records {
    let mut reader = Reader { text, records: Records::default(), depth: 0 };
    let mut at = start;
    loop {
        at += whitespace_length(&text.as_bytes()[at..]);
        at = match &text.as_bytes()[at..] {
            [] => break,
            [b'/', b'*', ..] => reader.comment(at),
            [b';', ..] if reader.depth > 0 => at + 1,
            [b'}', ..] => reader.close(at),
            [b'@', name @ ..] if name_length(name) > 0 => reader.at_rule(at, at + 1 + name_length(name)),
            _ => reader.rule_or_declaration(at),
        };
    }
    for _ in 0..reader.depth {
        reader.fault(Fault::UnclosedBlock, at);
        reader.push(Record::Close, at, 0, 0);
    }
    reader.records
}

/// Each method that reads something is given its start, and returns its end.
struct Reader<'a> {
    text: &'a str,
    records: Records,
    depth: usize,
}

impl Reader<'_> {
    fn comment(&mut self, start: usize) -> usize {
        let end = start + comment_length(&self.text.as_bytes()[start..]);
        if self.text[start + 2..end].ends_with("*/") {
            self.push(Record::Comment, start, end, 0);
        } else {
            self.fault(Fault::UnclosedComment, start);
        }
        end
    }

    fn close(&mut self, brace: usize) -> usize {
        if self.depth == 0 {
            self.fault(Fault::ExtraBrace, brace);
        } else {
            self.depth -= 1;
            self.push(Record::Close, brace + 1, 0, 0);
        }
        brace + 1
    }

    fn at_rule(&mut self, start: usize, name_end: usize) -> usize {
        let end = scan::boundary(self.text, name_end);
        let terminator = self.byte(end);
        if terminator == Some(b'{') && self.depth == MAX_NESTING {
            return self.skip_block(Fault::TooDeep, start, end);
        }
        self.push(Record::AtRule, start, name_end, end);
        self.depth += usize::from(terminator == Some(b'{'));
        end + usize::from(matches!(terminator, Some(b'{' | b';')))
    }

    fn rule_or_declaration(&mut self, start: usize) -> usize {
        let mut end = scan::boundary(self.text, start);
        // Between top-level rules a semicolon ends nothing. In a custom property a block is a value.
        while self.depth == 0 && self.byte(end) == Some(b';') {
            end = scan::boundary(self.text, end + 1);
        }
        if self.depth > 0 && self.text[start..].starts_with("--") && self.colon(start, end).is_ok() {
            while self.byte(end) == Some(b'{') {
                end = scan::boundary(self.text, self.after_block(end));
            }
        }
        match self.byte(end) {
            Some(b'{') if end == start => return self.skip_block(Fault::NoSelector, start, end),
            Some(b'{') if self.depth == MAX_NESTING => return self.skip_block(Fault::TooDeep, start, end),
            Some(b'{') => return self.rule(start, end),
            _ if self.depth == 0 => self.fault(Fault::NoSelector, start),
            _ => self.declaration(start, end),
        }
        end
    }

    fn rule(&mut self, start: usize, brace: usize) -> usize {
        self.gaps(start, brace);
        let prelude = &self.text[start..brace];
        let mut selector = start;
        if prelude.contains(',') {
            let mut brackets = 0_usize;
            for (lexeme, offset, _) in span::spans(prelude) {
                match lexeme {
                    Lexeme::Function | Lexeme::Punctuation(b'(' | b'[') => brackets += 1,
                    Lexeme::Punctuation(b')' | b']') => brackets = brackets.saturating_sub(1),
                    Lexeme::Punctuation(b',') if brackets == 0 => {
                        self.push(Record::Selector, selector, start + offset, 0);
                        selector = start + offset + 1;
                    }
                    _ => {}
                }
            }
        }
        self.push(Record::Selector, selector, brace, 0);
        self.push(Record::Rule, start, 0, 0);
        self.depth += 1;
        brace + 1
    }

    fn declaration(&mut self, start: usize, end: usize) {
        match self.colon(start, end) {
            Ok(colon) if colon == start => self.fault(Fault::NoProperty, start),
            Ok(colon) => {
                self.gaps(start, end);
                self.push(Record::Declaration, start, colon, end);
            }
            Err(expected_at) => self.fault(Fault::NoColon, expected_at),
        }
    }

    /// The colon after a property, or where one was expected. Hacks such as `*zoom` count as properties.
    fn colon(&self, start: usize, end: usize) -> Result<usize, usize> {
        let plain = start + self.text[start..end].bytes().take_while(|&byte| is_name_byte(byte)).count();
        if self.byte(plain) == Some(b':') {
            return Ok(plain);
        }
        let mut is_name_over = false;
        for (lexeme, offset, _) in span::spans(&self.text[start..end]) {
            match lexeme {
                Lexeme::Punctuation(b':') => return Ok(start + offset),
                Lexeme::Comment => {}
                Lexeme::Whitespace => is_name_over = true,
                Lexeme::Function | Lexeme::Url | Lexeme::String => return Err(start + offset),
                _ if is_name_over => return Err(start + offset),
                _ => {}
            }
        }
        Err(end)
    }

    fn gaps(&mut self, start: usize, end: usize) {
        let text = &self.text[start..end];
        if text.contains('*') {
            for (_, offset, length) in span::spans(text).filter(|span| span.0 == Lexeme::Comment) {
                self.push(Record::Gap, start + offset, start + offset + length, 0);
            }
        }
    }

    fn skip_block(&mut self, fault: Fault, start: usize, brace: usize) -> usize {
        self.fault(fault, start);
        self.after_block(brace)
    }

    fn after_block(&self, brace: usize) -> usize {
        (scan::block_end(self.text, brace + 1, b'}') + 1).min(self.text.len())
    }

    fn byte(&self, at: usize) -> Option<u8> {
        self.text.as_bytes().get(at).copied()
    }

    fn fault(&mut self, fault: Fault, at: usize) {
        self.push(Record::Fault, at, fault as usize, 0);
    }

    fn push(&mut self, record: Record, first: usize, second: usize, third: usize) {
        self.records.push(record as u32, first, second, third);
    }
}
