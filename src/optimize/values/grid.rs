//! Grid templates.

use super::{Place, Shortener};
use crate::tokens::{Kind, Token, Tokens, rewrite};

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

    /// The count keeps the tracks from being shortened with the other tokens: it is an integer.
    fn repeated_tracks(&self, function: &Token<'a>) -> Option<Token<'a>> {
        let [count, comma, tracks @ ..] = function.children else { return None };
        let tracks = self.tokens(tracks, Place::LENGTH_PERCENTAGE)?;
        Some(function.with_children(self.collect([count, comma].into_iter().chain(tracks))))
    }
}
