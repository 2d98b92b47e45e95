//! Typed views of tokens: numbers, units, colours and math. They are built on the stack, only
//! where one can change the output, and know nothing of properties or targets.

pub mod color;
pub mod math;
pub mod number;
mod quantity;
pub mod synonyms;
mod text;
mod unicode_range;
mod unit;

pub use quantity::Quantity;
pub use text::{Text, width, width_of_all};
pub use unicode_range::unicode_range;
pub use unit::{Measure, Unit};
