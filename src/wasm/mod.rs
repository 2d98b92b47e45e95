//! The WebAssembly module. It only converts; `wasm/src/binding.mjs` makes the addon's functions of
//! these exports. Each takes its strings from [`host`], in the order given, and sends its reply there.

// SAFETY: the prefix `honecss_` keeps the unmangled names apart from every other symbol.
#![allow(unsafe_code)]

mod bundle;
#[cfg(target_arch = "wasm32")]
pub mod disk;
mod host;

use crate::compile::Plugin;
use crate::json::{self, Failure, Outcome};
use crate::visit::Visitor;
use crate::{Input, Options};

/// A panic ends in a trap, which has no message of its own.
#[unsafe(no_mangle)]
extern "C" fn honecss_start() {
    std::panic::set_hook(Box::new(|panic| host::call("panic", &panic.to_string())));
}

/// Takes the code, the options and the visitor's plan.
#[unsafe(no_mangle)]
extern "C" fn honecss_transform(is_attribute: bool) {
    let (code, options, plan) = (Code::receive(), receive_options(), host::receive_text());
    reply(options.and_then(|options| {
        with_visitor(plan.as_deref(), |plugin| json::transform(code.input(), &options, is_attribute, plugin))
    }));
}

/// Takes the code and the options.
#[unsafe(no_mangle)]
extern "C" fn honecss_validate() {
    let (code, options) = (Code::receive(), host::receive_text().unwrap_or_default());
    host::send(Some(&json::validate(code.input(), &options)));
}

enum Code {
    Bytes(Vec<u8>),
    Text(String),
}

impl Code {
    /// Bytes, or else nothing and then text.
    fn receive() -> Self {
        host::receive().map_or_else(|| Self::Text(host::receive_text().unwrap_or_default()), Self::Bytes)
    }

    fn input(&self) -> Input<'_> {
        match self {
            Self::Bytes(bytes) => Input::Bytes(bytes),
            Self::Text(text) => Input::Text(text),
        }
    }
}

fn receive_options() -> Result<Options, Failure> {
    json::read_options(&host::receive_text().unwrap_or_default())
}

fn with_visitor(plan: Option<&str>, compile: impl FnOnce(Option<&mut dyn Plugin>) -> Outcome) -> Outcome {
    let Some(plan) = plan else { return compile(None) };
    let visitor = Visitor::new(plan, |message| host::ask("visit", &message));
    compile(Some(&mut visitor.map_err(Failure::invalid_argument)?))
}

/// Sends the code, the map and the JSON of the other fields, or only the JSON of an error.
fn reply(outcome: Outcome) {
    match outcome {
        Ok(output) => {
            host::send(Some(&output.code));
            host::send(output.map.as_deref());
            host::send(json::details(&output).as_deref());
        }
        Err(failure) => host::send(Some(&failure.to_json())),
    }
}
