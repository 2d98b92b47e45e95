//! Source text: decoding, positions, diagnostics, limits and the memory of one compilation.

mod arena;
pub mod data_url;
mod decode;
mod diagnostic;
mod hash;
mod interner;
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
pub use interner::{Interner, Vacancy};
pub use lines::{LineCursor, LineIndex};
pub use sources::{Position, Source, Sources};
