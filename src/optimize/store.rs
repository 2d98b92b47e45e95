//! The declarations as the optimiser sees them: equal ones share an id, and what passes keep asking
//! about each is worked out once.

use std::ops::Index;

use crate::data::{FAMILY_COUNT, Prefix, Property, prefixes};
use crate::grammar;
use crate::source::{Arena, Interner};
use crate::syntax::{Context, Declaration, DeclarationId, Declarations, Entry};
use crate::targets::{Features, Targets};
use crate::tokens::{Contains, FunctionClass, Kind, Token, any_token};

pub struct Store<'a, 'r> {
    pub arena: &'r Arena<'a>,
    pub targets: &'r Targets,
    declarations: &'r mut Declarations<'a>,
    by_text: Interner<(Context, &'a str), DeclarationId>,
    /// The families of names that are in no table, numbered from `FAMILY_COUNT`.
    named_families: Interner<&'a str, u32>,
    facts: Vec<Facts>,
}

#[derive(Clone, Copy)]
pub struct Facts {
    /// The first declaration with the same text.
    pub canonical: DeclarationId,
    /// Declarations of different families never override each other.
    pub family: u32,
    /// The minified length, with a semicolon.
    pub size: u32,
    pub property: Property,
    pub important: bool,
    /// A prefixed property that one of another family can make needless, as `flex` does `-webkit-box-flex`.
    pub is_legacy: bool,
    understood: Option<bool>,
}

impl Facts {
    /// An unknown property may be a shorthand for anything but a custom one.
    pub fn touches_everything(&self) -> bool {
        matches!(self.property, Property::Unknown | Property::All)
    }
}

impl<'a, 'r> Store<'a, 'r> {
    pub fn new(declarations: &'r mut Declarations<'a>, targets: &'r Targets, arena: &'r Arena<'a>) -> Self {
        let count = declarations.count();
        let mut store = Self {
            arena,
            targets,
            declarations,
            by_text: Interner::with_capacity(count),
            named_families: Interner::with_capacity(0),
            facts: Vec::with_capacity(count + count / 8),
        };
        store.declarations.ids().for_each(|id| store.register(id));
        store
    }

    pub fn add(&mut self, declaration: Declaration<'a>) -> DeclarationId {
        let id = self.declarations.push(declaration);
        self.register(id);
        self.facts(id).canonical
    }

    fn register(&mut self, id: DeclarationId) {
        let text = self.declarations.minified(id, self.arena);
        let Declaration { property, context, important, name, .. } = self.declarations[id];
        let canonical = self.by_text.intern((context, text), || id);
        let family = match property {
            Property::Unknown | Property::Custom => {
                let next = self.family_count() as u32;
                self.named_families.intern(name, || next)
            }
            _ => u32::from(property.family()),
        };
        let is_legacy = property.prefix() != Prefix::None
            && property.standard() == property
            && self.targets.removes_prefixes()
            && prefixes::standing_for(property).any(|form| self.targets.all_accept(form.needless));
        let size = text.len() as u32 + 1;
        self.facts.push(Facts { canonical, family, size, is_legacy, property, important, understood: None });
    }

    pub fn declarations(&self) -> &Declarations<'a> {
        self.declarations
    }

    /// Only to print them: new ones go through [`Store::add`].
    pub fn declarations_mut(&mut self) -> &mut Declarations<'a> {
        self.declarations
    }

    pub fn count(&self) -> usize {
        self.facts.len()
    }

    pub fn family_count(&self) -> usize {
        FAMILY_COUNT + self.named_families.items().len()
    }

    #[inline]
    pub fn facts(&self, id: DeclarationId) -> Facts {
        self.facts[id.index()]
    }

    /// The minified length, with a semicolon after each.
    pub fn size(&self, entries: &[Entry]) -> usize {
        entries.iter().map(|entry| self.facts(entry.id).size as usize).sum()
    }

    /// Whether every target surely accepts the declaration, so that nothing can be a fallback for it.
    pub fn is_understood(&mut self, id: DeclarationId) -> bool {
        let declaration = &self.declarations[id];
        *self.facts[id.index()].understood.get_or_insert_with(|| match declaration.property {
            Property::Unknown => false,
            // The fallbacks that `include` asks for are not to be taken away again.
            _ if self.targets.forces(Features::all()) && declaration.has(Contains::FUNCTION) => false,
            // A browser without custom properties ignores the earlier ones too.
            Property::Custom => is_valid_custom_value(declaration),
            property => grammar::is_understood(property, declaration.value, self.targets),
        })
    }
}

impl<'a> Index<DeclarationId> for Store<'a, '_> {
    type Output = Declaration<'a>;

    fn index(&self, id: DeclarationId) -> &Self::Output {
        &self.declarations[id]
    }
}

fn is_valid_custom_value(declaration: &Declaration<'_>) -> bool {
    let is_plain_var = |token: &Token| {
        let named =
            |name: &Token| name.kind == Kind::Ident && name.text.starts_with("--") && name.text.len() > 2;
        token.is_function("var")
            && matches!(token.children, [name] | [name, Token { kind: Kind::Comma, .. }, ..] if named(name))
    };
    let mut is_doubtful = |token: &Token| {
        token.kind == Kind::Semicolon || token.class == FunctionClass::Substitution && !is_plain_var(token)
    };
    let has_doubtful_var =
        declaration.has(Contains::SUBSTITUTION) && any_token(declaration.value, &mut is_doubtful);
    !(declaration.value.is_empty() || declaration.has(Contains::PROPRIETARY) || has_doubtful_var)
}
