//! The names that a module takes from other files: the real ones in a bundle, and placeholders otherwise.

use rustc_hash::FxHashMap;

use super::module::Module;
use super::namer::Namer;
use super::symbols::{Form, generate};
use super::values::ValueImport;
use super::{ModuleReference, Resolved};
use crate::source::{Arena, ErrorKind, Position, Problem};
use crate::tokens::{Token, Tokens, escape};

pub struct Linker<'a, 'r> {
    /// That of the module itself.
    pub namer: &'r Namer,
    pub arena: &'r Arena<'a>,
    bundle: Option<Neighbours<'a, 'r>>,
    references: Vec<ModuleReference>,
    placeholders: FxHashMap<(&'a str, &'a str), &'a str>,
}

/// The files of a bundle, as one of them sees them.
#[derive(Clone, Copy)]
pub struct Neighbours<'a, 'r> {
    pub files: &'r Resolved<'a>,
    pub namers: &'r [Namer],
    /// Those that are scoped so far.
    pub modules: &'r [Option<Module<'a>>],
}

impl<'a, 'r> Linker<'a, 'r> {
    pub fn new(namer: &'r Namer, bundle: Option<Neighbours<'a, 'r>>, arena: &'r Arena<'a>) -> Self {
        Self { namer, arena, bundle, references: Vec::new(), placeholders: FxHashMap::default() }
    }

    /// What to write for `name from specifier`. It needs only the other file's name, so cycles do no harm.
    pub fn dashed(&mut self, name: &'a str, specifier: &'a str, at: Position) -> Result<&'a str, Problem> {
        let Some(bundle) = self.bundle else { return Ok(self.placeholder(name, specifier)) };
        let namer = &bundle.namers[find_file(bundle.files, specifier, at)?];
        Ok(self.arena.cow(escape::ident(generate(name, Form::Dashed, namer, self.arena))))
    }

    /// A value of the other file, or else one of its scoped names.
    pub fn value(&mut self, import: &ValueImport<'a>) -> Result<Tokens<'a>, Problem> {
        let ValueImport { name, specifier, at, .. } = *import;
        let spelled = match self.bundle {
            None => self.placeholder(name, specifier),
            Some(bundle) => {
                let error = |message| Problem::new(ErrorKind::InvalidModuleValue, message, at).about(name);
                let Some(module) = &bundle.modules[find_file(bundle.files, specifier, at)?] else {
                    return Err(error(format!(
                        "Cannot import '{name}': {specifier} needs this file's values first"
                    )));
                };
                if let Some(value) = module.values.get(name) {
                    return Ok(value.tokens);
                }
                module
                    .symbols
                    .get(name)
                    .ok_or_else(|| error(format!("{specifier} does not export '{name}'")))?
                    .spelled
            }
        };
        Ok(self.arena.slice(&[Token { at, ..Token::ident(spelled) }]))
    }

    pub fn into_references(self) -> Vec<ModuleReference> {
        self.references
    }

    fn placeholder(&mut self, written: &'a str, specifier: &'a str) -> &'a str {
        self.placeholders.entry((written, specifier)).or_insert_with(|| {
            let name = escape::unescape(written).into_owned();
            let placeholder = self.namer.placeholder(&name, specifier);
            let spelled = self.arena.str(&placeholder);
            self.references.push(ModuleReference { placeholder, name, specifier: specifier.to_owned() });
            spelled
        })
    }
}

pub fn find_file(files: &Resolved<'_>, specifier: &str, at: Position) -> Result<usize, Problem> {
    files.get(specifier).copied().ok_or_else(|| {
        let message = format!("A CSS module cannot take names from {specifier}, which is not in the bundle");
        Problem::new(ErrorKind::ReferencedExternalModuleWithCssModuleFrom, message, at).about(specifier)
    })
}
