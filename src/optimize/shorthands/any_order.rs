//! Shorthands whose parts come in any order, and are told apart by their grammars.

use super::longhands::{Longhands, Output, take_run};
use crate::data::Property::{self, *};
use crate::tokens::Tokens;

/// A token goes to the first of these that is free and takes it. Names come last, since they take any word.
fn parts_to_read(shorthand: Property) -> &'static [Property] {
    match shorthand {
        Transition => &[
            TransitionDuration,
            TransitionTimingFunction,
            TransitionDelay,
            TransitionBehavior,
            TransitionProperty,
        ],
        Animation => &[
            AnimationDuration,
            AnimationTimingFunction,
            AnimationDelay,
            AnimationIterationCount,
            AnimationDirection,
            AnimationFillMode,
            AnimationPlayState,
            AnimationName,
        ],
        ListStyle => &[ListStylePosition, ListStyleType, ListStyleImage],
        _ => parts_to_write(shorthand),
    }
}

fn parts_to_write(shorthand: Property) -> &'static [Property] {
    match shorthand {
        BorderBlock => &[BorderBlockWidth, BorderBlockStyle, BorderBlockColor],
        BorderInline => &[BorderInlineWidth, BorderInlineStyle, BorderInlineColor],
        // `column-height` needs a slash, and is too new to write.
        Columns => &[ColumnWidth, ColumnCount],
        _ => shorthand.parts(),
    }
}

/// The first time in a layer is always the duration.
fn duration_before(part: Property) -> Option<Property> {
    match part {
        TransitionDelay => Some(TransitionDuration),
        AnimationDelay => Some(AnimationDuration),
        _ => None,
    }
}

pub fn split<'a>(mut tokens: Tokens<'a>, out: &mut Longhands<'a>) -> Option<()> {
    // `outline: auto` sets both style and colour, and `column-rule` may take a list.
    if tokens.iter().any(|token| {
        out.shorthand == Outline && token.is_keyword("auto")
            || out.shorthand != PositionTry && token.is_comma()
    }) {
        return None;
    }
    while !tokens.is_empty() {
        let (part, value) = parts_to_read(out.shorthand).iter().find_map(|&part| {
            let longhand = part.sets()[0];
            let most = match part {
                TextDecorationLine | TextEmphasisStyle => 3,
                PositionTryFallbacks => 16,
                _ => 1,
            };
            let is_free = out.get(longhand).is_empty()
                && duration_before(part).is_none_or(|duration| !out.get(duration).is_empty());
            Some((part, is_free.then(|| take_run(longhand, &mut tokens, most))??))
        })?;
        out.set(part, value);
    }
    Some(())
}

pub fn compose<'a>(longhands: &Longhands<'a>, out: &mut Output<'a, '_>) -> Option<()> {
    let parts = parts_to_write(longhands.shorthand);
    for &part in parts {
        let has_delay = |&delay: &Property| {
            duration_before(delay) == Some(part) && !longhands.unless_default(delay).is_empty()
        };
        if parts.iter().any(has_delay) {
            out.push_spelled(longhands, part)?;
        } else {
            out.push(longhands.unless_default(part.sets()[0]));
        }
    }
    if out.is_layer_empty() {
        let initial_length = |longhand: &Property| longhand.initial().map_or(usize::MAX, str::len);
        let shortest = parts
            .iter()
            .map(|part| part.sets()[0])
            .filter(|&part| part != AnimationIterationCount)
            .min_by_key(initial_length)?;
        out.push_spelled(longhands, shortest)?;
    }
    Some(())
}
