//! Compiles with a visitor, whose host is a JavaScript function. It can be called only on its own
//! thread, so here a bundle's stretches run on that thread.

use std::cell::RefCell;

use napi::bindgen_prelude::{Either, External, Function, FunctionRef, Uint8ArraySlice};
use napi::{Env, Error, Result};
use napi_derive::napi;

use super::job::{JsAnswer, to_answers};
use super::{Reply, reply};
use crate::Input;
use crate::bundle::Graph;
use crate::bundle::remote::{HostResolver, Progress, Suspended};
use crate::compile::compile_graph;
use crate::json::{self, Failure, Outcome};
use crate::source::Memory;
use crate::visit::Visitor;

/// The reply of a host whose visitor threw. The host keeps the exception until the compilation has ended.
const STOP: &str = "\"stop\"";

/// The `call` of `js/visitors/host.js`.
type Host<'env> = Function<'env, String, Option<String>>;

/// `None` while it runs, and once it has ended.
pub struct VisitedJob(RefCell<Option<Suspended<dyn Future<Output = Outcome>>>>);

#[napi(catch_unwind)]
pub fn transform_with_visitor<'env>(
    env: &'env Env,
    code: Either<Uint8ArraySlice<'env>, String>,
    options: String,
    is_attribute: bool,
    plan: String,
    host: Host<'env>,
) -> Result<Reply<'env>> {
    // A visitor could write to the caller's buffer, or free it.
    let copy;
    let input = match &code {
        Either::A(bytes) => {
            copy = bytes.to_vec();
            Input::Bytes(&copy)
        }
        Either::B(text) => Input::Text(text),
    };
    let outcome = json::read_options(&options).and_then(|options| {
        json::transform(input, &options, is_attribute, Some(&mut visitor(env, &plan, &host)?))
    });
    reply(env, outcome)
}

/// The job, or the JSON of an error in the options.
#[napi(catch_unwind)]
pub fn start_visited_bundle(
    env: Env,
    options: String,
    resolves: bool,
    reads: bool,
    plan: String,
    host: FunctionRef<String, Option<String>>,
) -> Either<External<VisitedJob>, String> {
    let options = match json::read_options(&options) {
        Ok(options) => options,
        Err(failure) => return Either::B(failure.to_json()),
    };
    let bundle = Suspended::<dyn Future<Output = Outcome>>::new(HostResolver { resolves, reads }, |remote| {
        Box::pin(async move {
            let memory = Memory::default();
            let graph = Graph::load(&options.filename, options.for_parser(), &memory, &remote).await;
            let host = host.borrow_back(&env).map_err(Failure::invalid_argument)?;
            let mut visitor = visitor(&env, &plan, &host)?;
            graph
                .and_then(|graph| compile_graph(graph, &remote, &options, Some(&mut visitor), &memory))
                .map_err(|error| Failure::in_bundle(&error))
        })
    });
    Either::A(External::new(VisitedJob(RefCell::new(Some(bundle)))))
}

/// The JSON of what the job needs next, or else its reply.
#[napi(catch_unwind)]
pub fn resume_visited_bundle<'env>(
    env: &'env Env,
    job: &External<VisitedJob>,
    answers: Vec<JsAnswer>,
) -> Result<(Option<String>, Option<Reply<'env>>)> {
    let mut bundle = job.0.take().ok_or_else(|| Error::from_reason("The bundle has ended"))?;
    match bundle.resume(to_answers(answers)) {
        Progress::Done(outcome) => Ok((None, Some(reply(env, outcome)?))),
        Progress::Needs(questions) => {
            job.0.replace(Some(bundle));
            Ok((serde_json::to_string(&questions).ok(), None))
        }
    }
}

fn visitor<'h>(env: &'h Env, plan: &'h str, host: &'h Host<'_>) -> std::result::Result<Visitor<'h>, Failure> {
    // The scope frees each message. The host catches what a visitor throws, so a call fails only if
    // the engine is stopping or out of stack.
    let call = |message| env.run_in_scope(|| host.call(message)).unwrap_or_else(|_| Some(STOP.to_owned()));
    Visitor::new(plan, call).map_err(Failure::invalid_argument)
}
