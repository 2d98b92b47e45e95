//! The core of `honecss/clean-css`: the bundler and the optimiser, with no lowering, and with
//! clean-css's rounding and layouts. `js/clean-css` finds the files and reads the options.

mod comments;
mod host;
mod layout;
mod printer;
mod rounding;

pub use host::{Answer, Host};

use serde::Deserialize;

use crate::bundle::{FileSystem, Graph, Immediate, Provider, join, lift_imports, rebase_urls};
use crate::compile::Origin;
use crate::optimize::optimize;
use crate::print::{MapOptions, place_selectors, source_map};
use crate::source::{Arena, Diagnostic, Memory, Problem, Sources};
use crate::syntax::ParseOptions;
use crate::{Comments, Options, Output};
use host::{ENTRY, Files};
use layout::Layout;
use rounding::Precision;

/// What [`Options`] has no word for.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Settings {
    /// An `@import` for each input.
    entry: String,
    layout: Layout,
    precision: Precision,
    /// How many `/*! */` comments to keep, if not all.
    special_comments: Option<usize>,
    ie_hacks: bool,
    /// Internet Explorer cannot be given rules in a `data:` import.
    hoist_imports: bool,
    /// Whether to offer each URL to [`Host::rebase`].
    host_rebases: bool,
}

pub fn compile(host: &dyn Host, options: &Options, settings: &Settings) -> Result<Output, Diagnostic> {
    let memory = Memory::default();
    let files = Files::new(host, &settings.entry);
    let parsing = ParseOptions { ie_hacks: settings.ie_hacks, verbatim: true, ..options.for_parser() };
    let mut graph = Immediate::run(Graph::load(ENTRY, parsing, &memory, &files))?;
    files.report_failures(&mut graph);
    let outcome = generate(&mut graph, host, options, settings, &memory.arena());
    let explain = |problem: Problem| graph.sources.explain(problem);
    let output = outcome.map_err(explain)?;
    Ok(Output { warnings: graph.warnings.into_iter().map(explain).collect(), ..output })
}

fn generate<'a>(
    graph: &mut Graph<'a>,
    host: &dyn Host,
    options: &Options,
    settings: &Settings,
    arena: &Arena<'a>,
) -> Result<Output, Problem> {
    let Graph { files, sources, warnings, .. } = graph;
    let mut joined = join(std::mem::take(files), Comments::All, arena)?;
    let sheet = &mut joined.sheet;
    if settings.host_rebases {
        host::rebase_urls(sheet, sources, host, arena);
    }
    rebase_urls(sheet, sources, options.url_base(), || FileSystem.current_directory(), arena, warnings);
    if let Some(count) = settings.special_comments {
        comments::keep_first(&mut sheet.root, count);
    }
    settings.precision.round(&mut sheet.declarations, arena);
    if options.source_map {
        place_selectors(&mut sheet.root, arena);
    }
    optimize(sheet, options.optimize, &options.targets, arena);
    comments::unwrap_verbatim(&mut sheet.root, arena);
    if joined.has_imports {
        lift_imports(sheet, settings.hoist_imports, arena, warnings)?;
    }

    let (code, marks) = printer::print(sheet, &settings.layout, charset(sources), arena);
    let for_map = MapOptions { lists_entry: false, ..options.for_map(Origin::Bundle { has_imports: false }) };
    let map = options.source_map.then(|| source_map(&code, &marks, sources, for_map, warnings));
    Ok(Output { code, map, ..Output::default() })
}

/// Users of clean-css rely on it for pages that are not served as UTF-8.
fn charset(sources: &Sources<'_>) -> printer::Charset {
    printer::Charset {
        is_declared: sources.iter().any(|source| source.text.starts_with("@charset")),
        is_ascii: sources.iter().all(|source| source.text.is_ascii()),
    }
}
