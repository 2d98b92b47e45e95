//! `font`: <https://drafts.csswg.org/css-fonts-4/#font-prop>.

use super::longhands::{Longhands, Output, take_slash};
use crate::data::Property::{self, *};
use crate::tokens::{Kind, Token, Tokens};

const BEFORE_SIZE: [Property; 4] = [FontStyle, FontVariantCaps, FontWeight, FontStretch];

pub fn split<'a>(mut tokens: Tokens<'a>, out: &mut Longhands<'a>) -> Option<()> {
    for _ in BEFORE_SIZE {
        let first = tokens.first()?;
        if first.is_keyword("normal") {
            tokens = &tokens[1..];
            continue;
        }
        // The shorthand takes only some of what these longhands do.
        let fits = |longhand: Property| match longhand {
            FontVariantCaps => first.is_keyword("small-caps"),
            FontWeight => matches!(first.kind, Kind::Ident | Kind::Number),
            _ => first.kind == Kind::Ident,
        };
        let most = |longhand| if longhand == FontStyle { 2 } else { 1 };
        if !BEFORE_SIZE
            .into_iter()
            .any(|longhand| fits(longhand) && out.take(longhand, &mut tokens, most(longhand)).is_some())
        {
            break;
        }
    }
    out.take(FontSize, &mut tokens, 1)?;
    if take_slash(&mut tokens) {
        out.take(LineHeight, &mut tokens, 1)?;
    }
    out.set_checked(FontFamily, tokens)
}

pub fn compose<'a>(longhands: &Longhands<'a>, out: &mut Output<'a, '_>) -> Option<()> {
    BEFORE_SIZE.into_iter().for_each(|longhand| out.push(longhands.unless_default(longhand)));
    out.push_spelled(longhands, FontSize)?;
    if let line_height @ [_, ..] = longhands.unless_default(LineHeight) {
        out.push(&[Token::SLASH]);
        out.push(line_height);
    }
    out.push_spelled(longhands, FontFamily)
}
