//! Which words of a value are names that the author chose, and which are keywords.

use super::CssModulesConfig;
use crate::data::Property;
use crate::syntax::{AtKind, Context, Declaration};
use crate::tokens::{FunctionClass, Kind, Token};

/// What the tokens of a value are, as it is read from left to right.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Nothing but dashed names, which can stand anywhere.
    Plain,
    /// The same, where they are used and not defined: `var(--a)`.
    Lookup,
    /// Names, and these keywords.
    Names(&'static [&'static str]),
    /// `container: a b / size`
    NamesBeforeSlash,
    KeyframesDefinition,
    AnimationNames,
    /// The `animation` shorthand, with the parts that its current layer has had.
    Animation(Parts),
    GridLines,
    GridTracks,
    CounterStyleDefinition,
    /// Counter styles, and these keywords.
    CounterStyles(&'static [&'static str]),
}

/// What a name is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    Name,
    Keyframes,
    Animation,
    GridLine,
    /// A string of area names.
    GridRow,
    CounterStyleDefinition,
    CounterStyle,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub struct Parts: u8 {
        const DURATION = 1;
        const EASING = 1 << 1;
        const COUNT = 1 << 2;
        const DIRECTION = 1 << 3;
        const FILL_MODE = 1 << 4;
        const PLAY_STATE = 1 << 5;
        const NAME = 1 << 6;
    }
}

impl Role {
    pub const CONTAINER_QUERY: Self = Self::Names(&["none", "not", "and", "or"]);
    /// The browser itself gives the name `root` to the page.
    pub const TRANSITION_NAME: Self = Self::Names(&["none", "auto", "match-element", "root"]);

    pub fn of(declaration: &Declaration<'_>, config: &CssModulesConfig) -> Self {
        use Property::*;
        let containers = config.container && config.custom_idents;
        match declaration.property.standard() {
            // `global()` is taken off these even when `animation` is off.
            Animation => Self::Animation(Parts::empty()),
            AnimationName => Self::AnimationNames,
            FontPalette => Self::Lookup,
            Grid | GridTemplate | GridTemplateAreas | GridTemplateColumns | GridTemplateRows
                if config.grid =>
            {
                Self::GridTracks
            }
            GridArea | GridRow | GridRowStart | GridRowEnd | GridColumn | GridColumnStart | GridColumnEnd
                if config.grid =>
            {
                Self::GridLines
            }
            Container if containers => Self::NamesBeforeSlash,
            ContainerName if containers => Self::CONTAINER_QUERY,
            _ if !config.custom_idents => Self::Plain,
            ListStyle => Self::CounterStyles(&["inside", "outside"]),
            ListStyleType => Self::CounterStyles(&[]),
            ViewTransitionName => Self::TRANSITION_NAME,
            ViewTransitionClass => Self::Names(&["none"]),
            ViewTransitionGroup => Self::Names(&["none", "normal", "contain", "nearest", "root"]),
            Unknown => Self::of_descriptor(declaration),
            _ => Self::Plain,
        }
    }

    fn of_descriptor(declaration: &Declaration<'_>) -> Self {
        let Context::Descriptor(rule) = declaration.context else { return Self::Plain };
        match (rule, declaration.name, declaration.value) {
            (AtKind::ViewTransition, "types", _) => Self::Names(&["none"]),
            (AtKind::CounterStyle, "fallback", _) => Self::CounterStyles(&[]),
            (AtKind::CounterStyle, "system", [first, _]) if first.is_keyword("extends") => {
                Self::CounterStyles(&["extends"])
            }
            (AtKind::CounterStyle, "speak-as", _) => {
                Self::CounterStyles(&["auto", "bullets", "numbers", "words", "spell-out"])
            }
            _ => Self::Plain,
        }
    }

    pub fn names_keyframes(self) -> bool {
        matches!(self, Self::KeyframesDefinition | Self::AnimationNames | Self::Animation(_))
    }

