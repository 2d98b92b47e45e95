//! honecss

pub mod data;
pub mod source;
pub mod targets;
pub mod tokens;
pub mod values;
