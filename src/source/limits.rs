//! Bounds that keep any input from exhausting the host. docs/limits.md lists them for users.

/// The most text that one compilation reads, over all of its files.
pub const MAX_INPUT_BYTES: usize = 512 << 20;

/// How deep rules may nest, and separately how deep brackets and functions may.
/// Passes recurse over the tree, so this is what bounds their stack.
pub const MAX_NESTING: usize = 128;

/// How many bytes of selectors and media queries lowering may make, since nesting, `:is()` and custom media
/// can multiply: this many, and [`MAX_LOWERED_GROWTH`] more for each byte of input before the rule.
pub const MAX_LOWERED_BYTES: usize = 4 << 20;
pub const MAX_LOWERED_GROWTH: usize = 32;

/// The most rules that a selector list is split into for its targets, since each has a copy of the block.
pub const MAX_SPLIT_RULES: usize = 16;

/// The most queries or nested rules that one media query is multiplied out to, and tests in each.
pub const MAX_MEDIA_GROUPS: usize = 64;

/// The most combinators that `a b :is(c d)` may have for its ancestors to be written in every order.
pub const MAX_INTERLEAVED: usize = 8;

/// How many files a bundle may have, which also ends a resolver that makes up new paths for ever.
pub const MAX_FILES: usize = 100_000;

/// How much text a bundle may copy. A file is copied for each set of conditions and layers
/// that it is imported under, and those can multiply.
pub fn max_bundle_bytes(input_bytes: usize) -> usize {
    input_bytes.saturating_mul(16).saturating_add(16 << 20).min(MAX_INPUT_BYTES)
}

/// How many media queries an external import may get from the imports that lead to it.
pub const MAX_MERGED_QUERIES: usize = 256;

/// How many bytes `@value` and `composes` may add to a CSS module, since both can multiply: this many, and
/// [`MAX_MODULE_GROWTH`] more for each byte of the file.
pub const MAX_MODULE_BYTES: usize = 256 << 10;
pub const MAX_MODULE_GROWTH: usize = 16;

/// How many bytes of class names a bundle may go through to flatten `composes` for its entry.
pub const MAX_COMPOSED_BYTES: usize = 8 << 20;

/// An input source map with more sources is ignored, since decoding it compares each with every other.
pub const MAX_MAP_SOURCES: usize = 10_000;

/// Warnings beyond this many are left out, so that recovering from garbage stays cheap.
pub const MAX_WARNINGS: usize = 10_000;
