//! `bundle` and `bundleAsync`. The second runs on rayon's threads in stretches, and calls back
//! through a threadsafe function after each. While JavaScript has the turn, nothing here waits or
//! keeps the process alive.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use napi::bindgen_prelude::{Either, External, Function};
use napi::threadsafe_function::ThreadsafeFunctionCallMode;
use napi::{Env, Error, Result};
use napi_derive::napi;

use super::{Reply, reply};
use crate::bundle::remote::{Answer, HostResolver, Progress, Suspended};
use crate::compile::compile_bundle;
use crate::json::{self, Failure};
use crate::{FileSystem, Output};

pub(super) type Outcome = std::result::Result<Output, Failure>;

/// A path or a file's text, or an array that holds an external URL.
pub(super) type JsAnswer = Either<String, (String,)>;

type Bundle = Suspended<dyn Future<Output = Outcome> + Send>;

enum State {
    Waiting(Bundle),
    Done(Box<Outcome>),
    /// Running, finished with, or lost to a panic.
    Away,
}

#[derive(Clone)]
pub struct Job(Arc<Mutex<State>>);

impl Job {
    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn take(&self) -> State {
        std::mem::replace(&mut self.state(), State::Away)
    }

    /// The JSON of what it needs next, if anything.
    fn run(&self, answers: Vec<Answer>) -> Option<String> {
        let State::Waiting(mut bundle) = self.take() else { return None };
        // A panic on one of rayon's threads would abort the process.
        let (state, questions) = match catch_unwind(AssertUnwindSafe(|| bundle.resume(answers))).ok()? {
            Progress::Needs(questions) => (State::Waiting(bundle), serde_json::to_string(&questions).ok()),
            Progress::Done(outcome) => (State::Done(Box::new(outcome)), None),
        };
        *self.state() = state;
        questions
    }
}

#[napi(catch_unwind)]
pub fn bundle(env: &Env, options: String) -> Result<Reply<'_>> {
    let outcome = json::read_options(&options).and_then(|options| {
        crate::bundle(&options.filename, &FileSystem, &options).map_err(|error| Failure::in_bundle(&error))
    });
    reply(env, outcome)
}

/// The job, or the JSON of an error in the options.
#[napi(catch_unwind)]
pub fn start_bundle(options: String, resolves: bool, reads: bool) -> Either<External<Job>, String> {
    let options = match json::read_options(&options) {
        Ok(options) => options,
        Err(failure) => return Either::B(failure.to_json()),
    };
    let bundle = Bundle::new(HostResolver { resolves, reads }, |remote| {
        Box::pin(async move {
            compile_bundle(&options.filename, &remote, &options)
                .await
                .map_err(|error| Failure::in_bundle(&error))
        })
    });
    Either::A(External::new(Job(Arc::new(Mutex::new(State::Waiting(bundle))))))
}

#[napi(catch_unwind)]
pub fn resume_bundle(
    job: &External<Job>,
    answers: Vec<JsAnswer>,
    callback: Function<'_, Option<String>, ()>,
) -> Result<()> {
    let (job, answers) = (Job::clone(job), to_answers(answers));
    let callback = callback.build_threadsafe_function().build()?;
    rayon::spawn(move || {
        // This fails only if the worker that asked has ended.
        callback.call(job.run(answers), ThreadsafeFunctionCallMode::NonBlocking);
    });
    Ok(())
}

#[napi(catch_unwind)]
pub fn finish_bundle<'env>(env: &'env Env, job: &External<Job>) -> Result<Reply<'env>> {
    match job.take() {
        State::Done(outcome) => reply(env, *outcome),
        State::Waiting(_) | State::Away => {
            Err(Error::from_reason("The bundler failed with an internal error"))
        }
    }
}

pub(super) fn to_answers(answers: Vec<JsAnswer>) -> Vec<Answer> {
    let convert = |answer| match answer {
        Either::A(text) => Answer::Text(text),
        Either::B((url,)) => Answer::External(url),
    };
    answers.into_iter().map(convert).collect()
}
