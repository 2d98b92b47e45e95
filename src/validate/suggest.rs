//! "Did you mean".

use crate::data;
use crate::source::{Arena, Position};
use crate::tokens::{Kind, Token, escape};

/// Each token of a value costs a pass over all keywords, so a longer value gets no suggestion.
const MAX_TOKENS: usize = 64;

/// One token to write otherwise.
pub struct Correction {
    pub at: Position,
    pub written: String,
    pub meant: String,
}

/// The candidates that are a slip or two away from `word`, nearest first.
pub fn nearest(word: &str, candidates: impl Iterator<Item = &'static str>) -> Vec<&'static str> {
    let word = escape::lowercase(word);
    let most = if word.len() <= 4 { 1 } else { 2 };
    let mut near: Vec<_> = candidates
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= most)
        .filter_map(|candidate| {
            let slips = (1..=most).find(|&slips| is_within(word.as_bytes(), candidate.as_bytes(), slips))?;
            (candidate != word).then_some((slips, candidate))
        })
        .collect();
    near.sort_by_key(|&(slips, _)| slips);
    near.into_iter().map(|(_, candidate)| candidate).collect()
}

/// A slip adds, drops or changes a letter, or swaps two.
fn is_within(a: &[u8], b: &[u8], slips: usize) -> bool {
    let same = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    match (&a[same..], &b[same..]) {
        ([], rest) | (rest, []) => rest.len() <= slips,
        _ if slips == 0 => false,
        ([a0, a1, a @ ..], [b0, b1, b @ ..]) if (a0, a1) == (b1, b0) && is_within(a, b, slips - 1) => true,
        (a, b) => [(1, 0), (0, 1), (1, 1)].iter().any(|&(i, j)| is_within(&a[i..], &b[j..], slips - 1)),
    }
}

/// A change to one keyword, function name or unit after which the value `fits`.
pub fn in_value<'a>(
    value: &[Token<'a>],
    arena: &Arena<'a>,
    fits: impl Fn(&[Token<'a>]) -> bool,
) -> Option<Correction> {
    let mut tokens = Vec::new();
    let is_long = crate::tokens::any_token(value, &mut |token| {
        tokens.push(*token);
        tokens.len() > MAX_TOKENS
    });
    if is_long {
        return None;
    }
    tokens.iter().find_map(|token| {
        let meant =
            respellings(token, arena).into_iter().find(|new| fits(replaced(value, token.at, new, arena)))?;
        Some(Correction { at: token.at, written: token.text.to_owned(), meant: meant.text.to_owned() })
    })
}

fn respellings<'a>(token: &Token<'a>, arena: &Arena<'a>) -> Vec<Token<'a>> {
    const OUTSIDE_GRAMMARS: [&str; 10] =
        ["inherit", "initial", "unset", "revert", "var", "env", "calc", "min", "max", "clamp"];
    let words =
        || nearest(token.text, data::grammar::words().iter().copied().chain(OUTSIDE_GRAMMARS)).into_iter();
    let with_unit =
        |unit| Token::new(Kind::Dimension, arena.str(&format!("{}{unit}", token.digits_and_unit().0)));
    match token.kind {
        Kind::Ident => words().map(Token::ident).collect(),
        Kind::Function => words().map(|name| Token::function(name, token.children)).collect(),
        Kind::Number => vec![with_unit("px")],
        Kind::Dimension => {
            // The usual units come first, and so win a tie.
            let units = ["px", "em", "rem"].into_iter().chain(data::unit_names().iter().copied());
            nearest(token.digits_and_unit().1, units).into_iter().map(with_unit).collect()
        }
        _ => Vec::new(),
    }
}

fn replaced<'a>(value: &[Token<'a>], at: Position, new: &Token<'a>, arena: &Arena<'a>) -> &'a [Token<'a>] {
    let replace = |token: &Token<'a>| match token.at == at {
        true => new.in_place_of(token),
        false => token.with_children(replaced(token.children, at, new, arena)),
    };
    arena.slice(&value.iter().map(replace).collect::<Vec<_>>())
}
