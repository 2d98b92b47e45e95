//! Reads the files of a job, and remembers them for excerpts, sizes and watching.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, Read};
use std::sync::{Mutex, PoisonError};

use super::job::Job;
use super::streams::Blocking;
use super::watch::Stamp;
use crate::source::limits;
use crate::{FileSystem, Provider, Resolution};

/// By the name that diagnostics use.
pub type Readings = BTreeMap<String, Reading>;

pub struct Reading {
    /// Taken before the file was read, so that no later change is missed.
    pub stamp: Stamp,
    /// `None` if it could not be read.
    pub bytes: Option<Vec<u8>>,
}

pub struct Reader<'j> {
    job: &'j Job,
    readings: Mutex<Readings>,
}

impl<'j> Reader<'j> {
    pub fn new(job: &'j Job) -> Self {
        Self { job, readings: Mutex::default() }
    }

    pub fn into_readings(self) -> Readings {
        self.readings.into_inner().unwrap_or_else(PoisonError::into_inner)
    }

    /// Unlike an import it may be a pipe. One byte over the limit is enough for the compiler to refuse it.
    fn read_entry(&self) -> io::Result<Vec<u8>> {
        let source: Box<dyn Read> = match &self.job.path {
            Some(path) => Box::new(File::open(path)?),
            None => Box::new(Blocking(io::stdin())),
        };
        let mut bytes = Vec::new();
        source.take(limits::MAX_INPUT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    }
}

impl Provider for Reader<'_> {
    fn resolve(&self, specifier: &str, importer: &str) -> io::Result<Resolution> {
        FileSystem.resolve(specifier, importer)
    }

    fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        let is_entry = name == self.job.name;
        let stamp = Stamp::of(self.job.path.as_deref().filter(|_| is_entry).unwrap_or(name));
        let outcome = if is_entry { self.read_entry() } else { FileSystem.read(name) };
        let reading = Reading { stamp, bytes: outcome.as_ref().ok().cloned() };
        self.readings.lock().unwrap_or_else(PoisonError::into_inner).insert(name.to_owned(), reading);
        outcome
    }

    fn current_directory(&self) -> Option<String> {
        FileSystem.current_directory()
    }
}
