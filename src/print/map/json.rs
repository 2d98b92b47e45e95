//! JSON strings. A map holds all of its sources, so this is a good part of the time that it takes.

use crate::source::lanes::{LANES, Lanes};

/// Appends an array of strings and nulls.
pub fn push_array<'t>(json: &mut Vec<u8>, items: impl Iterator<Item = Option<&'t str>>) {
    json.push(b'[');
    for (index, item) in items.enumerate() {
        json.extend((index > 0).then_some(b','));
        match item {
            Some(text) => push_string(json, text),
            None => json.extend_from_slice(b"null"),
        }
    }
    json.push(b']');
}

fn push_string(json: &mut Vec<u8>, text: &str) {
    json.push(b'"');
    let mut rest = text.as_bytes();
    while let Some(chunk) = rest.first_chunk() {
        // Copying a fixed length and taking some back needs no call.
        json.extend_from_slice(chunk);
        let lanes = Lanes::new(chunk);
        match (lanes.is_within(0, b' ' - 1) | lanes.is(b'"') | lanes.is(b'\\')).bits() {
            0 => rest = &rest[LANES..],
            found => {
                let plain = found.trailing_zeros() as usize;
                json.truncate(json.len() - LANES + plain);
                push_byte(json, rest[plain]);
                rest = &rest[plain + 1..];
            }
        }
    }
    rest.iter().for_each(|&byte| push_byte(json, byte));
    json.push(b'"');
}

#[inline]
fn push_byte(json: &mut Vec<u8>, byte: u8) {
    match byte {
        b'\n' => json.extend_from_slice(b"\\n"),
        b'\r' => json.extend_from_slice(b"\\r"),
        b'\t' => json.extend_from_slice(b"\\t"),
        b'"' | b'\\' => json.extend_from_slice(&[b'\\', byte]),
        ..b' ' => json.extend_from_slice(format!("\\u{byte:04x}").as_bytes()),
        _ => json.push(byte),
    }
}

#[cfg(test)]
mod tests {
    use super::push_array;

    #[test]
    fn any_text_reads_back() {
        let mut random = fastrand::Rng::with_seed(1);
        let pieces = ["a", "plain text", "\"", "\\", "\n", "\r", "\t", "\0", "\x1F", "\x7F", "é", "😀"];
        for length in 0..200 {
            let text: String = (0..length).map(|_| pieces[random.usize(..pieces.len())]).collect();
            let mut json = Vec::new();
            push_array(&mut json, [Some(&*text), None].into_iter());
            assert_eq!(serde_json::from_slice::<Vec<Option<String>>>(&json).unwrap(), [Some(text), None]);
        }
    }
}
