//! What a compiled module tells its host.

/// The names that a module offers and needs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct CssModule {
    /// Scoped names in the order that they first appear, then values. No two have the same key.
    pub exports: Vec<ModuleExport>,
    /// Names of other files that the host must put into the CSS. A bundle has none left.
    pub references: Vec<ModuleReference>,
}

/// A scoped name, a `@value` or a line of `:export`. No text in it has CSS escapes, except a value's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ModuleExport {
    /// The name in the source.
    pub key: String,
    /// The name in the output, or the text of a value.
    pub name: String,
    /// The classes that an element needs along with this one.
    pub composes: Vec<ComposedClass>,
    /// Whether the module itself uses the name, as `animation` and `var()` do.
    pub is_referenced: bool,
}

/// A class that `composes` names.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ComposedClass {
    /// A class of this module or bundle.
    Local {
        /// The name in the output.
        name: String,
    },
    /// `composes: a from global`
    Global {
        /// The name as written.
        name: String,
    },
    /// `composes: a from "./other.css"`, outside a bundle.
    Dependency {
        /// The key of the other file's export.
        name: String,
        /// The other file, as written.
        specifier: String,
    },
}

/// `var(--a from "./other.css")` or `@value a from "./other.css"`, outside a bundle.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ModuleReference {
    /// What stands in the CSS until the host replaces it.
    pub placeholder: String,
    /// The key of the other file's export.
    pub name: String,
    /// The other file, as written.
    pub specifier: String,
}
