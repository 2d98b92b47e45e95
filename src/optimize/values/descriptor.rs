//! The descriptors of `@font-face`, `@property` and their kin.

use std::fmt::Write;

use super::{Place, Shortener};
use crate::syntax::{AtKind, Declaration};
use crate::tokens::{Kind, Lexer, Token, Tokens, split_commas};
use crate::values::unicode_range;

impl<'a> Shortener<'_, 'a> {
    pub(super) fn descriptor(&self, declaration: &Declaration<'a>, rule: AtKind) -> Option<Tokens<'a>> {
        let value = declaration.value;
        match (rule, declaration.name) {
            (AtKind::FontFace, "unicode-range") => self.unicode_ranges(value),
            (AtKind::FontFace | AtKind::FontPaletteValues, "font-family") => self.font_families(value),
            (AtKind::FontFace, "font-weight") => {
                self.in_turn(value, Place::NUMBER | Place::KEYWORD, |value| self.font_weight(value))
            }
            (AtKind::FontFace, "font-stretch" | "font-width") => {
                self.in_turn(value, Place::KEYWORD, |value| self.font_width(value))
            }
            (AtKind::FontFace, "font-style" | "font-display") => self.tokens(value, Place::KEYWORD),
            (
                AtKind::FontFace,
                "src" | "size-adjust" | "ascent-override" | "descent-override" | "line-gap-override",
            ) => self.tokens(value, Place::empty()),
            (AtKind::FontPaletteValues, "override-colors") => {
                self.tokens(value, Place::INTEGER | Place::COLOR)
            }
            (AtKind::Property, "syntax") => self.syntax(value),
            (AtKind::Property, "initial-value") => self.custom_property(value),
            _ => None,
        }
    }

    /// `"<length> | <percentage>"` needs no spaces.
    fn syntax(&self, value: Tokens<'a>) -> Option<Tokens<'a>> {
        let [syntax @ Token { kind: Kind::String, .. }] = value else { return None };
        if !syntax.text.contains(' ') || syntax.text.contains('\\') {
            return None;
        }
        let short = syntax.text.split('|').map(|part| part.trim_matches(' ')).collect::<Vec<_>>().join("|");
        Some(self.collect([&syntax.with_text(self.arena.str(&short))]))
    }

    /// The ranges in order, joined where they meet.
    /// <https://drafts.csswg.org/css-fonts-4/#unicode-range-desc>
    fn unicode_ranges(&self, value: Tokens<'a>) -> Option<Tokens<'a>> {
        let mut ranges = split_commas(value).map(unicode_range).collect::<Option<Vec<_>>>()?;
        ranges.sort_unstable();
        ranges.dedup_by(|next, range| {
            let meets = next.0 <= range.1 + 1;
            range.1 = if meets { range.1.max(next.1) } else { range.1 };
            meets
        });
        let mut text = String::new();
        for (first, last) in ranges {
            text.push_str(if text.is_empty() { "U+" } else { ",U+" });
            let free_digits = (first ^ last).trailing_ones() / 4;
            let is_block = free_digits > 0
                && first ^ last == (1 << (4 * free_digits)) - 1
                && first & (first ^ last) == 0;
            let marks = "?".repeat(free_digits as usize);
            let _ = match first {
                0 if is_block => write!(text, "{marks}"),
                _ if is_block => write!(text, "{:X}{marks}", first >> (4 * free_digits)),
                _ if first == last => write!(text, "{first:X}"),
                _ => write!(text, "{first:X}-{last:X}"),
            };
        }
        Lexer::tokenize(self.arena.str(&text), self.arena).ok()
    }
}
