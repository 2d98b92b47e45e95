//! Text to tree: <https://drafts.csswg.org/css-syntax/#parsing>. The scan finds where each rule or
//! declaration ends, so after an error in one the parser is already where a browser would resume.

mod ahead;
mod at_rules;
mod declarations;
mod fragment;
mod legacy;
mod preludes;

pub use fragment::{Place, parse_fragment};
pub use legacy::VERBATIM;
pub(super) use preludes::is_layer_name;

use super::{
    AtKind, Block, Comment, Context, DeclarationId, Declarations, Entry, Keyframe, Root, Rule, StyleRule,
    Stylesheet, scan,
};
use crate::selectors::{Leading, SelectorParser, Selectors};
use crate::source::{Arena, ErrorKind, Interner, Position, Problem, Source, limits, push_warning};
use crate::tokens::escape::is_whitespace;
use crate::tokens::{Lexer, Tokens, comment_length};

const TYPICAL_RULE_BYTES: usize = 96;

/// Which `/*! */` comments to keep.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Comments {
    /// Every one that stands between rules.
    #[default]
    All,
    /// Only the first of them.
    First,
    /// No comment at all.
    None,
}

#[derive(Clone, Copy, Default)]
pub struct ParseOptions {
    pub error_recovery: bool,
    pub comments: Comments,
    pub deep_selector_combinator: bool,
    pub css_modules: bool,
    /// Know `@custom-media`.
    pub custom_media: bool,
    /// Keep `*zoom: 1` and its kin.
    pub ie_hacks: bool,
    /// Keep the text between `clean-css ignore` comments as a [`VERBATIM`] rule.
    pub verbatim: bool,
}

pub fn parse<'a>(
    source: &Source<'a>,
    kind: Root,
    options: ParseOptions,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) -> Result<Stylesheet<'a>, Problem> {
    let (contents, later_parts) = match kind {
        Root::Stylesheet => (ahead::RULE_LIST, ahead::later_parts(source.text, options)),
        Root::StyleAttribute => (Contents::Declarations(Context::Property, None), Vec::new()),
    };
    let mut parser = Parser::new(source, options, arena, warnings);
    let mut root = Block::of_rules(Vec::with_capacity(source.text.len() / TYPICAL_RULE_BYTES));
    if later_parts.is_empty() {
        parser.contents(&mut root, contents)
    } else {
        (parser.later_parts, parser.next_run) = (&later_parts, 0);
        let memory = arena.memory();
        rayon::in_place_scope(|scope| {
            for part in &later_parts {
                scope.spawn(move |_| part.read(source, options, &memory.arena()));
            }
            parser.contents(&mut root, contents)
        })
    }?;
    Ok(Stylesheet { kind, root, declarations: parser.declarations })
}

/// What a block may hold.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Contents {
    /// Only rules, so a `;` belongs to the next one's prelude.
    Rules {
        scoped: bool,
    },
    /// Declarations and rules, in a style rule.
    Style,
    /// Declarations and rules, in a `@scope` that is not in a style rule.
    Scope,
    Keyframes,
    /// Declarations, and the at-rules that belong in this one.
    Declarations(Context, Option<AtKind>),
}

impl Contents {
    /// `None` if it holds no declarations.
    fn context(self) -> Option<Context> {
        match self {
            Self::Rules { .. } | Self::Keyframes => None,
            Self::Style | Self::Scope => Some(Context::Property),
            Self::Declarations(context, _) => Some(context),
        }
    }

    fn leading(self) -> Leading {
        if self == (Self::Rules { scoped: false }) { Leading::Compound } else { Leading::CombinatorAllowed }
    }
}

