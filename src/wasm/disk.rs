//! `bundle/disk.rs` through the host, which has files under Node and none in a browser.

use std::io;
use std::path::{Path, PathBuf};

use super::host;

pub fn is_file(path: &str) -> bool {
    matches!(file_length(path), Ok(Some(_)))
}

pub fn is_directory(path: &Path) -> bool {
    host::ask("isDirectory", &path.to_string_lossy()).is_some()
}

pub fn file_length(path: &str) -> io::Result<Option<u64>> {
    match host::ask("fileLength", path) {
        Some(length) => Ok(length.parse().ok()),
        None => failure().map_or(Ok(None), Err),
    }
}

pub fn read(path: &str, length: u64) -> io::Result<Vec<u8>> {
    host::call("read", path);
    let mut bytes = host::receive().ok_or_else(|| failure().unwrap_or(io::ErrorKind::Other.into()))?;
    bytes.truncate(length as usize);
    Ok(bytes)
}

pub fn real_path(path: &Path) -> Option<PathBuf> {
    host::ask("realPath", path.to_str()?).map(PathBuf::from)
}

pub fn absolute_path(path: &Path) -> Option<PathBuf> {
    host::ask("absolutePath", path.to_str()?).map(PathBuf::from)
}

pub fn is_absolute(path: &str) -> bool {
    host::ask("isAbsolute", path).is_some()
}

pub fn current_directory() -> Option<String> {
    host::ask("absolutePath", ".")
}

/// A service that fails answers with nothing, and then with the reason.
fn failure() -> Option<io::Error> {
    host::receive_text().map(io::Error::other)
}
