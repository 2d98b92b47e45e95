//! One walk over a module, which gives its names their generated form.

mod composes;
mod pure;
mod selectors;
mod tokens;

use rustc_hash::{FxHashMap, FxHashSet};

use super::CssModulesConfig;
use super::budget::Budget;
use super::linker::Linker;
use super::roles::{Role, can_name_counter_style, is_dashed_ident};
use super::symbols::{Form, Symbol, Symbols};
use super::values::{Imports, Value};
use crate::selectors::{Part, Selector};
use crate::source::{Arena, Problem, Source};
use crate::syntax::{
    AtKind, AtRule, Block, Body, Declaration, DeclarationId, Declarations, Prelude, Rule, StyleRule,
    Stylesheet,
};
use crate::tokens::{Contains, Token};
use selectors::{Mode, bare_switch};

pub use composes::is_composes;
pub use tokens::leading_origin;

pub struct Scoper<'a, 'r, 'l> {
    source: &'r Source<'a>,
    config: &'r CssModulesConfig,
    /// These names are left for their values to replace.
    imports: &'r Imports<'a>,
    linker: &'r mut Linker<'a, 'l>,
    arena: &'l Arena<'a>,
    budget: &'r mut Budget,
    warnings: &'r mut Vec<Problem>,
    symbols: Symbols<'a>,
    /// Those that the file defines. Any other is the browser's, or another file's.
    counter_styles: FxHashSet<&'a str>,
    /// Whether each declaration has been met in a local rule.
    is_scoped: Vec<bool>,
    /// They replace the originals after the walk, since a global rule may yet need one.
    scoped: Vec<(DeclarationId, Declaration<'a>)>,
    /// The copy of each declaration that global rules get.
    global_copies: FxHashMap<DeclarationId, DeclarationId>,
    /// The parts of all selectors that are being made.
    parts: Vec<Part<'a>>,
}

/// What the rules around a block mean for it.
#[derive(Clone, Copy)]
struct Place<'a> {
    /// What selectors start as.
    selectors: Mode,
    /// What the names in declarations are.
    declarations: Mode,
    /// Whether a selector may start with a combinator.
    is_nested: bool,
    /// Whether it is in anything but a layer.
    is_enclosed: bool,
    /// The selectors, as written, of the rule whose `composes` this block may hold.
    composer: Option<&'a [Selector<'a>]>,
    purity: pure::Purity,
}

impl<'a, 'r, 'l> Scoper<'a, 'r, 'l> {
    pub fn new(
        source: &'r Source<'a>,
        config: &'r CssModulesConfig,
        imports: &'r Imports<'a>,
        linker: &'r mut Linker<'a, 'l>,
        budget: &'r mut Budget,
        warnings: &'r mut Vec<Problem>,
    ) -> Self {
        Self {
            source,
            config,
            imports,
            arena: linker.arena,
            linker,
            budget,
            warnings,
            // Modules have a new name every 100 bytes or so.
            symbols: Symbols::with_capacity((source.text.len() / 64).min(1024)),
            counter_styles: FxHashSet::default(),
            is_scoped: Vec::new(),
            scoped: Vec::new(),
            global_copies: FxHashMap::default(),
            parts: Vec::new(),
        }
    }

    pub fn scope_sheet(&mut self, sheet: &mut Stylesheet<'a>) -> Result<(), Problem> {
        if self.config.custom_idents {
            self.find_counter_styles(&sheet.root);
        }
        self.is_scoped = vec![false; sheet.declarations.count()];
        let top = Place {
            selectors: Mode::Local,
            declarations: Mode::Local,
            is_nested: false,
            is_enclosed: false,
            composer: None,
            purity: pure::Purity::at_top(self.config, self.source),
        };
        self.block(&mut sheet.root, &mut sheet.declarations, top)?;
        self.scoped.drain(..).for_each(|(id, declaration)| sheet.declarations.replace(id, declaration));
        Ok(())
    }

    /// Only its dashed names can be told apart, since it is in no property.
    pub fn scope_value(&mut self, value: &Value<'a>) -> Result<Value<'a>, Problem> {
        let tokens = self.tokens(value.tokens, &mut Role::Plain, Mode::Local)?;
        Ok(Value { tokens: tokens.unwrap_or(value.tokens), ..*value })
    }

    pub fn into_symbols(self) -> Symbols<'a> {
        self.symbols
    }

    fn find_counter_styles(&mut self, block: &Block<'a>) {
        for rule in &block.rules {
            let Rule::At(rule) = rule else { continue };
            match (rule.kind, rule.tokens(), rule.block()) {
                (AtKind::CounterStyle, [name], _) if can_name_counter_style(name) => {
                    self.counter_styles.insert(name.text);
                }
                (kind, _, Some(block)) if kind.is_group() => self.find_counter_styles(block),
                _ => {}
            }
        }
    }

    fn block(
        &mut self,
        block: &mut Block<'a>,
        store: &mut Declarations<'a>,
        place: Place<'a>,
    ) -> Result<(), Problem> {
        if !block.entries.is_empty() {
            place.purity.check()?;
            if block.entries.iter().any(|entry| is_composes(&store[entry.id])) {
                self.take_composes(&mut block.entries, store, place)?;
            }
        }
        for entry in &mut block.entries {
            entry.id = self.entry(entry.id, store, place.declarations)?;
        }
        let mut has_switches = false;
        for rule in &mut block.rules {
            match rule {
                Rule::Style(rule) => match bare_switch(rule.selectors).filter(|_| !place.is_nested) {
                    Some(mode) => {
                        has_switches = true;
                        self.block(
                            &mut rule.block,
                            store,
                            Place { selectors: mode, declarations: mode, ..place },
                        )?;
                    }
                    None => self.style_rule(rule, store, place)?,
                },
                Rule::At(rule) => self.at_rule(rule, store, place)?,
                Rule::Keyframe(keyframe) => self.block(&mut keyframe.block, store, place)?,
                Rule::Declarations(run) => self.block(run, store, place)?,
                Rule::Comment(_) => {}
            }
        }
        if has_switches {
            unwrap_switches(block);
        }
        Ok(())
    }