struct Parser<'a, 'r> {
    text: &'a str,
    start: Position,
    offset: usize,
    /// How many blocks are open.
    depth: usize,
    options: ParseOptions,
    arena: &'r Arena<'a>,
    lexer: Lexer<'a, 'r>,
    selectors: SelectorParser<'a, 'r>,
    declarations: Declarations<'a>,
    /// By source text, so that a repeated declaration costs one look-up. Descriptors are too rare to be here.
    interned: Interner<&'a [u8], DeclarationId>,
    header: at_rules::Header,
    /// Whether a CSS module has had a `@value`.
    has_values: bool,
    warnings: &'r mut Vec<Problem>,
    later_parts: &'r [ahead::Part<'a>],
    /// Of the part that the offset is in.
    reading: ahead::Reading<'a>,
    /// No run of another thread starts before this offset.
    next_run: usize,
}

impl<'a, 'r> Parser<'a, 'r> {
    fn new(
        source: &Source<'a>,
        options: ParseOptions,
        arena: &'r Arena<'a>,
        warnings: &'r mut Vec<Problem>,
    ) -> Self {
        let mut selectors = SelectorParser::new(arena);
        selectors.deep_combinators = options.deep_selector_combinator;
        selectors.css_modules = options.css_modules;
        // After the first few, real stylesheets have a distinct declaration every 100 to 1,000 bytes.
        let expected = (source.text.len() / 24).min(32 + source.text.len() / 128).min(4096);
        Self {
            text: source.text,
            start: source.start,
            offset: 0,
            depth: 0,
            options,
            arena,
            lexer: Lexer::new(arena),
            selectors,
            declarations: Declarations::with_capacity(source.text.len() / 48),
            interned: Interner::with_capacity(expected),
            header: at_rules::Header::Start,
            has_values: false,
            warnings,
            later_parts: &[],
            reading: ahead::Reading::default(),
            next_run: usize::MAX,
        }
    }

    /// Reads the block whose `{` is at the offset `open`.
    fn block(&mut self, block: &mut Block<'a>, open: usize, contents: Contents) -> Result<(), Problem> {
        if self.depth == limits::MAX_NESTING {
            return Err(Problem::too_deep("Rules", self.position(open)));
        }
        self.offset = open + 1;
        self.depth += 1;
        let outcome = self.contents(block, contents);
        self.depth -= 1;
        outcome
    }

    /// Reads to the end of the open block, or of the input, which closes every block.
    fn contents(&mut self, block: &mut Block<'a>, contents: Contents) -> Result<(), Problem> {
        loop {
            self.skip_whitespace();
            if self.offset >= self.next_run && contents == ahead::RULE_LIST {
                self.take_run(block);
            }
            match self.byte(self.offset) {
                None => return Ok(()),
                Some(b'}') if self.depth > 0 => {
                    self.offset += 1;
                    return Ok(());
                }
                _ => self.item(block, contents).or_else(|problem| self.recover(problem))?,
            }
        }
    }

    /// Reads one comment, rule or declaration.
    #[inline(always)]
    fn item(&mut self, block: &mut Block<'a>, contents: Contents) -> Result<(), Problem> {
        match (&self.text.as_bytes()[self.offset..], contents) {
            ([b'/', b'*', ..], _) => self.comment(block, contents),
            ([b'@', ..], _) if self.is_at_keyword() => block.rules.extend(self.at_rule(contents)?),
            (_, Contents::Rules { .. } | Contents::Keyframes) => self.listed_rule(block, contents)?,
            _ => self.declaration_or_rule(block, contents)?,
        }
        Ok(())
    }

    #[inline]
    fn skip_whitespace(&mut self) {
        let rest = &self.text.as_bytes()[self.offset..];
        self.offset += rest.iter().take_while(|&&byte| is_whitespace(byte)).count();
    }

