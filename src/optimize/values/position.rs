//! [Positions](https://drafts.csswg.org/css-values-4/#position), and the rest of a background layer.

use super::numeric::{is, is_length, is_length_percentage};
use super::{Run, Shortener};
use crate::tokens::{FunctionClass, Kind, Token};
use crate::values::width_of_all;

const HALF: Token = Token::new(Kind::Percentage, "50%");
pub(super) const FULL: Token = Token::new(Kind::Percentage, "100%");

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Axis {
    Horizontal,
    Vertical,
}

impl Axis {
    fn edges(self) -> [&'static str; 2] {
        match self {
            Self::Horizontal => ["left", "right"],
            Self::Vertical => ["top", "bottom"],
        }
    }

    /// `right`, `10px` or `left 10px` as a distance from the start of this axis.
    pub(super) fn offset<'a>(self, tokens: &[Token<'a>]) -> Option<Token<'a>> {
        let [start, end] = self.edges();
        match tokens {
            [keyword] if keyword.is_keyword(start) => Some(Token::ZERO),
            [keyword] if keyword.is_keyword("center") => Some(HALF),
            [keyword] if keyword.is_keyword(end) => Some(FULL),
            [offset] if is(offset, "0%") => Some(Token::ZERO),
            [offset] => is_offset(offset).then_some(Token { spaced: true, ..*offset }),
            [edge, offset] if edge.is_keyword(start) && is_offset(offset) => self.offset(&tokens[1..]),
            [edge, offset] if edge.is_keyword(end) && (is(offset, "0") || is(offset, "0%")) => Some(FULL),
            _ => None,
        }
    }
}

fn is_offset(token: &Token<'_>) -> bool {
    is_length_percentage(token) || token.class == FunctionClass::Math
}

/// The horizontal and vertical offsets of a position. Only a background takes three values.
fn offsets<'a>(tokens: &[Token<'a>], in_background: bool) -> Option<(Token<'a>, Token<'a>)> {
    let pair = |x, y| Some((Axis::Horizontal.offset(x)?, Axis::Vertical.offset(y)?));
    let split = match tokens {
        [_] => return pair(tokens, &[HALF]).or_else(|| pair(&[HALF], tokens)),
        [_, _] => 1,
        [_, second, _] if in_background => 1 + usize::from(second.kind != Kind::Ident),
        [_, _, _, _] => 2,
        _ => return None,
    };
    let (first, second) = tokens.split_at(split);
    // The axes may swap only if keywords name them both.
    let are_named = first[0].kind == Kind::Ident && second[0].kind == Kind::Ident;
    pair(first, second)
        .filter(|_| are_named || tokens.len() == 2)
        .or_else(|| pair(second, first).filter(|_| are_named))
}

fn spell<'a>((x, y): (Token<'a>, Token<'a>)) -> Run<'a> {
    match (x.text, y.text) {
        (_, "50%") => Run::from_slice(&[x]),
        ("50%", "0") => Run::from_slice(&[Token::ident("top")]),
        ("50%", "100%") => Run::from_slice(&[Token::ident("bottom")]),
        _ => Run::from_slice(&[x, y]),
    }
}

/// The shortest spelling of a position, if it is a valid one that we can read.
pub(super) fn shortest<'a>(tokens: &[Token<'a>], in_background: bool) -> Option<Run<'a>> {
    offsets(tokens, in_background).map(spell).filter(|short| width_of_all(short) <= width_of_all(tokens))
}

pub(super) fn is_center(tokens: &[Token<'_>]) -> bool {
    offsets(tokens, false) == Some((HALF, HALF))
}

/// `transform-origin`, whose third value is a depth.
pub(super) fn origin<'a>(tokens: &[Token<'a>]) -> Option<Run<'a>> {
    match tokens {
        [_] | [_, _] => shortest(tokens, false),
        [_, _, depth] if is(depth, "0") => shortest(&tokens[..2], false),
        [_, _, depth] if is_length(depth) => {
            offsets(&tokens[..2], false).map(|(x, y)| Run::from_slice(&[x, y, *depth]))
        }
        _ => None,
    }
}

