//! Component values: reading them from text, and writing them back.

mod address;
pub mod escape;
mod function;
mod lengths;
mod lexer;
pub mod span;
mod token;
mod write;

pub use address::{any_address, rewrite_addresses};
pub use function::FunctionClass;
pub use lengths::{comment_length, escape_length, name_length, number_length};
pub use lexer::Lexer;
pub use token::{Contains, Kind, Token, Tokens, any_token, rewrite, same_tokens, split_commas};
pub use write::{Format, Spacing, push_space, to_css, write_tokens};
