//! Errors and warnings: a [`Problem`] inside the compiler, a [`Diagnostic`] once it has a line and column.

use std::fmt;
use std::ops::{Deref, DerefMut};

use super::{Position, limits};

/// What went wrong. The JavaScript API reports the variant's name as `type`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A token that cannot stand where it does.
    UnexpectedToken,
    /// The input ends in the middle of a rule's prelude.
    EndOfInput,
    /// A declaration with no name, colon or value.
    InvalidDeclaration,
    /// A selector that breaks the grammar of Selectors 4.
    SelectorError,
    /// A warning: a pseudo-class that we do not know. It is kept.
    UnsupportedPseudoClass,
    /// A warning: a pseudo-element that we do not know. It is kept.
    UnsupportedPseudoElement,
    /// An at-rule that we do not know (a warning; it is kept), or one in the wrong place.
    AtRuleInvalid,
    /// A known at-rule whose prelude is malformed.
    AtRulePreludeInvalid,
    /// A known at-rule that lacks its block, or has one that it should not.
    AtRuleBodyInvalid,
    /// A media query that can never match, because it is malformed.
    InvalidMediaQuery,
    /// An `@import` after other rules.
    UnexpectedImportRule,
    /// A `@namespace` after other rules.
    UnexpectedNamespaceRule,
    /// Bytes that are invalid in the file's encoding.
    InvalidEncoding,
    /// A media query uses a name that no `@custom-media` defines.
    CustomMediaNotDefined,
    /// A `@custom-media` refers to itself, directly or through others.
    CircularCustomMedia,
    /// Custom media combine media types in a way that cannot be written where they are used.
    UnsupportedCustomMediaBooleanLogic,
    /// A warning: syntax has no faithful form for some target, which gets the nearest one.
    InexactLowering,
    /// The entry of a bundle cannot be read.
    UnreadableEntry,
    /// An `@import` cannot be resolved, or its file cannot be read.
    ResolverError,
    /// A warning: an import that stays in a bundle follows rules that were inlined.
    ExternalImportAfterBundledImport,
    /// A relative URL in a custom property, whose base depends on where the property is used.
    AmbiguousUrlInCustomProperty,
    /// A warning: an input source map that cannot be read. It is ignored.
    InvalidSourceMap,
    /// Under [`pure`](crate::CssModulesConfig::pure), a selector with no local class or id.
    ImpureCSSModuleSelector,
    /// `composes` in a rule whose selectors are not each one local class.
    InvalidComposesSelector,
    /// `composes` in a nested or conditional rule.
    InvalidComposesNesting,
    /// A warning: `composes` names a class that the other file of the bundle lacks.
    ComposedClassNotFound,
    /// A CSS modules pattern with `[name]`, for input that has no filename.
    InvalidCssModulesPattern,
    /// A CSS modules pattern that cannot name grid lines and areas.
    InvalidCssModulesPatternInGrid,
    /// A malformed `@value`, `:export` or `:import`, or a name that its file does not export.
    InvalidModuleValue,
    /// A CSS module that takes a name from a file outside the bundle.
    ReferencedExternalModuleWithCssModuleFrom,
    /// A visitor failed, or returned CSS that cannot stand where it was put.
    VisitorError,
    /// From [`validate`](crate::validate): a property that no specification or browser has.
    UnknownProperty,
    /// From [`validate`](crate::validate): a descriptor that its at-rule does not have.
    UnknownDescriptor,
    /// From [`validate`](crate::validate): a value that does not fit its property or descriptor.
    InvalidValue,
    /// The input is over one of the documented limits. Error recovery does not soften this.
    LimitExceeded,
}

/// An error or warning at a position in the input. It is boxed so that a `Result` fits in registers.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem(pub(super) Box<Details>);

#[derive(Clone, Debug, PartialEq)]
pub struct Details {
    pub kind: ErrorKind,
    pub message: String,
    /// The name, token or URL that the message is about.
    pub subject: Option<Box<str>>,
    pub at: Position,
}

impl Problem {
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Into<String>, at: Position) -> Self {
        Self(Box::new(Details { kind, message: message.into(), subject: None, at }))
    }

    pub fn about(mut self, subject: &str) -> Self {
        self.subject = Some(subject.into());
        self
    }

    pub fn moved_to(mut self, at: Position) -> Self {
        self.at = at;
        self
    }

    pub fn too_deep(what: &str, at: Position) -> Self {
        let message = format!("{what} are nested more than {} levels deep", limits::MAX_NESTING);
        Self::new(ErrorKind::LimitExceeded, message, at)
    }

    /// Whether compilation must stop even under error recovery.
    pub fn is_fatal(&self) -> bool {
        self.kind == ErrorKind::LimitExceeded
    }
}

impl Deref for Problem {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

impl DerefMut for Problem {
    fn deref_mut(&mut self) -> &mut Details {
        &mut self.0
    }
}

/// Adds a warning, unless there are too many already.
pub fn push_warning(warnings: &mut Vec<Problem>, warning: Problem) {
    if warnings.len() < limits::MAX_WARNINGS {
        warnings.push(warning);
    }
}

/// A place in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    /// The name that the file was given or found under.
    pub filename: String,
    /// Counted from 1.
    pub line: u32,
    /// Counted from 1, in UTF-16 code units.
    pub column: u32,
}

/// An error that stopped a compilation, or a warning from one that finished.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The category, for programs.
    pub kind: ErrorKind,
    /// The cause, for people. It holds no position.
    pub message: String,
    /// The name, token or URL that the message is about.
    pub subject: Option<Box<str>>,
    /// Where it happened.
    pub location: Location,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Location { filename, line, column } = &self.location;
        write!(f, "{filename}:{line}:{column}: {}", self.message)
    }
}

impl std::error::Error for Diagnostic {}