/// `no-repeat no-repeat` is `no-repeat`, and `repeat no-repeat` is `repeat-x`.
pub(super) fn repeat<'a>(tokens: &[Token<'a>]) -> Option<Run<'a>> {
    let keyword = match tokens {
        [x, y] if x == y && is_repeat(x) => *x,
        [x, y] if x.is_keyword("repeat") && y.is_keyword("no-repeat") => Token::ident("repeat-x"),
        [x, y] if x.is_keyword("no-repeat") && y.is_keyword("repeat") => Token::ident("repeat-y"),
        _ => return None,
    };
    Some(Run::from_slice(&[keyword]))
}

fn is_repeat(token: &Token<'_>) -> bool {
    token.is_any_keyword(&["repeat", "no-repeat", "space", "round"])
}

/// `10px auto` is `10px`.
pub(super) fn size<'a>(tokens: &[Token<'a>]) -> Option<Run<'a>> {
    let [width, height] = tokens else { return None };
    (height.is_keyword("auto") && (is_offset(width) || width.is_keyword("auto")))
        .then(|| Run::from_slice(&[*width]))
}

/// The position and the repeat style within one layer of `background` or `mask`.
pub(super) fn layer<'a>(tokens: &[Token<'a>]) -> Option<Run<'a>> {
    let is_position = |token: &Token| {
        token.is_numeric()
            || is_offset(token)
            || token.is_any_keyword(&["left", "right", "top", "bottom", "center"])
    };
    let slash = tokens.iter().position(|token| token.is_delim(b'/')).unwrap_or(tokens.len());
    let mut layer = Run::from_slice(tokens);
    let moved = replace_run(&mut layer, slash, is_position, |run| shortest(run, true));
    let is_any_repeat = |token: &Token| is_repeat(token) || token.is_any_keyword(&["repeat-x", "repeat-y"]);
    (replace_run(&mut layer, usize::MAX, is_any_repeat, repeat) || moved).then_some(layer)
}

/// Shortens the first run of tokens that `belongs` holds for, among the first `limit`.
fn replace_run<'a>(
    tokens: &mut Run<'a>,
    limit: usize,
    belongs: impl Fn(&Token<'a>) -> bool,
    shorten: impl Fn(&[Token<'a>]) -> Option<Run<'a>>,
) -> bool {
    let Some(start) = tokens.iter().take(limit).position(&belongs) else { return false };
    let end = start + tokens[start..].iter().take_while(|token| belongs(token)).count();
    let Some(short) = shorten(&tokens[start..end]) else { return false };
    tokens.drain(start..end);
    tokens.insert_from_slice(start, &short);
    true
}

impl<'a> Shortener<'_, 'a> {
    /// The `at` of `circle()` and `ellipse()`. It stays: on an offset path, the default is not the centre.
    pub(super) fn shape(&self, function: &Token<'a>) -> Option<Token<'a>> {
        let at = function.children.iter().position(|token| token.is_keyword("at"))?;
        let (radius, position) = function.children.split_at(at + 1);
        let short = shortest(position, false).filter(|short| short[..] != *position)?;
        Some(function.with_children(self.collect(radius.iter().chain(&short))))
    }

    /// The points of `-webkit-gradient()`, which are always two values.
    pub(super) fn webkit_gradient(&self, function: &Token<'a>) -> Option<Token<'a>> {
        let arguments = self.each_layer(function.children, |argument| {
            let [x, y] = argument else { return None };
            let offset = |axis: Axis, token: &Token<'a>| match token.kind {
                Kind::Ident | Kind::Percentage => axis.offset(&[*token]),
                _ => Some(*token),
            };
            Some(Run::from_slice(&[offset(Axis::Horizontal, x)?, offset(Axis::Vertical, y)?]))
        })?;
        Some(function.with_children(arguments))
    }
}
