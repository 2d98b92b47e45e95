//! Source text: decoding, positions, diagnostics, limits and the memory of one compilation.

mod arena;
mod decode;
mod diagnostic;
mod hash;
pub mod limits;
mod lines;
mod sources;

pub use arena::{Arena, Memory};
pub use decode::{Decoded, decode};
pub use diagnostic::{Diagnostic, ErrorKind, Location, Problem};
pub use hash::short_hash;
pub use lines::LineIndex;
pub use sources::{Position, Source, Sources};
