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
#[doc(hidden)]
pub mod conditions;
#[doc(hidden)]
pub mod data;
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

mod compile;
#[cfg(feature = "node")]
mod json;
#[cfg(feature = "node")]
mod node;
mod options;

pub use optimize::Passes;
pub use options::{Input, Options, Output};
pub use source::{Diagnostic, ErrorKind, Location};
pub use syntax::Comments;
pub use targets::{Browsers, Features, Targets};

/// Compiles a stylesheet.
///
/// # Errors
/// Broken syntax, unless [`Options::error_recovery`] is set, and input over a limit.
pub fn transform<'a>(code: impl Into<Input<'a>>, options: &Options) -> Result<Output, Diagnostic> {
    compile::compile(code.into(), syntax::Root::Stylesheet, options)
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
