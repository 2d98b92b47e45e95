//! Look-ups of pseudo-classes, pseudo-elements, units and media features. They ignore ASCII case.

use super::Support;
use super::generated::vocabulary::*;
use super::name_index::NameIndex;

/// `None` if no standard has it. `name` has no colon or brackets.
pub fn pseudo_class(name: &str, is_functional: bool) -> Option<Support> {
    static INDEX: NameIndex<512> = NameIndex::new(&PSEUDO_CLASS_NAMES);
    PSEUDO_CLASS[INDEX.find(name)?][usize::from(is_functional)]
}

/// `None` if no standard has it. The support is that of the spelling with two colons.
pub fn pseudo_element(name: &str, is_functional: bool) -> Option<Support> {
    static INDEX: NameIndex<256> = NameIndex::new(&PSEUDO_ELEMENT_NAMES);
    PSEUDO_ELEMENT[INDEX.find(name)?][usize::from(is_functional)]
}

/// `name` has no `min-` or `max-`.
pub fn media_feature(name: &str) -> Option<Support> {
    static INDEX: NameIndex<256> = NameIndex::new(&MEDIA_FEATURE_NAMES);
    Some(MEDIA_FEATURE[INDEX.find(name)?])
}

/// What a unit measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Dimension {
    Length,
    Angle,
    Time,
    Frequency,
    Resolution,
    Flex,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit {
    pub dimension: Dimension,
    pub support: Support,
}

#[inline]
pub fn unit(name: &str) -> Option<Unit> {
    static INDEX: NameIndex<512> = NameIndex::new(&UNIT_NAMES);
    let (dimension, support) = UNIT[INDEX.find(name)?];
    Some(Unit { dimension, support })
}

pub fn unit_names() -> &'static [&'static str] {
    &UNIT_NAMES
}
