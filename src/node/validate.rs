//! What `js/validate.js` calls.

use napi::bindgen_prelude::{Either, Uint8ArraySlice};
use napi_derive::napi;

use super::input;
use crate::json;

/// The JSON of an array of findings, or of an error.
#[napi(catch_unwind)]
pub fn validate(code: Either<Uint8ArraySlice<'_>, String>, options: String) -> String {
    json::validate(input(&code), &options)
}
