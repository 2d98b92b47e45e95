//! Byte offsets to lines and UTF-16 columns.

/// A count of UTF-16 units is stored every this many bytes, so that a look-up in a
/// minified, one-line file does not rescan the line.
const STRIDE: usize = 256;

pub struct LineIndex<'a> {
    bytes: &'a [u8],
    line_starts: Vec<u32>,
    /// Empty for ASCII text, where bytes and units agree.
    units_before_stride: Vec<u32>,
}

impl<'a> LineIndex<'a> {
    pub fn new(text: &'a str) -> Self {
        let bytes = text.as_bytes();
        let ends_line = |&at: &usize| bytes[at] == b'\n' || bytes.get(at + 1) != Some(&b'\n');
        let mut line_starts = vec![0];
        line_starts
            .extend(memchr::memchr2_iter(b'\n', b'\r', bytes).filter(ends_line).map(|at| at as u32 + 1));

        let mut units_before_stride = Vec::new();
        if !text.is_ascii() {
            let mut units = 0;
            units_before_stride.push(0);
            for chunk in bytes.chunks(STRIDE) {
                units += utf16_length(chunk);
                units_before_stride.push(units);
            }
        }
        Self { bytes, line_starts, units_before_stride }
    }

    /// The line and column of a byte offset, both counted from 0.
    pub fn locate(&self, offset: usize) -> (u32, u32) {
        let offset = offset.min(self.bytes.len());
        let line = self.line_starts.partition_point(|&start| start as usize <= offset) - 1;
        (line as u32, self.units_before(offset) - self.units_before(self.line_starts[line] as usize))
    }

    pub fn cursor(&self) -> LineCursor<'_, 'a> {
        LineCursor { index: self, offset: 0, line: 0, column: 0 }
    }

    fn units_before(&self, offset: usize) -> u32 {
        match self.units_before_stride.get(offset / STRIDE) {
            Some(units) => units + utf16_length(&self.bytes[offset - offset % STRIDE..offset]),
            None => offset as u32,
        }
    }
}

/// As [`LineIndex::locate`] with no index, which is quicker for a handful of offsets.
/// `None` on a long line, or after a `\r`.
pub fn locate_directly(text: &str, offset: usize) -> Option<(u32, u32)> {
    let before = &text.as_bytes()[..offset.min(text.len())];
    let line_start = memchr::memrchr(b'\n', before).map_or(0, |end| end + 1);
    let locate = || (memchr::memchr_iter(b'\n', before).count() as u32, utf16_length(&before[line_start..]));
    (before.len() - line_start <= 4 * STRIDE && memchr::memchr(b'\r', before).is_none()).then(locate)
}

/// Locates many offsets, quickly when each is a little past the one before.
pub struct LineCursor<'i, 'a> {
    index: &'i LineIndex<'a>,
    offset: usize,
    line: u32,
    column: u32,
}

impl LineCursor<'_, '_> {
    /// As [`LineIndex::locate`].
    #[inline]
    pub fn locate(&mut self, offset: usize) -> (u32, u32) {
        let LineIndex { bytes, line_starts, units_before_stride } = self.index;
        let offset = offset.min(bytes.len());
        if offset.wrapping_sub(self.offset) > STRIDE {
            (self.line, self.column) = self.index.locate(offset);
        } else {
            while let Some(&next) = line_starts.get(self.line as usize + 1)
                && next as usize <= offset
            {
                (self.offset, self.line, self.column) = (next as usize, self.line + 1, 0);
            }
            let passed = &bytes[self.offset..offset];
            let is_ascii = units_before_stride.is_empty() || passed.is_ascii();
            self.column += if is_ascii { passed.len() as u32 } else { utf16_length(passed) };
        }
        self.offset = offset;
        (self.line, self.column)
    }
}

fn utf16_length(utf8: &[u8]) -> u32 {
    utf8.iter().map(|&byte| u32::from(byte & 0xC0 != 0x80) + u32::from(byte >= 0xF0)).sum()
}
