//! How the walk of the graph gets its answers: a batch at a time, now or later.

use std::io;

use rayon::prelude::*;

use super::{Provider, Resolution};

/// Waking the thread pool costs more than this many small files do.
const MIN_PARALLEL_FILES: usize = 8;

pub struct Request<'a> {
    pub specifier: &'a str,
    pub importer: &'a str,
}

pub enum Contents {
    Bytes(Vec<u8>),
    /// Decoded already, so that its `@charset` no longer applies.
    #[cfg_attr(not(any(feature = "node", feature = "wasm")), allow(dead_code))]
    Text(String),
}

/// Answers are in the order of the questions. They may stop short after an error.
pub trait Fetch {
    async fn resolve(&self, requests: &[Request<'_>]) -> Vec<io::Result<Resolution>>;
    async fn read(&self, paths: &[&str]) -> Vec<io::Result<Contents>>;
    fn current_directory(&self) -> Option<String>;
}

/// Asks a provider, and so never waits.
pub struct Immediate<'p>(pub &'p dyn Provider);

impl Immediate<'_> {
    /// Runs a future that awaits nothing but an `Immediate`.
    pub fn run<T>(future: impl Future<Output = T>) -> T {
        match std::pin::pin!(future).poll(&mut std::task::Context::from_waker(std::task::Waker::noop())) {
            std::task::Poll::Ready(output) => output,
            std::task::Poll::Pending => unreachable!("a provider answers at once"),
        }
    }
}

impl Fetch for Immediate<'_> {
    async fn resolve(&self, requests: &[Request<'_>]) -> Vec<io::Result<Resolution>> {
        answer_each(requests, |request| self.0.resolve(request.specifier, request.importer))
    }

    async fn read(&self, paths: &[&str]) -> Vec<io::Result<Contents>> {
        answer_each(paths, |path| self.0.read(path).map(Contents::Bytes))
    }

    fn current_directory(&self) -> Option<String> {
        self.0.current_directory()
    }
}

fn answer_each<Q: Sync, A: Send>(questions: &[Q], answer: impl Fn(&Q) -> A + Send + Sync) -> Vec<A> {
    if questions.len() < MIN_PARALLEL_FILES {
        return questions.iter().map(answer).collect();
    }
    questions.par_iter().map(answer).collect()
}
