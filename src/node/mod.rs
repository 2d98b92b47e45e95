//! The Node.js addon. It only converts; `js/` gives it the public API's shape.

// The test harness registers no addon, which leaves these functions without a caller.
#![cfg_attr(test, allow(dead_code))]

mod allocator;
mod bundle;
mod clean_css;
mod cli;
mod job;
mod lexer;
mod trees;
mod validate;
mod visit;

use std::ops::Deref;

use napi::bindgen_prelude::{BufferSlice, Either, External, Uint8ArraySlice};
use napi::{Env, Result};
use napi_derive::napi;

use self::job::{Job, Work};
use crate::Input;
use crate::bundle::remote::HostResolver;
use crate::json::{self, Outcome};

/// The code, the map and the JSON of the other fields, or the JSON of an error.
type Reply<'env> = Either<(BufferSlice<'env>, Option<BufferSlice<'env>>, Option<String>), String>;

#[napi(catch_unwind)]
pub fn transform<'env>(
    env: &'env Env,
    code: Either<Uint8ArraySlice<'env>, String>,
    options: String,
    is_attribute: bool,
) -> Result<Reply<'env>> {
    let outcome = json::read_options(&options)
        .and_then(|options| json::transform(input(&code), &options, is_attribute, None));
    reply(env, outcome)
}

/// The job, or the JSON of an error in the options.
#[napi(catch_unwind)]
pub fn start_transform(
    code: Either<Uint8ArraySlice<'_>, String>,
    options: String,
) -> Either<External<Job>, String> {
    let options = match json::read_options(&options) {
        Ok(options) => options,
        Err(failure) => return Either::B(failure.to_json()),
    };
    // The caller is free to reuse its buffer as soon as this returns.
    let code = match code {
        Either::A(bytes) => Either::A(bytes.to_vec()),
        Either::B(text) => Either::B(text),
    };
    let work = Work::new(HostResolver { resolves: false, reads: false }, |_| {
        Box::pin(async move { json::transform(input(&code), &options, false, None) })
    });
    Either::A(Job::new(work))
}

fn input(code: &Either<impl Deref<Target = [u8]>, String>) -> Input<'_> {
    match code {
        Either::A(bytes) => Input::Bytes(bytes),
        Either::B(text) => Input::Text(text),
    }
}

fn reply(env: &Env, outcome: Outcome) -> Result<Reply<'_>> {
    Ok(match outcome {
        Ok(output) => {
            let map = output.map.as_ref().map(|map| BufferSlice::copy_from(env, map)).transpose()?;
            Either::A((BufferSlice::copy_from(env, &output.code)?, map, json::details(&output)))
        }
        Err(failure) => Either::B(failure.to_json()),
    })
}
