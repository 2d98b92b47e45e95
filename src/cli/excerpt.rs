//! The part of a source line that a message points at, made safe for a terminal.

use unicode_width::UnicodeWidthStr;

use crate::source::LineIndex;

/// How many characters to show on each side of the position, so that a minified file stays short.
const REACH: usize = 48;

pub struct Excerpt {
    pub text: String,
    /// How many columns of the terminal come before the position.
    pub indent: usize,
}

impl Excerpt {
    /// `line` and `column` are as diagnostics give them.
    pub fn at(source: &str, lines: &LineIndex<'_>, line: u32, column: u32) -> Self {
        let wanted = (line.saturating_sub(1), column.saturating_sub(1));
        let (before, after) = source.split_at(offset_of(source, lines, wanted));
        let before: String = clip(before.chars().rev()).chars().rev().collect();
        let before = printable(&before);
        Self { indent: before.width(), text: before + printable(&clip(after.chars())).trim_end() }
    }
}

/// Control characters could move the cursor or change the terminal, and directional ones reorder the line.
pub fn printable(text: &str) -> String {
    let replace = |char| match char {
        '\t' => ' ',
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if char.is_control() => char::REPLACEMENT_CHARACTER,
        _ => char,
    };
    text.chars().map(replace).collect()
}

/// A binary search, since a line may be megabytes long.
fn offset_of(source: &str, lines: &LineIndex<'_>, wanted: (u32, u32)) -> usize {
    let (mut low, mut high) = (0, source.len());
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if lines.locate(middle) < wanted { (middle + 1, high) } else { (low, middle) };
    }
    (low..source.len()).find(|&offset| source.is_char_boundary(offset)).unwrap_or(source.len())
}

/// Up to the end of the line or of the reach.
fn clip(chars: impl Iterator<Item = char>) -> String {
    let mut line = chars.take_while(|char| !matches!(char, '\n' | '\r')).fuse();
    let mut text: String = line.by_ref().take(REACH).collect();
    if line.next().is_some() {
        text.push_str("...");
    }
    text
}
