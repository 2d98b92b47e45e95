//! Tree to text.

mod printer;

pub use printer::{PrintOptions, print_style_attribute, print_stylesheet, write_head};
