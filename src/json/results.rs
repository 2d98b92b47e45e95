//! The core's results and errors, in the shapes that JavaScript callers get.

use serde::Serialize;
use serde_json::{Value, json};

use crate::{Diagnostic, ErrorKind, Output};

/// The fields of a result other than its buffers.
#[derive(Serialize)]
struct Details {
    warnings: Vec<Value>,
}

/// `None` if every field has its default, as it has for most calls.
pub fn details(output: &Output) -> Option<String> {
    if output.warnings.is_empty() {
        return None;
    }
    serde_json::to_string(&Details { warnings: output.warnings.iter().map(warning).collect() }).ok()
}

/// An error to throw. `js/results.js` makes a `SyntaxError` of one that has a `loc`.
pub struct Failure(Value);

impl Failure {
    pub fn invalid_argument(cause: impl ToString) -> Self {
        Self(json!({ "message": cause.to_string(), "code": "InvalidArg" }))
    }

    /// `source` is the whole of the input, where there is just one.
    pub fn in_css(error: &Diagnostic, source: Option<&str>) -> Self {
        let at = &error.location;
        let mut fields = json!({
            "message": error.message,
            "fileName": at.filename,
            "loc": { "line": at.line, "column": at.column },
            "data": data(error),
        });
        if let Some(source) = source {
            fields["source"] = source.into();
        }
        Self(fields)
    }

    pub fn to_json(&self) -> String {
        self.0.to_string()
    }
}

fn warning(warning: &Diagnostic) -> Value {
    let at = &warning.location;
    let mut fields = data(warning);
    fields["message"] = warning.message.as_str().into();
    fields["loc"] = json!({ "filename": at.filename, "line": at.line, "column": at.column });
    fields
}

fn data(diagnostic: &Diagnostic) -> Value {
    let mut data = json!({ "type": format!("{:?}", diagnostic.kind) });
    if let Some(subject) = diagnostic.subject.as_deref() {
        data["value"] = subject.into();
    }
    match diagnostic.kind {
        ErrorKind::UnsupportedPseudoClass | ErrorKind::UnsupportedPseudoElement => {
            json!({ "type": "SelectorError", "value": data })
        }
        ErrorKind::SelectorError => {
            json!({ "type": "SelectorError", "value": { "type": "InvalidSelector" } })
        }
        ErrorKind::CustomMediaNotDefined | ErrorKind::CircularCustomMedia => {
            json!({ "type": data["type"], "name": data["value"] })
        }
        _ => data,
    }
}
