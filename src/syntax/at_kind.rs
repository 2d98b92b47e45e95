//! The at-rules that we know.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AtKind {
    Import,
    Namespace,
    CustomMedia,
    Media,
    Supports,
    Container,
    /// With a block or without.
    Layer,
    Scope,
    StartingStyle,
    /// `@-moz-document`.
    Document,
    /// Prefixed ones too.
    Keyframes,
    FontFace,
    FontFeatureValues,
    /// `@styleset` and its kin, inside `@font-feature-values`.
    FontFeatureBlock,
    FontPaletteValues,
    CounterStyle,
    Property,
    Page,
    /// `@top-left` and its kin, inside `@page`.
    PageMargin,
    ViewTransition,
    PositionTry,
    Function,
    /// Prefixed ones too.
    Viewport,
    /// One that we do not know, or a known one where browsers ignore it. Its block stays tokens.
    Unknown,
}

impl AtKind {
    /// `name` is in lower case, without its `@`.
    pub fn of(name: &str) -> Self {
        match name {
            "import" => Self::Import,
            "namespace" => Self::Namespace,
            "custom-media" => Self::CustomMedia,
            "media" => Self::Media,
            "supports" => Self::Supports,
            "container" => Self::Container,
            "layer" => Self::Layer,
            "scope" => Self::Scope,
            "starting-style" => Self::StartingStyle,
            "document" | "-moz-document" => Self::Document,
            "keyframes" | "-webkit-keyframes" | "-moz-keyframes" | "-o-keyframes" | "-ms-keyframes" => {
                Self::Keyframes
            }
            "font-face" => Self::FontFace,
            "font-feature-values" => Self::FontFeatureValues,
            "stylistic" | "historical-forms" | "styleset" | "character-variant" | "swash" | "ornaments"
            | "annotation" => Self::FontFeatureBlock,
            "font-palette-values" => Self::FontPaletteValues,
            "counter-style" => Self::CounterStyle,
            "property" => Self::Property,
            "page" => Self::Page,
            "top-left-corner"
            | "top-left"
            | "top-center"
            | "top-right"
            | "top-right-corner"
            | "bottom-left-corner"
            | "bottom-left"
            | "bottom-center"
            | "bottom-right"
            | "bottom-right-corner"
            | "left-top"
            | "left-middle"
            | "left-bottom"
            | "right-top"
            | "right-middle"
            | "right-bottom" => Self::PageMargin,
            "view-transition" => Self::ViewTransition,
            "position-try" => Self::PositionTry,
            "function" => Self::Function,
            "viewport" | "-ms-viewport" | "-o-viewport" => Self::Viewport,
            _ => Self::Unknown,
        }
    }

    /// Whether its block only applies under a condition, and otherwise acts as if it were not there.
    pub fn is_conditional(self) -> bool {
        matches!(self, Self::Media | Self::Supports | Self::Container | Self::Document)
    }

    /// Whether its block holds style rules, and it may itself nest in one.
    pub fn is_group(self) -> bool {
        self.is_conditional() || matches!(self, Self::Layer | Self::Scope | Self::StartingStyle)
    }
}
