//! Rewrites what the targets lack into what they have. One file a feature.

use crate::source::{Arena, Problem};
use crate::syntax::Stylesheet;
use crate::targets::Targets;

pub fn lower<'a>(
    _sheet: &mut Stylesheet<'a>,
    _targets: &Targets,
    _arena: &Arena<'a>,
    _warnings: &mut [Problem],
) -> Result<(), Problem> {
    Ok(())
}
