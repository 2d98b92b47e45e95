//! Work off the main thread. A job runs on rayon's threads in stretches, and calls back through a
//! threadsafe function after each. While JavaScript has the turn, nothing here waits or keeps the
//! process alive.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use napi::bindgen_prelude::{Either, External, Function};
use napi::threadsafe_function::ThreadsafeFunctionCallMode;
use napi::{Env, Error, Result};
use napi_derive::napi;

use super::{Reply, reply};
use crate::bundle::remote::{Answer, Progress, Suspended};
use crate::json::Outcome;

/// A path or a file's text, or an array that holds an external URL.
pub(super) type JsAnswer = Either<String, (String,)>;

pub(super) type Work = Suspended<dyn Future<Output = Outcome> + Send>;

enum State {
    Waiting(Work),
    Done(Box<Outcome>),
    /// Running, finished with, or lost to a panic.
    Away,
}

#[derive(Clone)]
pub struct Job(Arc<Mutex<State>>);

impl Job {
    pub(super) fn new(work: Work) -> External<Self> {
        External::new(Self(Arc::new(Mutex::new(State::Waiting(work)))))
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn take(&self) -> State {
        std::mem::replace(&mut self.state(), State::Away)
    }

    /// The JSON of what it needs next, if anything.
    fn run(&self, answers: Vec<Answer>) -> Option<String> {
        let State::Waiting(mut work) = self.take() else { return None };
        // A panic on one of rayon's threads would abort the process.
        let (state, questions) = match catch_unwind(AssertUnwindSafe(|| work.resume(answers))).ok()? {
            Progress::Needs(questions) => (State::Waiting(work), serde_json::to_string(&questions).ok()),
            Progress::Done(outcome) => (State::Done(Box::new(outcome)), None),
        };
        *self.state() = state;
        questions
    }
}

#[napi(catch_unwind)]
pub fn resume_job(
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
pub fn finish_job<'env>(env: &'env Env, job: &External<Job>) -> Result<Reply<'env>> {
    match job.take() {
        State::Done(outcome) => reply(env, *outcome),
        State::Waiting(_) | State::Away => {
            Err(Error::from_reason("The compiler failed with an internal error"))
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
