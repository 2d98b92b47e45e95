//! `flex`, whose left-out parts are not the initial ones: <https://drafts.csswg.org/css-flexbox-1/#flex-property>.

use super::longhands::{Longhands, Output};
use crate::data::Property::{FlexBasis, FlexGrow, FlexShrink};
use crate::tokens::{Kind, Token, Tokens};

const ZERO: Tokens = &[Token::ZERO];
const ONE: Tokens = &[Token::new(Kind::Number, "1")];
const AUTO: Tokens = &[Token::ident("auto")];
/// The specification says `0`, but browsers use `0%`, which differs in a container of unknown size.
const NO_BASIS: Tokens = &[Token::new(Kind::Percentage, "0%")];

pub fn split<'a>(tokens: Tokens<'a>, out: &mut Longhands<'a>) -> Option<()> {
    // Whether a function is a factor or the basis is not worth working out, unless its place says so.
    if tokens.len() < 3 && tokens[0].kind == Kind::Function {
        return None;
    }
    let factors = tokens.iter().take(2).take_while(|token| token.kind == Kind::Number).count();
    let (grow, shrink, basis) = match tokens.split_at(factors) {
        ([], [none]) if none.is_keyword("none") => (ZERO, ZERO, AUTO),
        ([_], [only]) if only.kind == Kind::Function => return None,
        (factors, basis) => (
            factors.get(..1).unwrap_or(ONE),
            factors.get(1..2).unwrap_or(ONE),
            if basis.is_empty() { NO_BASIS } else { basis },
        ),
    };
    out.set_checked(FlexGrow, grow)?;
    out.set_checked(FlexShrink, shrink)?;
    out.set_checked(FlexBasis, basis)
}

pub fn compose<'a>(longhands: &Longhands<'a>, out: &mut Output<'a, '_>) -> Option<()> {
    let [grow, shrink, basis] =
        [FlexGrow, FlexShrink, FlexBasis].map(|longhand| out.spelled(longhands, longhand));
    let (grow, shrink, basis) = (grow?, shrink?, basis?);
    if (grow, shrink, basis) == (ZERO, ZERO, AUTO) {
        out.push(&[Token::ident("none")]);
        return Some(());
    }
    // A bare `0` is a factor, unless two factors come before it.
    let needs_factors = matches!(basis[0].kind, Kind::Number | Kind::Function);
    if needs_factors || grow != ONE || shrink != ONE || basis == NO_BASIS {
        out.push(grow);
    }
    if needs_factors || shrink != ONE {
        out.push(shrink);
    }
    if basis != NO_BASIS {
        out.push(basis);
    }
    Some(())
}
