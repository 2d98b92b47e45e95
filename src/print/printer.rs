//! Lays out rules and blocks. Values and selectors write themselves.

use super::Mark;
use crate::selectors::{Selectors, write_selectors};
use crate::source::{Arena, Position};
use crate::syntax::{AtKind, AtRule, Block, Body, Declarations, Entry, Prelude, Rule, StyleRule, Stylesheet};
use crate::tokens::{Format, Kind, Spacing, Token, escape, push_space, write_tokens};

#[derive(Clone, Copy)]
pub struct PrintOptions {
    pub format: Format,
    pub ascii_only: bool,
    /// A guess at the output's length.
    pub capacity: usize,
}

pub fn print_stylesheet<'a>(sheet: &mut Stylesheet<'a>, options: PrintOptions, arena: &Arena<'a>) -> String {
    let mut printer = Printer::new(&mut sheet.declarations, options, arena);
    printer.root(&sheet.root);
    printer.out
}

/// Also notes where each rule and declaration came from, for a source map.
pub fn print_with_marks<'a>(
    sheet: &mut Stylesheet<'a>,
    options: PrintOptions,
    arena: &Arena<'a>,
) -> (String, Vec<Mark>) {
    let mut printer = Printer::new(&mut sheet.declarations, options, arena);
    printer.marks = Some(Vec::with_capacity(options.capacity / 24));
    printer.root(&sheet.root);
    (printer.out, printer.marks.unwrap_or_default())
}

/// On one line, with no final semicolon.
pub fn print_style_attribute<'a>(
    sheet: &mut Stylesheet<'a>,
    options: PrintOptions,
    arena: &Arena<'a>,
) -> String {
    let mut printer = Printer::new(&mut sheet.declarations, options, arena);
    let mut entries = Vec::new();
    sheet.root.each_block(&mut |block| entries.extend_from_slice(&block.entries));
    for (index, entry) in entries.iter().enumerate() {
        if index > 0 {
            printer.out.push_str(if printer.pretty { "; " } else { ";" });
        }
        printer.entry(entry);
    }
    printer.out
}

struct Printer<'a, 'r> {
    out: String,
    declarations: &'r mut Declarations<'a>,
    arena: &'r Arena<'a>,
    options: PrintOptions,
    pretty: bool,
    depth: usize,
    marks: Option<Vec<Mark>>,
}

impl<'a, 'r> Printer<'a, 'r> {
    fn new(declarations: &'r mut Declarations<'a>, options: PrintOptions, arena: &'r Arena<'a>) -> Self {
        let pretty = options.format == Format::Pretty;
        Self {
            out: String::with_capacity(options.capacity),
            declarations,
            arena,
            options,
            pretty,
            depth: 0,
            marks: None,
        }
    }

    fn root(&mut self, root: &Block<'a>) {
        self.contents(root);
        if self.pretty {
            self.out.push('\n');
        }
    }

    fn contents(&mut self, block: &Block<'a>) {
        self.entries(&block.entries, block.rules.is_empty());
        let mut after_comment = false;
        for (index, rule) in block.rules.iter().enumerate() {
            if self.pretty && (index > 0 || !block.entries.is_empty()) {
                self.out.push_str(if after_comment { "" } else { "\n" });
                self.new_line();
            }
            after_comment = matches!(rule, Rule::Comment(_));
            self.rule(rule, index + 1 == block.rules.len());
        }
    }

    fn rule(&mut self, rule: &Rule<'a>, ends_block: bool) {
        match rule {
            Rule::Style(rule) => {
                self.selectors(rule);
                self.block(&rule.block);
            }
            Rule::At(rule) => self.at_rule(rule, ends_block),
            Rule::Keyframe(keyframe) => {
                self.mark(keyframe.at);
                self.text(|out, format| write_tokens(out, keyframe.offsets, Spacing::Opaque, format));
                self.block(&keyframe.block);
            }
            Rule::Declarations(block) => self.entries(&block.entries, ends_block),
            Rule::Comment(comment) => {
                self.mark(comment.at);
                self.text(|out, _| out.push_str(comment.text));
            }
        }
    }

    /// A merged list gets a mark for each rule that it was made of.
    #[inline]
    fn selectors(&mut self, rule: &StyleRule<'a>) {
        if self.marks.is_none() {
            return self.text(|out, format| write_selectors(out, rule.selectors, format));
        }
        for (index, run) in rule.selectors.chunk_by(|a, b| a.position() == b.position()).enumerate() {
            if index > 0 {
                self.out.push_str(if self.pretty { ", " } else { "," });
            }
            self.mark(run[0].position().unwrap_or(rule.at));
            self.text(|out, format| write_selectors(out, run, format));
        }
    }

