//! The names of one module, each generated once, in the order that they are met.

use rustc_hash::{FxHashMap, FxHashSet};

use super::namer::Namer;
use super::{ComposedClass, ModuleExport};
use crate::source::{Arena, Position};
use crate::tokens::escape;

#[derive(Default)]
pub struct Symbols<'a> {
    list: Vec<Symbol<'a>>,
    /// By the spelling in the source.
    indices: FxHashMap<(Form, &'a str), usize>,
}

/// The class `.--a` and the custom property `--a` get different names.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Form {
    Plain,
    Dashed,
}

pub struct Symbol<'a> {
    /// The name in the source, spelled as CSS.
    pub written: &'a str,
    /// The generated name, without escapes.
    pub name: &'a str,
    /// The generated name, spelled as CSS.
    pub spelled: &'a str,
    pub form: Form,
    pub is_referenced: bool,
    pub composes: Vec<Composition<'a>>,
}

/// One class in a `composes` declaration.
#[derive(Clone, Copy)]
pub struct Composition<'a> {
    /// Spelled as CSS.
    pub class: &'a str,
    pub origin: Origin<'a>,
    pub at: Position,
}

/// Where a name is from.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Origin<'a> {
    Local,
    Global,
    /// With the file's specifier.
    File(&'a str),
}

impl<'a> Symbols<'a> {
    pub fn with_capacity(capacity: usize) -> Self {
        let indices = FxHashMap::with_capacity_and_hasher(capacity, Default::default());
        Self { list: Vec::with_capacity(capacity), indices }
    }

    pub fn declare(
        &mut self,
        written: &'a str,
        form: Form,
        namer: &Namer,
        arena: &Arena<'a>,
    ) -> &mut Symbol<'a> {
        let index = *self.indices.entry((form, written)).or_insert_with(|| {
            let name = generate(written, form, namer, arena);
            let spelled = arena.cow(escape::ident(name));
            self.list.push(Symbol {
                written,
                name,
                spelled,
                form,
                is_referenced: false,
                composes: Vec::new(),
            });
            self.list.len() - 1
        });
        &mut self.list[index]
    }

    /// The symbol that is exported as `written`.
    pub fn get(&self, written: &'a str) -> Option<&Symbol<'a>> {
        let index =
            [Form::Plain, Form::Dashed].into_iter().find_map(|form| self.indices.get(&(form, written)));
        Some(&self.list[*index?])
    }

    pub fn count(&self) -> usize {
        self.list.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Symbol<'a>> {
        self.list.iter()
    }

    /// One symbol for each key.
    pub fn exported(&self) -> impl Iterator<Item = &Symbol<'a>> {
        let is_hidden = |symbol: &Symbol<'a>| {
            symbol.form == Form::Dashed && self.indices.contains_key(&(Form::Plain, symbol.written))
        };
        self.iter().filter(move |symbol| !is_hidden(symbol))
    }
}

/// The generated name for one that is spelled as CSS. It has no escapes.
pub fn generate<'a>(written: &str, form: Form, namer: &Namer, arena: &Arena<'a>) -> &'a str {
    let local = escape::unescape(written);
    arena.build_str(|out| match form {
        Form::Plain => namer.write(out, &local),
        Form::Dashed => namer.write_dashed(out, &local),
    })
}

impl Symbol<'_> {
    pub fn export(&self, mut composes: Vec<ComposedClass>) -> ModuleExport {
        if composes.len() > 1 {
            let mut seen = FxHashSet::default();
            composes.retain(|class| seen.insert(class.clone()));
        }
        let key = escape::unescape(self.written).into_owned();
        ModuleExport { key, name: self.name.to_owned(), composes, is_referenced: self.is_referenced }
    }
}

impl Composition<'_> {
    /// About how many bytes it adds to an export.
    pub fn size(&self) -> usize {
        let specifier = if let Origin::File(specifier) = self.origin { specifier } else { "" };
        self.class.len() + specifier.len() + 1
    }

    /// As the host sees it. `namer` is that of the file with the declaration.
    pub fn describe(&self, namer: &Namer) -> ComposedClass {
        let class = escape::unescape(self.class);
        match self.origin {
            Origin::Local => {
                let mut name = String::new();
                namer.write(&mut name, &class);
                ComposedClass::Local { name }
            }
            Origin::Global => ComposedClass::Global { name: class.into_owned() },
            Origin::File(specifier) => {
                ComposedClass::Dependency { name: class.into_owned(), specifier: specifier.to_owned() }
            }
        }
    }
}
