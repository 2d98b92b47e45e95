//! CSS modules, and the other options that work on names: `unusedSymbols` and `pseudoClasses`.
//! docs/css-modules.md describes them.

mod budget;
mod bundled;
mod config;
mod linker;
mod module;
mod namer;
mod output;
mod parts;
mod pseudo_classes;
mod requests;
mod roles;
mod scope;
mod symbols;
mod unused;
mod values;

pub use bundled::{Member, Resolved, rename_bundle};
pub use config::{CssModulesConfig, NamePattern, NamePatternError};
pub use module::Unscoped;
pub use output::{ComposedClass, CssModule, ModuleExport, ModuleReference};
pub use pseudo_classes::PseudoClasses;

use unused::Unused;

use crate::source::{Arena, Problem, Source};
use crate::syntax::{Root, Stylesheet};
use crate::targets::Targets;

#[derive(Clone, Copy)]
pub struct NameOptions<'o> {
    pub css_modules: Option<&'o CssModulesConfig>,
    pub project_root: Option<&'o str>,
    pub pseudo_classes: &'o PseudoClasses,
    pub unused_symbols: &'o [String],
    pub targets: &'o Targets,
}

/// Applies the options to a file on its own.
pub fn rename<'a>(
    sheet: &mut Stylesheet<'a>,
    source: &Source<'a>,
    options: NameOptions<'_>,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) -> Result<Option<CssModule>, Problem> {
    if sheet.kind == Root::StyleAttribute {
        return Ok(None);
    }
    options.pseudo_classes.replace(sheet, arena);
    let unused = Unused::new(options.unused_symbols, arena);
    let Some(config) = options.css_modules else {
        unused.remove(sheet, None, options.targets, arena);
        return Ok(None);
    };
    let namer = namer::Namer::new(&config.pattern, source, options.project_root)?;
    let linker = linker::Linker::new(&namer, None, arena);
    let module = Unscoped::read(sheet, source, arena)?.scope(sheet, source, config, linker, warnings)?;
    unused.remove(sheet, Some(&module.symbols), options.targets, arena);
    module
        .describe(&unused, |symbol| Ok(symbol.composes.iter().map(|class| class.describe(&namer)).collect()))
        .map(Some)
}
