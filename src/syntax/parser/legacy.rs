//! What only `honecss/clean-css` asks the parser to keep.

use super::{Contents, Parser};
use crate::data::Property;
use crate::source::{Position, Problem};
use crate::syntax::{AtKind, AtRule, Block, Body, Context, Declaration, Prelude};
use crate::tokens::{Kind, Token, comment_length, escape};

/// The name of an unknown at-rule that holds text to be kept as it is, so that no pass moves anything across it.
/// No stylesheet can spell it. Its prelude is the text, then a `;` if one must part it from what follows.
pub const VERBATIM: &str = "(verbatim)";

impl<'a> Parser<'a, '_> {
    /// `*zoom: 1`, which Internet Explorer 7 reads, as a property that we do not know.
    #[cold]
    pub(super) fn prefix_hack(
        &mut self,
        text: &'a str,
        at: Position,
        context: Context,
    ) -> Option<Result<Declaration<'a>, Problem>> {
        let rest =
            text.strip_prefix(['*', '#', '+', '$']).filter(|rest| escape::starts_ident(rest.as_bytes()))?;
        Some(self.declaration(rest, at.plus(1), context).map(|plain| {
            let name = self.arena.build_str(|out| out.extend([&text[..1], plain.name]));
            Declaration { property: Property::Unknown, name, at, ..plain }
        }))
    }

    /// After a comment: if it is `clean-css ignore:start`, takes all up to `clean-css ignore:end`.
    #[cold]
    pub(super) fn verbatim(&mut self, comment: &str, block: &mut Block<'a>, contents: Contents) {
        if !is_marker(comment, "clean-css ignore:start") {
            return;
        }
        let (at, rest) = (self.position(self.offset), &self.text[self.offset..]);
        let (text, length) = up_to_end_marker(rest);
        self.offset += length;
        let is_among_declarations = !matches!(contents, Contents::Rules { .. } | Contents::Keyframes);
        let is_open = is_among_declarations && !text.trim_ascii_end().ends_with([';', '}']);
        let tokens = [Token::new(Kind::Bad, text), Token::new(Kind::Semicolon, ";")];
        let prelude = Prelude::Tokens(self.arena.slice(&tokens[..1 + usize::from(is_open)]));
        block
            .rules
            .push(AtRule { at, kind: AtKind::Unknown, name: VERBATIM, prelude, body: Body::None }.into());
    }
}

/// The text before the marker, and the length with it. With no marker, that is all of `text`.
fn up_to_end_marker(text: &str) -> (&str, usize) {
    let mut offset = 0;
    while let Some(start) = text[offset..].find("/*").map(|found| offset + found) {
        offset = start + comment_length(&text.as_bytes()[start..]);
        if is_marker(&text[start..offset], "clean-css ignore:end") {
            return (&text[..start], offset);
        }
    }
    (text, text.len())
}

fn is_marker(comment: &str, marker: &str) -> bool {
    comment[2..].strip_suffix("*/").is_some_and(|inside| inside.trim_ascii() == marker)
}
