//! The calls that the addon and the WebAssembly module both make.

use serde_json::Value;

use super::{Failure, read_options, results::warning};
use crate::compile::{Plugin, compile_with};
use crate::syntax::Root;
use crate::{Finding, Input, Options, Output};

pub type Outcome = Result<Output, Failure>;

pub fn transform(
    input: Input<'_>,
    options: &Options,
    is_attribute: bool,
    plugin: Option<&mut dyn Plugin>,
) -> Outcome {
    let root = if is_attribute { Root::StyleAttribute } else { Root::Stylesheet };
    compile_with(input, root, options, plugin)
        .map_err(|error| Failure::in_css(&error, Some(&input.decode().text)))
}

/// The JSON of an array of findings, or of an error.
pub fn validate(input: Input<'_>, options: &str) -> String {
    let outcome = read_options(options)
        .and_then(|options| crate::validate(input, &options).map_err(|error| Failure::in_css(&error, None)));
    match outcome {
        Ok(findings) => findings.into_iter().map(to_json).collect::<Value>().to_string(),
        Err(failure) => failure.to_json(),
    }
}

fn to_json(finding: Finding) -> Value {
    let mut fields = warning(&finding.diagnostic);
    if let Some(suggestion) = finding.suggestion {
        fields["suggestion"] = suggestion.into();
    }
    fields
}
