//! Bytes to text: <https://drafts.csswg.org/css-syntax/#input-byte-stream>.

use std::borrow::Cow;

use cssparser::EncodingSupport;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::{ErrorKind, Position, Problem, limits};

pub struct Decoded<'a> {
    /// Without a byte order mark, and with U+FFFD for each invalid sequence.
    pub text: Cow<'a, str>,
    /// The first invalid sequence, as a position in `text`.
    pub problem: Option<Problem>,
}

/// Decodes by the byte order mark, else by `@charset`, else as UTF-8.
pub fn decode(bytes: &[u8]) -> Decoded<'_> {
    if bytes.len() > limits::MAX_INPUT_BYTES {
        return Decoded::too_large();
    }
    let (encoding, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, mark_length)) => (encoding, &bytes[mark_length..]),
        None => (cssparser::stylesheet_encoding::<Encodings>(bytes, None, None), bytes),
    };
    let (text, malformed) = encoding.decode_without_bom_handling(bytes);
    let problem = if encoding == UTF_8 && looks_like_utf16(bytes) {
        let message = "The file looks like UTF-16 with no byte order mark. Save it as UTF-8";
        Some(Problem::new(ErrorKind::InvalidEncoding, message, Position(0)))
    } else {
        malformed.then(|| invalid_bytes(encoding, bytes, &text))
    };
    Decoded { text, problem }
}

impl<'a> Decoded<'a> {
    /// Text that the caller has decoded already, so that its `@charset` no longer applies.
    pub fn from_text(text: &'a str) -> Self {
        if text.len() > limits::MAX_INPUT_BYTES {
            return Self::too_large();
        }
        Self { text: Cow::Borrowed(text.strip_prefix('\u{FEFF}').unwrap_or(text)), problem: None }
    }

    /// Fails on the problem, or under error recovery warns of it.
    pub fn check(&self, error_recovery: bool, warnings: &mut Vec<Problem>) -> Result<(), Problem> {
        match self.problem.clone() {
            Some(problem) if problem.is_fatal() || !error_recovery => return Err(problem),
            problem => warnings.extend(problem),
        }
        Ok(())
    }

    fn too_large() -> Self {
        let message = format!("The input is larger than {} MiB", limits::MAX_INPUT_BYTES >> 20);
        Self {
            text: Cow::Borrowed(""),
            problem: Some(Problem::new(ErrorKind::LimitExceeded, message, Position(0))),
        }
    }
}

fn looks_like_utf16(bytes: &[u8]) -> bool {
    matches!(bytes, [1..=127, 0, 1..=127, 0, ..] | [0, 1..=127, 0, 1..=127, ..])
}

fn invalid_bytes(encoding: &'static Encoding, bytes: &[u8], text: &str) -> Problem {
    let (offset, advice) = match std::str::from_utf8(bytes) {
        Err(error) if encoding == UTF_8 => (error.valid_up_to(), ", or name its encoding in a @charset rule"),
        _ => (text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0), ""),
    };
    let message = format!(
        "The file has bytes that are invalid in its encoding, {}. Save it as UTF-8{advice}",
        encoding.name()
    );
    Problem::new(ErrorKind::InvalidEncoding, message, Position(offset as u32)).about(encoding.name())
}

struct Encodings;

impl EncodingSupport for Encodings {
    type Encoding = &'static Encoding;

    fn from_label(label: &[u8]) -> Option<Self::Encoding> {
        Encoding::for_label(label)
    }

    fn utf8() -> Self::Encoding {
        UTF_8
    }

    fn is_utf16_be_or_le(encoding: &Self::Encoding) -> bool {
        *encoding == UTF_16BE || *encoding == UTF_16LE
    }
}
