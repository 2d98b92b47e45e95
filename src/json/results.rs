//! The core's results and errors, in the shapes that JavaScript callers get.

use serde::Serialize;
use serde_json::{Value, json};

use super::dependencies::dependency;
use crate::{CssModule, Diagnostic, ErrorKind, Output};

/// The fields of a result other than its buffers.
#[derive(Serialize)]
struct Details<'o> {
    #[serde(flatten, serialize_with = "super::modules::module_fields")]
    css_module: Option<&'o CssModule>,
    warnings: Vec<Value>,
    dependencies: Option<Vec<Value>>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    files: &'o [String],
}

/// `None` if every field has its default, as it has for most calls.
pub fn details(output: &Output) -> Option<String> {
    if output.warnings.is_empty()
        && output.dependencies.is_none()
        && output.files.is_empty()
        && output.css_module.is_none()
    {
        return None;
    }
    serde_json::to_string(&Details {
        css_module: output.css_module.as_ref(),
        warnings: output.warnings.iter().map(warning).collect(),
        dependencies: output.dependencies.as_ref().map(|list| list.iter().map(dependency).collect()),
        files: &output.files,
    })
    .ok()
}

/// An error to throw. `js/results.js` makes a `SyntaxError` of one that has `data`.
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

    /// As Lightning CSS has it: `data` is a string for the bundler's errors, and wraps the parser's.
    pub fn in_bundle(error: &Diagnostic) -> Self {
        use ErrorKind::*;
        let Self(mut fields) = Self::in_css(error, None);
        match error.kind {
            UnreadableEntry => fields = json!({ "message": error.message, "data": "ResolverError" }),
            ResolverError => fields["data"] = "ResolverError".into(),
            UnexpectedToken
            | EndOfInput
            | InvalidDeclaration
            | SelectorError
            | AtRuleInvalid
            | AtRulePreludeInvalid
            | AtRuleBodyInvalid
            | InvalidMediaQuery
            | UnexpectedImportRule
            | UnexpectedNamespaceRule
            | InvalidEncoding => {
                fields["data"] = json!({ "ParserError": fields["data"].take() });
            }
            _ => {}
        }
        Self(fields)
    }

    pub fn to_json(&self) -> String {
        self.0.to_string()
    }
}

pub fn warning(warning: &Diagnostic) -> Value {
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
        ErrorKind::AmbiguousUrlInCustomProperty => json!({ "type": data["type"], "url": data["value"] }),
        _ => data,
    }
}
