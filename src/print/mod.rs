//! Tree to text.

mod map;
mod printer;

pub use map::{MapOptions, Mark, place_selectors, source_map};
pub use printer::{PrintOptions, print_style_attribute, print_stylesheet, print_with_marks, write_head};
