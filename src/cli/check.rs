//! `--check`: reports what is invalid, and writes nothing.

use super::reader::Readings;
use crate::{Diagnostic, Options, validate};

/// What is wrong in the files that a job read.
pub fn findings(readings: &Readings, options: &Options) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for (name, reading) in readings {
        let Some(bytes) = &reading.bytes else { continue };
        match validate(bytes.as_slice(), &Options { filename: name.clone(), ..options.clone() }) {
            Ok(findings) => found.extend(findings.into_iter().map(|finding| finding.diagnostic)),
            Err(error) => found.push(error),
        }
    }
    found
}
