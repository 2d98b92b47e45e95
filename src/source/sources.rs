//! The files of one compilation, laid end to end so that one number names any place in them.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::diagnostic::Details;
use super::lines::locate_directly;
use super::{Diagnostic, LineIndex, Location, Problem};

/// A byte offset into the concatenation of all [`Sources`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position(pub u32);

impl Position {
    pub fn plus(self, bytes: usize) -> Self {
        Self(self.0 + bytes as u32)
    }
}

pub struct Source<'a> {
    pub name: &'a str,
    pub text: &'a str,
    /// The position of the first byte of `text`.
    pub start: Position,
    lines: OnceLock<LineIndex<'a>>,
    lookups: AtomicUsize,
}

impl<'a> Source<'a> {
    pub fn new(name: &'a str, text: &'a str, start: Position) -> Self {
        Self { name, text, start, lines: OnceLock::new(), lookups: AtomicUsize::new(0) }
    }

    /// The line and UTF-16 column of a position in this file, both counted from 0.
    pub fn line_and_column(&self, at: Position) -> (u32, u32) {
        let offset = (at.0 - self.start.0) as usize;
        // Indexing a large file for a few warnings would cost a tenth of its compile.
        let is_among_first = self.lines.get().is_none() && self.lookups.fetch_add(1, Ordering::Relaxed) < 24;
        is_among_first
            .then(|| locate_directly(self.text, offset))
            .flatten()
            .unwrap_or_else(|| self.lines().locate(offset))
    }

    /// The text from a position on. It is empty for a position that is not in this file.
    pub fn text_from(&self, at: Position) -> &'a str {
        at.0.checked_sub(self.start.0).and_then(|offset| self.text.get(offset as usize..)).unwrap_or_default()
    }

    pub fn lines(&self) -> &LineIndex<'a> {
        self.lines.get_or_init(|| LineIndex::new(self.text))
    }

    /// The end of the text counts, as an error can be there.
    pub fn contains(&self, at: Position) -> bool {
        (self.start..=self.start.plus(self.text.len())).contains(&at)
    }
}

/// Files in the order of their starts. The first starts at 0.
#[derive(Default)]
pub struct Sources<'a>(Vec<Source<'a>>);

impl<'a> Sources<'a> {
    pub fn single(name: &'a str, text: &'a str) -> Self {
        Self(vec![Source::new(name, text, Position(0))])
    }

    /// Returns where it starts: a byte past the last file's end, which is a position of that file.
    pub fn push(&mut self, name: &'a str, text: &'a str) -> Position {
        let start = Position(self.total_length() as u32 + u32::from(!self.is_empty()));
        self.0.push(Source::new(name, text, start));
        start
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn total_length(&self) -> usize {
        self.0.last().map_or(0, |last| last.start.0 as usize + last.text.len())
    }

    pub fn first(&self) -> &Source<'a> {
        &self.0[0]
    }

    pub fn containing(&self, at: Position) -> &Source<'a> {
        &self.0[self.index_of(at)]
    }

    pub fn index_of(&self, at: Position) -> usize {
        self.0.partition_point(|source| source.start <= at) - 1
    }

    pub fn iter(&self) -> std::slice::Iter<'_, Source<'a>> {
        self.0.iter()
    }

    pub fn locate(&self, at: Position) -> Location {
        let source = self.containing(at);
        let (line, column) = source.line_and_column(at);
        Location { filename: source.name.to_owned(), line: line + 1, column: column + 1 }
    }

    pub fn explain(&self, problem: Problem) -> Diagnostic {
        let Details { kind, message, subject, at } = *problem.0;
        Diagnostic { kind, message, subject, location: self.locate(at) }
    }
}
