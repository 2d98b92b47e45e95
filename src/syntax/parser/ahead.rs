//! Parses the later parts of a large file on other threads.
//!
//! Finding a true cut would take a scan of all that precedes it, so each thread guesses: it starts after some
//! `}` and reads runs of rules, as if in a rule list. The main parser takes a run over only on arriving at its
//! very first byte in such a list. A wrong guess is thus never used, and the tree is the same on any number of threads.

use std::sync::Mutex;
use std::vec::IntoIter;

use super::at_rules::Header;
use super::{Comments, Contents, ParseOptions, Parser};
use crate::source::{Arena, Problem, Source, parallel};
use crate::syntax::{Block, Context, DeclarationId, Declarations, Entry};

/// Waking a thread costs as much as parsing a few kilobytes.
const MIN_PART_BYTES: usize = 32 << 10;

/// What the main parser reads while the others wake.
const HEAD_START: usize = 8 << 10;

/// A run is read as if this deep, so that it is within the nesting limit wherever it is taken over.
const ASSUMED_DEPTH: usize = 16;

pub(super) const RULE_LIST: Contents = Contents::Rules { scoped: false };

pub(super) struct Part<'a> {
    from: usize,
    until: usize,
    /// Locked while it is being read. `None` once the main parser has come, so that it never waits for a busy pool.
    reading: Mutex<Option<Reading<'a>>>,
}

#[derive(Default)]
pub(super) struct Reading<'a> {
    runs: IntoIter<Run<'a>>,
    declarations: Declarations<'a>,
    /// By id: the text that it was interned under, and its id in the main parser once it has one.
    origins: Vec<(Option<&'a [u8]>, Option<DeclarationId>)>,
}

struct Run<'a> {
    start: usize,
    end: usize,
    block: Block<'a>,
    warnings: Vec<Problem>,
}

/// All parts but the first. There are none where the meaning of a rule depends on those before it.
pub(super) fn later_parts<'a>(text: &str, options: ParseOptions) -> Vec<Part<'a>> {
    let is_sequential = options.css_modules || options.verbatim || options.comments == Comments::First;
    let count = if is_sequential { 1 } else { parallel::thread_count(text.len() / MIN_PART_BYTES) };
    let cut = |index: usize| text.len() - (text.len() - HEAD_START) / count * (count - index);
    (1..count)
        .map(|index| Part {
            from: cut(index),
            until: cut(index + 1),
            reading: Mutex::new(Some(Reading::default())),
        })
        .collect()
}

impl<'a> Part<'a> {
    pub(super) fn read(&self, source: &Source<'a>, options: ParseOptions, arena: &Arena<'a>) {
        let Ok(mut slot) = self.reading.lock() else { return };
        let Some(reading) = slot.as_mut() else { return };
        let mut warnings = Vec::new();
        // An error ends a run, and is left for the main parser to meet.
        let mut parser =
            Parser::new(source, ParseOptions { error_recovery: false, ..options }, arena, &mut warnings);
        (parser.offset, parser.depth) = (self.from, ASSUMED_DEPTH);
        let mut runs = Vec::new();
        while let Some(brace) =
            parser.text.as_bytes().get(parser.offset..self.until).and_then(|rest| memchr::memchr(b'}', rest))
        {
            parser.offset += brace + 1;
            runs.extend(Some(parser.read_run(self.until)).filter(|run| !run.block.is_empty()));
        }
        let mut origins = vec![(None, None); parser.declarations.count()];
        parser.interned.items().iter().for_each(|&(text, id)| origins[id.index()].0 = Some(text));
        *reading = Reading { runs: runs.into_iter(), declarations: parser.declarations, origins };
    }
}

impl<'a> Parser<'a, '_> {
    fn read_run(&mut self, until: usize) -> Run<'a> {
        self.skip_whitespace();
        let mut run =
            Run { start: self.offset, end: self.offset, block: Block::default(), warnings: Vec::new() };
        // `-->` means something else at the top level.
        while self.offset < until && !matches!(self.byte(self.offset), Some(b'}' | b'-')) {
            let count = run.block.rules.len();
            if self.item(&mut run.block, RULE_LIST).is_err() {
                run.block.rules.truncate(count);
                break;
            }
            self.skip_whitespace();
            run.end = self.offset;
            run.warnings.append(self.warnings);
        }
        self.warnings.clear();
        run
    }

    /// Adds the run that starts here to `block`, if there is one, and notes where to look next.
    #[cold]
    pub(super) fn take_run(&mut self, block: &mut Block<'a>) {
        let offset = self.offset;
        while let [part, rest @ ..] = self.later_parts
            && part.from <= offset
        {
            self.reading = part.reading.lock().ok().and_then(|mut slot| slot.take()).unwrap_or_default();
            self.later_parts = rest;
        }
        while self.reading.runs.as_slice().first().is_some_and(|run| run.start <= offset) {
            // At the top level a `}` closes nothing, and belongs to whatever it follows.
            let fits = |run: &Run| {
                run.start == offset && (self.depth > 0 || self.text.as_bytes().get(run.end) != Some(&b'}'))
            };
            let run = self.reading.runs.next().filter(fits);
            if let Some(run) = run.filter(|_| self.depth <= ASSUMED_DEPTH && self.header == Header::Over) {
                self.adopt(run, block);
            }
        }
        let next_run = self.reading.runs.as_slice().first().map(|run| run.start);
        self.next_run = next_run
            .into_iter()
            .chain(self.later_parts.first().map(|part| part.from))
            .min()
            .unwrap_or(usize::MAX);
    }

    /// Declarations get the ids that this parser would have given them.
    fn adopt(&mut self, mut run: Run<'a>, block: &mut Block<'a>) {
        run.block.each_block(&mut |block| {
            for entry in &mut block.entries {
                entry.id = self.reading.origins[entry.id.index()]
                    .1
                    .unwrap_or_else(|| self.adopt_declaration(*entry));
            }
        });
        block.rules.append(&mut run.block.rules);
        run.warnings.into_iter().for_each(|warning| self.warn(warning));
        self.offset = run.end;
    }

    fn adopt_declaration(&mut self, Entry { id: theirs, at }: Entry) -> DeclarationId {
        let (text, next) = (self.reading.origins[theirs.index()].0, self.declarations.next_id());
        let id = text.map_or(next, |text| self.interned.intern(text, || next));
        if id == next {
            let mut declaration = self.reading.declarations[theirs];
            // Its first occurrence was in a wrong guess, and so are the positions of its tokens.
            if let Some(text) = text.filter(|_| declaration.at != at) {
                let start = (at.0 - self.start.0) as usize;
                let text = &self.text[start..start + text.len()];
                declaration = self.declaration(text, at, Context::Property).unwrap_or(declaration);
            }
            self.declarations.push(declaration);
        }
        self.reading.origins[theirs.index()].1 = Some(id);
        id
    }
}
