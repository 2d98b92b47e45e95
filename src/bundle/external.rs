//! Makes the imports that stay in a bundle valid: first in the sheet, and inside no other rule.
//!
//! Rules that precede one keep their place in the cascade by becoming an import themselves:
//!
//! ```css
//! @import "data:text/css,a{color:red}";
//! @import "https://example.com/b.css";
//! ```

use std::fmt::Write;

use super::media;
use crate::conditions::Condition;
use crate::print::{PrintOptions, print_stylesheet};
use crate::source::{Arena, ErrorKind, Position, Problem, limits, paths, push_warning};
use crate::syntax::{AtKind, AtRule, Block, Body, Import, Rule, Stylesheet};
use crate::tokens::{Format, Kind, Token, Tokens, any_address};

/// With `hoist`, imports move ahead of the rules, and no `data:` URL is made.
/// Says whether an import was inside or after other rules, in which case earlier passes have new work.
pub fn lift_imports<'a>(
    sheet: &mut Stylesheet<'a>,
    hoist: bool,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) -> Result<bool, Problem> {
    let mut rules = std::mem::take(&mut sheet.root.rules);
    let namespaces = rules.extract_if(.., |rule| rule.is_at(AtKind::Namespace)).collect();
    let mut lifter = Lifter { sheet, hoist, arena, warnings, namespaces, embedded_bytes: 0 };
    let outermost = rules.iter().filter(|rule| rule.is_at(AtKind::Import)).count();
    let pieces = lifter.split(rules)?;
    let was_inside = pieces.iter().filter(|piece| matches!(piece, Piece::Import(_))).count() > outermost;
    let was_after = pieces.windows(2).any(|pair| match pair {
        [Piece::Rules(rules), _] => rules.iter().any(|rule| rule.block().is_some()),
        _ => false,
    });
    sheet.root.rules = lifter.assemble(pieces)?;
    Ok(was_inside || was_after)
}

