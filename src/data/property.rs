//! What is known about each property.

use std::slice;

use super::generated::properties::{INITIALS, LISTS, NAMES, Property, ROWS, SLOTS};
use super::name_index::NameIndex;
use super::{Span, Support};

/// A line of the generated table. The methods of [`Property`] name its fields.
pub struct Row(
    pub(super) Property,
    pub(super) Property,
    pub(super) Prefix,
    pub(super) Span,
    pub(super) Span,
    pub(super) Span,
    pub(super) Span,
    pub(super) u16,
    pub(super) Support,
    pub(super) u16,
    pub(super) u8,
);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Prefix {
    Webkit,
    Khtml,
    Moz,
    Ms,
    O,
    None,
}

impl Prefix {
    /// The prefix that `name` starts with, in any letter case.
    #[inline]
    pub fn of(name: &str) -> Self {
        if !name.starts_with('-') {
            return Self::None;
        }
        let starts = |prefix: &Self| {
            name.get(..prefix.as_str().len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix.as_str()))
        };
        [Self::Webkit, Self::Moz, Self::Ms, Self::O, Self::Khtml]
            .into_iter()
            .find(starts)
            .unwrap_or(Self::None)
    }

    /// Whether one browser could take both: they are the same, or either is no prefix.
    pub fn agrees_with(self, other: Self) -> bool {
        self == other || self == Self::None || other == Self::None
    }

    /// With both dashes.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Webkit => "-webkit-",
            Self::Khtml => "-khtml-",
            Self::Moz => "-moz-",
            Self::Ms => "-ms-",
            Self::O => "-o-",
            Self::None => "",
        }
    }
}

bitflags::bitflags! {
    /// The types that the top level of a property's value, outside any function, can hold.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Accepts: u16 {
        const LENGTH = 1;
        const PERCENTAGE = 1 << 1;
        const NUMBER = 1 << 2;
        const INTEGER = 1 << 3;
        const TIME = 1 << 4;
        const ANGLE = 1 << 5;
        const COLOR = 1 << 6;
        const IMAGE = 1 << 7;
        const CUSTOM_IDENT = 1 << 8;
        const STRING = 1 << 9;
        const URL = 1 << 10;
        const DASHED_IDENT = 1 << 11;
        const RESOLUTION = 1 << 12;
        const FLEX = 1 << 13;
        const POSITION = 1 << 14;
        const EASING = 1 << 15;
    }
}

impl Property {
    /// `property as usize` is below this.
    pub const COUNT: usize = ROWS.len();

    /// Ignores ASCII case. `name` has no escapes.
    #[inline]
    pub fn from_name(name: &str) -> Self {
        static INDEX: NameIndex<4096> = NameIndex::new(&NAMES);
        if name.starts_with("--") {
            // `--` alone is reserved.
            return if name.len() > 2 { Self::Custom } else { Self::Unknown };
        }
        INDEX.find(name).map_or(Self::Unknown, |index| ROWS[index].0)
    }

    /// Every property that has a name, in alphabetical order.
    pub fn known() -> impl Iterator<Item = Self> {
        ROWS.iter().map(|row| row.0).filter(|property| !matches!(property, Self::Unknown | Self::Custom))
    }

    /// In alphabetical order.
    pub fn shorthands() -> impl Iterator<Item = Self> {
        static FOUND: ([Property; Property::COUNT], usize) = {
            let (mut found, mut count, mut index) = ([Property::Unknown; Property::COUNT], 0, 0);
            while index < Property::COUNT {
                if ROWS[index].3.1 > 0 {
                    found[count] = ROWS[index].0;
                    count += 1;
                }
                index += 1;
            }
            (found, count)
        };
        FOUND.0[..FOUND.1].iter().copied()
    }

    /// Empty for `Unknown` and `Custom`.
    #[inline]
    pub fn name(self) -> &'static str {
        NAMES[self as usize]
    }

    /// The standard property that this is another name for, or else itself: `-webkit-margin-start` gives
    /// `margin-inline-start`, and `word-wrap` gives `overflow-wrap`.
    #[inline]
    pub fn standard(self) -> Self {
        self.row().1
    }

    /// Like [`standard`](Self::standard), but a name with no prefix stays as it is.
    #[inline]
    pub fn unprefixed(self) -> Self {
        if self.prefix() == Prefix::None { self } else { self.standard() }
    }

    #[inline]
    pub fn prefix(self) -> Prefix {
        self.row().2
    }

    /// A shorthand's direct sub-properties, which may be shorthands too. Empty for a longhand, and for the
    /// prefixed form of a shorthand.
    #[inline]
    pub fn parts(self) -> &'static [Self] {
        self.row().3.of(&LISTS)
    }

    #[inline]
    pub fn is_shorthand(self) -> bool {
        self.row().3.1 > 0
    }

    /// The longhands that it can give a value. A longhand sets itself.
    #[inline]
    pub fn sets(self) -> &'static [Self] {
        let row = self.row();
        if self.is_shorthand() { row.4.of(&LISTS) } else { slice::from_ref(&row.0) }
    }

    /// The longhands that it cannot set, but puts back to their initial values.
    #[inline]
    pub fn resets(self) -> &'static [Self] {
        self.row().5.of(&LISTS)
    }

    /// A bit for each longhand that it sets or resets. Some longhands share a bit, so it can only rule things out.
    #[inline]
    pub fn outline(self) -> u64 {
        const fn bits(Span(start, length): Span) -> u64 {
            if length == 0 {
                0
            } else {
                1 << (LISTS[start as usize] as u32 % 64) | bits(Span(start + 1, length - 1))
            }
        }
        static OUTLINES: [u64; Property::COUNT] = {
            let (mut outlines, mut index) = ([0; Property::COUNT], 0);
            while index < Property::COUNT {
                let Row(_, _, _, parts, sets, resets, ..) = ROWS[index];
                outlines[index] = bits(resets) | if parts.1 > 0 { bits(sets) } else { 1 << (index % 64) };
                index += 1;
            }
            outlines
        };
        OUTLINES[self as usize]
    }

    /// All that it may write to in any browser and writing mode, as ascending slots. Two declarations can
    /// swap places if they share none. Callers must take `all` and `Unknown` to touch everything.
    #[inline]
    pub fn touches(self) -> &'static [u16] {
        self.row().6.of(&SLOTS)
    }

    /// Properties of different families share no slot.
    #[inline]
    pub fn family(self) -> u16 {
        self.row().7
    }

    #[inline]
    pub fn support(self) -> Support {
        self.row().8
    }

    #[inline]
    pub fn accepts(self) -> Accepts {
        Accepts::from_bits_retain(self.row().9)
    }

    /// A longhand's initial value, in lower case, if CSS can spell it and browsers agree on it.
    pub fn initial(self) -> Option<&'static str> {
        Some(INITIALS[usize::from(self.row().10)]).filter(|initial| !initial.is_empty())
    }

    #[inline]
    fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }
}
