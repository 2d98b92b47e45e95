//! Where a bundle's files come from.

use std::io;

/// Finds and reads the files of a bundle. It is called from several threads at once.
///
/// Paths mean nothing to the bundler: two imports are of one file when their paths are equal.
/// Only rebasing URLs and naming the sources of a map take them for paths.
pub trait Provider: Sync {
    /// What the URL of an `@import` in the file `importer` refers to.
    ///
    /// # Errors
    /// The bundle fails with this error's message, at the position of the `@import`.
    fn resolve(&self, specifier: &str, importer: &str) -> io::Result<Resolution>;

    /// The bytes of the entry, or of a file that [`resolve`](Self::resolve) named. Each is read once.
    ///
    /// # Errors
    /// As for [`resolve`](Self::resolve).
    fn read(&self, path: &str) -> io::Result<Vec<u8>>;

    /// The folder that relative paths start from. Rebasing URLs needs it when other paths are absolute.
    fn current_directory(&self) -> Option<String> {
        None
    }
}

/// What an `@import` refers to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Resolution {
    /// The path of a file to inline.
    File(String),
    /// A URL for the browser to load. The `@import` stays.
    External(String),
}
