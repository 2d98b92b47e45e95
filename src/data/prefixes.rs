//! The prefixed forms of standard CSS, and who needs each.

use super::generated::prefixes::PROPERTIES;
pub use super::generated::prefixes::{AT_RULES, FUNCTIONS, MEDIA_FEATURES, SELECTORS, keywords};
use super::{Prefix, Property, Support};

/// One vendor's name for something standard. Selectors have their colons.
#[derive(Clone, Copy, Debug)]
pub struct Form<Name> {
    pub standard: Name,
    pub legacy: Name,
    pub prefix: Prefix,
    /// The versions that can do without it.
    pub needless: Support,
}

pub(super) const fn form<Name>(
    standard: Name,
    legacy: Name,
    prefix: Prefix,
    needless: Support,
) -> Form<Name> {
    Form { standard, legacy, prefix, needless }
}

/// The prefixed properties that stand in for `standard`, in the order to write them.
#[inline]
pub fn properties(standard: Property) -> &'static [Form<Property>] {
    /// Where each property's forms start. The table is sorted by standard property.
    static STARTS: [u16; Property::COUNT + 1] = {
        let mut starts = [0; Property::COUNT + 1];
        let (mut property, mut row) = (0, 0);
        while property <= Property::COUNT {
            while row < PROPERTIES.len() && (PROPERTIES[row].standard as usize) < property {
                row += 1;
            }
            starts[property] = row as u16;
            property += 1;
        }
        starts
    };
    &PROPERTIES[usize::from(STARTS[standard as usize])..usize::from(STARTS[standard as usize + 1])]
}

/// The standard properties that `legacy` stands in for.
pub fn standing_for(legacy: Property) -> impl Iterator<Item = &'static Form<Property>> {
    /// The rows from each property's first mention to its last.
    static ROWS: [[u16; 2]; Property::COUNT] = {
        let mut rows = [[0; 2]; Property::COUNT];
        let mut row = 0;
        while row < PROPERTIES.len() {
            let [start, end] = &mut rows[PROPERTIES[row].legacy as usize];
            *start = if *end == 0 { row as u16 } else { *start };
            row += 1;
            *end = row as u16;
        }
        rows
    };
    let [start, end] = ROWS[legacy as usize].map(usize::from);
    PROPERTIES[start..end].iter().filter(move |form| form.legacy == legacy)
}
