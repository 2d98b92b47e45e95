//! Writing records, and taking them back.

use serde::Serialize;

use super::Parser;
use super::cursor::COMMA;
use crate::source::limits::{MAX_NESTING, MAX_WARNINGS};
use crate::tokens::span::Lexeme;

/// A record is its kind, start, end and one more number: for a node with `children`, how many.
/// `js/css-tree/build.js` has the same list, and shows which parts each node takes.
#[derive(Clone, Copy, PartialEq)]
pub enum Node {
    /// A string or a `null` that is part of the next node.
    Text,
    Null,
    /// For `onComment`. It is no part of the tree.
    SeenComment,
    AnPlusB,
    Atrule,
    AtrulePrelude,
    AttributeSelector,
    Block,
    Brackets,
    Cdc,
    Cdo,
    ClassSelector,
    Combinator,
    Comment,
    Condition,
    Declaration,
    DeclarationList,
    Dimension,
    Feature,
    FeatureFunction,
    FeatureRange,
    Function,
    GeneralEnclosed,
    Hash,
    IdSelector,
    Identifier,
    Layer,
    LayerList,
    MediaQuery,
    MediaQueryList,
    NestingSelector,
    Nth,
    Number,
    Operator,
    Parentheses,
    Percentage,
    PseudoClassSelector,
    PseudoElementSelector,
    Ratio,
    Raw,
    Rule,
    Scope,
    Selector,
    SelectorList,
    String,
    StyleSheet,
    SupportsDeclaration,
    TypeSelector,
    UnicodeRange,
    Url,
    Value,
    WhiteSpace,
}

/// The start of a node that has no place in the source.
const NOWHERE: usize = u32::MAX as usize;

/// Reading a node leaves its record last.
pub type Step<T = ()> = Result<T, Fault>;

#[derive(Clone, Copy)]
pub struct Fault {
    pub message: &'static str,
    pub offset: usize,
}

impl Fault {
    pub const UNEXPECTED: &'static str = "Unexpected input";

    pub fn report(self, record: usize) -> Report {
        Report { message: self.message, offset: self.offset, record }
    }
}

#[derive(Serialize)]
pub struct Report {
    message: &'static str,
    offset: usize,
    /// The index of the node that holds the text.
    record: usize,
}

/// The children that a node has so far, and the text that they cover.
#[derive(Clone, Copy)]
pub struct Children {
    pub count: usize,
    start: usize,
    end: usize,
}

impl Children {
    pub const NONE: Self = Self { count: 0, start: NOWHERE, end: NOWHERE };
}

