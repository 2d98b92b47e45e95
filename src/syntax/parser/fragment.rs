//! Parsing a piece of CSS as if it stood at some place inside a stylesheet.

use super::{Contents, ParseOptions, Parser, at_rules};
use crate::source::{Arena, Problem, Source, limits};
use crate::syntax::{AtKind, Block, Context, Declarations};

/// What a block may hold, and how many blocks enclose what it holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Place {
    contents: Contents,
    depth: usize,
    is_nested: bool,
}

impl Place {
    pub const TOP: Self = Self { contents: Contents::Rules { scoped: false }, depth: 0, is_nested: false };

    pub fn in_style_rule(self) -> Self {
        Self { is_nested: true, ..self.in_style_block() }
    }

    /// A block that holds what that of a style rule can.
    pub fn in_style_block(self) -> Self {
        self.inner(Contents::Style)
    }

    pub fn in_declaration_list(self) -> Self {
        self.inner(Contents::Declarations(Context::Property, None))
    }

    /// `kind` is a known one.
    pub fn in_at_rule(self, kind: AtKind) -> Self {
        self.inner(at_rules::contents_of(kind, self.contents))
    }

    pub fn is_too_deep(self) -> bool {
        self.depth > limits::MAX_NESTING
    }

    /// Whether a selector here is relative to that of a style rule.
    pub fn is_nested(self) -> bool {
        self.is_nested
    }

    pub fn holds_style_rules(self) -> bool {
        matches!(self.contents, Contents::Rules { .. } | Contents::Style | Contents::Scope)
    }

    /// `None` if no declaration may stand here.
    pub fn context(self) -> Option<Context> {
        self.contents.context()
    }

    fn inner(self, contents: Contents) -> Self {
        Self { contents, depth: self.depth + 1, ..self }
    }
}

/// Reads `source` to its end, or to the `}` that closes `place`.
pub fn parse_fragment<'a>(
    source: &Source<'a>,
    place: Place,
    options: ParseOptions,
    declarations: &mut Declarations<'a>,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) -> Result<Block<'a>, Problem> {
    if place.is_too_deep() {
        return Err(Problem::too_deep("Rules", source.start));
    }
    let mut parser = Parser::new(source, options, arena, warnings);
    parser.depth = place.depth;
    std::mem::swap(&mut parser.declarations, declarations);
    let mut block = Block::default();
    let outcome = parser.contents(&mut block, place.contents);
    *declarations = parser.declarations;
    outcome.map(|()| block)
}
