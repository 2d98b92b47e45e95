//! Errors and warnings as text. They are always coloured here; `streams` knows whether that may stay.

use std::fmt::Write;

use clap::builder::styling::{AnsiColor, Style};

use super::excerpt::{Excerpt, printable};
use super::reader::Readings;
use crate::source::{LineIndex, decode};
use crate::{Diagnostic, Location};

/// A message may quote its subject, which can be as long as the input.
const MAX_MESSAGE_CHARS: usize = 400;

const BOLD: Style = Style::new().bold();
const GUTTER: Style = AnsiColor::Blue.on_default().bold();

#[derive(Clone, Copy)]
pub enum Severity {
    Error,
    Warning,
}

impl Severity {
    fn label_and_style(self) -> (&'static str, Style) {
        match self {
            Self::Error => ("error", AnsiColor::Red.on_default().bold()),
            Self::Warning => ("warning", AnsiColor::Yellow.on_default().bold()),
        }
    }
}

/// An error that has no place in a stylesheet.
pub fn error(message: &str) -> String {
    headline(Severity::Error, message)
}

pub struct Report<'r> {
    pub text: String,
    readings: &'r Readings,
}

impl<'r> Report<'r> {
    pub fn new(readings: &'r Readings) -> Self {
        Self { text: String::new(), readings }
    }

    /// Sorts them by place, so that each file is decoded once.
    pub fn add_all(&mut self, severity: Severity, diagnostics: &[Diagnostic]) {
        let mut sorted: Vec<_> = diagnostics.iter().collect();
        sorted.sort_by_key(|each| (&each.location.filename, each.location.line, each.location.column));
        for in_file in sorted.chunk_by(|a, b| a.location.filename == b.location.filename) {
            let reading = self.readings.get(&in_file[0].location.filename);
            let source =
                decode(reading.and_then(|reading| reading.bytes.as_deref()).unwrap_or_default()).text;
            let lines = LineIndex::new(&source);
            for diagnostic in in_file {
                let Location { line, column, .. } = diagnostic.location;
                self.add(severity, diagnostic, &Excerpt::at(&source, &lines, line, column));
            }
        }
    }

    fn add(&mut self, severity: Severity, diagnostic: &Diagnostic, excerpt: &Excerpt) {
        let Location { filename, line, column } = &diagnostic.location;
        let (_, style) = severity.label_and_style();
        let margin = " ".repeat(line.to_string().len());
        let out = &mut self.text;
        // The core's advice names the option as the JavaScript API does.
        *out +=
            &headline(severity, &diagnostic.message.replace("the errorRecovery option", "--error-recovery"));
        let _ = writeln!(out, "{margin}{GUTTER}-->{GUTTER:#} {}:{line}:{column}", shortened(filename));
        if !excerpt.text.is_empty() {
            let _ = writeln!(out, "{GUTTER}{line} |{GUTTER:#} {}", excerpt.text);
            let _ =
                writeln!(out, "{GUTTER}{margin} |{GUTTER:#} {}{style}^{style:#}", " ".repeat(excerpt.indent));
        }
    }
}

fn headline(severity: Severity, message: &str) -> String {
    let (label, style) = severity.label_and_style();
    format!("{style}{label}:{style:#} {BOLD}{}{BOLD:#}\n", shortened(message))
}

/// Leaves out the middle, since the cause often comes after a long name.
fn shortened(text: &str) -> String {
    let offsets = || text.char_indices().map(|(offset, _)| offset);
    match (offsets().nth(MAX_MESSAGE_CHARS / 2), offsets().nth_back(MAX_MESSAGE_CHARS / 2)) {
        (Some(head), Some(tail)) if head < tail => {
            printable(&format!("{}...{}", &text[..head], &text[tail..]))
        }
        _ => printable(text),
    }
}
