//! The Node.js addon. It only converts; `js/` gives it the public API's shape.

// The test harness registers no addon, which leaves these functions without a caller.
#![cfg_attr(test, allow(dead_code))]

mod allocator;
mod bundle;
mod clean_css;
mod cli;
mod lexer;
mod trees;
mod validate;
mod visit;

use napi::bindgen_prelude::{BufferSlice, Either, Uint8ArraySlice};
use napi::{Env, Result};
use napi_derive::napi;

use crate::compile::compile;
use crate::json::{self, Failure};
use crate::syntax::Root;
use crate::{Input, Output};

/// The code, the map and the JSON of the other fields, or the JSON of an error.
type Reply<'env> = Either<(BufferSlice<'env>, Option<BufferSlice<'env>>, Option<String>), String>;

#[napi(catch_unwind)]
pub fn transform<'env>(
    env: &'env Env,
    code: Either<Uint8ArraySlice<'env>, String>,
    options: String,
    is_attribute: bool,
) -> Result<Reply<'env>> {
    let input = input(&code);
    let root = if is_attribute { Root::StyleAttribute } else { Root::Stylesheet };
    let outcome = json::read_options(&options).and_then(|options| {
        compile(input, root, &options).map_err(|error| Failure::in_css(&error, Some(&input.decode().text)))
    });
    reply(env, outcome)
}

fn input<'a>(code: &'a Either<Uint8ArraySlice<'_>, String>) -> Input<'a> {
    match code {
        Either::A(bytes) => Input::Bytes(bytes),
        Either::B(text) => Input::Text(text),
    }
}

fn reply(env: &Env, outcome: std::result::Result<Output, Failure>) -> Result<Reply<'_>> {
    Ok(match outcome {
        Ok(output) => {
            let map = output.map.as_ref().map(|map| BufferSlice::copy_from(env, map)).transpose()?;
            Either::A((BufferSlice::copy_from(env, &output.code)?, map, json::details(&output)))
        }
        Err(failure) => Either::B(failure.to_json()),
    })
}
