//! The oldest version of each target browser.

use std::fmt;

/// Versions are `major << 16 | minor << 8 | patch`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Browsers {
    pub android: Option<u32>,
    pub chrome: Option<u32>,
    pub edge: Option<u32>,
    pub firefox: Option<u32>,
    pub ie: Option<u32>,
    pub ios_saf: Option<u32>,
    pub opera: Option<u32>,
    pub safari: Option<u32>,
    pub samsung: Option<u32>,
}

impl Browsers {
    pub const NONE: Self = Self {
        android: None,
        chrome: None,
        edge: None,
        firefox: None,
        ie: None,
        ios_saf: None,
        opera: None,
        safari: None,
        samsung: None,
    };

    /// Resolves [browserslist](https://browsersl.ist) queries on built-in data. Chrome and Firefox for
    /// Android count as their desktop versions, and browsers that we have no data for are left out.
    /// `extends` and `current node` run `node`.
    pub fn from_queries(queries: &[impl AsRef<str>]) -> Result<Self, QueryError> {
        let options = browserslist::Opts { mobile_to_desktop: true, ..Default::default() };
        let error = |reason: String| {
            let queries: Vec<&str> = queries.iter().map(AsRef::as_ref).collect();
            QueryError { query: queries.join(", "), reason }
        };
        // The library would follow a configuration that names itself until the stack overflows.
        if queries.iter().any(|query| query.as_ref().to_ascii_lowercase().contains("browserslist config")) {
            let reason = "a query cannot load a configuration. Use --browserslist or browserslistToTargets";
            return Err(error(reason.to_owned()));
        }
        let mut browsers = Self::NONE;
        for release in browserslist::resolve(queries, &options).map_err(|cause| error(cause.to_string()))? {
            if let (Some(oldest), Some(version)) = (browsers.named(release.name()), encode(release.version()))
            {
                *oldest = Some(oldest.map_or(version, |oldest| oldest.min(version)));
            }
        }
        Ok(browsers)
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::NONE
    }

    /// In the order of the fields.
    pub const fn versions(&self) -> [Option<u32>; 9] {
        let Self { android, chrome, edge, firefox, ie, ios_saf, opera, safari, samsung } = *self;
        [android, chrome, edge, firefox, ie, ios_saf, opera, safari, samsung]
    }

    fn named(&mut self, name: &str) -> Option<&mut Option<u32>> {
        Some(match name {
            "android" => &mut self.android,
            "chrome" | "and_chr" => &mut self.chrome,
            "edge" => &mut self.edge,
            "firefox" | "and_ff" => &mut self.firefox,
            "ie" | "ie_mob" => &mut self.ie,
            "ios_saf" => &mut self.ios_saf,
            "opera" => &mut self.opera,
            "safari" => &mut self.safari,
            "samsung" => &mut self.samsung,
            _ => return None,
        })
    }
}

/// A range such as `15.2-15.3` counts as its start. `TP` and `all` give `None`.
fn encode(version: &str) -> Option<u32> {
    let start = version.split('-').next()?;
    start
        .split('.')
        .zip([16, 8, 0])
        .map(|(part, shift)| Some(u32::from(part.parse::<u16>().ok()?) << shift))
        .sum()
}

/// A browserslist query that cannot be resolved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct QueryError {
    pub query: String,
    pub reason: String,
}

impl fmt::Display for QueryError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Invalid browserslist query \"{}\": {}", self.query, self.reason)
    }
}

impl std::error::Error for QueryError {}