impl Parser<'_> {
    /// Writes a node that runs from `start` to the current token.
    #[inline]
    pub(super) fn emit(&mut self, node: Node, start: usize, extra: usize) {
        self.records.push(node as u32, start, self.offset(), extra);
    }

    /// Writes the current token as a node, and steps over it.
    #[inline]
    pub(super) fn take(&mut self, node: Node) {
        let start = self.offset();
        self.advance();
        self.emit(node, start, 0);
    }

    pub(super) fn take_expected(&mut self, lexeme: Lexeme, node: Node) -> Step {
        let start = self.offset();
        self.expect(lexeme)?;
        self.emit(node, start, 0);
        Ok(())
    }

    pub(super) fn emit_text(&mut self, start: usize, end: usize) {
        self.records.push(Node::Text as u32, start, end, 0);
    }

    /// Writes the name of the current function token, and steps into the function.
    pub(super) fn take_function_name(&mut self) {
        let start = self.offset();
        self.advance();
        self.emit_text(start, self.offset() - 1);
    }

    pub(super) fn emit_unplaced(&mut self, node: Node) {
        self.records.push(node as u32, NOWHERE, NOWHERE, 0);
    }

    pub(super) fn emit_null(&mut self) {
        self.emit_unplaced(Node::Null);
    }

    /// Counts the last node among `children`.
    #[inline]
    pub(super) fn adopt(&mut self, children: &mut Children) {
        let [_, start, end, _] = *self.records.last();
        if children.count == 0 {
            children.start = start as usize;
        }
        children.end = end as usize;
        children.count += 1;
    }

    /// Writes a node that covers just its children.
    pub(super) fn emit_around(&mut self, node: Node, children: Children) {
        match children.start {
            NOWHERE => self.emit(node, self.offset(), 0),
            start => self.records.push(node as u32, start, children.end, children.count),
        }
    }

    /// Reads a node that holds nothing but the one that `read` reads.
    pub(super) fn wrap(&mut self, node: Node, read: impl FnOnce(&mut Self) -> Step) -> Step {
        let mut children = Children::NONE;
        read(self)?;
        self.adopt(&mut children);
        self.emit_around(node, children);
        Ok(())
    }

    pub(super) fn comma_list(&mut self, node: Node, item: impl Fn(&mut Self) -> Step) -> Step {
        let mut children = Children::NONE;
        while self.peek() != Lexeme::End {
            item(self)?;
            self.adopt(&mut children);
            self.skip_blanks();
            if !self.eat(COMMA) {
                break;
            }
        }
        self.emit_around(node, children);
        Ok(())
    }

    /// Keeps the text up to a token that `stops`, or to the end of the block.
    pub(super) fn raw(&mut self, stops: impl Fn(Lexeme) -> bool, trims: bool) {
        let start = self.offset();
        self.skip_until(stops);
        self.emit_raw(start, trims);
    }

    pub(super) fn raw_block(&mut self, trims: bool) {
        self.raw(|_| false, trims);
    }

    pub(super) fn emit_raw(&mut self, start: usize, trims: bool) {
        let end = match self.spans[..self.index] {
            // Printed without its line break, the string would run on.
            [.., string, last] if trims && string.lexeme == Lexeme::BadString => {
                let line_break = if self.text[last.start as usize..].starts_with("\r\n") { 2 } else { 1 };
                start.max(last.start as usize + line_break)
            }
            [.., last] if trims && last.lexeme == Lexeme::Whitespace => start.max(last.start as usize),
            _ => self.offset(),
        };
        self.records.push(Node::Raw as u32, start, end, 0);
    }

    /// Runs `read`. If it fails, it is as if it had not run, but for its reports.
    #[inline]
    fn undo_on_fault(&mut self, read: impl FnOnce(&mut Self) -> Step) -> Step {
        let (index, length) = (self.index, self.records.len());
        read(self).inspect_err(|_| {
            self.index = index;
            self.records.truncate(length);
        })
    }

    /// Tries one reading, which leaves no trace if it fails.
    pub(super) fn attempt(&mut self, read: impl FnOnce(&mut Self) -> Step) -> Step {
        let reported = self.reports.len();
        self.undo_on_fault(read).inspect_err(|_| self.reports.truncate(reported))
    }

    /// Reads a node with `read`, or else with `instead`. What `read` reported is then about the latter.
    #[inline]
    pub(super) fn or_else(
        &mut self,
        read: impl FnOnce(&mut Self) -> Step,
        instead: impl FnOnce(&mut Self, Fault),
    ) {
        let reported = self.reports.len();
        if let Err(fault) = self.undo_on_fault(read) {
            instead(self, fault);
            let record = self.records.len() - 1;
            self.reports[reported..].iter_mut().for_each(|report| report.record = record);
        }
    }

    /// Like [`Self::or_else`], and reports the fault.
    #[inline]
    pub(super) fn recover(&mut self, read: impl FnOnce(&mut Self) -> Step, instead: impl FnOnce(&mut Self)) {
        self.or_else(read, |parser, fault| {
            instead(parser);
            parser.report(fault);
        });
    }

    /// Reports a fault in the last node.
    pub(super) fn report(&mut self, fault: Fault) {
        if self.reports.len() < MAX_WARNINGS {
            self.reports.push(fault.report(self.records.len() - 1));
        }
    }

    /// Every cycle of calls passes through here, which bounds the stack.
    #[inline]
    pub(super) fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Step<T>) -> Step<T> {
        self.require(self.depth < MAX_NESTING, "Blocks are nested too deeply")?;
        self.depth += 1;
        let outcome = read(self);
        self.depth -= 1;
        outcome
    }
}
