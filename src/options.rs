//! What a caller gives and gets.

use crate::bundle::RebaseUrls;
use crate::compile::Origin;
use crate::dependencies::Dependency;
use crate::modules::{CssModule, CssModulesConfig, NameOptions, PseudoClasses};
use crate::optimize::Passes;
use crate::print::MapOptions;
use crate::source::{Decoded, Diagnostic, decode};
use crate::syntax::{Comments, ParseOptions};
use crate::targets::Targets;

/// CSS to compile. `&[u8]` and `&str` convert to it.
#[derive(Clone, Copy, Debug)]
pub enum Input<'a> {
    /// A file's bytes: UTF-8, unless a byte order mark or `@charset` says otherwise.
    Bytes(&'a [u8]),
    /// Text that is decoded already.
    Text(&'a str),
}

impl<'a> Input<'a> {
    pub(crate) fn decode(self) -> Decoded<'a> {
        match self {
            Self::Bytes(bytes) => decode(bytes),
            Self::Text(text) => Decoded::from_text(text),
        }
    }
}

impl<'a> From<&'a [u8]> for Input<'a> {
    fn from(bytes: &'a [u8]) -> Self {
        Self::Bytes(bytes)
    }
}

impl<'a> From<&'a str> for Input<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text)
    }
}

/// How to compile. Start from `Options::default()` and set fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The name that errors and warnings give for the input.
    pub filename: String,
    /// Print compactly. The optimiser runs either way; see `optimize`.
    pub minify: bool,
    /// The browsers that the output must work in. By default nothing is assumed.
    pub targets: Targets,
    /// Drop what a browser would drop, with a warning, instead of failing.
    pub error_recovery: bool,
    /// Which `/*! */` comments to keep.
    pub license_comments: Comments,
    /// Escape every character outside ASCII.
    pub ascii_only: bool,
    /// Make [`Output::map`]. A style attribute has none.
    pub source_map: bool,
    /// The JSON of a map from the input to its own sources. It wins over an inline one. A bundle ignores it.
    pub input_source_map: Option<String>,
    /// The folder that absolute paths are made relative to. By default it is `/`.
    pub project_root: Option<String>,
    /// Replace URLs by placeholders, and list them in [`Output::dependencies`].
    pub analyze_dependencies: bool,
    /// With `analyze_dependencies`, keep `@import` rules. By default they are only listed.
    pub preserve_imports: bool,
    /// For a bundle. By default URLs are rebased to the entry, unless `analyze_dependencies` is set.
    pub rebase_urls: Option<RebaseUrls>,
    /// Scope the input's names, and make [`Output::css_module`]. A style attribute ignores this.
    pub css_modules: Option<CssModulesConfig>,
    /// Classes to write in place of `:hover` and its kin.
    pub pseudo_classes: PseudoClasses,
    /// Classes, ids, `@keyframes`, `@counter-style` and custom properties to remove: their names in
    /// the source, with no `.`, `#` or escapes.
    pub unused_symbols: Vec<String>,
    /// The optimiser's passes. All are on by default.
    pub optimize: Passes,
    /// Accept the `>>>` and `/deep/` combinators of Vue and Angular.
    pub deep_selector_combinator: bool,
    /// Know `@custom-media`, and inline it for targets that lack it.
    pub custom_media: bool,
}

impl Options {
    pub(crate) fn url_base(&self) -> &RebaseUrls {
        let default = if self.analyze_dependencies { &RebaseUrls::Never } else { &RebaseUrls::ToEntry };
        self.rebase_urls.as_ref().unwrap_or(default)
    }

    pub(crate) fn for_map(&self, origin: Origin) -> MapOptions<'_> {
        MapOptions {
            project_root: self.project_root.as_deref(),
            input_map: self.input_source_map.as_deref().filter(|_| origin == Origin::OneFile),
            lists_entry: true,
        }
    }

    pub(crate) fn for_names(&self) -> NameOptions<'_> {
        NameOptions {
            css_modules: self.css_modules.as_ref(),
            project_root: self.project_root.as_deref(),
            pseudo_classes: &self.pseudo_classes,
            unused_symbols: &self.unused_symbols,
            targets: &self.targets,
        }
    }

    pub(crate) fn for_parser(&self) -> ParseOptions {
        ParseOptions {
            error_recovery: self.error_recovery,
            comments: self.license_comments,
            deep_selector_combinator: self.deep_selector_combinator,
            css_modules: self.css_modules.is_some(),
            custom_media: self.custom_media,
            ..ParseOptions::default()
        }
    }
}

/// The result of a compilation.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Output {
    /// The CSS.
    pub code: String,
    /// The JSON of the source map, if [`Options::source_map`] is set.
    pub map: Option<String>,
    /// One for each URL in the output, in order, if [`Options::analyze_dependencies`] is set.
    pub dependencies: Option<Vec<Dependency>>,
    /// The paths that a bundle read, with the entry first.
    pub files: Vec<String>,
    /// The exports and references, if [`Options::css_modules`] is set.
    pub css_module: Option<CssModule>,
    /// What was dropped under error recovery, or kept without being understood.
    pub warnings: Vec<Diagnostic>,
}
