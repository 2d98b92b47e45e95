//! What the fuzz targets share. docs/testing.md says how to run them.

mod choices;
mod findings;
mod properties;

pub use choices::Choices;
pub use findings::run;
pub use properties::{Compile, Fault, is_placed, is_settled};
