//! The tree, and the parser that builds it.

mod at_kind;
mod declaration;
mod import;
mod parser;
pub mod scan;
mod tree;

pub use at_kind::AtKind;
pub use declaration::{Batch, Context, Declaration, DeclarationId, Declarations};
pub use import::Import;
pub use parser::{Comments, ParseOptions, Place, VERBATIM, parse, parse_fragment};
pub use tree::{
    AtRule, Block, Body, Comment, Entries, Entry, Keyframe, Prelude, Root, Rule, StyleRule, Stylesheet,
};
