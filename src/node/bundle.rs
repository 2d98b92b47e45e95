//! `bundle` and `bundleAsync`.

use napi::bindgen_prelude::{Either, External};
use napi::{Env, Result};
use napi_derive::napi;

use super::job::{Job, Work};
use super::{Reply, reply};
use crate::FileSystem;
use crate::bundle::remote::HostResolver;
use crate::compile::compile_bundle;
use crate::json::{self, Failure};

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
    let work = Work::new(HostResolver { resolves, reads }, |remote| {
        Box::pin(async move {
            compile_bundle(&options.filename, &remote, &options)
                .await
                .map_err(|error| Failure::in_bundle(&error))
        })
    });
    Either::A(Job::new(work))
}
