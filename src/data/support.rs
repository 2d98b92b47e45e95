//! Which browsers have a feature.

use super::generated::support::VERSIONS;

/// A version for each target browser, in the 24-bit encoding and in the order of the fields of `Browsers`.
pub type Versions = [u32; 9];

/// Stands for the first version of a browser that has never had a feature, or has lost it.
pub const UNSUPPORTED: u32 = u32::MAX;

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
}
