//! Selectors: <https://drafts.csswg.org/selectors-4/>, with `&` from CSS Nesting.

mod parse;
mod selector;
mod specificity;
mod support;
mod write;

pub use parse::{Leading, SelectorParser};
pub use selector::{Argument, Attribute, Combinator, Part, Pseudo, PseudoKind, Selector, Selectors, Traits};
pub use specificity::{Rank, Specificity};
pub use support::Acceptance;
pub use write::write_selectors;
