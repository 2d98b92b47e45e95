//! Media, supports and container queries. The tree keeps them as tokens; a pass that needs
//! their structure parses them, and writes tokens back.

mod condition;
mod media;
mod range;

pub use condition::{Condition, ContainerQuery};
pub use media::{MediaQuery, Qualifier};
pub use range::{Bound, Range};
