//! The hash in generated names and placeholders. It equals Lightning CSS's, and must never change.

use std::hash::Hasher;

use base64::Engine;
use base64::alphabet::Alphabet;
use base64::engine::general_purpose::{GeneralPurpose, NO_PAD};
use siphasher::sip::SipHasher13;

const ENCODING: GeneralPurpose =
    match Alphabet::new("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890_-") {
        Ok(alphabet) => GeneralPurpose::new(&alphabet, NO_PAD),
        Err(_) => panic!("the alphabet has 64 distinct characters"),
    };

/// Six letters, digits, `_` or `-`: the low 32 bits of SipHash-1-3, with a zero key, of `text` and a byte 0xFF.
pub fn short_hash(text: &str) -> String {
    let mut hasher = SipHasher13::new();
    hasher.write(text.as_bytes());
    hasher.write(&[0xFF]);
    ENCODING.encode((hasher.finish() as u32).to_le_bytes())
}

#[cfg(test)]
mod tests {
    use super::short_hash;

    #[test]
    fn equals_the_hash_of_lightning_css() {
        assert_eq!(short_hash("test.css"), "EgL3uq");
        assert_eq!(short_hash("a.css"), "CK9avG");
    }
}
