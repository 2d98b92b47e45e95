//! CSS modules in a bundle. A file that a module takes names from joins it like an import.

use rustc_hash::FxHashSet;

use super::file::{File, Target};
use crate::modules::{CssModule, Member, NameOptions, Resolved, Unscoped, rename_bundle};
use crate::source::{Arena, Problem, Sources};
use crate::syntax::{AtKind, Import, Rule, Stylesheet};

/// Adds an `@import` for each file that the module needs and does not import. Returns how many: they
/// are the sheet's first imports.
pub(super) fn import_requests<'a>(
    module: &Unscoped<'a>,
    sheet: &mut Stylesheet<'a>,
    arena: &Arena<'a>,
) -> usize {
    let mut requests = module.requests(sheet);
    if requests.is_empty() {
        return 0;
    }
    let rules = &mut sheet.root.rules;
    let imports = rules.iter().filter_map(|rule| Import::of(rule, arena));
    let imported: FxHashSet<_> = imports.filter(Import::is_plain).map(|import| import.url).collect();
    requests.retain(|(specifier, _)| !imported.contains(specifier));
    // `@layer a, b;` at the top still sets the order of layers.
    let is_preface = |rule: &&Rule| {
        matches!(rule, Rule::Comment(_)) || rule.is_at(AtKind::Layer) && rule.block().is_none()
    };
    let place = rules.iter().take_while(is_preface).count();
    rules.splice(
        place..place,
        requests.iter().map(|&(specifier, at)| Import::new(specifier, at).to_rule(arena)),
    );
    requests.len()
}

/// Scopes each file, and applies the other options that work on names.
pub fn rename_files<'a>(
    files: &mut [File<'a>],
    sources: &Sources<'a>,
    options: NameOptions<'_>,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) -> Result<Option<CssModule>, Problem> {
    let resolve = |file: &File<'a>| -> Resolved<'a> {
        let edges = file.edges.iter().filter(|_| file.module.is_some());
        edges
            .filter_map(|edge| {
                if let Target::File(index) = edge.target { Some((edge.import.url, index)) } else { None }
            })
            .collect()
    };
    let resolved: Vec<_> = files.iter().map(resolve).collect();
    let members = files.iter_mut().zip(sources.iter());
    let members =
        members.map(|(file, source)| Member { sheet: &mut file.sheet, source, module: file.module.take() });
    rename_bundle(members.collect(), &resolved, options, arena, warnings)
}
