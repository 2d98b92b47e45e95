//! The provider that reads from disk.

use std::io;

use super::disk::{self, is_file};
use super::{Provider, Resolution, packages};
use crate::source::{limits, paths};

/// Reads files from disk, and never from the network.
///
/// A specifier is a URL: remote ones stay imports, and others lose their query and fragment.
/// One that names no file beside its importer is looked for in `node_modules`.
#[derive(Clone, Copy, Debug, Default)]
pub struct FileSystem;

impl Provider for FileSystem {
    fn resolve(&self, specifier: &str, importer: &str) -> io::Result<Resolution> {
        let url = specifier.trim_ascii();
        let local = url.strip_prefix("file://").filter(|path| path.starts_with('/'));
        // On Windows, `C:` is a drive.
        let is_remote = paths::has_scheme(url) && !disk::is_absolute(url) || url.starts_with("//");
        if is_remote && local.is_none() {
            return Ok(Resolution::External(specifier.to_owned()));
        }
        let path = url_path(local.map_or(url, |path| if cfg!(windows) { &path[1..] } else { path }));
        if path.is_empty() {
            return Ok(Resolution::File(importer.to_owned()));
        }
        let directory = paths::directory(importer);
        let beside = paths::join(directory, &path);
        let is_bare = !path.starts_with(['.', '/']);
        if !is_bare && path == specifier || is_file(&beside) {
            return Ok(Resolution::File(beside));
        }
        // Tools write paths where URLs belong, and a path may hold `#` or `%`.
        let literal =
            Some(paths::join(directory, specifier)).filter(|literal| path != specifier && is_file(literal));
        let found = match literal {
            None if is_bare => packages::resolve(path.strip_prefix('~').unwrap_or(&path), directory)?,
            literal => literal,
        };
        Ok(Resolution::File(found.unwrap_or(beside)))
    }

    fn read(&self, path: &str) -> io::Result<Vec<u8>> {
        // Opening a pipe could wait for ever, and a device may never end.
        let length = disk::file_length(path)?.ok_or_else(|| io::Error::other("it is not a regular file"))?;
        if length > limits::MAX_INPUT_BYTES as u64 {
            return Err(io::Error::other(format!("it is larger than {} MiB", limits::MAX_INPUT_BYTES >> 20)));
        }
        disk::read(path, length)
    }

    fn current_directory(&self) -> Option<String> {
        disk::current_directory()
    }
}

/// The path that a server would get: <https://url.spec.whatwg.org/#path-state>.
fn url_path(url: &str) -> String {
    let mut rest = url.split(['?', '#']).next().unwrap_or_default().as_bytes();
    let mut path = Vec::with_capacity(rest.len());
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    while let [byte, after @ ..] = rest {
        rest = after;
        match (byte, after) {
            (b'\t' | b'\n' | b'\r', _) => {}
            (b'\\', _) => path.push(b'/'),
            (b'%', [high, low, after @ ..]) if high.is_ascii_hexdigit() && low.is_ascii_hexdigit() => {
                path.extend(digit(high).zip(digit(low)).map(|(high, low)| (high * 16 + low) as u8));
                rest = after;
            }
            _ => path.push(*byte),
        }
    }
    String::from_utf8_lossy(&path).into_owned()
}