    fn style_rule(
        &mut self,
        rule: &mut StyleRule<'a>,
        store: &mut Declarations<'a>,
        outer: Place<'a>,
    ) -> Result<(), Problem> {
        let written = rule.selectors;
        let list = self.selector_list(written, outer.selectors, outer.is_nested, rule.at)?;
        rule.selectors = list.selectors;
        let inner = Place {
            selectors: list.passes_on.unwrap_or(outer.selectors),
            declarations: list.ends_as,
            is_nested: true,
            is_enclosed: true,
            composer: (!outer.is_enclosed).then_some(written),
            purity: outer.purity.inside_rule(list.is_pure, rule.at, self.source),
        };
        self.block(&mut rule.block, store, inner)
    }

    fn at_rule(
        &mut self,
        rule: &mut AtRule<'a>,
        store: &mut Declarations<'a>,
        outer: Place<'a>,
    ) -> Result<(), Problem> {
        let mut inner =
            Place { composer: None, is_enclosed: outer.is_enclosed || rule.kind != AtKind::Layer, ..outer };
        match &mut rule.prelude {
            Prelude::Scope { start, end } => {
                let roots = self.selector_list(start, outer.selectors, true, rule.at)?;
                inner.purity =
                    outer.purity.inside_rule(roots.is_pure && !start.is_empty(), rule.at, self.source);
                inner.is_nested = true;
                *start = roots.selectors;
                *end = self.selector_list(end, outer.selectors, true, rule.at)?.selectors;
            }
            Prelude::Tokens(tokens) => {
                if let Some(mut role) = self.role_of_prelude(rule.kind, rule.name) {
                    *tokens = self.tokens(tokens, &mut role, outer.declarations)?.unwrap_or(tokens);
                }
            }
        }
        match &mut rule.body {
            Body::Block(block) => self.block(block, store, inner)?,
            Body::Tokens(tokens) => {
                *tokens = self.tokens(tokens, &mut Role::Plain, Mode::Local)?.unwrap_or(tokens)
            }
            Body::None => {}
        }
        Ok(())
    }

    /// `None` where even a dashed name stays: custom media are shared between files by the tools that
    /// inline them, layers and pages are global, and `@supports` tests only syntax.
    fn role_of_prelude(&self, kind: AtKind, name: &str) -> Option<Role> {
        Some(match kind {
            AtKind::Keyframes => Role::KeyframesDefinition,
            AtKind::CounterStyle => Role::CounterStyleDefinition,
            AtKind::Container if self.config.container && self.config.custom_idents => Role::CONTAINER_QUERY,
            AtKind::Unknown if name.eq_ignore_ascii_case("custom-media") => return None,
            AtKind::Container
            | AtKind::Property
            | AtKind::FontPaletteValues
            | AtKind::PositionTry
            | AtKind::Function
            | AtKind::Unknown => Role::Plain,
            _ => return None,
        })
    }

    /// Scopes each distinct declaration once.
    #[inline]
    fn entry(
        &mut self,
        id: DeclarationId,
        store: &mut Declarations<'a>,
        mode: Mode,
    ) -> Result<DeclarationId, Problem> {
        if mode == Mode::Local {
            if !std::mem::replace(&mut self.is_scoped[id.index()], true)
                && let Some(declaration) = self.declaration(&store[id], mode)?
            {
                self.scoped.push((id, declaration));
            }
            return Ok(id);
        }
        if let Some(&copy) = self.global_copies.get(&id) {
            return Ok(copy);
        }
        let copy = store.push(self.declaration(&store[id], mode)?.unwrap_or(store[id]));
        self.global_copies.insert(id, copy);
        Ok(copy)
    }

    #[inline]
    fn declaration(
        &mut self,
        declaration: &Declaration<'a>,
        mode: Mode,
    ) -> Result<Option<Declaration<'a>>, Problem> {
        let mut role = Role::of(declaration, self.config);
        let is_dashed = self.config.dashed_idents && is_dashed_ident(&Token::ident(declaration.name));
        let name = is_dashed.then(|| self.symbol(declaration.name, Form::Dashed).spelled);
        let functions =
            if self.counter_styles.is_empty() { Contains::SUBSTITUTION } else { Contains::FUNCTION };
        let may_hold_names = role != Role::Plain || self.config.dashed_idents || declaration.has(functions);
        let value = if may_hold_names { self.tokens(declaration.value, &mut role, mode)? } else { None };
        Ok((name.is_some() || value.is_some()).then(|| Declaration {
            name: name.unwrap_or(declaration.name),
            ..declaration.with_value(value.unwrap_or(declaration.value))
        }))
    }

    fn symbol(&mut self, written: &'a str, form: Form) -> &mut Symbol<'a> {
        self.symbols.declare(written, form, self.linker.namer, self.arena)
    }

    fn is_imported(&self, name: &str) -> bool {
        self.imports.get(name).is_some()
    }
}

/// `:global { .a {} }` leaves `.a {}`.
fn unwrap_switches(block: &mut Block<'_>) {
    for rule in std::mem::take(&mut block.rules) {
        match rule {
            Rule::Style(rule) if bare_switch(rule.selectors).is_some() => {
                block.rules.extend(rule.block.rules)
            }
            rule => block.rules.push(rule),
        }
    }
}
