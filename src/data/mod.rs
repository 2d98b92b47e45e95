//! Facts about CSS and browsers, in static tables that `npm run data` generates.

#[rustfmt::skip]
mod generated;
pub mod grammar;
mod name_index;
pub mod prefixes;
mod property;
mod support;
#[cfg(test)]
mod tests;
mod vocabulary;

pub use generated::properties::{FAMILY_COUNT, Property, SLOT_COUNT};
pub use generated::support::DATE;
pub use property::{Accepts, Prefix};
pub use support::{CLASSIC, Support, UNSUPPORTED, Versions};
pub use vocabulary::{Dimension, Unit, media_feature, pseudo_class, pseudo_element, unit, unit_names};

/// The start and length of a list within a generated array. Unlike a slice, it costs nothing at load.
#[derive(Clone, Copy, Debug)]
pub struct Span(u16, u16);

impl Span {
    pub fn new(start: u16, length: u16) -> Self {
        Self(start, length)
    }

    #[inline]
    pub fn of<T>(self, pool: &[T]) -> &[T] {
        &pool[usize::from(self.0)..][..usize::from(self.1)]
    }
}
