//! Makes the tree smaller without changing what it means. One file a pass.

mod passes;

pub use passes::Passes;

use crate::source::Arena;
use crate::syntax::Stylesheet;
use crate::targets::Targets;

pub fn optimize<'a>(_sheet: &mut Stylesheet<'a>, _passes: Passes, _targets: &Targets, _arena: &Arena<'a>) {}
