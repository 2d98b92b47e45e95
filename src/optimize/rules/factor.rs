//! Moves the declarations that neighbours share into one rule.

use crate::optimize::{Optimizer, Place};
use crate::syntax::Rule;

impl<'a> Optimizer<'a, '_> {
    pub(super) fn factor_rules(&mut self, _rules: &mut Vec<Rule<'a>>, _place: Place) -> bool {
        false
    }
}
