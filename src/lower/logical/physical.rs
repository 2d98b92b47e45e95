//! The physical property that each logical one stands for in horizontal text.

use crate::data::{Property, Support};

/// Properties that came to browsers together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Group {
    Margin,
    Padding,
    Border,
    Radius,
    Inset,
    Size,
}

impl Group {
    pub const ALL: [Self; 6] =
        [Self::Margin, Self::Padding, Self::Border, Self::Radius, Self::Inset, Self::Size];

    /// Its support, and the `@supports` test for it.
    pub fn support(self) -> (Support, &'static str) {
        match self {
            Self::Margin => (Support::LOGICAL_MARGIN, "(margin-inline-start:0)"),
            Self::Padding => (Support::LOGICAL_PADDING, "(padding-inline-start:0)"),
            Self::Border => (Support::LOGICAL_BORDERS, "(border-inline-start-width:0)"),
            Self::Radius => (Support::LOGICAL_BORDER_RADIUS, "(border-end-end-radius:0)"),
            Self::Inset => (Support::LOGICAL_INSET, "(inset-inline-start:0)"),
            Self::Size => (Support::LOGICAL_SIZE, "(inline-size:0)"),
        }
    }
}

/// Its group, and what it is when text runs left to right and right to left.
#[rustfmt::skip]
pub fn physical(property: Property) -> Option<(Group, Property, Property)> {
    use Group::{Border, Inset, Margin, Padding, Radius, Size};
    use Property as P;
    let both = |group, property| (group, property, property);
    Some(match property {
        P::MarginBlockStart => both(Margin, P::MarginTop),
        P::MarginBlockEnd => both(Margin, P::MarginBottom),
        P::MarginInlineStart => (Margin, P::MarginLeft, P::MarginRight),
        P::MarginInlineEnd => (Margin, P::MarginRight, P::MarginLeft),
        P::PaddingBlockStart => both(Padding, P::PaddingTop),
        P::PaddingBlockEnd => both(Padding, P::PaddingBottom),
        P::PaddingInlineStart => (Padding, P::PaddingLeft, P::PaddingRight),
        P::PaddingInlineEnd => (Padding, P::PaddingRight, P::PaddingLeft),
        P::InsetBlockStart => both(Inset, P::Top),
        P::InsetBlockEnd => both(Inset, P::Bottom),
        P::InsetInlineStart => (Inset, P::Left, P::Right),
        P::InsetInlineEnd => (Inset, P::Right, P::Left),
        P::BorderBlockStart => both(Border, P::BorderTop),
        P::BorderBlockStartColor => both(Border, P::BorderTopColor),
        P::BorderBlockStartStyle => both(Border, P::BorderTopStyle),
        P::BorderBlockStartWidth => both(Border, P::BorderTopWidth),
        P::BorderBlockEnd => both(Border, P::BorderBottom),
        P::BorderBlockEndColor => both(Border, P::BorderBottomColor),
        P::BorderBlockEndStyle => both(Border, P::BorderBottomStyle),
        P::BorderBlockEndWidth => both(Border, P::BorderBottomWidth),
        P::BorderInlineStart => (Border, P::BorderLeft, P::BorderRight),
        P::BorderInlineStartColor => (Border, P::BorderLeftColor, P::BorderRightColor),
        P::BorderInlineStartStyle => (Border, P::BorderLeftStyle, P::BorderRightStyle),
        P::BorderInlineStartWidth => (Border, P::BorderLeftWidth, P::BorderRightWidth),
        P::BorderInlineEnd => (Border, P::BorderRight, P::BorderLeft),
        P::BorderInlineEndColor => (Border, P::BorderRightColor, P::BorderLeftColor),
        P::BorderInlineEndStyle => (Border, P::BorderRightStyle, P::BorderLeftStyle),
        P::BorderInlineEndWidth => (Border, P::BorderRightWidth, P::BorderLeftWidth),
        P::BorderStartStartRadius => (Radius, P::BorderTopLeftRadius, P::BorderTopRightRadius),
        P::BorderStartEndRadius => (Radius, P::BorderTopRightRadius, P::BorderTopLeftRadius),
        P::BorderEndStartRadius => (Radius, P::BorderBottomLeftRadius, P::BorderBottomRightRadius),
        P::BorderEndEndRadius => (Radius, P::BorderBottomRightRadius, P::BorderBottomLeftRadius),
        P::InlineSize => both(Size, P::Width),
        P::MinInlineSize => both(Size, P::MinWidth),
        P::MaxInlineSize => both(Size, P::MaxWidth),
        P::BlockSize => both(Size, P::Height),
        P::MinBlockSize => both(Size, P::MinHeight),
        P::MaxBlockSize => both(Size, P::MaxHeight),
        _ => return None,
    })
}
