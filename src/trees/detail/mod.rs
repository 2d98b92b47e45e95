//! A stylesheet down to its tokens, in the shape of CSSTree's nodes, for `js/css-tree/build.js`.
//!
//! Records come in postfix order: JavaScript keeps a stack, and each record takes its parts off
//! it. So giving up on a construct, to keep it as `Raw` instead, is truncating the array.

mod at_rules;
mod conditions;
mod cursor;
mod nth;
mod output;
mod rules;
mod selectors;
mod values;

use serde::Deserialize;

use super::Records;
use crate::tokens::span::Lexeme;
use conditions::Query;
use cursor::Span;
pub use output::Report;
use output::{Fault, Node, Step};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Options {
    context: Context,
    /// The at-rule that an `atrulePrelude` belongs to.
    atrule: String,
    /// What a `condition` is about.
    kind: Query,
    parse_atrule_prelude: bool,
    parse_rule_prelude: bool,
    parse_value: bool,
    parse_custom_property: bool,
    /// Whether to list every comment, before the tree.
    comments: bool,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
enum Context {
    Stylesheet,
    Atrule,
    AtrulePrelude,
    MediaQueryList,
    MediaQuery,
    Condition,
    Rule,
    SelectorList,
    Selector,
    Block,
    DeclarationList,
    Declaration,
    Value,
}

pub struct Tree {
    pub records: Records,
    /// What was kept without being understood, in the order of the records.
    pub reports: Vec<Report>,
    /// Set if the text is not what the context asks for. The tree is then one `Raw`.
    pub failure: Option<Report>,
}

struct Parser<'a> {
    text: &'a str,
    options: &'a Options,
    /// The last is [`Lexeme::End`], which is never stepped over.
    spans: Vec<Span>,
    index: usize,
    depth: usize,
    records: Records,
    reports: Vec<Report>,
}

pub fn read(text: &str, start: usize, options: &Options) -> Tree {
    let spans = cursor::tokenize(text, start);
    let records = Records::with_capacity(spans.len());
    let mut parser = Parser { text, options, spans, index: 0, depth: 0, records, reports: Vec::new() };
    if options.comments {
        parser.list_comments();
    }
    let mut failure = None;
    parser.or_else(Parser::root, |parser, fault| {
        failure = Some(fault.report(0));
        parser.raw_block(false);
    });
    Tree { records: parser.records, reports: parser.reports, failure }
}

impl Parser<'_> {
    fn root(&mut self) -> Step {
        match self.options.context {
            Context::Stylesheet => self.stylesheet(),
            Context::Atrule => self.at_rule(false),
            Context::AtrulePrelude => self.at_rule_prelude(&self.options.atrule),
            Context::MediaQueryList => self.media_query_list(),
            Context::MediaQuery => self.media_query(),
            Context::Condition => self.condition(self.options.kind),
            Context::Rule => self.rule(),
            Context::SelectorList => self.selector_list(),
            Context::Selector => self.selector(),
            Context::Block => self.block(true),
            Context::DeclarationList => self.declaration_list(),
            Context::Declaration => self.declaration(),
            Context::Value => self.value(false),
        }?;
        self.require(self.peek() == Lexeme::End, Fault::UNEXPECTED)
    }

    fn list_comments(&mut self) {
        for pair in self.spans.windows(2).filter(|pair| pair[0].lexeme == Lexeme::Comment) {
            self.records.push(Node::SeenComment as u32, pair[0].start as usize, pair[1].start as usize, 0);
        }
    }
}
