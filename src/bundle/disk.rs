//! All the I/O of the core. The WebAssembly module has `wasm/disk.rs` in its place.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

pub fn is_file(path: &str) -> bool {
    Path::new(path).is_file()
}

pub fn is_directory(path: &Path) -> bool {
    path.is_dir()
}

/// `None` if it is not a regular file.
pub fn file_length(path: &str) -> io::Result<Option<u64>> {
    std::fs::metadata(path).map(|metadata| metadata.is_file().then_some(metadata.len()))
}

/// At most `length` bytes, even if the file has grown.
pub fn read(path: &str, length: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(length as usize);
    std::fs::File::open(path)?.take(length).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub fn real_path(path: &Path) -> Option<PathBuf> {
    std::fs::canonicalize(path).ok()
}

pub fn absolute_path(path: &Path) -> Option<PathBuf> {
    std::path::absolute(path).ok()
}

pub fn is_absolute(path: &str) -> bool {
    Path::new(path).is_absolute()
}

pub fn current_directory() -> Option<String> {
    std::env::current_dir().ok()?.into_os_string().into_string().ok()
}
