//! Prints the tree in a [`Layout`]. It is apart from `print` so that `transform` pays for none of these choices.

use std::slice;

use super::layout::Layout;
use crate::print::{Mark, write_head};
use crate::selectors::write_selectors;
use crate::source::{Arena, Position};
use crate::syntax::{AtKind, AtRule, Block, Body, Declaration, Declarations, Entry, Rule, Stylesheet};
use crate::tokens::{Format, Kind, Spacing, Token, escape, push_space, write_tokens};

pub struct Charset {
    /// The output says that it is UTF-8.
    pub is_declared: bool,
    /// Escapes stay escapes.
    pub is_ascii: bool,
}

pub fn print<'a>(
    sheet: &Stylesheet<'a>,
    layout: &Layout,
    charset: Charset,
    arena: &Arena<'a>,
) -> (String, Vec<Mark>) {
    let mut printer = Printer {
        layout,
        arena,
        declarations: &sheet.declarations,
        texts: vec![None; sheet.declarations.count()],
        is_ascii: charset.is_ascii,
        out: String::new(),
        marks: Vec::new(),
        depth: 0,
        breaks: 0,
        line_start: 0,
    };
    if charset.is_declared {
        printer.put("@charset \"UTF-8\";", None);
        printer.breaks = layout.breaks.after_at_rule;
    }
    printer.contents(&sheet.root);
    (printer.out, printer.marks)
}

struct Printer<'a, 'r> {
    layout: &'r Layout,
    arena: &'r Arena<'a>,
    declarations: &'r Declarations<'a>,
    /// By declaration, so that each is spelled once.
    texts: Vec<Option<&'a str>>,
    is_ascii: bool,
    out: String,
    marks: Vec<Mark>,
    depth: usize,
    /// The line ends that are due before the next piece.
    breaks: u8,
    line_start: usize,
}

impl<'a> Printer<'a, '_> {
    fn contents(&mut self, block: &Block<'a>) {
        self.entries(&block.entries, block.rules.is_empty());
        for (index, rule) in block.rules.iter().enumerate() {
            self.rule(rule, index + 1 == block.rules.len());
        }
    }

    fn rule(&mut self, rule: &Rule<'a>, ends_block: bool) {
        let Layout { breaks, spaces, .. } = self.layout;
        match rule {
            Rule::Style(rule) => {
                let format = if spaces.around_selector_relation { Format::Pretty } else { Format::Minified };
                for (index, selector) in rule.selectors.iter().enumerate() {
                    if index > 0 {
                        self.out.push(',');
                        self.breaks = breaks.between_selectors;
                    }
                    let at = selector.position().unwrap_or(rule.at);
                    self.spell(at, |out| write_selectors(out, slice::from_ref(selector), format));
                }
                self.block(&rule.block, false);
            }
            Rule::Keyframe(keyframe) => {
                self.spell(keyframe.at, |out| {
                    write_tokens(out, keyframe.offsets, Spacing::Opaque, Format::Minified)
                });
                self.block(&keyframe.block, false);
            }
            Rule::At(rule) => self.at_rule(rule, ends_block),
            Rule::Declarations(block) => self.entries(&block.entries, ends_block),
            Rule::Comment(comment) => {
                self.put(comment.text, Some(comment.at));
                self.breaks = breaks.after_comment;
            }
        }
    }

    fn at_rule(&mut self, rule: &AtRule<'a>, ends_block: bool) {
        let layout = self.layout;
        self.spell(rule.at, |out| write_at_rule_head(out, rule, layout));
        match &rule.body {
            Body::None => {
                self.end_statement(ends_block && self.depth > 0);
                self.breaks = layout.breaks.after_at_rule;
            }
            Body::Block(block) => self.block(block, block.entries.is_empty()),
            Body::Tokens(tokens) => {
                self.space_before_block();
                let braces = Token::new(Kind::Braces, "").with_children(tokens);
                self.spell(rule.at, |out| write_tokens(out, &[braces], Spacing::Opaque, Format::Minified));
                self.breaks = layout.breaks.after_block_ends;
            }
        }
    }

    fn block(&mut self, block: &Block<'a>, is_group: bool) {
        let breaks = &self.layout.breaks;
        let (begins, ends) = match is_group {
            true => (breaks.after_block_begins, breaks.after_block_ends),
            false => (breaks.after_rule_begins, breaks.after_rule_ends),
        };
        self.space_before_block();
        self.out.push('{');
        self.breaks = begins;
        self.depth += 1;
        self.contents(block);
        self.depth -= 1;
        self.breaks = if is_group { breaks.before_block_ends } else { breaks.after_property };
        self.put("}", None);
        self.breaks = ends;
    }

    fn entries(&mut self, entries: &[Entry], end_block: bool) {
        for (index, entry) in entries.iter().enumerate() {
            let text = self.texts[entry.id.index()].unwrap_or_else(|| {
                self.text(|out| write_declaration(out, &self.declarations[entry.id], self.layout))
            });
            self.texts[entry.id.index()] = Some(text);
            self.put(text, Some(entry.at));
            self.end_statement(end_block && index + 1 == entries.len());
            self.breaks = self.layout.breaks.after_property;
        }
    }

    fn end_statement(&mut self, ends_block: bool) {
        if !ends_block || self.layout.semicolon_after_last_property {
            self.out.push(';');
        }
    }

    fn space_before_block(&mut self) {
        if self.layout.spaces.before_block_begins {
            push_space(&mut self.out);
        }
    }

    fn spell(&mut self, from: Position, write: impl FnOnce(&mut String)) {
        self.put(self.text(write), Some(from));
    }

    fn text(&self, write: impl FnOnce(&mut String)) -> &'a str {
        let text = self.arena.build_str(write);
        match self.is_ascii && !text.is_ascii() {
            true => self.arena.build_str(|out| escape::push_ascii(out, text)),
            false => text,
        }
    }

    /// Lines end only between pieces, where whitespace means nothing.
    fn put(&mut self, piece: &str, from: Option<Position>) {
        let Layout { line_end, indent, wrap_at, .. } = self.layout;
        let used = self.out.len() - self.line_start;
        // One more byte for the `,`, `;` or `{` that may follow.
        let overflows = used > 0 && wrap_at.is_some_and(|limit| used + piece.len() + 1 > limit);
        let breaks = std::mem::take(&mut self.breaks).max(overflows.into());
        if breaks > 0 {
            self.out.extend(std::iter::repeat_n(line_end.as_str(), breaks.into()));
            self.line_start = self.out.len();
            self.out.extend(std::iter::repeat_n(indent.as_str(), self.depth));
        }
        self.marks.extend(from.map(|from| Mark { offset: self.out.len(), from }));
        self.out.push_str(piece);
    }
}

