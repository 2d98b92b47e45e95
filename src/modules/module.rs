//! The steps that one module goes through, alone or in a bundle.

use super::budget::Budget;
use super::linker::Linker;
use super::scope::Scoper;
use super::symbols::{Symbol, Symbols};
use super::unused::Unused;
use super::values::{Definitions, Value, Values};
use super::{ComposedClass, CssModule, CssModulesConfig, ModuleExport, ModuleReference};
use crate::source::{Arena, ErrorKind, Problem, Source, push_warning};
use crate::syntax::Stylesheet;
use crate::tokens::{Format, Spacing, escape, to_css};

/// A module whose own values are in place, so that it is known which files it needs.
pub struct Unscoped<'a> {
    pub definitions: Definitions<'a>,
    budget: Budget,
}

pub struct Module<'a> {
    pub symbols: Symbols<'a>,
    /// Those that it exports.
    pub values: Values<'a>,
    references: Vec<ModuleReference>,
}

impl<'a> Unscoped<'a> {
    pub fn read(sheet: &mut Stylesheet<'a>, source: &Source<'a>, arena: &Arena<'a>) -> Result<Self, Problem> {
        let mut budget = Budget::of(source);
        let definitions = Definitions::take(sheet, source, &mut budget, arena)?;
        definitions.local.substitute_in_sheet(sheet, &mut budget, arena)?;
        Ok(Self { definitions, budget })
    }

    /// Imported values go in last, since their own files have scoped the names in them.
    pub fn scope(
        self,
        sheet: &mut Stylesheet<'a>,
        source: &Source<'a>,
        config: &CssModulesConfig,
        mut linker: Linker<'a, '_>,
        warnings: &mut Vec<Problem>,
    ) -> Result<Module<'a>, Problem> {
        let Self { definitions, mut budget } = self;
        let arena = linker.arena;
        let mut imported = Values::default();
        for import in definitions.imports.iter() {
            imported.insert(Value::new(import.alias, linker.value(import)?, import.at));
        }

        let mut scoper =
            Scoper::new(source, config, &definitions.imports, &mut linker, &mut budget, warnings);
        scoper.scope_sheet(sheet)?;
        let exported = definitions.exported.iter().map(|value| scoper.scope_value(value));
        let exported = exported.collect::<Result<Vec<_>, _>>()?;
        let symbols = scoper.into_symbols();

        imported.substitute_in_sheet(sheet, &mut budget, arena)?;
        let mut values = Values::default();
        for value in exported {
            if symbols.get(value.name).is_some() {
                let message =
                    format!("'{}' is both a value and a scoped name. The value is exported", value.name);
                push_warning(
                    warnings,
                    Problem::new(ErrorKind::InvalidModuleValue, message, value.at).about(value.name),
                );
            }
            values.insert(imported.substitute_in_value(value, &mut budget, arena)?);
        }
        Ok(Module { symbols, values, references: linker.into_references() })
    }
}

impl<'a> Module<'a> {
    pub fn describe(
        &self,
        unused: &Unused<'a>,
        mut composes: impl FnMut(&Symbol<'a>) -> Result<Vec<ComposedClass>, Problem>,
    ) -> Result<CssModule, Problem> {
        let mut exports = Vec::with_capacity(self.symbols.count());
        for symbol in self.symbols.exported() {
            if !unused.contains(symbol.written) && self.values.get(symbol.written).is_none() {
                exports.push(symbol.export(composes(symbol)?));
            }
        }
        exports.extend(self.values.iter().map(|value| ModuleExport {
            key: escape::unescape(value.name).into_owned(),
            name: to_css(value.tokens, Spacing::Opaque, Format::Pretty),
            composes: Vec::new(),
            is_referenced: false,
        }));
        Ok(CssModule { exports, references: self.references.clone() })
    }
}
