//! honecss

pub mod source;
pub mod tokens;
pub mod values;
