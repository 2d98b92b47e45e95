//! `honecss/clean-css`. The host is a pair of JavaScript functions, called on the caller's thread.

use std::io;

use napi::bindgen_prelude::{Either, FnArgs, Function, Uint8Array};
use napi::{Env, Result};
use napi_derive::napi;

use super::{Reply, reply};
use crate::bundle::Contents;
use crate::clean_css::{self, Answer, Host};
use crate::json::{self, Failure};

type Callback<'env, T> = Function<'env, FnArgs<(String, String)>, T>;

/// `js/clean-css/files.js` describes it.
#[napi(object, object_to_js = false)]
pub struct Loaded {
    pub path: Option<String>,
    pub contents: Option<Either<String, Uint8Array>>,
    pub url: Option<String>,
    pub error: Option<String>,
}

struct JsHost<'env> {
    load: Callback<'env, Loaded>,
    rebase: Callback<'env, Option<String>>,
}

impl Host for JsHost<'_> {
    fn load(&self, specifier: &str, importer: &str) -> io::Result<Answer> {
        let loaded = self.load.call((specifier.to_owned(), importer.to_owned()).into());
        Ok(match loaded.map_err(|error| io::Error::other(error.to_string()))? {
            Loaded { error: Some(message), url, .. } => Answer::Failed { message, url },
            Loaded { path: Some(path), contents: Some(contents), .. } => {
                let contents = match contents {
                    Either::A(text) => Contents::Text(text),
                    Either::B(bytes) => Contents::Bytes(bytes.to_vec()),
                };
                Answer::Inline { path, contents }
            }
            Loaded { url, .. } => Answer::Keep { url: url.unwrap_or_else(|| specifier.to_owned()) },
        })
    }

    fn rebase(&self, url: &str, file: &str) -> Option<String> {
        self.rebase.call((url.to_owned(), file.to_owned()).into()).ok()?
    }
}

#[napi(catch_unwind)]
pub fn clean_css<'env>(
    env: &'env Env,
    options: String,
    settings: String,
    load: Callback<'env, Loaded>,
    rebase: Callback<'env, Option<String>>,
) -> Result<Reply<'env>> {
    let outcome = json::read_options(&options).and_then(|options| {
        let settings = serde_json::from_str(&settings).map_err(Failure::invalid_argument)?;
        clean_css::compile(&JsHost { load, rebase }, &options, &settings)
            .map_err(|error| Failure::in_css(&error, None))
    });
    reply(env, outcome)
}