fn write_at_rule_head(out: &mut String, rule: &AtRule<'_>, layout: &Layout) {
    let keeps_spaces = layout.space_after_closing_brace && rule.kind != AtKind::Unknown;
    let after_name = out.len() + 1 + rule.name.len();
    let is_spread = keeps_spaces && matches!(rule.kind, AtKind::Import | AtKind::Namespace);
    write_head(out, rule, if is_spread { Format::Pretty } else { Format::Minified });
    if keeps_spaces && out[after_name..].starts_with(|next| next != ' ') {
        out.insert(after_name, ' ');
    }
}

fn write_declaration(out: &mut String, declaration: &Declaration<'_>, layout: &Layout) {
    let Declaration { name, value, important, .. } = *declaration;
    out.extend([name, ":"]);
    if layout.spaces.before_value && value.first().is_some_and(|first| first.kind != Kind::Blank) {
        out.push(' ');
    }
    match declaration.spacing() {
        Spacing::Value if layout.space_after_closing_brace => write_words(out, value, layout),
        spacing => write_tokens(out, value, spacing, Format::Minified),
    }
    if important {
        out.push_str("!important");
    }
}

/// Minifies each word of a value, but not the spaces between them.
fn write_words(out: &mut String, value: &[Token<'_>], layout: &Layout) {
    let is_one_word = |a: &Token<'_>, b: &Token<'_>| {
        !a.is_comma() && !b.is_comma() && (!b.spaced || a.kind == Kind::Delim || b.kind == Kind::Delim)
    };
    let mut wants_space = false;
    for word in value.chunk_by(is_one_word) {
        if wants_space && !word[0].is_comma() {
            push_space(out);
        }
        let keeps_quotes = layout.url_quotes && matches!(word, [Token { kind: Kind::Url, .. }]);
        write_tokens(
            out,
            word,
            if keeps_quotes { Spacing::Opaque } else { Spacing::Value },
            Format::Minified,
        );
        wants_space = !word[0].is_comma();
    }
}
