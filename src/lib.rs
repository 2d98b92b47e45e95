//! honecss
