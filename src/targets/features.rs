//! The features that can be lowered, with the bits that the JavaScript API gives them.

use crate::data::Support;

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Features: u32 {
        const NESTING = 1;
        const NOT_SELECTOR_LIST = 1 << 1;
        const DIR_SELECTOR = 1 << 2;
        const LANG_SELECTOR_LIST = 1 << 3;
        const IS_SELECTOR = 1 << 4;
        const TEXT_DECORATION_THICKNESS_PERCENT = 1 << 5;
        const MEDIA_INTERVAL_SYNTAX = 1 << 6;
        const MEDIA_RANGE_SYNTAX = 1 << 7;
        const CUSTOM_MEDIA_QUERIES = 1 << 8;
        const CLAMP_FUNCTION = 1 << 9;
        const COLOR_FUNCTION = 1 << 10;
        const OKLAB_COLORS = 1 << 11;
        const LAB_COLORS = 1 << 12;
        const P3_COLORS = 1 << 13;
        const HEX_ALPHA_COLORS = 1 << 14;
        const SPACE_SEPARATED_COLOR_NOTATION = 1 << 15;
        const FONT_FAMILY_SYSTEM_UI = 1 << 16;
        const DOUBLE_POSITION_GRADIENTS = 1 << 17;
        const VENDOR_PREFIXES = 1 << 18;
        const LOGICAL_PROPERTIES = 1 << 19;
        const LIGHT_DARK = 1 << 20;

        const SELECTORS = 0b1_1111;
        const MEDIA_QUERIES = 0b111 << 6;
        const COLORS = 0b11_1111 << 10 | Self::LIGHT_DARK.bits();
    }
}

/// A feature is lowered when a target lacks anything listed for it.
const NEEDS: &[(Features, Support)] = &[
    (Features::NESTING, Support::NESTING),
    (Features::NOT_SELECTOR_LIST, Support::NOT_SELECTOR_LIST),
    (Features::DIR_SELECTOR, Support::DIR_SELECTOR),
    (Features::LANG_SELECTOR_LIST, Support::LANG_SELECTOR_LIST),
    (Features::IS_SELECTOR, Support::IS_SELECTOR),
    (Features::TEXT_DECORATION_THICKNESS_PERCENT, Support::TEXT_DECORATION_THICKNESS_PERCENT),
    (Features::MEDIA_INTERVAL_SYNTAX, Support::MEDIA_RANGE_SYNTAX),
    (Features::MEDIA_RANGE_SYNTAX, Support::MEDIA_RANGE_SYNTAX),
    (Features::CUSTOM_MEDIA_QUERIES, Support::CUSTOM_MEDIA),
    (Features::CLAMP_FUNCTION, Support::CLAMP_FUNCTION),
    (Features::COLOR_FUNCTION, Support::COLOR_FUNCTION),
    (Features::OKLAB_COLORS, Support::OKLAB_COLORS),
    (Features::LAB_COLORS, Support::LAB_COLORS),
    (Features::P3_COLORS, Support::COLOR_FUNCTION),
    (Features::HEX_ALPHA_COLORS, Support::HEX_ALPHA),
    (Features::SPACE_SEPARATED_COLOR_NOTATION, Support::SPACE_SEPARATED_COLORS),
    (Features::SPACE_SEPARATED_COLOR_NOTATION, Support::RGB_WITH_ALPHA),
    (Features::FONT_FAMILY_SYSTEM_UI, Support::FONT_FAMILY_SYSTEM_UI),
    (Features::DOUBLE_POSITION_GRADIENTS, Support::DOUBLE_POSITION_GRADIENTS),
    // Every browser needs some prefix.
    (Features::VENDOR_PREFIXES, Support::NEVER),
    (Features::LOGICAL_PROPERTIES, Support::LOGICAL_MARGIN),
    (Features::LOGICAL_PROPERTIES, Support::LOGICAL_PADDING),
    (Features::LOGICAL_PROPERTIES, Support::LOGICAL_BORDERS),
    (Features::LOGICAL_PROPERTIES, Support::LOGICAL_BORDER_RADIUS),
    (Features::LOGICAL_PROPERTIES, Support::LOGICAL_INSET),
    (Features::LOGICAL_PROPERTIES, Support::LOGICAL_SIZE),
    (Features::LOGICAL_PROPERTIES, Support::LOGICAL_SHORTHANDS),
    (Features::LIGHT_DARK, Support::LIGHT_DARK),
];

impl Features {
    pub(super) fn lacking(is_met: impl Fn(Support) -> bool) -> Self {
        NEEDS.iter().filter(|(_, support)| !is_met(*support)).map(|(feature, _)| *feature).collect()
    }

    /// Whether lowering these features removes the syntax that `support` stands for.
    pub(super) fn covers(self, support: Support) -> bool {
        NEEDS.iter().any(|&(feature, needed)| needed == support && self.contains(feature))
    }
}