    fn comment(&mut self, block: &mut Block<'a>, contents: Contents) {
        let start = self.offset;
        self.offset += comment_length(&self.text.as_bytes()[start..]);
        let text = &self.text[start..self.offset];
        if self.options.verbatim {
            self.verbatim(text, block, contents);
        }
        if !text.starts_with("/*!") || self.options.comments == Comments::None {
            return;
        }
        let between_rules = match contents {
            Contents::Rules { .. } | Contents::Keyframes => true,
            Contents::Declarations(..) => false,
            Contents::Style | Contents::Scope => {
                block.rules.last().is_some_and(|rule| !matches!(rule, Rule::Declarations(_)))
            }
        };
        if !between_rules {
            return;
        }
        if self.options.comments == Comments::First {
            self.options.comments = Comments::None;
        }
        let closer = if text[2..].ends_with("*/") { "" } else { "*/" };
        let text =
            self.arena.build_str(|out| out.extend([&text.replace("\r\n", "\n").replace('\r', "\n"), closer]));
        block.rules.push(Rule::Comment(Comment { at: self.position(start), text }));
    }

    /// Reads a style rule or keyframe where there are no declarations.
    fn listed_rule(&mut self, block: &mut Block<'a>, contents: Contents) -> Result<(), Problem> {
        let start = self.offset;
        let rest = &self.text[start..];
        if contents != Contents::Keyframes
            && !rest.starts_with('-')
            && let Some((selectors, length)) =
                self.selectors.parse_before_block(rest, self.position(start), contents.leading())
        {
            self.take_selector_warnings();
            return self.style_rule(block, selectors, start, start + length, contents);
        }
        if let Some(marker) =
            ["<!--", "-->"].iter().find(|marker| self.depth == 0 && rest.starts_with(**marker))
        {
            self.offset += marker.len();
            return Ok(());
        }
        let first_boundary = scan::boundary(self.text, start);
        if self.byte(first_boundary) == Some(b'{') {
            return self.qualified_rule(block, start, first_boundary, contents);
        }
        self.broken_rule(start, first_boundary)
    }

    /// Skips a rule whose prelude has a `;` or `}` at `stray`, or never ends.
    #[cold]
    fn broken_rule(&mut self, start: usize, stray: usize) -> Result<(), Problem> {
        let mut end = stray;
        while self.byte(end) == Some(b';') || self.byte(end) == Some(b'}') && self.depth == 0 {
            end = scan::boundary(self.text, end + 1);
        }
        let takes_rule = self.byte(end) == Some(b'{');
        self.offset = if takes_rule { self.after_block(end) } else { end };
        let consequence = if takes_rule { ". Browsers drop the rule that follows it" } else { "" };
        let problem = |kind, cause: &str, at| {
            Err(Problem::new(kind, format!("{cause}{consequence}"), self.position(at)))
        };
        match self.byte(stray) {
            Some(b';') if stray == start && !takes_rule && self.only_semicolons(start, end) => Ok(()),
            Some(b';') if stray == start => {
                problem(ErrorKind::UnexpectedToken, "Unexpected ';' between rules", stray)
            }
            Some(b'}') if self.depth == 0 => {
                problem(ErrorKind::UnexpectedToken, "Unexpected '}': no block is open", stray)
            }
            None => problem(ErrorKind::EndOfInput, "Unexpected end of input: this rule has no '{'", start),
            _ if self.text[start..stray].contains(':') => {
                problem(ErrorKind::UnexpectedToken, "A declaration must be inside a style rule", start)
            }
            _ => problem(ErrorKind::UnexpectedToken, "Expected '{' after the selector", stray),
        }
    }

    fn only_semicolons(&self, start: usize, end: usize) -> bool {
        let mut lexer = Lexer::new(self.arena);
        lexer.load(&self.text[start..end], Position(0));
        while lexer.eat(b';') {
            lexer.skip_blanks();
        }
        lexer.peek().is_none()
    }

