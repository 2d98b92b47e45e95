//! A bound on what `@value` and `composes` can multiply a module into.

use crate::source::{ErrorKind, Position, Problem, Source, limits};

pub struct Budget(usize);

impl Budget {
    pub fn of(source: &Source<'_>) -> Self {
        Self(
            source
                .text
                .len()
                .saturating_mul(limits::MAX_MODULE_GROWTH)
                .saturating_add(limits::MAX_MODULE_BYTES),
        )
    }

    pub fn spend(&mut self, bytes: usize, what: &str, at: Position) -> Result<(), Problem> {
        let exceeded =
            || Problem::new(ErrorKind::LimitExceeded, format!("{what} makes this module too large"), at);
        self.0 = self.0.checked_sub(bytes).ok_or_else(exceeded)?;
        Ok(())
    }
}
