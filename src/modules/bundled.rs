//! The files of a bundle, each scoped under its own name and linked to the others.

use rustc_hash::{FxHashMap, FxHashSet};

use super::linker::{Linker, Neighbours, find_file};
use super::module::{Module, Unscoped};
use super::namer::Namer;
use super::symbols::{Composition, Origin, Symbol};
use super::unused::Unused;
use super::{ComposedClass, CssModule, NameOptions};
use crate::source::{Arena, ErrorKind, Problem, Source, limits, push_warning};
use crate::syntax::Stylesheet;
use crate::tokens::{Kind, Token, escape};

/// The index of the file that each specifier of one file leads to.
pub type Resolved<'a> = FxHashMap<&'a str, usize>;

pub struct Member<'a, 'r> {
    pub sheet: &'r mut Stylesheet<'a>,
    pub source: &'r Source<'a>,
    /// If CSS modules are on.
    pub module: Option<Unscoped<'a>>,
}

/// Applies the options to every file, and describes the first. `resolved` is in the order of `members`.
pub fn rename_bundle<'a>(
    mut members: Vec<Member<'a, '_>>,
    resolved: &[Resolved<'a>],
    options: NameOptions<'_>,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) -> Result<Option<CssModule>, Problem> {
    members.iter_mut().for_each(|member| options.pseudo_classes.replace(member.sheet, arena));
    let unused = Unused::new(options.unused_symbols, arena);
    let Some(config) = options.css_modules else {
        members.iter_mut().for_each(|member| unused.remove(member.sheet, None, options.targets, arena));
        return Ok(None);
    };
    let namers =
        members.iter().map(|member| Namer::new(&config.pattern, member.source, options.project_root));
    let namers = namers.collect::<Result<Vec<_>, _>>()?;
    let mut modules: Vec<Option<Module<'a>>> = members.iter().map(|_| None).collect();
    for index in value_order(&members, resolved) {
        let Member { sheet, source, module } = &mut members[index];
        let Some(unscoped) = module.take() else { continue };
        let neighbours = Neighbours { files: &resolved[index], namers: &namers, modules: &modules };
        let linker = Linker::new(&namers[index], Some(neighbours), arena);
        let module = unscoped.scope(sheet, source, config, linker, warnings)?;
        unused.remove(sheet, Some(&module.symbols), options.targets, arena);
        modules[index] = Some(module);
    }

    let modules: Vec<_> = modules.into_iter().flatten().collect();
    let mut flattener = Flattener { modules: &modules, namers: &namers, resolved, steps: 0 };
    flattener.check(warnings)?;
    modules[0].describe(&unused, |symbol| flattener.flatten(symbol)).map(Some)
}

/// Each file after those whose values it imports, unless they are on a cycle with it.
fn value_order(members: &[Member<'_, '_>], resolved: &[Resolved<'_>]) -> Vec<usize> {
    let needs = |file: usize| {
        let imports = members[file].module.iter().flat_map(|module| module.definitions.imports.iter());
        imports.filter_map(move |import| resolved[file].get(import.specifier).copied())
    };
    let mut order = Vec::with_capacity(members.len());
    let mut is_met = vec![false; members.len()];
    let mut stack = Vec::new();
    for start in 0..members.len() {
        if !std::mem::replace(&mut is_met[start], true) {
            stack.push((start, needs(start)));
        }
        while let Some((file, needed)) = stack.last_mut() {
            match needed.find(|&next| !std::mem::replace(&mut is_met[next], true)) {
                Some(next) => stack.push((next, needs(next))),
                None => {
                    order.push(*file);
                    stack.pop();
                }
            }
        }
    }
    order
}

/// Follows `composes` into other files, whose exports the host never sees.
struct Flattener<'a, 'r> {
    modules: &'r [Module<'a>],
    namers: &'r [Namer],
    resolved: &'r [Resolved<'a>],
    /// Many classes can each compose one long chain.
    steps: usize,
}

impl<'a> Flattener<'a, '_> {
    /// Reports every class that is missing, whether or not the entry composes it.
    fn check(&self, warnings: &mut Vec<Problem>) -> Result<(), Problem> {
        for (module, resolved) in self.modules.iter().zip(self.resolved) {
            for &Composition { class, origin, at } in
                module.symbols.iter().flat_map(|symbol| &symbol.composes)
            {
                let Origin::File(specifier) = origin else { continue };
                if exported_class(&self.modules[find_file(resolved, specifier, at)?], class).is_none() {
                    let message = format!("{specifier} has no class '{class}' to compose");
                    push_warning(
                        warnings,
                        Problem::new(ErrorKind::ComposedClassNotFound, message, at).about(class),
                    );
                }
            }
        }
        Ok(())
    }

    /// For a symbol of the entry. Depth first, in the order of the source.
    fn flatten(&mut self, symbol: &Symbol<'a>) -> Result<Vec<ComposedClass>, Problem> {
        let mut classes = Vec::new();
        if symbol.composes.is_empty() {
            return Ok(classes);
        }
        let mut followed = FxHashSet::from_iter([(0, symbol.written)]);
        let mut stack = vec![(0, symbol.composes.iter())];
        while let Some((file, compositions)) = stack.last_mut() {
            let file = *file;
            let Some(composition) = compositions.next() else {
                stack.pop();
                continue;
            };
            self.step(composition)?;
            let Composition { class, origin, at } = *composition;
            let target = match origin {
                Origin::File(specifier) => find_file(&self.resolved[file], specifier, at)?,
                // The host can follow the entry's own classes, and a long chain of them stays linear.
                Origin::Local if stack.len() > 1 => file,
                Origin::Local | Origin::Global => {
                    classes.push(composition.describe(&self.namers[file]));
                    continue;
                }
            };
            if !followed.insert((target, class)) {
                continue;
            }
            let module = &self.modules[target];
            match origin {
                Origin::Local => classes.push(composition.describe(&self.namers[file])),
                _ => classes.extend(exported_class(module, class).map(|name| ComposedClass::Local { name })),
            }
            stack.extend(module.symbols.get(class).map(|symbol| (target, symbol.composes.iter())));
        }
        Ok(classes)
    }

    fn step(&mut self, composition: &Composition<'a>) -> Result<(), Problem> {
        self.steps += composition.size();
        if self.steps <= limits::MAX_COMPOSED_BYTES {
            return Ok(());
        }
        Err(Problem::new(
            ErrorKind::LimitExceeded,
            "composes makes the exports of this bundle too large",
            composition.at,
        ))
    }
}

/// A class of the module, or one that it imports as a value and so exports again.
fn exported_class<'a>(module: &Module<'a>, class: &'a str) -> Option<String> {
    match (module.symbols.get(class), module.values.get(class).map(|value| value.tokens)) {
        (Some(symbol), _) => Some(symbol.name.to_owned()),
        (None, Some([Token { kind: Kind::Ident, text, .. }])) => Some(escape::unescape(text).into_owned()),
        _ => None,
    }
}
