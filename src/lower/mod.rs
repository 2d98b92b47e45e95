//! Rewrites what the targets lack into what they have. One file a feature.
//! docs/lowering.md lists every lowering and its limits.

pub mod declarations;
mod values;

use crate::source::{Arena, Problem, limits};
use crate::syntax::Stylesheet;
use crate::targets::Targets;
use declarations::Step;

/// Each step sees what those above it made, so prefixes come last.
const DECLARATION_STEPS: &[Step] = &[];

pub fn lower<'a>(
    sheet: &mut Stylesheet<'a>,
    targets: &Targets,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) -> Result<(), Problem> {
    let lowering = &mut Lowering { targets, arena, warnings };
    values::lower(sheet, targets, arena);
    declarations::lower(sheet, DECLARATION_STEPS, lowering);
    Ok(())
}

/// What every lowering needs.
pub struct Lowering<'a, 'l> {
    pub targets: &'l Targets,
    pub arena: &'l Arena<'a>,
    warnings: &'l mut Vec<Problem>,
}

impl Lowering<'_, '_> {
    pub fn warn(&mut self, warning: Problem) {
        if self.warnings.len() < limits::MAX_WARNINGS {
            self.warnings.push(warning);
        }
    }
}
