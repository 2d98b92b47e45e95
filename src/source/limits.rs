//! Bounds that keep any input from exhausting the host. docs/limits.md lists them for users.

/// The most text that one compilation reads, over all of its files.
pub const MAX_INPUT_BYTES: usize = 512 << 20;

/// How deep rules may nest, and separately how deep brackets and functions may.
/// Passes recurse over the tree, so this is what bounds their stack.
pub const MAX_NESTING: usize = 128;

/// How many bytes of selectors and media queries lowering may make, since nesting, `:is()` and custom media
/// can multiply: this many, and [`MAX_LOWERED_GROWTH`] more for each byte of input before the rule.
pub const MAX_LOWERED_BYTES: usize = 4 << 20;
pub const MAX_LOWERED_GROWTH: usize = 64;

/// An input source map with more sources is ignored, since decoding it compares each with every other.
pub const MAX_MAP_SOURCES: usize = 10_000;

/// Warnings beyond this many are left out, so that recovering from garbage stays cheap.
pub const MAX_WARNINGS: usize = 10_000;
