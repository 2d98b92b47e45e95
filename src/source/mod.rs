//! Source text: decoding, positions, diagnostics, limits and the memory of one compilation.

mod arena;
pub mod data_url;
mod decode;
mod diagnostic;
mod hash;
pub mod lanes;
pub mod limits;
mod lines;
pub mod parallel;
pub mod paths;
mod sources;

pub use arena::{Arena, Memory};
pub use decode::{Decoded, decode};
pub use diagnostic::{Diagnostic, ErrorKind, Location, Problem, push_warning};
pub use hash::short_hash;
pub use lines::{LineCursor, LineIndex};
pub use sources::{Position, Source, Sources};

/// For maps with many keys that are seldom looked up twice. Its table is a quarter the size, and so misses the cache less.
pub type CompactMap<K, V> = indexmap::IndexMap<K, V, rustc_hash::FxBuildHasher>;
