//! Which browsers have a feature.

use super::generated::support::VERSIONS;

/// A version for each target browser, in the 24-bit encoding and in the order of the fields of `Browsers`.
pub type Versions = [u32; 9];

/// Stands for the first version of a browser that has never had a feature, or has lost it.
pub const UNSUPPORTED: u32 = u32::MAX;

/// Android 4.4, Chrome 30, Edge 12, Firefox 30, IE 9, iOS 8, Opera 17, Safari 8 and Samsung Internet 2.
/// Nearly all targets are newer, so what these accept seldom needs a closer look.
pub const CLASSIC: Versions =
    [4 << 16 | 4 << 8, 30 << 16, 12 << 16, 30 << 16, 9 << 16, 8 << 16, 17 << 16, 8 << 16, 2 << 16];

/// A feature, as the versions from which each browser has had it in full, with no flag or prefix.
///
/// The named constants are listed in `scripts/data/features.mjs`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Support(pub(super) u16);

impl Support {
    pub const NEVER: Self = Self(0);
    pub const ALWAYS: Self = Self(1);

    #[inline]
    pub fn first_versions(self) -> &'static Versions {
        &VERSIONS[usize::from(self.0)]
    }

    #[inline]
    pub fn is_met_by(self, versions: &Versions) -> bool {
        // No early exit, so that this compiles to a few vector comparisons.
        versions
            .iter()
            .zip(self.first_versions())
            .fold(true, |all, (version, first)| all & (version >= first))
    }
}
