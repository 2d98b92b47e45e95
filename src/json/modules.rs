//! The options and results of CSS modules.

use serde::{Deserialize, Serialize, Serializer};

use super::Failure;
use crate::{ComposedClass, CssModule, CssModulesConfig, PseudoClasses};

/// `js/options.js` turns `true` into `{}`, and leaves `false` out.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct JsCssModules {
    pattern: Option<String>,
    dashed_idents: Option<bool>,
    pure: Option<bool>,
    animation: Option<bool>,
    grid: Option<bool>,
    container: Option<bool>,
    custom_idents: Option<bool>,
}

impl JsCssModules {
    pub fn read(self) -> Result<CssModulesConfig, Failure> {
        let default = CssModulesConfig::default();
        let pattern =
            self.pattern.map(|pattern| pattern.parse()).transpose().map_err(Failure::invalid_argument)?;
        Ok(CssModulesConfig {
            pattern: pattern.unwrap_or(default.pattern),
            dashed_idents: self.dashed_idents.unwrap_or(default.dashed_idents),
            pure: self.pure.unwrap_or(default.pure),
            animation: self.animation.unwrap_or(default.animation),
            grid: self.grid.unwrap_or(default.grid),
            container: self.container.unwrap_or(default.container),
            custom_idents: self.custom_idents.unwrap_or(default.custom_idents),
        })
    }
}

#[derive(Deserialize)]
#[serde(remote = "PseudoClasses", rename_all = "camelCase")]
pub struct JsPseudoClasses {
    hover: Option<String>,
    active: Option<String>,
    focus: Option<String>,
    focus_visible: Option<String>,
    focus_within: Option<String>,
}

#[derive(Serialize)]
struct Fields<E, R> {
    exports: E,
    references: R,
}

/// The `exports` and `references` of a result.
pub fn module_fields<S: Serializer>(module: &Option<&CssModule>, serializer: S) -> Result<S::Ok, S::Error> {
    let Some(module) = module else { return serializer.serialize_none() };
    let exports = module.exports.iter().map(|export| {
        let composes = export.composes.iter().map(Reference::of).collect();
        (&export.key, Export { name: &export.name, composes, is_referenced: export.is_referenced })
    });
    let references = module.references.iter().map(|reference| {
        (
            &reference.placeholder,
            Reference::Dependency { name: &reference.name, specifier: &reference.specifier },
        )
    });
    Fields { exports: Object(exports), references: Object(references) }.serialize(serializer)
}

/// Keys and values, in their own order.
struct Object<I>(I);

impl<K: Serialize, V: Serialize, I: Iterator<Item = (K, V)> + Clone> Serialize for Object<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.clone())
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Export<'a> {
    name: &'a str,
    composes: Vec<Reference<'a>>,
    is_referenced: bool,
}

#[derive(Serialize)]
#[serde(tag = "type", rename_all = "camelCase")]
enum Reference<'a> {
    Local { name: &'a str },
    Global { name: &'a str },
    Dependency { name: &'a str, specifier: &'a str },
}

impl<'a> Reference<'a> {
    fn of(class: &'a ComposedClass) -> Self {
        match class {
            ComposedClass::Local { name } => Self::Local { name },
            ComposedClass::Global { name } => Self::Global { name },
            ComposedClass::Dependency { name, specifier } => Self::Dependency { name, specifier },
        }
    }
}
