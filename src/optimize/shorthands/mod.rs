//! Shorthands. Each has one of a few shapes, and each shape can split a value into longhands and
//! compose the shortest value from them. What a shorthand sets and resets comes from the property table.
//!
//! A composed value is used only if splitting it gives the same longhands back. That one check covers
//! every ambiguity, such as an animation that is named `ease`.

mod any_order;
mod flex;
mod font;
mod grid;
mod images;
mod longhands;
mod merge;
mod sides;

pub use merge::{Candidates, merge};

use smallvec::SmallVec;

use crate::data::{Property, Support};
use crate::source::Arena;
use crate::syntax::Declaration;
use crate::targets::Targets;
use crate::tokens::{Contains, Token, Tokens, split_commas};
use crate::values::width_of_all;
use longhands::{Longhands, Output};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    /// `margin: 1px 2px 3px`
    Sides,
    /// `gap: 1px 2px`, where the second defaults to the first.
    Pair,
    Radius,
    /// `outline: red solid 1px`
    AnyOrder,
    /// `background` and `mask`.
    ImageLayer,
    Position,
    BorderImage,
    Flex,
    Font,
    /// `grid-area: a / b`
    GridLines,
    /// `grid-template` and `grid`.
    GridTemplate,
    Container,
}

/// One item, unless the shorthand takes a comma-separated list.
type Layers<'a> = SmallVec<[Longhands<'a>; 1]>;

#[inline]
fn shape(property: Property) -> Option<Shape> {
    use Property::*;
    Some(match property {
        Margin | Padding | Inset | ScrollMargin | ScrollPadding | BorderWidth | BorderStyle | BorderColor => {
            Shape::Sides
        }
        MarginBlock | MarginInline | PaddingBlock | PaddingInline | InsetBlock | InsetInline
        | ScrollMarginBlock | ScrollMarginInline | ScrollPaddingBlock | ScrollPaddingInline
        | BorderBlockWidth | BorderBlockStyle | BorderBlockColor | BorderInlineWidth | BorderInlineStyle
        | BorderInlineColor | Gap | GridGap | Overflow | OverscrollBehavior | PlaceContent | PlaceItems
        | PlaceSelf => Shape::Pair,
        Border | BorderTop | BorderRight | BorderBottom | BorderLeft | BorderBlock | BorderBlockStart
        | BorderBlockEnd | BorderInline | BorderInlineStart | BorderInlineEnd | Outline | ColumnRule
        | Columns | FlexFlow | ListStyle | TextDecoration | TextEmphasis | WebkitTextStroke | PositionTry
        | Transition | Animation => Shape::AnyOrder,
        BorderRadius => Shape::Radius,
        Background | Mask => Shape::ImageLayer,
        BackgroundPosition => Shape::Position,
        BorderImage => Shape::BorderImage,
        Flex => Shape::Flex,
        Font => Shape::Font,
        GridArea | GridRow | GridColumn => Shape::GridLines,
        Grid | GridTemplate => Shape::GridTemplate,
        Container => Shape::Container,
        _ => return None,
    })
}

fn has_layers(property: Property) -> bool {
    use Property::*;
    matches!(property, Background | BackgroundPosition | Mask | Transition | Animation)
}

/// Whether we have checked against browsers what it sets.
#[inline]
pub fn is_known(property: Property) -> bool {
    shape(property).is_some()
}

/// Safari long had `text-decoration` as another name for `text-decoration-line`.
#[inline]
pub fn is_shorthand_everywhere(property: Property, targets: &Targets) -> bool {
    match property {
        Property::TextDecoration => targets.all_accept(Support::TEXT_DECORATION_THICKNESS_IN_SHORTHAND),
        _ => is_known(property),
    }
}

