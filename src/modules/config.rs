//! The options of CSS modules.

use std::fmt;
use std::str::FromStr;

/// How to compile a file as a CSS module. Start from `CssModulesConfig::default()` and set fields.
///
/// ```
/// let mut config = honecss::CssModulesConfig::default();
/// config.pattern = "[name]-[local]".parse()?;
/// let mut options = honecss::Options::default();
/// options.filename = "card.css".into();
/// options.minify = true;
/// options.css_modules = Some(config);
///
/// let output = honecss::transform(".title { top: 0 }", &options)?;
/// assert_eq!(output.code, ".card-title{top:0}");
/// let module = output.css_module.unwrap();
/// assert_eq!((&*module.exports[0].key, &*module.exports[0].name), ("title", "card-title"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CssModulesConfig {
    /// The shape of generated names.
    pub pattern: NamePattern,
    /// Scope custom properties and other names that start with `--`. Off by default.
    pub dashed_idents: bool,
    /// Fail on a rule that styles elements without naming a local class or id. Off by default.
    pub pure: bool,
    /// Scope the names of `@keyframes`.
    pub animation: bool,
    /// Scope the names of grid lines and areas.
    pub grid: bool,
    /// Scope the names of containers, if `custom_idents` is on too.
    pub container: bool,
    /// Scope the names of counter styles, containers, view transitions, highlights and custom states.
    pub custom_idents: bool,
}

impl Default for CssModulesConfig {
    fn default() -> Self {
        Self {
            pattern: NamePattern::default(),
            dashed_idents: false,
            pure: false,
            animation: true,
            grid: true,
            container: true,
            custom_idents: true,
        }
    }
}

/// Text with the placeholders `[name]`, `[hash]`, `[content-hash]` and `[local]`. Make one with
/// [`str::parse`]. The default is `[hash]_[local]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamePattern(pub(super) Vec<Segment>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Segment {
    Text(String),
    Name,
    Hash,
    ContentHash,
    Local,
}

impl Default for NamePattern {
    fn default() -> Self {
        Self(vec![Segment::Hash, Segment::Text("_".into()), Segment::Local])
    }
}

impl FromStr for NamePattern {
    type Err = NamePatternError;

    fn from_str(pattern: &str) -> Result<Self, Self::Err> {
        let mut segments = Vec::new();
        let mut rest = pattern;
        while !rest.is_empty() {
            let length = match rest.find('[') {
                Some(0) => rest.find(']').ok_or_else(|| NamePatternError("a '[' is not closed".into()))? + 1,
                open => open.unwrap_or(rest.len()),
            };
            segments.push(match &rest[..length] {
                "[name]" => Segment::Name,
                "[hash]" => Segment::Hash,
                "[content-hash]" => Segment::ContentHash,
                "[local]" => Segment::Local,
                unknown if unknown.starts_with('[') => {
                    let cause = format!("{unknown} is none of [name], [hash], [content-hash] and [local]");
                    return Err(NamePatternError(cause));
                }
                text => Segment::Text(text.into()),
            });
            rest = &rest[length..];
        }
        if segments.is_empty() { Err(NamePatternError("it is empty".into())) } else { Ok(Self(segments)) }
    }
}

/// Why text is not a [`NamePattern`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamePatternError(String);

impl fmt::Display for NamePatternError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Invalid CSS modules pattern: {}", self.0)
    }
}

impl std::error::Error for NamePatternError {}
