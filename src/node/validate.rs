//! What `js/validate.js` calls.

use napi::bindgen_prelude::{Either, Uint8ArraySlice};
use napi_derive::napi;
use serde_json::Value;

use super::input;
use crate::Finding;
use crate::json::{self, Failure};

/// The JSON of an array of findings, or of an error.
#[napi(catch_unwind)]
pub fn validate(code: Either<Uint8ArraySlice<'_>, String>, options: String) -> String {
    let outcome = json::read_options(&options).and_then(|options| {
        crate::validate(input(&code), &options).map_err(|error| Failure::in_css(&error, None))
    });
    match outcome {
        Ok(findings) => findings.into_iter().map(to_json).collect::<Value>().to_string(),
        Err(failure) => failure.to_json(),
    }
}

fn to_json(finding: Finding) -> Value {
    let mut fields = json::warning(&finding.diagnostic);
    if let Some(suggestion) = finding.suggestion {
        fields["suggestion"] = suggestion.into();
    }
    fields
}
