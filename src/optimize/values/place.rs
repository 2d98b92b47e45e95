//! What a position in a value takes, which decides how a token there may be respelled.

use crate::data::{Accepts, Property};

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Place: u16 {
        const LENGTH = Accepts::LENGTH.bits();
        const PERCENTAGE = Accepts::PERCENTAGE.bits();
        const NUMBER = Accepts::NUMBER.bits();
        const INTEGER = Accepts::INTEGER.bits();
        const TIME = Accepts::TIME.bits();
        /// An angle of any size, where `0` is `0deg`.
        const ANGLE = Accepts::ANGLE.bits();
        /// A colour, where no name is anything else.
        const COLOR = Accepts::COLOR.bits();
        /// No number here is out of range.
        const UNBOUNDED = 1 << 7;
        /// `50%` is `.5`.
        const FRACTION = 1 << 8;
        /// Every identifier is a keyword, so its case is free.
        const KEYWORD = 1 << 9;
        /// Inside a math function.
        const MATH = 1 << 10;
        /// A colour here may be taken apart by another, which would magnify any rounding.
        const OPERAND = 1 << 11;
        /// Inside a custom property: only numbers and colours are respelled.
        const CUSTOM = 1 << 12;

        const LENGTH_PERCENTAGE = Self::LENGTH.bits() | Self::PERCENTAGE.bits();
        /// What the arguments of a function share with the place where it stands.
        const INHERITED = Self::OPERAND.bits() | Self::CUSTOM.bits();
    }
}

impl Place {
    /// The top level of a custom property, which may be substituted anywhere.
    pub const ANYWHERE: Self = Self::CUSTOM.union(Self::OPERAND).union(Self::INTEGER);

    #[inline]
    pub fn of_property(property: Property) -> Self {
        let accepts = property.accepts();
        let shared = Self::LENGTH_PERCENTAGE | Self::NUMBER | Self::INTEGER | Self::TIME | Self::COLOR;
        let place = Self::from_bits_retain(accepts.bits()) & shared | Self::range_of(property.standard());
        if accepts.contains(Accepts::CUSTOM_IDENT) { place - Self::COLOR } else { place | Self::KEYWORD }
    }

    fn range_of(property: Property) -> Self {
        use Property::*;
        match property {
            Opacity | FillOpacity | StrokeOpacity | StopOpacity | FloodOpacity | ShapeImageThreshold
            | Scale => Self::FRACTION | Self::UNBOUNDED,
            Margin | MarginTop | MarginRight | MarginBottom | MarginLeft | MarginInline
            | MarginInlineStart | MarginInlineEnd | MarginBlock | MarginBlockStart | MarginBlockEnd
            | Inset | Top | Right | Bottom | Left | InsetInline | InsetInlineStart | InsetInlineEnd
            | InsetBlock | InsetBlockStart | InsetBlockEnd | Translate | TransformOrigin
            | BackgroundPosition | BackgroundPositionX | BackgroundPositionY | TextIndent | LetterSpacing
            | WordSpacing | VerticalAlign | OutlineOffset | TextUnderlineOffset | ZIndex | Order
            | TransitionDelay | AnimationDelay => Self::UNBOUNDED,
            _ => Self::empty(),
        }
    }

    /// Whether `0` here is `0px`, and not a number in its own right as in `flex: 1 0`.
    pub fn takes_bare_zero_length(self) -> bool {
        self.intersection(Self::LENGTH | Self::NUMBER | Self::INTEGER) == Self::LENGTH
    }
}
