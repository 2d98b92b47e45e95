//! Dependencies, in the shape that JavaScript callers get.

use serde_json::{Value, json};

use crate::{Dependency, DependencyKind};

/// The span is Lightning CSS's estimate, which is exact for `url(a.png)` and `@import "a.css"`.
pub fn dependency(dependency: &Dependency) -> Value {
    let Dependency { kind, url, placeholder, location } = dependency;
    let (mut fields, lead, length) = match kind {
        DependencyKind::Url => (json!({ "type": "url" }), "url(".len(), url.len()),
        DependencyKind::Import { media, supports, layer } => {
            let fields = json!({ "type": "import", "media": media, "supports": supports, "layer": layer });
            (fields, "@import ".len(), url.len() + 2)
        }
    };
    let (line, start) = (location.line, location.column as usize + lead);
    fields["url"] = url.as_str().into();
    fields["placeholder"] = placeholder.as_str().into();
    fields["loc"] = json!({
        "filePath": location.filename,
        "start": { "line": line, "column": start },
        "end": { "line": line, "column": start + length - 1 },
    });
    fields
}