    /// Moves past `token`, and says what it is for if it is a name.
    pub fn read(&mut self, token: &Token<'_>) -> Option<Use> {
        let is_name = |keywords| is_custom_ident(token) && !token.is_any_keyword(keywords);
        let is_keyframes_name = || is_name(&["none"]) || token.kind == Kind::String && !token.text.is_empty();
        let (found, purpose) = match self {
            Self::Plain | Self::Lookup => return None,
            Self::NamesBeforeSlash if token.is_delim(b'/') => {
                *self = Self::Plain;
                return None;
            }
            Self::NamesBeforeSlash => return { Self::CONTAINER_QUERY }.read(token),
            Self::Names(keywords) => (is_name(keywords), Use::Name),
            Self::KeyframesDefinition => (is_keyframes_name(), Use::Keyframes),
            Self::AnimationNames => (is_keyframes_name(), Use::Animation),
            Self::Animation(parts) => {
                let found = !parts.take_other_than_name(token) && is_keyframes_name();
                parts.set(Parts::NAME, found || parts.contains(Parts::NAME));
                (found, Use::Animation)
            }
            Self::GridLines => (is_name(&["auto", "span"]), Use::GridLine),
            Self::GridTracks => (token.kind == Kind::String, Use::GridRow),
            Self::CounterStyleDefinition => (is_name(&[]), Use::CounterStyleDefinition),
            Self::CounterStyles(keywords) => (is_name(keywords), Use::CounterStyle),
        };
        found.then_some(purpose)
    }

    /// Moves past `global(a)` or `local(a)`, in a role that [names keyframes](Self::names_keyframes).
    pub fn read_marked_name(&mut self) -> Use {
        if let Self::Animation(parts) = self {
            parts.insert(Parts::NAME);
        }
        if *self == Self::KeyframesDefinition { Use::Keyframes } else { Use::Animation }
    }

    /// The role of what is in a function or in brackets.
    pub fn inside(self, block: &Token<'_>) -> Self {
        match self {
            Self::GridTracks if block.kind == Kind::Brackets => Self::GridLines,
            Self::GridTracks if block.is_function("repeat") => Self::GridTracks,
            _ => Self::Plain,
        }
    }
}

impl Parts {
    /// A keyword is the name only once its own part is taken, as in `animation: ease ease`.
    /// <https://drafts.csswg.org/css-animations-1/#animation>
    fn take_other_than_name(&mut self, token: &Token<'_>) -> bool {
        let part = match token.kind {
            Kind::Comma => {
                *self = Self::empty();
                return true;
            }
            Kind::Dimension => Self::DURATION,
            Kind::Number => Self::COUNT,
            Kind::Function if token.class == FunctionClass::Other => match &*token.lowercase() {
                "cubic-bezier" | "steps" | "linear" => Self::EASING,
                _ => return true,
            },
            Kind::Ident => match &*token.lowercase() {
                // After the name, these are a timeline.
                word if self.contains(Self::NAME) && (word == "auto" || word.starts_with("--")) => {
                    return true;
                }
                "auto" => Self::DURATION,
                "linear" | "ease" | "ease-in" | "ease-out" | "ease-in-out" | "step-start" | "step-end" => {
                    Self::EASING
                }
                "infinite" => Self::COUNT,
                "normal" | "reverse" | "alternate" | "alternate-reverse" => Self::DIRECTION,
                "none" | "forwards" | "backwards" | "both" => Self::FILL_MODE,
                "running" | "paused" => Self::PLAY_STATE,
                _ => return false,
            },
            _ => return false,
        };
        // After the name a repeated keyword is an error, which renaming it would not mend.
        let is_keyword = !self.contains(part) || self.contains(Self::NAME);
        self.insert(part);
        is_keyword
    }
}

/// <https://drafts.csswg.org/css-values-4/#custom-idents>
pub fn is_custom_ident(token: &Token<'_>) -> bool {
    token.kind == Kind::Ident && !token.is_css_wide_keyword() && !token.is_keyword("default")
}

/// <https://drafts.csswg.org/css-values-4/#dashed-idents>
pub fn is_dashed_ident(token: &Token<'_>) -> bool {
    token.kind == Kind::Ident && token.text.len() > 2 && token.text.starts_with("--")
}

/// <https://drafts.csswg.org/css-counter-styles-3/#non-overridable-counter-style-names>
pub fn can_name_counter_style(token: &Token<'_>) -> bool {
    let fixed = ["none", "decimal", "disc", "square", "circle", "disclosure-open", "disclosure-closed"];
    is_custom_ident(token) && !token.is_any_keyword(&fixed)
}
