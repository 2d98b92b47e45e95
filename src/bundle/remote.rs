//! A bundle that stops whenever it needs its host's resolver, and goes on when given the answers.
//! No thread waits meanwhile, so any number of bundles can be in flight, on one thread or none.

use std::io;
use std::pin::Pin;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll, Waker};

use serde::Serialize;

use super::fetch::{Contents, Request};
use super::{Fetch, FileSystem, Immediate, Provider, Resolution};

/// A batch of calls for the host to make.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Questions {
    /// Each a specifier and its importer.
    Resolve(Vec<(String, String)>),
    Read(Vec<String>),
}

pub enum Answer {
    /// A path, or a file's text.
    Text(String),
    External(String),
}

pub enum Progress<T> {
    Needs(Questions),
    Done(T),
}

/// The halves of a resolver that the host has. The file system does the rest.
#[derive(Clone, Copy)]
pub struct HostResolver {
    pub resolves: bool,
    pub reads: bool,
}

pub struct Suspended<F: ?Sized> {
    future: Pin<Box<F>>,
    mailbox: SharedMailbox,
}

impl<F: Future + ?Sized> Suspended<F> {
    pub fn new(resolver: HostResolver, start: impl FnOnce(Remote) -> Pin<Box<F>>) -> Self {
        let mailbox = SharedMailbox::default();
        Self { future: start(Remote { resolver, mailbox: mailbox.clone() }), mailbox }
    }

    /// `answers` are to the last questions, and stop before the first call that failed.
    pub fn resume(&mut self, answers: Vec<Answer>) -> Progress<F::Output> {
        self.mailbox.open().answers = answers;
        match self.future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(output) => Progress::Done(output),
            Poll::Pending => {
                Progress::Needs(self.mailbox.open().questions.take().expect("only questions suspend"))
            }
        }
    }
}

pub struct Remote {
    resolver: HostResolver,
    mailbox: SharedMailbox,
}

impl Remote {
    async fn ask<T>(
        &self,
        questions: Questions,
        count: usize,
        convert: fn(Answer) -> T,
    ) -> Vec<io::Result<T>> {
        let mut questions = Some(questions);
        let answers = std::future::poll_fn(|_| match questions.take() {
            Some(questions) => {
                self.mailbox.open().questions = Some(questions);
                Poll::Pending
            }
            None => Poll::Ready(std::mem::take(&mut self.mailbox.open().answers)),
        })
        .await;
        // The host has the real error, and needs only its position from us.
        let failure = (answers.len() < count).then(|| Err(io::Error::other("the resolver failed")));
        answers.into_iter().take(count).map(convert).map(Ok).chain(failure).collect()
    }
}

impl Fetch for Remote {
    async fn resolve(&self, requests: &[Request<'_>]) -> Vec<io::Result<Resolution>> {
        if !self.resolver.resolves {
            return Immediate(&FileSystem).resolve(requests).await;
        }
        let pairs =
            requests.iter().map(|request| (request.specifier.into(), request.importer.into())).collect();
        let convert = |answer| match answer {
            Answer::Text(path) => Resolution::File(path),
            Answer::External(url) => Resolution::External(url),
        };
        self.ask(Questions::Resolve(pairs), requests.len(), convert).await
    }

    async fn read(&self, paths: &[&str]) -> Vec<io::Result<Contents>> {
        if !self.resolver.reads {
            return Immediate(&FileSystem).read(paths).await;
        }
        let questions = Questions::Read(paths.iter().map(|&path| path.into()).collect());
        self.ask(questions, paths.len(), |(Answer::Text(text) | Answer::External(text))| Contents::Text(text))
            .await
    }

    fn current_directory(&self) -> Option<String> {
        FileSystem.current_directory()
    }
}

#[derive(Default)]
struct Mailbox {
    questions: Option<Questions>,
    answers: Vec<Answer>,
}

#[derive(Clone, Default)]
struct SharedMailbox(Arc<Mutex<Mailbox>>);

impl SharedMailbox {
    fn open(&self) -> MutexGuard<'_, Mailbox> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
