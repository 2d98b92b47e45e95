//! Grid templates.

use super::numeric::is;
use super::{Place, Shortener};
use crate::tokens::{Kind, Token, Tokens, rewrite};
use crate::values::Measure;

impl<'a> Shortener<'_, 'a> {
    pub(super) fn grid_template(&self, value: Tokens<'a>) -> Option<Tokens<'a>> {
        rewrite(value, self.arena, |token| match token.kind {
            Kind::String => self.row_of_areas(token),
            Kind::Function if token.text == "repeat" => self.repeated_tracks(token),
            _ => None,
        })
    }

    /// `" nav  ... main "` is `"nav . main"`.
    fn row_of_areas(&self, row: &Token<'a>) -> Option<Token<'a>> {
        let mut short = String::with_capacity(row.text.len());
        for char in row.text.trim_matches([' ', '\t', '\n']).chars() {
            let char = if matches!(char, '\t' | '\n') { ' ' } else { char };
            if !(matches!(char, ' ' | '.') && short.ends_with(char)) {
                short.push(char);
            }
        }
        (short != row.text).then(|| row.with_text(self.arena.str(&short)))
    }

    /// `repeat(1, 1fr)` is `1fr`. The count before the tracks keeps them from being shortened sooner.
    fn repeated_tracks(&self, function: &Token<'a>) -> Option<Token<'a>> {
        let [count, comma, tracks @ ..] = function.children else { return None };
        let short = self.tokens(tracks, Place::LENGTH_PERCENTAGE | Place::KEYWORD);
        let is_size = |track: &Token| {
            track.text == "minmax" && track.kind == Kind::Function
                || matches!(Measure::of(track), Some(Measure::Flex | Measure::Length | Measure::Percentage))
        };
        match short.unwrap_or(tracks) {
            [track] if is(count, "1") && comma.is_comma() && is_size(track) => Some(*track),
            _ => Some(function.with_children(self.collect([count, comma].into_iter().chain(short?)))),
        }
    }
}