enum Piece<'a> {
    Import(Import<'a>),
    /// Never empty, and never next to another.
    Rules(Vec<Rule<'a>>),
}

struct Lifter<'a, 'r> {
    /// For its declarations: the root is empty meanwhile.
    sheet: &'r mut Stylesheet<'a>,
    hoist: bool,
    arena: &'r Arena<'a>,
    warnings: &'r mut Vec<Problem>,
    /// Each `data:` sheet needs its own copy.
    namespaces: Vec<Rule<'a>>,
    embedded_bytes: usize,
}

impl<'a> Lifter<'a, '_> {
    /// Cuts the rules at each import, which takes on the conditions of the rules around it.
    fn split(&mut self, rules: Vec<Rule<'a>>) -> Result<Vec<Piece<'a>>, Problem> {
        let mut pieces = Vec::new();
        for rule in rules {
            match (Import::of(&rule, self.arena), rule) {
                (Some(import), _) => pieces.push(Piece::Import(import)),
                (None, Rule::At(wrapper)) if is_wrapper(&wrapper) => {
                    self.split_wrapper(*wrapper, &mut pieces)?
                }
                (None, rule) => push_rule(&mut pieces, rule),
            }
        }
        Ok(pieces)
    }

    fn split_wrapper(&mut self, mut wrapper: AtRule<'a>, out: &mut Vec<Piece<'a>>) -> Result<(), Problem> {
        let mut pieces = self
            .split(wrapper.block_mut().map(|block| std::mem::take(&mut block.rules)).unwrap_or_default())?;
        let around = |body| Rule::from(AtRule { body, ..wrapper.clone() });
        if pieces.is_empty() {
            push_rule(out, wrapper.into());
            return Ok(());
        }
        if let Some(import) = needs_own_sheet(&wrapper, &pieces) {
            if pieces.iter_mut().all(|piece| self.can_embed(piece)) {
                let rules = self.assemble(pieces)?;
                self.warn(
                    &import,
                    "is inside conditions that it cannot take on, so it is now inside a data: import",
                );
                pieces = vec![Piece::Import(self.embed(rules, wrapper.at)?)];
            } else if wrapper.kind == AtKind::Layer {
                self.warn(&import, "cannot be put in the anonymous layer that it was in. Name the layer");
            }
        }
        // The layer is declared even where the import's own conditions are false.
        let is_named_layer = wrapper.kind == AtKind::Layer && !wrapper.tokens().is_empty();
        if is_named_layer && matches!(&pieces[0], Piece::Import(import) if import.is_conditional()) {
            push_rule(out, around(Body::None));
        }
        for piece in pieces {
            match piece {
                Piece::Import(import) => out.push(Piece::Import(self.within(&wrapper, import)?)),
                Piece::Rules(rules) => push_rule(out, around(Body::Block(Block::of_rules(rules)))),
            }
        }
        Ok(())
    }

    fn within(&self, wrapper: &AtRule<'a>, mut import: Import<'a>) -> Result<Import<'a>, Problem> {
        let outer = wrapper.tokens();
        match wrapper.kind {
            AtKind::Media => {
                import.media = media::intersect(outer, import.media, self.arena).ok_or_else(|| {
                    let message = format!(
                        "This import would need more than {} media queries",
                        limits::MAX_MERGED_QUERIES
                    );
                    Problem::new(ErrorKind::LimitExceeded, message, import.at)
                })?;
            }
            AtKind::Supports => import.supports = self.both_conditions(outer, import.supports),
            _ => {
                import.layer = Some(match (outer, import.layer) {
                    ([_, ..], Some([first, rest @ ..])) => {
                        let dot = Token::new(Kind::Delim, ".").unspaced();
                        self.arena.slice(&[outer, &[dot, first.unspaced()], rest].concat())
                    }
                    _ => outer,
                });
            }
        }
        Ok(import)
    }

    fn both_conditions(&self, outer: Tokens<'a>, inner: Tokens<'a>) -> Tokens<'a> {
        let (Some(outer), Some(inner)) = (Condition::parse(outer), Condition::parse(inner)) else {
            return outer;
        };
        let mut tokens = Vec::new();
        media::and(outer, inner).push_tokens(&mut tokens, self.arena);
        self.arena.slice(&tokens)
    }

    /// A valid sheet: layer statements, imports, namespaces, then the other rules.
    fn assemble(&mut self, pieces: Vec<Piece<'a>>) -> Result<Vec<Rule<'a>>, Problem> {
        let (mut head, mut run, mut tail) = (Vec::new(), Vec::new(), Vec::new());
        let mut is_first = true;
        for piece in pieces {
            let import = match piece {
                Piece::Import(import) => import,
                Piece::Rules(rules) => {
                    run = rules;
                    continue;
                }
            };
            head.extend(run.extract_if(.., |rule| {
                is_first &= is_layer_statement(rule) || is_inert(rule);
                is_first || is_inert(rule)
            }));
            is_first = false;
            // Once some rules have to follow the imports, so must all later ones.
            if tail.is_empty() && !run.is_empty() && self.can_embed_rules(&mut run) {
                let at = run[0].position();
                run.splice(..0, self.namespaces.iter().cloned());
                head.push(self.embed(std::mem::take(&mut run), at)?.to_rule(self.arena));
                self.warn(
                    &import,
                    "follows bundled rules, which are now in a data: import to keep their order",
                );
            }
            tail.append(&mut run);
            if !tail.is_empty() {
                self.warn(
                    &import,
                    "follows bundled rules, and is now ahead of them, which may change the cascade",
                );
            }
            head.push(import.to_rule(self.arena));
        }
        head.extend(self.namespaces.iter().cloned().chain(tail).chain(run));
        Ok(head)
    }

    fn can_embed(&self, piece: &mut Piece<'a>) -> bool {
        match piece {
            Piece::Import(import) => !self.hoist && paths::has_scheme(import.url),
            Piece::Rules(rules) => self.can_embed_rules(rules),
        }
    }

    /// A `data:` sheet has no base URL, not even for `/a.png`.
    fn can_embed_rules(&self, rules: &mut [Rule<'a>]) -> bool {
        let needs_base = &mut |url: &Token| !paths::has_scheme(url.text) && !url.text.starts_with('#');
        let mut found = self.hoist;
        for block in rules.iter_mut().filter_map(Rule::block_mut) {
            block.each_block(&mut |block| {
                found = found
                    || block
                        .entries
                        .iter()
                        .any(|entry| any_address(self.sheet.declarations[entry.id].value, needs_base));
            });
        }
        !found
    }

    fn embed(&mut self, rules: Vec<Rule<'a>>, at: Position) -> Result<Import<'a>, Problem> {
        self.sheet.root.rules = rules;
        let options = PrintOptions { format: Format::Minified, ascii_only: false, capacity: 0 };
        let css = print_stylesheet(self.sheet, options, self.arena);
        let url = self.arena.build_str(|out| push_data_url(out, &css));
        self.embedded_bytes += url.len();
        if self.embedded_bytes > limits::MAX_INPUT_BYTES {
            return Err(Problem::new(
                ErrorKind::LimitExceeded,
                "The data: imports of the bundle are too large",
                at,
            ));
        }
        Ok(Import::new(url, at))
    }

    fn warn(&mut self, import: &Import<'a>, what: &str) {
        let url = import.url.get(..200).unwrap_or(import.url);
        let message = format!("The external import of {url} {what}");
        push_warning(
            self.warnings,
            Problem::new(ErrorKind::ExternalImportAfterBundledImport, message, import.at).about(url),
        );
    }
}

/// The first import whose meaning would change if the wrapper were merged into it.
fn needs_own_sheet<'a>(wrapper: &AtRule<'a>, pieces: &[Piece<'a>]) -> Option<Import<'a>> {
    let clashes = |import: &Import| match (wrapper.kind, wrapper.tokens()) {
        (AtKind::Media, queries) => media::needs_newer_syntax(queries, import.media),
        (AtKind::Layer, []) => pieces.len() > 1,
        (AtKind::Layer, _) => import.has_anonymous_layer(),
        _ => false,
    };
    pieces
        .iter()
        .filter_map(|piece| if let Piece::Import(import) = piece { Some(*import) } else { None })
        .find(clashes)
}

fn push_rule<'a>(pieces: &mut Vec<Piece<'a>>, rule: Rule<'a>) {
    match pieces.last_mut() {
        Some(Piece::Rules(rules)) => rules.push(rule),
        _ => pieces.push(Piece::Rules(vec![rule])),
    }
}

fn is_wrapper(rule: &AtRule<'_>) -> bool {
    matches!(rule.kind, AtKind::Media | AtKind::Supports | AtKind::Layer)
}

fn is_layer_statement(rule: &Rule<'_>) -> bool {
    rule.is_at(AtKind::Layer) && rule.block().is_none()
}

/// Browsers skip it, so an `@import` may follow.
fn is_inert(rule: &Rule<'_>) -> bool {
    match rule {
        Rule::At(rule) => {
            matches!((rule.kind, &rule.body), (AtKind::Unknown | AtKind::CustomMedia, Body::None))
        }
        _ => matches!(rule, Rule::Comment(_)),
    }
}

fn push_data_url(out: &mut String, css: &str) {
    out.push_str(if css.is_ascii() { "data:text/css," } else { "data:text/css;charset=utf-8," });
    for byte in css.bytes() {
        if matches!(byte, b' '..=b'~') && !b"%#\"\\".contains(&byte) {
            out.push(char::from(byte));
        } else {
            let _ = write!(out, "%{byte:02X}");
        }
    }
}
