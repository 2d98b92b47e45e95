//! Shorthands whose left-out values copy earlier ones: four sides, pairs and corner radii.

use std::slice;

use super::longhands::{Longhands, Output};
use crate::data::Property;
use crate::source::Arena;
use crate::tokens::{Token, Tokens, any_token};

pub fn has_repeats(tokens: Tokens<'_>) -> bool {
    let is_auto = |token: &Token| token.is_keyword("auto");
    // In `grid-row: 1 / auto` it is the `auto` that can go.
    let ends_in_auto = matches!(tokens, [.., slash, last] if slash.is_delim(b'/') && is_auto(last));
    // Each `random()` draws a value of its own.
    !any_token(tokens, &mut |token| token.is_function("random"))
        && tokens.len() <= 16
        && (ends_in_auto || (1..tokens.len()).any(|index| tokens[..index].contains(&tokens[index])))
}

fn four<'a>(tokens: Tokens<'a>) -> Option<[&'a Token<'a>; 4]> {
    match tokens {
        _ if tokens.iter().any(|token| token.is_comma() || token.is_delim(b'/')) => None,
        [all] => Some([all; 4]),
        [vertical, horizontal] => Some([vertical, horizontal, vertical, horizontal]),
        [top, horizontal, bottom] => Some([top, horizontal, bottom, horizontal]),
        [top, right, bottom, left] => Some([top, right, bottom, left]),
        _ => None,
    }
}

fn push_fewest<'a>(sides: [&Token<'a>; 4], out: &mut Output<'a, '_>) {
    let [top, right, bottom, left] = sides;
    let count = match () {
        _ if left != right => 4,
        _ if bottom != top => 3,
        _ if right != top => 2,
        _ => 1,
    };
    sides[..count].iter().for_each(|side| out.push(slice::from_ref(side)));
}

/// No check of the values is needed: an invalid one is still there after its repeats have gone.
pub fn split_sides<'a>(tokens: Tokens<'a>, out: &mut Longhands<'a>) -> Option<()> {
    for (&longhand, side) in out.shorthand.sets().iter().zip(four(tokens)?) {
        out.set(longhand, slice::from_ref(side));
    }
    Some(())
}

pub fn compose_sides<'a>(longhands: &Longhands<'a>, out: &mut Output<'a, '_>) -> Option<()> {
    push_fewest(each_of_four(longhands, out, <[_]>::first)?, out);
    Some(())
}

fn each_of_four<'a>(
    longhands: &Longhands<'a>,
    out: &Output<'a, '_>,
    pick: fn(Tokens<'a>) -> Option<&'a Token<'a>>,
) -> Option<[&'a Token<'a>; 4]> {
    let side = |index: usize| pick(out.spelled(longhands, longhands.shorthand.sets()[index])?);
    Some([side(0)?, side(1)?, side(2)?, side(3)?])
}

pub fn split_radius<'a>(tokens: Tokens<'a>, out: &mut Longhands<'a>, arena: &Arena<'a>) -> Option<()> {
    let Some(slash) = tokens.iter().position(|token| token.is_delim(b'/')) else {
        return split_sides(tokens, out);
    };
    let radii = four(&tokens[..slash])?.into_iter().zip(four(&tokens[slash + 1..])?);
    for (&corner, (across, down)) in out.shorthand.sets().iter().zip(radii) {
        out.set(
            corner,
            if across == down { slice::from_ref(across) } else { arena.slice(&[*across, *down]) },
        );
    }
    Some(())
}

pub fn compose_radius<'a>(longhands: &Longhands<'a>, out: &mut Output<'a, '_>) -> Option<()> {
    let (across, down) =
        (each_of_four(longhands, out, <[_]>::first)?, each_of_four(longhands, out, <[_]>::last)?);
    push_fewest(across, out);
    if across != down {
        out.push(&[Token::SLASH]);
        push_fewest(down, out);
    }
    Some(())
}

pub fn split_pair<'a>(mut tokens: Tokens<'a>, out: &mut Longhands<'a>) -> Option<()> {
    let &[first, second] = out.shorthand.sets() else { return None };
    let is_alignment =
        matches!(out.shorthand, Property::PlaceContent | Property::PlaceItems | Property::PlaceSelf);
    out.take(first, &mut tokens, if is_alignment { 2 } else { 1 })?;
    // This also turns down `place-content: baseline`, which does not copy its value.
    out.set_checked(second, if tokens.is_empty() { out.get(first) } else { tokens })
}

pub fn compose_pair<'a>(longhands: &Longhands<'a>, out: &mut Output<'a, '_>) -> Option<()> {
    let &[first, second] = longhands.shorthand.sets() else { return None };
    let (first, second) = (out.spelled(longhands, first)?, out.spelled(longhands, second)?);
    out.push(first);
    if first != second {
        out.push(second);
    }
    Some(())
}
