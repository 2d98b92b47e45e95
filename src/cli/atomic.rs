//! Writes files so that a reader, or a failure, never finds one half-written.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// Every file is written in full under another name before any takes its place.
pub fn write_all(files: &[(&str, String)]) -> Result<(), String> {
    let explain = |path: &str, error: io::Error| format!("Cannot write {path}: {error}");
    let mut drafts = Vec::new();
    for (path, contents) in files {
        drafts.push((path, Draft::write(Path::new(path), contents).map_err(|error| explain(path, error))?));
    }
    for (path, draft) in drafts {
        draft.map_or(Ok(()), Draft::publish).map_err(|error| explain(path, error))?;
    }
    Ok(())
}

/// A temporary file beside its destination. It is removed unless it is published.
struct Draft {
    path: PathBuf,
    destination: PathBuf,
}

impl Draft {
    /// `None` if the destination is a device or a pipe, which can only be written to directly.
    fn write(destination: &Path, contents: &str) -> io::Result<Option<Self>> {
        let old = fs::metadata(destination).ok();
        match &old {
            Some(old) if old.is_dir() => return Err(io::Error::other("it is a folder")),
            Some(old) if !old.is_file() => return fs::write(destination, contents).map(|()| None),
            Some(old) if old.permissions().readonly() => return Err(io::Error::other("it is read-only")),
            _ => {}
        }
        // A symbolic link stays one, and its target is replaced.
        let destination = fs::canonicalize(destination).unwrap_or_else(|_| destination.to_owned());
        let folder = destination.parent().unwrap_or(Path::new(""));
        fs::create_dir_all(folder)?;
        let (mut file, path) = create_in(folder)?;
        let draft = Self { path, destination };
        if let Some(old) = old {
            file.set_permissions(old.permissions())?;
        }
        file.write_all(contents.as_bytes())?;
        Ok(Some(draft))
    }

    fn publish(self) -> io::Result<()> {
        fs::rename(&self.path, &self.destination)
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        // After a rename there is nothing to remove.
        let _ = fs::remove_file(&self.path);
    }
}

fn create_in(folder: &Path) -> io::Result<(File, PathBuf)> {
    let mut attempt = 0;
    loop {
        let path = folder.join(format!(".honecss-{}-{attempt}.tmp", std::process::id()));
        match File::create_new(&path) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => attempt += 1,
            outcome => return outcome.map(|file| (file, path)),
        }
    }
}
