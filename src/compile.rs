//! The pipeline: decode, parse, bundle, visit, scope, lower, optimise, print.

use crate::bundle::{Fetch, Graph, edit_files, join, lift_imports, rebase_urls, rename_files};
use crate::dependencies::Placeholders;
use crate::lower::{lower, lower_imports};
use crate::modules::rename;
use crate::optimize::optimize;
use crate::options::{Input, Options, Output};
use crate::print::{
    PrintOptions, place_selectors, print_style_attribute, print_stylesheet, print_with_marks, source_map,
};
use crate::source::{Arena, Diagnostic, Memory, Problem, Sources};
use crate::syntax::{ParseOptions, Root, Stylesheet, parse};
use crate::tokens::Format;

/// A pass of the caller's own, which sees the tree as it was written.
pub(crate) trait Plugin {
    fn run<'a>(
        &mut self,
        sheet: &mut Stylesheet<'a>,
        sources: &Sources<'a>,
        options: ParseOptions,
        arena: &Arena<'a>,
        warnings: &mut Vec<Problem>,
    ) -> Result<(), Problem>;
}

pub(crate) fn compile(input: Input<'_>, root: Root, options: &Options) -> Result<Output, Diagnostic> {
    compile_with(input, root, options, None)
}

pub(crate) fn compile_with(
    input: Input<'_>,
    root: Root,
    options: &Options,
    plugin: Option<&mut dyn Plugin>,
) -> Result<Output, Diagnostic> {
    let decoded = input.decode();
    let memory = Memory::default();
    let arena = memory.arena();
    let sources = Sources::single(&options.filename, &decoded.text);
    let mut warnings = Vec::new();
    let mut output = decoded
        .check(options.error_recovery, &mut warnings)
        .and_then(|()| parse(sources.first(), root, options.for_parser(), &arena, &mut warnings))
        .and_then(|mut sheet| {
            if let Some(plugin) = plugin {
                plugin.run(&mut sheet, &sources, options.for_parser(), &arena, &mut warnings)?;
            }
            let css_module = rename(&mut sheet, sources.first(), options.for_names(), &arena, &mut warnings)?;
            let output = generate(sheet, Origin::OneFile, &sources, options, &arena, &mut warnings)?;
            Ok(Output { css_module, ..output })
        })
        .map_err(|problem| sources.explain(problem))?;
    output.warnings = warnings.into_iter().map(|warning| sources.explain(warning)).collect();
    Ok(output)
}

pub(crate) async fn compile_bundle(
    entry: &str,
    fetch: &impl Fetch,
    options: &Options,
) -> Result<Output, Diagnostic> {
    let memory = Memory::default();
    let graph = Graph::load(entry, options.for_parser(), &memory, fetch).await?;
    compile_graph(graph, fetch, options, None, &memory)
}

pub(crate) fn compile_graph<'a>(
    Graph { mut files, sources, mut warnings, paths }: Graph<'a>,
    fetch: &impl Fetch,
    options: &Options,
    mut plugin: Option<&mut dyn Plugin>,
    memory: &'a Memory,
) -> Result<Output, Diagnostic> {
    let (arena, parser) = (memory.arena(), options.for_parser());
    if let Some(plugin) = plugin.take_if(|_| parser.css_modules) {
        edit_files(&mut files, |sheet| plugin.run(sheet, &sources, parser, &arena, &mut warnings))
            .map_err(|problem| sources.explain(problem))?;
    }
    let css_module = rename_files(&mut files, &sources, options.for_names(), &arena, &mut warnings)
        .map_err(|problem| sources.explain(problem))?;
    let mut output = join(files, options.license_comments, &arena)
        .and_then(|mut joined| {
            let (sheet, base) = (&mut joined.sheet, options.url_base());
            if let Some(plugin) = plugin {
                plugin.run(sheet, &sources, parser, &arena, &mut warnings)?;
            }
            rebase_urls(sheet, &sources, base, || fetch.current_directory(), &arena, &mut warnings);
            let origin = Origin::Bundle { has_imports: joined.has_imports };
            generate(joined.sheet, origin, &sources, options, &arena, &mut warnings)
        })
        .map_err(|problem| sources.explain(problem))?;
    output.warnings = warnings.into_iter().map(|warning| sources.explain(warning)).collect();
    Ok(Output { files: paths, css_module, ..output })
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    OneFile,
    Bundle { has_imports: bool },
}

/// Everything after parsing and joining.
fn generate<'a>(
    mut sheet: Stylesheet<'a>,
    origin: Origin,
    sources: &Sources<'a>,
    options: &Options,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) -> Result<Output, Problem> {
    let placeholders =
        options.analyze_dependencies.then(|| Placeholders::insert(&mut sheet, sources, arena)).transpose()?;
    lower(&mut sheet, &options.targets, options.custom_media, arena, warnings)?;
    if options.source_map {
        place_selectors(&mut sheet.root, arena);
    }
    optimize(&mut sheet, options.optimize, &options.targets, arena);
    if origin == (Origin::Bundle { has_imports: true })
        && lift_imports(&mut sheet, options.analyze_dependencies, arena, warnings)?
    {
        lower_imports(&mut sheet, &options.targets, arena, warnings)?;
        optimize(&mut sheet, options.optimize, &options.targets, arena);
    }
    let dependencies =
        placeholders.map(|placeholders| placeholders.list(&mut sheet, options.preserve_imports));

    let format = if options.minify { Format::Minified } else { Format::Pretty };
    let print = PrintOptions { format, ascii_only: options.ascii_only, capacity: sources.total_length() };
    let (code, map) = match sheet.kind {
        Root::StyleAttribute => (print_style_attribute(&mut sheet, print, arena), None),
        Root::Stylesheet if !options.source_map => (print_stylesheet(&mut sheet, print, arena), None),
        Root::Stylesheet => {
            let (code, marks) = print_with_marks(&mut sheet, print, arena);
            let map = source_map(&code, &marks, sources, options.for_map(origin), warnings);
            (code, Some(map))
        }
    };
    Ok(Output { code, map, dependencies, ..Output::default() })
}
