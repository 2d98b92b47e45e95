//! A CSS parser, transformer, bundler and minifier that keeps what a stylesheet means.
//!
//! ```
//! let mut options = honecss::Options::default();
//! options.minify = true;
//! let output = honecss::transform("a { top: auto }", &options)?;
//! assert_eq!(output.code, "a{top:auto}");
//! # Ok::<(), honecss::Diagnostic>(())
//! ```

// The hidden modules are public only for this crate's own tests and benchmarks, and may change.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod conditions;
#[doc(hidden)]
pub mod data;
#[doc(hidden)]
pub mod grammar;
#[doc(hidden)]
pub mod lower;
#[doc(hidden)]
pub mod optimize;
#[doc(hidden)]
pub mod print;
#[doc(hidden)]
pub mod selectors;
#[doc(hidden)]
pub mod source;
#[doc(hidden)]
pub mod syntax;
#[doc(hidden)]
pub mod targets;
#[doc(hidden)]
pub mod tokens;
#[doc(hidden)]
pub mod values;

mod bundle;
#[cfg(feature = "node")]
mod clean_css;
mod compile;
mod dependencies;
#[cfg(any(feature = "cli", feature = "wasm"))]
// On its own, the command needs only the exports of CSS modules.
#[cfg_attr(not(any(feature = "node", feature = "wasm")), allow(dead_code, unused_imports))]
mod json;
mod modules;
#[cfg(feature = "node")]
mod node;
mod options;
#[cfg(feature = "node")]
mod trees;
mod validate;
#[cfg(any(feature = "node", feature = "wasm"))]
mod visit;
#[cfg(feature = "wasm")]
mod wasm;

pub use bundle::{FileSystem, Provider, RebaseUrls, Resolution};
pub use dependencies::{Dependency, DependencyKind};
pub use modules::{
    ComposedClass, CssModule, CssModulesConfig, ModuleExport, ModuleReference, NamePattern, NamePatternError,
    PseudoClasses,
};
pub use optimize::Passes;
pub use options::{Input, Options, Output};
pub use source::{Diagnostic, ErrorKind, Location};
pub use syntax::Comments;
pub use targets::{Browsers, Features, Targets};
pub use validate::{Finding, validate};

/// Compiles a stylesheet.
///
/// # Errors
/// Broken syntax, unless [`Options::error_recovery`] is set, and input over a limit.
pub fn transform<'a>(code: impl Into<Input<'a>>, options: &Options) -> Result<Output, Diagnostic> {
    compile::compile(code.into(), syntax::Root::Stylesheet, options)
}

/// Compiles the stylesheet at the path `entry`, with those that it imports. [`Options::filename`] is not used.
///
/// Pass [`FileSystem`] to read from disk, or a [`Provider`] of your own:
///
/// ```
/// use std::io;
/// use honecss::{Options, Provider, Resolution};
///
/// struct InMemory;
///
/// impl Provider for InMemory {
///     fn resolve(&self, specifier: &str, _importer: &str) -> io::Result<Resolution> {
///         Ok(Resolution::File(specifier.to_owned()))
///     }
///
///     fn read(&self, path: &str) -> io::Result<Vec<u8>> {
///         match path {
///             "main.css" => Ok("@import 'print.css' print;".into()),
///             "print.css" => Ok("nav { display: none }".into()),
///             _ => Err(io::ErrorKind::NotFound.into()),
///         }
///     }
/// }
///
/// let mut options = Options::default();
/// options.minify = true;
/// let output = honecss::bundle("main.css", &InMemory, &options)?;
/// assert_eq!(output.code, "@media print{nav{display:none}}");
/// assert_eq!(output.files, ["main.css", "print.css"]);
/// # Ok::<(), honecss::Diagnostic>(())
/// ```
///
/// # Errors
/// As for [`transform`], and those of the provider.
pub fn bundle(entry: &str, provider: &dyn Provider, options: &Options) -> Result<Output, Diagnostic> {
    bundle::Immediate::run(compile::compile_bundle(entry, &bundle::Immediate(provider), options))
}

/// Compiles the declarations of an HTML `style` attribute.
///
/// # Errors
/// As for [`transform`].
pub fn transform_style_attribute<'a>(
    code: impl Into<Input<'a>>,
    options: &Options,
) -> Result<Output, Diagnostic> {
    compile::compile(code.into(), syntax::Root::StyleAttribute, options)
}
