//! The pipeline: decode, parse, lower, optimise, print.

use crate::lower::lower;
use crate::optimize::optimize;
use crate::options::{Input, Options, Output};
use crate::print::{
    PrintOptions, place_selectors, print_style_attribute, print_stylesheet, print_with_marks, source_map,
};
use crate::source::{Arena, Diagnostic, Memory, Problem, Sources};
use crate::syntax::{Root, Stylesheet, parse};
use crate::tokens::Format;

pub(crate) fn compile(input: Input<'_>, root: Root, options: &Options) -> Result<Output, Diagnostic> {
    let decoded = input.decode();
    let memory = Memory::default();
    let arena = memory.arena();
    let sources = Sources::single(&options.filename, &decoded.text);
    let mut warnings = Vec::new();
    let mut output = decoded
        .check(options.error_recovery, &mut warnings)
        .and_then(|()| parse(sources.first(), root, options.for_parser(), &arena, &mut warnings))
        .and_then(|sheet| generate(sheet, &sources, options, &arena, &mut warnings))
        .map_err(|problem| sources.explain(problem))?;
    output.warnings = warnings.into_iter().map(|warning| sources.explain(warning)).collect();
    Ok(output)
}

/// Everything after parsing.
fn generate<'a>(
    mut sheet: Stylesheet<'a>,
    sources: &Sources<'a>,
    options: &Options,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) -> Result<Output, Problem> {
    lower(&mut sheet, &options.targets, options.custom_media, arena, warnings)?;
    if options.source_map {
        place_selectors(&mut sheet.root, arena);
    }
    optimize(&mut sheet, options.optimize, &options.targets, arena);

    let format = if options.minify { Format::Minified } else { Format::Pretty };
    let print = PrintOptions { format, ascii_only: options.ascii_only, capacity: sources.first().text.len() };
    let (code, map) = match sheet.kind {
        Root::StyleAttribute => (print_style_attribute(&mut sheet, print, arena), None),
        Root::Stylesheet if !options.source_map => (print_stylesheet(&mut sheet, print, arena), None),
        Root::Stylesheet => {
            let (code, marks) = print_with_marks(&mut sheet, print, arena);
            let map = source_map(&code, &marks, sources, options.for_map(), warnings);
            (code, Some(map))
        }
    };
    Ok(Output { code, map, ..Output::default() })
}
