//! Makes the tree smaller without changing what it means. One file a pass.

mod passes;
mod values;

pub use passes::Passes;

use crate::source::Arena;
use crate::syntax::Stylesheet;
use crate::targets::Targets;

pub fn optimize<'a>(sheet: &mut Stylesheet<'a>, passes: Passes, targets: &Targets, arena: &Arena<'a>) {
    if passes.intersects(Passes::VALUES | Passes::CUSTOM_PROPERTIES) {
        values::shorten(&mut sheet.declarations, passes, targets, arena);
    }
}