    fn at_rule(&mut self, rule: &AtRule<'a>, ends_block: bool) {
        self.mark(rule.at);
        self.text(|out, format| write_head(out, rule, format));
        match &rule.body {
            Body::None if ends_block && self.depth > 0 && !self.pretty => {}
            Body::None => self.out.push(';'),
            Body::Block(block) => self.block(block),
            Body::Tokens(tokens) => {
                self.space_if_pretty();
                let braces = Token::new(Kind::Braces, "").with_children(tokens);
                self.text(|out, format| write_tokens(out, &[braces], Spacing::Opaque, format));
            }
        }
    }

    fn block(&mut self, block: &Block<'a>) {
        self.space_if_pretty();
        self.out.push('{');
        self.depth += 1;
        if !block.is_empty() {
            self.new_line();
            self.contents(block);
        }
        self.depth -= 1;
        self.new_line();
        self.out.push('}');
    }

    #[inline]
    fn entries(&mut self, entries: &[Entry], end_block: bool) {
        for (index, entry) in entries.iter().enumerate() {
            if index > 0 {
                self.out.push(';');
                self.new_line();
            }
            self.entry(entry);
        }
        if !entries.is_empty() && (self.pretty || !end_block) {
            self.out.push(';');
        }
    }

    #[inline]
    fn entry(&mut self, entry: &Entry) {
        self.mark(entry.at);
        if self.pretty {
            let declaration = self.declarations[entry.id];
            self.text(|out, format| declaration.write(out, format));
        } else {
            let text = self.declarations.minified(entry.id, self.arena);
            self.text(|out, _| out.push_str(text));
        }
    }

    #[inline]
    fn mark(&mut self, from: Position) {
        if let Some(marks) = &mut self.marks {
            marks.push(Mark { offset: self.out.len(), from });
        }
    }

    /// All of the author's text goes through here, which is where it is made ASCII.
    #[inline]
    fn text(&mut self, write: impl FnOnce(&mut String, Format)) {
        let start = self.out.len();
        write(&mut self.out, self.options.format);
        if self.options.ascii_only && !self.out[start..].is_ascii() {
            let text = self.out.split_off(start);
            escape::push_ascii(&mut self.out, &text);
        } else if start == 0 && self.out.starts_with('\u{FEFF}') {
            // At the very start, this character of a name would be taken for a byte order mark.
            self.out.insert(0, ' ');
        }
    }

    #[inline]
    fn new_line(&mut self) {
        if self.pretty {
            self.out.push('\n');
            self.out.extend(std::iter::repeat_n("  ", self.depth));
        }
    }

    #[inline]
    fn space_if_pretty(&mut self) {
        if self.pretty {
            push_space(&mut self.out);
        }
    }
}

/// Writes an at-rule's name and prelude.
pub fn write_head(out: &mut String, rule: &AtRule<'_>, format: Format) {
    out.extend(["@", rule.name]);
    let tokens = match rule.prelude {
        Prelude::Scope { start, end } => return write_scope(out, start, end, format),
        Prelude::Tokens([]) => return,
        Prelude::Tokens(tokens) => tokens,
    };
    let needs_space = match (rule.kind, tokens[0].kind) {
        // Some tools read `@mixin(a)` and `@mixin (a)` differently.
        (AtKind::Unknown, Kind::Parens | Kind::Colon) => tokens[0].spaced,
        (AtKind::Unknown, _) => true,
        (_, Kind::Parens | Kind::String | Kind::Colon) => format == Format::Pretty,
        (AtKind::Import | AtKind::Namespace, Kind::Url) => format == Format::Pretty,
        _ => true,
    };
    if needs_space {
        push_space(out);
    }
    match rule.kind {
        AtKind::Import | AtKind::Namespace => {
            let as_string = |token: &Token<'_>| token.kind == Kind::Url;
            let mut tokens = tokens.to_vec();
            tokens
                .iter_mut()
                .take(2)
                .filter(|token| as_string(token))
                .for_each(|url| url.kind = Kind::String);
            write_tokens(
                out,
                &tokens,
                if rule.kind == AtKind::Import { Spacing::Condition } else { Spacing::Value },
                format,
            );
        }
        AtKind::Media | AtKind::Supports | AtKind::Container | AtKind::CustomMedia => {
            write_tokens(out, tokens, Spacing::Condition, format);
        }
        AtKind::Keyframes | AtKind::FontFeatureValues => write_tokens(out, tokens, Spacing::Value, format),
        _ => write_tokens(out, tokens, Spacing::Opaque, format),
    }
}

fn write_scope(out: &mut String, start: Selectors<'_>, end: Selectors<'_>, format: Format) {
    let opener = if format == Format::Pretty { " (" } else { "(" };
    for (opener, selectors) in [(opener, start), (" to (", end)] {
        if !selectors.is_empty() {
            out.push_str(opener);
            write_selectors(out, selectors, format);
            out.push(')');
        }
    }
}
