//! honecss

pub mod source;
pub mod tokens;