/// The same value without its defaults and repeats, if that is shorter.
#[inline]
pub fn shorten<'a>(
    declaration: &Declaration<'a>,
    targets: &Targets,
    arena: &Arena<'a>,
) -> Option<Tokens<'a>> {
    let value = declaration.value;
    if value.len() < 2 || declaration.has(Contains::SUBSTITUTION | Contains::PROPRIETARY) {
        return None;
    }
    // The prefixed forms of other shorthands have grammars of their own.
    let property = match declaration.property.standard() {
        standard @ (Property::Transition | Property::Animation) => standard,
        _ => declaration.property,
    };
    let may_shrink = match shape(property)? {
        Shape::Sides | Shape::Pair | Shape::Radius | Shape::GridLines if sides::has_repeats(value) => true,
        Shape::Sides | Shape::Pair | Shape::Radius | Shape::Position => false,
        Shape::Flex => true,
        _ => value.iter().any(|token| longhands::may_be_default(token, property)),
    };
    if !may_shrink || !is_shorthand_everywhere(property, targets) {
        return None;
    }
    let shorter = compose(property, &split(property, value, arena)?, arena)?;
    (width_of_all(shorter) < width_of_all(value)).then_some(shorter)
}

/// `None` if the value is invalid, or is one that the shape does not cover.
fn split<'a>(shorthand: Property, value: Tokens<'a>, arena: &Arena<'a>) -> Option<Layers<'a>> {
    if value.iter().any(Token::is_css_wide_keyword) {
        return (value.len() == 1).then(|| smallvec::smallvec![Longhands::all(shorthand, value)]);
    }
    let shape = shape(shorthand)?;
    let split_layer = |tokens: Tokens<'a>| {
        let mut longhands = Longhands::all(shorthand, &[]);
        let out = &mut longhands;
        match shape {
            _ if tokens.is_empty() => None,
            Shape::Sides => sides::split_sides(tokens, out),
            Shape::Pair => sides::split_pair(tokens, out),
            Shape::Radius => sides::split_radius(tokens, out, arena),
            Shape::AnyOrder => any_order::split(tokens, out),
            Shape::ImageLayer => images::split_layer(tokens, out),
            Shape::Position => images::split_position(tokens, out),
            Shape::BorderImage => images::split_border(tokens, out),
            Shape::Flex => flex::split(tokens, out),
            Shape::Font => font::split(tokens, out),
            Shape::GridLines => grid::split_lines(tokens, out),
            Shape::GridTemplate => grid::split_template(tokens, out, arena),
            Shape::Container => grid::split_container(tokens, out),
        }?;
        Some(longhands)
    };
    if !has_layers(shorthand) {
        return split_layer(value).map(|only| smallvec::smallvec![only]);
    }
    let layers: Layers = split_commas(value).map(split_layer).collect::<Option<_>>()?;
    let has_color = |layer: &Longhands| !layer.get(Property::BackgroundColor).is_empty();
    let misplaces_color =
        shorthand == Property::Background && layers[..layers.len() - 1].iter().any(has_color);
    (!misplaces_color).then_some(layers)
}

/// The shortest value that sets exactly these longhands, if there is one.
fn compose<'a>(shorthand: Property, layers: &[Longhands<'a>], arena: &Arena<'a>) -> Option<Tokens<'a>> {
    if let Some(keyword) = layers.iter().find_map(Longhands::css_wide_keyword) {
        return (layers == [Longhands::all(shorthand, keyword)]).then_some(keyword);
    }
    let shape = shape(shorthand)?;
    let out = &mut Output::new(arena);
    for (index, layer) in layers.iter().enumerate() {
        if index > 0 {
            out.push(&[Token::COMMA]);
        }
        match shape {
            Shape::Sides => sides::compose_sides(layer, out),
            Shape::Pair => sides::compose_pair(layer, out),
            Shape::Radius => sides::compose_radius(layer, out),
            Shape::AnyOrder => any_order::compose(layer, out),
            Shape::ImageLayer => images::compose_layer(layer, out),
            Shape::Position => images::compose_position(layer, out),
            Shape::BorderImage => images::compose_border(layer, out),
            Shape::Flex => flex::compose(layer, out),
            Shape::Font => font::compose(layer, out),
            Shape::GridLines => grid::compose_lines(layer, out),
            Shape::GridTemplate => grid::compose_template(layer, out),
            Shape::Container => grid::compose_container(layer, out),
        }?;
    }
    let value = out.finish();
    (split(shorthand, value, arena)?[..] == *layers).then_some(value)
}
