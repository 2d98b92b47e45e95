//! The browsers that the output is for, and what follows from them.

mod browsers;
mod features;
#[cfg(test)]
mod tests;

pub use browsers::{Browsers, QueryError};
pub use features::Features;

use crate::data::{CLASSIC, Support, UNSUPPORTED, Versions};

/// What the output may rely on when there are no targets: the major browsers of January 2020.
const FLOOR: Browsers = Browsers {
    chrome: Some(79 << 16),
    edge: Some(79 << 16),
    firefox: Some(72 << 16),
    ios_saf: Some(13 << 16),
    safari: Some(13 << 16),
    ..Browsers::NONE
};

/// Whose fallbacks are kept when there are no targets.
const FALLBACK_FLOOR: Browsers = Browsers { ie: Some(11 << 16), ..FLOOR };

/// Target browsers, and the features to lower for them. A version stands for itself and all later ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Targets {
    browsers: Browsers,
    accepting: Versions,
    emitting: Versions,
    included: Features,
    excluded: Features,
    lowered: Features,
}

impl Default for Targets {
    fn default() -> Self {
        Self::new(Browsers::NONE, Features::empty(), Features::empty())
    }
}

impl From<Browsers> for Targets {
    fn from(browsers: Browsers) -> Self {
        Self::new(browsers, Features::empty(), Features::empty())
    }
}

impl Targets {
    /// The newest Chrome, Firefox and Safari.
    pub const LATEST: Self = {
        const NEWEST: u32 = UNSUPPORTED - 1;
        const ABSENT: u32 = UNSUPPORTED;
        let newest = Some(NEWEST);
        let browsers = Browsers { chrome: newest, firefox: newest, safari: newest, ..Browsers::NONE };
        let versions = [ABSENT, NEWEST, ABSENT, NEWEST, ABSENT, ABSENT, ABSENT, NEWEST, ABSENT];
        let none = Features::empty();
        Self {
            browsers,
            accepting: versions,
            emitting: versions,
            included: none,
            excluded: none,
            lowered: none,
        }
    };

    /// `include` is lowered whatever the browsers, and wins over `exclude`, which is never lowered.
    pub fn new(browsers: Browsers, include: Features, exclude: Features) -> Self {
        let (accepting, emitting, lacking) = if browsers.is_empty() {
            (oldest(FALLBACK_FLOOR), oldest(FLOOR), Features::empty())
        } else {
            let versions = oldest(browsers);
            (versions, versions, Features::lacking(|support| support.is_met_by(&versions)))
        };
        Self {
            browsers,
            accepting,
            emitting,
            included: include,
            excluded: exclude - include,
            lowered: (lacking - exclude) | include,
        }
    }

    pub fn browsers(&self) -> &Browsers {
        &self.browsers
    }

    pub fn has_browsers(&self) -> bool {
        !self.browsers.is_empty()
    }

    /// Whether every target has the feature, so that a fallback for it is dead.
    #[inline]
    pub fn all_accept(&self, support: Support) -> bool {
        support.is_met_by(&self.accepting)
    }

    /// Whether every target accepts all that the [`CLASSIC`] browsers do.
    #[inline]
    pub(crate) fn all_accept_classic(&self) -> bool {
        self.accepting.iter().zip(CLASSIC).fold(true, |all, (&version, classic)| all & (version >= classic))
    }

    /// Whether the output may use a feature where the input did not.
    #[inline]
    pub fn may_emit(&self, support: Support) -> bool {
        support.is_met_by(&self.emitting) && (self.included.is_empty() || !self.included.covers(support))
    }

    /// Whether any of `features` is to be lowered: it is included, or a target lacks some part of it.
    #[inline]
    pub fn lowers(&self, features: Features) -> bool {
        self.lowered.intersects(features)
    }

    /// Whether any of `features` is to be lowered even where the targets have it.
    #[inline]
    pub fn forces(&self, features: Features) -> bool {
        self.included.intersects(features)
    }

    /// Whether any of `features` is to be left alone even where the targets lack it.
    #[inline]
    pub fn excludes(&self, features: Features) -> bool {
        self.excluded.intersects(features)
    }

    /// Whether prefixes that no target needs are to go. Without targets, none does.
    #[inline]
    pub fn removes_prefixes(&self) -> bool {
        self.lowers(Features::VENDOR_PREFIXES) && !self.forces(Features::VENDOR_PREFIXES)
    }

    /// For a feature with several parts: whether the part that needs `support` is to be lowered.
    #[inline]
    pub fn lowers_part(&self, feature: Features, support: Support) -> bool {
        self.forces(feature) || (self.lowers(feature) && !self.all_accept(support))
    }
}

/// A browser that is not a target meets everything, even `UNSUPPORTED`.
fn oldest(browsers: Browsers) -> Versions {
    browsers.versions().map(|version| version.map_or(UNSUPPORTED, |version| version.min(UNSUPPORTED - 1)))
}
