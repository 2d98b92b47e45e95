//! The values that one shorthand, or one layer of it, gives its longhands.

use smallvec::SmallVec;

use crate::data::Property;
use crate::grammar;
use crate::source::Arena;
use crate::tokens::{Kind, Lexer, Token, Tokens};
use crate::values::number::is_zero;

/// `border` sets the most.
const MOST: usize = 12;

#[derive(Clone, Copy)]
pub struct Longhands<'a> {
    pub shorthand: Property,
    /// In the order of [`Property::sets`]. Empty stands for the initial value.
    values: [Tokens<'a>; MOST],
}

impl<'a> Longhands<'a> {
    pub fn all(shorthand: Property, value: Tokens<'a>) -> Self {
        Self { shorthand, values: [value; MOST] }
    }

    pub fn iter(&self) -> impl Iterator<Item = (Property, Tokens<'a>)> {
        self.shorthand.sets().iter().copied().zip(self.values)
    }

    /// Empty if it was left out.
    pub fn get(&self, longhand: Property) -> Tokens<'a> {
        self.index(longhand).map_or(&[], |index| self.values[index])
    }

    /// Empty if it can be left out.
    pub fn unless_default(&self, longhand: Property) -> Tokens<'a> {
        Some(self.get(longhand)).filter(|value| !is_default(longhand, value)).unwrap_or_default()
    }

    /// Sets a longhand, or each longhand of a smaller shorthand.
    pub fn set(&mut self, part: Property, value: Tokens<'a>) {
        for &longhand in part.sets() {
            if let Some(index) = self.index(longhand) {
                self.values[index] = value;
            }
        }
    }

    /// Sets a longhand if `value` is valid for it.
    pub fn set_checked(&mut self, longhand: Property, value: Tokens<'a>) -> Option<()> {
        grammar::matches(longhand, value).then(|| self.set(longhand, value))
    }

    /// Gives a longhand that is not set yet the longest valid run, of at most `most` tokens, that
    /// `tokens` starts with, and steps past the run.
    pub fn take(&mut self, longhand: Property, tokens: &mut Tokens<'a>, most: usize) -> Option<()> {
        if !self.get(longhand).is_empty() {
            return None;
        }
        self.set(longhand, take_run(longhand, tokens, most)?);
        Some(())
    }

    pub fn css_wide_keyword(&self) -> Option<Tokens<'a>> {
        self.iter()
            .map(|(_, value)| value)
            .find(|value| matches!(value, [only] if only.is_css_wide_keyword()))
    }

    fn index(&self, longhand: Property) -> Option<usize> {
        self.shorthand.sets().iter().position(|&each| each == longhand)
    }
}

impl PartialEq for Longhands<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.iter()
            .zip(other.values)
            .all(|((longhand, a), b)| a == b || is_default(longhand, a) && is_default(longhand, b))
    }
}

pub fn take_run<'a>(property: Property, tokens: &mut Tokens<'a>, most: usize) -> Option<Tokens<'a>> {
    let length =
        (1..=most.min(tokens.len())).rev().find(|&length| grammar::matches(property, &tokens[..length]))?;
    tokens.split_off(..length)
}

/// Steps past a `/` if it is next.
pub fn take_slash(tokens: &mut Tokens<'_>) -> bool {
    tokens.first().is_some_and(|first| first.is_delim(b'/')) && tokens.split_off_first().is_some()
}

fn is_default(longhand: Property, value: &[Token<'_>]) -> bool {
    let is_plain_zero = |token: &Token| is_zero(token) && token.kind != Kind::Dimension;
    match (longhand, value) {
        (_, []) => true,
        (Property::BackgroundColor, [only]) => {
            only.is_keyword("transparent") || only.kind == Kind::Hash && only.text == "0000"
        }
        (Property::BackgroundPositionX, [only]) => is_plain_zero(only) || only.is_keyword("left"),
        (Property::BackgroundPositionY, [only]) => is_plain_zero(only) || only.is_keyword("top"),
        (Property::MaskPosition, [x, y]) => is_plain_zero(x) && is_plain_zero(y),
        (Property::FontWeight, [only]) if only.text == "400" => only.kind == Kind::Number,
        (_, [only]) => {
            (only.kind == Kind::Ident || only.is_numeric())
                && longhand.initial().is_some_and(|initial| only.text.eq_ignore_ascii_case(initial))
        }
        _ => false,
    }
}

/// A quick look that spares most values the grammar matcher.
pub fn may_be_default(token: &Token<'_>, shorthand: Property) -> bool {
    let value = std::slice::from_ref(token);
    let is_box = token.kind == Kind::Ident && token.text.ends_with("-box");
    is_box
        || shorthand == Property::Mask && is_zero(token)
        || shorthand.sets().iter().any(|&longhand| is_default(longhand, value))
}

/// A value being composed.
pub struct Output<'a, 'r> {
    arena: &'r Arena<'a>,
    tokens: SmallVec<[Token<'a>; 8]>,
}

impl<'a, 'r> Output<'a, 'r> {
    pub fn new(arena: &'r Arena<'a>) -> Self {
        Self { arena, tokens: SmallVec::new() }
    }

    pub fn push(&mut self, tokens: &[Token<'a>]) {
        self.tokens.extend(tokens.iter().map(|&token| Token { spaced: true, ..token }));
    }

    /// The value of a longhand that has to be written, even if it is the default.
    pub fn spelled(&self, longhands: &Longhands<'a>, longhand: Property) -> Option<Tokens<'a>> {
        match longhands.get(longhand) {
            [] => Lexer::tokenize(longhand.initial()?, self.arena).ok(),
            value => Some(value),
        }
    }

    pub fn push_spelled(&mut self, longhands: &Longhands<'a>, longhand: Property) -> Option<()> {
        self.push(self.spelled(longhands, longhand)?);
        Some(())
    }

    /// Whether nothing has been pushed for the current layer.
    pub fn is_layer_empty(&self) -> bool {
        self.tokens.last().is_none_or(Token::is_comma)
    }

    pub fn finish(&self) -> Tokens<'a> {
        self.arena.slice(&self.tokens)
    }
}
