//! `background`, `mask`, `background-position` and `border-image`.

use super::longhands::{Longhands, Output, take_run, take_slash};
use crate::data::Property::{self, *};
use crate::grammar;
use crate::tokens::{Kind, Token, Tokens};

/// The longhands of a layer, which `background` and `mask` name differently.
struct Layer {
    image: Property,
    position: Property,
    size: Property,
    repeat: Property,
    origin: Property,
    clip: Property,
    others: [Property; 2],
}

fn layer_of(shorthand: Property) -> Layer {
    match shorthand {
        Mask => Layer {
            image: MaskImage,
            position: MaskPosition,
            size: MaskSize,
            repeat: MaskRepeat,
            origin: MaskOrigin,
            clip: MaskClip,
            others: [MaskComposite, MaskMode],
        },
        _ => Layer {
            image: BackgroundImage,
            position: BackgroundPosition,
            size: BackgroundSize,
            repeat: BackgroundRepeat,
            origin: BackgroundOrigin,
            clip: BackgroundClip,
            others: [BackgroundAttachment, BackgroundColor],
        },
    }
}

pub fn split_layer<'a>(mut tokens: Tokens<'a>, out: &mut Longhands<'a>) -> Option<()> {
    let layer = layer_of(out.shorthand);
    while !tokens.is_empty() {
        let runs = [
            (layer.image, 1),
            (layer.others[1], 1),
            (layer.repeat, 2),
            (layer.others[0], 1),
            (layer.origin, 1),
        ];
        if runs.into_iter().any(|(longhand, most)| out.take(longhand, &mut tokens, most).is_some()) {
            continue;
        }
        // Browsers differ on a clip such as `text` that comes with no origin.
        if !out.get(layer.origin).is_empty() && out.take(layer.clip, &mut tokens, 1).is_some() {
            continue;
        }
        if !out.get(layer.position.sets()[0]).is_empty() {
            return None;
        }
        let position = take_run(layer.position, &mut tokens, 4)?;
        if layer.position == BackgroundPosition {
            split_position(position, out)?;
        } else {
            out.set(layer.position, position);
        }
        if take_slash(&mut tokens) {
            out.take(layer.size, &mut tokens, 2)?;
        }
    }
    if out.get(layer.clip).is_empty() {
        out.set(layer.clip, out.get(layer.origin));
    }
    Some(())
}

pub fn compose_layer<'a>(longhands: &Longhands<'a>, out: &mut Output<'a, '_>) -> Option<()> {
    let layer = layer_of(longhands.shorthand);
    let is_given = |longhand: &Property| !longhands.unless_default(*longhand).is_empty();
    out.push(longhands.unless_default(layer.others[1]));
    out.push(longhands.unless_default(layer.image));
    if is_given(&layer.size) || layer.position.sets().iter().any(is_given) {
        match longhands.unless_default(layer.position) {
            _ if layer.position == BackgroundPosition => compose_position(longhands, out)?,
            [] => out.push(&[Token::ZERO; 2]),
            position => out.push(position),
        }
    }
    if is_given(&layer.size) {
        out.push(&[Token::SLASH]);
        out.push(longhands.get(layer.size));
    }
    out.push(longhands.unless_default(layer.repeat));
    out.push(longhands.unless_default(layer.others[0]));
    if is_given(&layer.origin) || is_given(&layer.clip) {
        let (origin, clip) = (out.spelled(longhands, layer.origin)?, out.spelled(longhands, layer.clip)?);
        out.push(origin);
        out.push(if clip == origin { &[] } else { clip });
    }
    if out.is_layer_empty() {
        out.push(&[Token::ZERO; 2]);
    }
    Some(())
}

const MIDDLE: Tokens = &[Token::new(Kind::Percentage, "50%")];

/// Into `background-position-x` and `-y`.
pub fn split_position<'a>(tokens: Tokens<'a>, out: &mut Longhands<'a>) -> Option<()> {
    let second = match tokens {
        [_] | [_, _] => 1,
        _ => 1 + tokens[1..].iter().position(|token| token.kind == Kind::Ident)?,
    };
    let (first, second) = tokens.split_at(second);
    let starts_with =
        |axis: Tokens, edges: &[&str]| axis.first().is_some_and(|edge| edge.is_any_keyword(edges));
    let swapped = starts_with(first, &["top", "bottom"]) || starts_with(second, &["left", "right"]);
    let (x, y) = if swapped { (second, first) } else { (first, second) };
    grammar::matches(BackgroundPosition, tokens).then_some(())?;
    out.set_checked(BackgroundPositionX, if x.is_empty() { MIDDLE } else { x })?;
    out.set_checked(BackgroundPositionY, if y.is_empty() { MIDDLE } else { y })
}

pub fn compose_position<'a>(longhands: &Longhands<'a>, out: &mut Output<'a, '_>) -> Option<()> {
    let axis =
        |longhand| Some(longhands.get(longhand)).filter(|value| !value.is_empty()).unwrap_or(&[Token::ZERO]);
    let (x, y) = (axis(BackgroundPositionX), axis(BackgroundPositionY));
    out.push(x);
    out.push(if x.len() == 1 && y == MIDDLE { &[] } else { y });
    Some(())
}

pub fn split_border<'a>(mut tokens: Tokens<'a>, out: &mut Longhands<'a>) -> Option<()> {
    while !tokens.is_empty() {
        if out
            .take(BorderImageSource, &mut tokens, 1)
            .or_else(|| out.take(BorderImageRepeat, &mut tokens, 2))
            .is_some()
        {
            continue;
        }
        out.take(BorderImageSlice, &mut tokens, 5)?;
        if take_slash(&mut tokens) {
            let width = out.take(BorderImageWidth, &mut tokens, 4);
            if take_slash(&mut tokens) { out.take(BorderImageOutset, &mut tokens, 4) } else { width }?;
        }
    }
    Some(())
}

pub fn compose_border<'a>(longhands: &Longhands<'a>, out: &mut Output<'a, '_>) -> Option<()> {
    let [source, slice, width, outset, repeat] =
        [BorderImageSource, BorderImageSlice, BorderImageWidth, BorderImageOutset, BorderImageRepeat]
            .map(|longhand| longhands.unless_default(longhand));
    out.push(source);
    if width.is_empty() && outset.is_empty() {
        out.push(slice);
    } else {
        out.push_spelled(longhands, BorderImageSlice)?;
        out.push(&[Token::SLASH]);
        out.push(width);
        out.push(if outset.is_empty() { &[] } else { &[Token::SLASH] });
        out.push(outset);
    }
    out.push(repeat);
    if out.is_layer_empty() {
        out.push_spelled(longhands, BorderImageSource)?;
    }
    Some(())
}
