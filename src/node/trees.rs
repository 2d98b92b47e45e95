//! What `js/css-tools` and `js/css-tree` call. `start` is 1 for text with a byte order mark.

use napi::Result;
use napi::bindgen_prelude::{Uint32Array, Utf16String};
use napi_derive::napi;
use serde_json::json;

use crate::trees::{Narrowed, detail, outline};

#[napi(catch_unwind)]
pub fn outline(code: Utf16String, start: u32) -> Uint32Array {
    outline::read(Narrowed::new(&code).as_str(), start as usize).into_integers().into()
}

/// The records, and the JSON of the reports and the failure if there are any.
#[napi(catch_unwind)]
pub fn detail(code: Utf16String, start: u32, options: String) -> Result<(Uint32Array, Option<String>)> {
    let options = serde_json::from_str(&options).map_err(invalid)?;
    let tree = detail::read(Narrowed::new(&code).as_str(), start as usize, &options);
    let is_clean = tree.reports.is_empty() && tree.failure.is_none();
    let faults = (!is_clean).then(|| json!({ "reports": tree.reports, "failure": tree.failure }).to_string());
    Ok((tree.records.into_integers().into(), faults))
}

pub fn invalid(cause: impl ToString) -> napi::Error {
    napi::Error::new(napi::Status::InvalidArg, cause.to_string())
}
