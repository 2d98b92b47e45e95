//! The switches of the optimiser. docs/optimizations.md describes each pass.

bitflags::bitflags! {
    /// A set of the optimiser's passes.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Passes: u32 {
        /// Shorter numbers, colours, math and other values.
        const VALUES = 1;
        /// Shorter numbers and colours inside custom properties, where scripts can see the spelling.
        const CUSTOM_PROPERTIES = 1 << 1;
        /// Drop declarations that later ones override.
        const OVERRIDES = 1 << 2;
        /// Merge longhands into shorthands, and leave out their defaults.
        const SHORTHANDS = 1 << 3;
        /// Shorter selectors and keyframe selectors.
        const SELECTORS = 1 << 4;
        /// Simpler media, supports and container queries.
        const CONDITIONS = 1 << 5;
        /// Drop rules that hold nothing.
        const EMPTY_RULES = 1 << 6;
        /// Merge rules that have the same selectors, declarations or condition.
        const MERGE_RULES = 1 << 7;
        /// Move declarations that rules share into a rule of their own.
        const FACTOR_RULES = 1 << 8;
        /// Drop `@keyframes`, `@font-face` and the like that are defined again.
        const DUPLICATE_AT_RULES = 1 << 9;
    }
}

impl Default for Passes {
    fn default() -> Self {
        Self::all()
    }
}
