//! One parsed file of a bundle.

use super::modules::import_requests;
use crate::modules::Unscoped;
use crate::source::{Arena, ErrorKind, Problem, Source, push_warning};
use crate::syntax::{AtKind, Import, ParseOptions, Root, Stylesheet, parse};

/// Its index is that of its [`Source`], and the entry's is 0.
pub struct File<'a> {
    pub sheet: Stylesheet<'a>,
    /// One for each `@import` rule of the sheet, in order.
    pub edges: Vec<Edge<'a>>,
    /// The length of its text.
    pub size: usize,
    /// If CSS modules are on, until the file is scoped.
    pub module: Option<Unscoped<'a>>,
}

#[derive(Clone, Copy)]
pub struct Edge<'a> {
    pub import: Import<'a>,
    pub target: Target<'a>,
    /// It stands for `composes` or another use of a module's names, not for a written `@import`.
    pub is_composed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Target<'a> {
    File(usize),
    External(&'a str),
    /// Not resolved yet, or a `data:` URL from which browsers get no CSS.
    Nothing,
}

impl<'a> File<'a> {
    /// Runs on any thread, and so does all the work that needs no other file.
    pub(super) fn parse(
        source: &Source<'a>,
        options: ParseOptions,
        arena: &Arena<'a>,
        warnings: &mut Vec<Problem>,
    ) -> Result<Self, Problem> {
        let mut sheet = parse(source, Root::Stylesheet, options, arena, warnings)?;
        let module = options.css_modules.then(|| Unscoped::read(&mut sheet, source, arena)).transpose()?;
        let composed = module.as_ref().map_or(0, |module| import_requests(module, &mut sheet, arena));
        let mut edges = import_edges(&mut sheet, options, arena, warnings)?;
        edges.iter_mut().take(composed).for_each(|edge| edge.is_composed = true);
        // Joining finds equal declarations by this text.
        for id in sheet.declarations.ids() {
            sheet.declarations.minified(id, arena);
        }
        Ok(Self { sheet, edges, size: source.text.len(), module })
    }

    /// The files that it imports.
    pub(super) fn children(&self) -> impl Iterator<Item = (usize, &Import<'a>)> {
        self.edges.iter().filter_map(|edge| match edge.target {
            Target::File(child) => Some((child, &edge.import)),
            Target::External(_) | Target::Nothing => None,
        })
    }
}

fn import_edges<'a>(
    sheet: &mut Stylesheet<'a>,
    options: ParseOptions,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) -> Result<Vec<Edge<'a>>, Problem> {
    let (mut edges, mut invalid) = (Vec::new(), Vec::new());
    sheet.root.rules.retain(|rule| {
        match Import::of(rule, arena) {
            Some(import) => edges.push(Edge { import, target: Target::Nothing, is_composed: false }),
            None if rule.is_at(AtKind::Import) => {
                invalid.push(rule.position());
                return false;
            }
            None => {}
        }
        true
    });
    for at in invalid {
        let message = "Invalid @import rule: expected ')' after the address";
        let problem = Problem::new(ErrorKind::AtRulePreludeInvalid, message, at).about("import");
        if !options.error_recovery {
            return Err(problem);
        }
        push_warning(warnings, problem);
    }
    Ok(edges)
}
