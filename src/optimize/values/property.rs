//! Which rewrite each property gets.

use super::position::{self, Axis};
use super::{Place, Run, Shortener, keywords, shadow};
use crate::data::{Prefix, Property};
use crate::tokens::{Kind, Token, Tokens};
use crate::values::synonyms;

impl<'a> Shortener<'_, 'a> {
    pub(super) fn property(&self, property: Property, value: Tokens<'a>) -> Option<Tokens<'a>> {
        match value {
            [keyword] if keyword.is_keyword("initial") => {
                Some(self.collect([&initial_value(property).unwrap_or(Token::ident("initial"))]))
            }
            _ => self.in_turn(value, Place::of_property(property), |value| self.whole_value(property, value)),
        }
    }

    fn whole_value(&self, property: Property, value: Tokens<'a>) -> Option<Tokens<'a>> {
        use Property::*;
        let offset =
            |axis: Axis| self.each_layer(value, |layer| Some(Run::from_slice(&[axis.offset(layer)?])));
        match property.standard() {
            Background | Mask => self.each_layer(value, position::layer),
            BackgroundPosition => self.each_layer(value, |layer| position::shortest(layer, true)),
            BackgroundPositionX => offset(Axis::Horizontal),
            BackgroundPositionY => offset(Axis::Vertical),
            MaskPosition | ObjectPosition | PerspectiveOrigin | OffsetAnchor | OffsetPosition => {
                self.each_layer(value, |layer| position::shortest(layer, false))
            }
            TransformOrigin => self.each_layer(value, position::origin),
            BackgroundRepeat | MaskRepeat => self.each_layer(value, position::repeat),
            // One value of `-webkit-background-size` is both the width and the height.
            BackgroundSize | MaskSize if property.prefix() == Prefix::None => {
                self.each_layer(value, position::size)
            }
            BoxShadow => self.each_layer(value, |layer| shadow::shadow(layer, 4)),
            TextShadow => self.each_layer(value, |layer| shadow::shadow(layer, 3)),
            Transition | TransitionTimingFunction | Animation | AnimationTimingFunction => {
                self.each_layer(value, |layer| self.easing_in(layer))
            }
            Translate => self.translate_property(value),
            Scale => self.scale_property(value),
            Rotate => self.rotate_property(value),
            Font => self.font(value),
            FontFamily => self.font_families(value),
            FontWeight => self.font_weight(value),
            FontWidth => self.font_width(value),
            Grid | GridTemplate | GridTemplateAreas | GridTemplateColumns | GridTemplateRows => {
                self.grid_template(value)
            }
            GridAutoFlow => self.synonym(value, keywords::GRID_AUTO_FLOW),
            Display => self.synonym(value, synonyms::DISPLAY),
            PositionArea => self.synonym(value, keywords::POSITION_AREA),
            AlignItems | AlignSelf | AlignContent | JustifyItems | JustifySelf => keywords::baseline(value),
            BorderSpacing
            | BorderTopLeftRadius
            | BorderTopRightRadius
            | BorderBottomRightRadius
            | BorderBottomLeftRadius => keywords::equal_pair(value),
            AspectRatio => keywords::ratio(value),
            Quotes => self.quotes(value),
            _ => None,
        }
    }
}

/// What `initial` stands for, where that is short and as old as the property itself.
fn initial_value(property: Property) -> Option<Token<'static>> {
    let (first, rest) = property.sets().split_first()?;
    let initial =
        first.initial().filter(|&initial| rest.iter().all(|other| other.initial() == Some(initial)))?;
    let is_plain = property.prefix() == Prefix::None && property.resets().is_empty();
    // These gained their `auto` long after `initial`.
    let is_late = matches!(property, Property::Quotes | Property::OutlineColor);
    match initial {
        _ if !is_plain || is_late => None,
        "0" => Some(Token::ZERO),
        _ if property.is_shorthand() => None,
        "1" => Some(Token::new(Kind::Number, initial)),
        "0s" => Some(Token::new(Kind::Dimension, initial)),
        "auto" | "none" => Some(Token::ident(initial)),
        _ => None,
    }
}