    /// Reads a style rule or keyframe whose `{` is at the offset `open`.
    #[inline]
    fn qualified_rule(
        &mut self,
        parent: &mut Block<'a>,
        start: usize,
        open: usize,
        contents: Contents,
    ) -> Result<(), Problem> {
        let at = self.position(start);
        if contents == Contents::Keyframes {
            let offsets = self.tokens(start, open).and_then(|tokens| preludes::keyframe_offsets(tokens, at));
            let offsets = offsets.inspect_err(|_| self.offset = self.after_block(open))?;
            let mut keyframe = Box::new(Keyframe { at, offsets, block: Block::default() });
            self.block(&mut keyframe.block, open, Contents::Declarations(Context::Property, None))?;
            parent.rules.push(Rule::Keyframe(keyframe));
            return Ok(());
        }
        let selectors = self.selector_list(start, open, contents.leading());
        let selectors = selectors.inspect_err(|_| self.offset = self.after_block(open))?;
        self.style_rule(parent, selectors, start, open, contents)
    }

    #[inline]
    fn style_rule(
        &mut self,
        parent: &mut Block<'a>,
        selectors: Selectors<'a>,
        start: usize,
        open: usize,
        contents: Contents,
    ) -> Result<(), Problem> {
        self.header = at_rules::Header::Over;
        // CSS modules unwrap `:global { }`, so it holds what could stand in its place.
        let is_wrapper = self.options.css_modules
            && contents.leading() == Leading::Compound
            && matches!(selectors, [only] if matches!(only.text(), ":global" | ":local"));
        // The block is filled where it will stay. Any error that it gives ends the parse.
        let at = self.position(start);
        parent.rules.push(Rule::Style(StyleRule { at, selectors, block: Block::default() }));
        let Some(Rule::Style(rule)) = parent.rules.last_mut() else { return Ok(()) };
        self.block(&mut rule.block, open, if is_wrapper { contents } else { Contents::Style })
    }

    #[inline]
    fn selector_list(
        &mut self,
        start: usize,
        end: usize,
        leading: Leading,
    ) -> Result<Selectors<'a>, Problem> {
        let selectors = self.selectors.parse(&self.text[start..end], self.position(start), leading);
        self.take_selector_warnings();
        selectors
    }

    #[inline]
    fn take_selector_warnings(&mut self) {
        if !self.selectors.warnings.is_empty() {
            std::mem::take(&mut self.selectors.warnings).into_iter().for_each(|warning| self.warn(warning));
        }
    }

    #[inline]
    fn push_entry(&self, block: &mut Block<'a>, id: DeclarationId, start: usize) {
        let entry = Entry { id, at: self.position(start) };
        match block.rules.last_mut() {
            None => {
                // Doubling from two would move most blocks twice.
                if block.entries.len() == block.entries.inline_size() {
                    block.entries.grow(8);
                }
                block.entries.push(entry);
            }
            Some(Rule::Declarations(nested)) => nested.entries.push(entry),
            Some(_) => block.rules.push(Rule::Declarations(Block::of_entries(smallvec::smallvec![entry]))),
        }
    }

    fn tokens(&mut self, start: usize, end: usize) -> Result<Tokens<'a>, Problem> {
        self.lexer.load(&self.text[start..end], self.position(start));
        let tokens = self.lexer.rest();
        self.lexer.check().map(|()| tokens)
    }

    /// The offset after the block whose `{` is at `open`.
    fn after_block(&self, open: usize) -> usize {
        (scan::block_end(self.text, open + 1, b'}') + 1).min(self.text.len())
    }

    fn byte(&self, offset: usize) -> Option<u8> {
        self.text.as_bytes().get(offset).copied()
    }

    fn position(&self, offset: usize) -> Position {
        self.start.plus(offset)
    }

    /// Turns an error into a warning, if that was asked for.
    #[cold]
    fn recover(&mut self, problem: Problem) -> Result<(), Problem> {
        if problem.is_fatal() || !self.options.error_recovery {
            return Err(problem);
        }
        self.warn(problem);
        Ok(())
    }

    fn warn(&mut self, problem: Problem) {
        push_warning(self.warnings, problem);
    }
}
