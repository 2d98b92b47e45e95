//! Byte offsets to lines and UTF-16 columns.

use super::lanes::{LANES, Lanes};

/// A count of UTF-16 units is stored every this many bytes, so that a look-up in a
/// minified, one-line file does not rescan the line.
const STRIDE: usize = 64;

/// Up to this far ahead, stepping over lines is quicker than searching for one.
const NEAR: usize = 256;

/// Counting the lines before an offset is worth it only if its own line is shorter than this.
const LONG_LINE: usize = 1024;

pub struct LineIndex<'a> {
    bytes: &'a [u8],
    line_starts: Vec<u32>,
    /// Empty for ASCII text, where bytes and units agree.
    strides: Vec<Stride>,
}

#[derive(Clone, Copy)]
struct Stride {
    units_before: u32,
    is_ascii: bool,
}

impl<'a> LineIndex<'a> {
    pub fn new(text: &'a str) -> Self {
        let bytes = text.as_bytes();
        let mut strides = Vec::new();
        if !text.is_ascii() {
            let (whole, last) = bytes.as_chunks::<STRIDE>();
            let mut units_before = 0;
            strides.extend(whole.iter().map(|chunk| {
                let stride = Stride { units_before, is_ascii: chunk.is_ascii() };
                units_before += if stride.is_ascii { STRIDE as u32 } else { utf16_length(chunk) };
                stride
            }));
            strides.push(Stride { units_before, is_ascii: last.is_ascii() });
        }
        Self { bytes, line_starts: line_starts(bytes), strides }
    }

    /// The line and column of a byte offset, both counted from 0.
    pub fn locate(&self, offset: usize) -> (u32, u32) {
        self.cursor().locate(offset)
    }

    pub fn cursor(&self) -> LineCursor<'_, 'a> {
        LineCursor { index: self, line: 0, offset: 0 }
    }

    #[inline]
    fn units_before(&self, offset: usize) -> u32 {
        match self.strides.get(offset / STRIDE) {
            None => offset as u32,
            Some(Stride { units_before, is_ascii: true }) => units_before + (offset % STRIDE) as u32,
            Some(stride) => stride.units_before + utf16_length(&self.bytes[offset - offset % STRIDE..offset]),
        }
    }
}

fn line_starts(bytes: &[u8]) -> Vec<u32> {
    let mut starts = Vec::with_capacity(bytes.len() / 16 + 1);
    starts.push(0);
    let mut read = |from: usize, chunk: &[u8; LANES]| {
        let lanes = Lanes::new(chunk);
        let mut found = (lanes.is(b'\n') | lanes.is(b'\r')).bits();
        while found != 0 {
            let at = from + found.trailing_zeros() as usize;
            if bytes[at] == b'\n' || bytes.get(at + 1) != Some(&b'\n') {
                starts.push(at as u32 + 1);
            }
            found &= found - 1;
        }
    };
    let (whole, rest) = bytes.as_chunks();
    whole.iter().enumerate().for_each(|(index, chunk)| read(index * LANES, chunk));
    let mut last = [0; LANES];
    last[..rest.len()].copy_from_slice(rest);
    read(bytes.len() - rest.len(), &last);
    starts
}

/// As [`LineIndex::locate`] with no index, which is quicker for a handful of offsets.
/// `None` on a long line, or after a `\r`.
pub fn locate_directly(text: &str, offset: usize) -> Option<(u32, u32)> {
    let before = &text.as_bytes()[..offset.min(text.len())];
    let line_start = memchr::memrchr(b'\n', before).map_or(0, |end| end + 1);
    let locate = || (memchr::memchr_iter(b'\n', before).count() as u32, utf16_length(&before[line_start..]));
    (before.len() - line_start <= LONG_LINE && memchr::memchr(b'\r', before).is_none()).then(locate)
}

/// Locates many offsets, quickly when each is a little past the one before.
pub struct LineCursor<'i, 'a> {
    index: &'i LineIndex<'a>,
    offset: usize,
    line: usize,
}

impl LineCursor<'_, '_> {
    /// As [`LineIndex::locate`].
    #[inline]
    pub fn locate(&mut self, offset: usize) -> (u32, u32) {
        let LineIndex { bytes, line_starts, .. } = self.index;
        let offset = offset.min(bytes.len());
        let is_reached = |start: &u32| *start as usize <= offset;
        if offset.wrapping_sub(self.offset) > NEAR {
            self.line = line_starts.partition_point(is_reached) - 1;
        }
        while line_starts.get(self.line + 1).is_some_and(is_reached) {
            self.line += 1;
        }
        self.offset = offset;
        let start = line_starts[self.line] as usize;
        (self.line as u32, self.index.units_before(offset) - self.index.units_before(start))
    }
}

fn utf16_length(utf8: &[u8]) -> u32 {
    utf8.iter().map(|&byte| u32::from(byte & 0xC0 != 0x80) + u32::from(byte >= 0xF0)).sum()
}
