//! `analyzeDependencies`: URLs become placeholders, which the host replaces once it has dealt with the files.
//!
//! Placeholders go in before the optimiser runs, so that it cannot take `url(a.png)` in two folders
//! for one image. They are listed after it, so that there is an entry for each that is printed.

mod placeholders;

pub use placeholders::Placeholders;

use crate::source::Location;

/// One use of a URL in the output.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dependency {
    /// What uses the URL.
    pub kind: DependencyKind,
    /// As it was written, without quotes or escapes.
    pub url: String,
    /// What stands in the output in place of the URL, always in double quotes.
    pub placeholder: String,
    /// Where the `url(`, the string or the `@import` starts.
    pub location: Location,
}

/// What uses a URL.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DependencyKind {
    /// A `url()`, or a string in `image-set()`.
    Url,
    /// An `@import`.
    #[non_exhaustive]
    Import {
        /// Its media queries.
        media: Option<String>,
        /// Its condition, as a `@supports` rule would have it.
        supports: Option<String>,
        /// The name of its layer, which is empty for an anonymous one.
        layer: Option<String>,
    },
}
