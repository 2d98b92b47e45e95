//! The line that `--stats` prints.

use super::excerpt::printable;

/// The default of `gzip`, and of most servers.
const GZIP_LEVEL: u8 = 6;
/// Its header and trailer, with no file name.
const GZIP_FRAME_BYTES: usize = 18;

pub fn line(name: &str, before: usize, code: &str) -> String {
    let gzipped = miniz_oxide::deflate::compress_to_vec(code.as_bytes(), GZIP_LEVEL).len() + GZIP_FRAME_BYTES;
    let change = match before {
        0 => String::new(),
        _ => format!(" ({:+.1}%)", (code.len() as f64 / before as f64 - 1.0) * 100.0),
    };
    let [before, after, gzipped] = [before, code.len(), gzipped].map(with_commas);
    format!("{}: {before} -> {after} bytes{change}, {gzipped} gzipped\n", printable(name))
}

fn with_commas(number: usize) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", with_commas(number / 1000), number % 1000),
    }
}
