//! Puts fallbacks into the tree, so that each browser gets the best value that it can read.
//!
//! A browser skips a value that it cannot parse, so the fallback simply comes first. But a custom
//! property or a value with `var()` always parses, so there the original moves into an `@supports`.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::data::Property;
use crate::source::{Arena, Position};
use crate::syntax::{
    AtKind, AtRule, Block, Body, Context, Declaration, DeclarationId, Declarations, Entries, Entry, Root,
    Rule, StyleRule, Stylesheet,
};
use crate::tokens::{Contains, FunctionClass, Lexer, Token, Tokens, any_token};

/// Steps in the history of colour. A browser that has one has those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    ColorFunction,
    Lab,
    Oklab,
    LightDark,
}

impl Level {
    pub fn of(function: &Token<'_>) -> Option<Self> {
        if function.class != FunctionClass::Color {
            return None;
        }
        match &*function.lowercase() {
            "color" => Some(Self::ColorFunction),
            "lab" | "lch" => Some(Self::Lab),
            "oklab" | "oklch" | "color-mix" => Some(Self::Oklab),
            "light-dark" | "contrast-color" => Some(Self::LightDark),
            _ => function.children.first()?.is_keyword("from").then_some(Self::Oklab),
        }
    }

    fn condition(self) -> &'static str {
        match self {
            Self::ColorFunction => "(color:color(srgb 0 0 0))",
            Self::Lab => "(color:lab(0 0 0))",
            Self::Oklab => "(color:oklab(0 0 0))",
            Self::LightDark => "(color:light-dark(red,tan))",
        }
    }

    /// What a browser is sure to have inside an `@supports` with this condition.
    fn assured_by(condition: Tokens<'_>) -> Option<Self> {
        let mut level = None;
        let has_alternative = any_token(condition, &mut |token| {
            level = level.max(Self::of(token));
            token.is_any_keyword(&["not", "or"])
        });
        level.filter(|_| !has_alternative)
    }
}

pub struct Fallback {
    /// What stands in for the original.
    pub declarations: SmallVec<[DeclarationId; 2]>,
    /// What the original needs.
    pub level: Level,
    /// Whether the original may go, in a style rule where it would need no guard.
    pub replaces: bool,
}

pub type Fallbacks = FxHashMap<DeclarationId, Fallback>;

pub fn insert<'a>(sheet: &mut Stylesheet<'a>, fallbacks: &Fallbacks, arena: &Arena<'a>) {
    if fallbacks.is_empty() {
        return;
    }
    let inserter = Inserter { fallbacks, declarations: &sheet.declarations, arena };
    match sheet.kind {
        Root::Stylesheet => inserter.rules(&mut sheet.root.rules, None),
        Root::StyleAttribute => drop(inserter.entries(&mut sheet.root.entries, Guards::Impossible, None)),
    }
}

/// Has `rule` go on with `entries`, but only under `@name condition`. They come before its nested rules
/// if it has any, and otherwise in the rule that is returned, which must come next.
pub fn continue_under<'a>(
    rule: &mut Rule<'a>,
    entries: Entries,
    (name, condition): (&'static str, &'static str),
    arena: &Arena<'a>,
) -> Option<Rule<'a>> {
    let at = rule.position();
    let block = Block::of_entries(entries);
    match rule {
        Rule::Style(style) if style.block.rules.is_empty() => {
            let copy = Rule::Style(StyleRule { at, selectors: style.selectors, block });
            Some(conditional(name, condition, Block::of_rules(vec![copy]), at, arena))
        }
        Rule::Declarations(_) => Some(conditional(name, condition, block, at, arena)),
        _ => {
            rule.block_mut()?.rules.insert(0, conditional(name, condition, block, at, arena));
            None
        }
    }
}

fn conditional<'a>(
    name: &'static str,
    condition: &'static str,
    block: Block<'a>,
    at: Position,
    arena: &Arena<'a>,
) -> Rule<'a> {
    AtRule::new(name, Lexer::tokenize(condition, arena).unwrap_or_default(), Body::Block(block), at).into()
}

/// Puts each of `additions` after the rule at its index. The indexes ascend.
pub fn insert_after<'a>(rules: &mut Vec<Rule<'a>>, additions: Vec<(usize, Rule<'a>)>) {
    if additions.is_empty() {
        return;
    }
    let old = std::mem::replace(rules, Vec::with_capacity(rules.len() + additions.len()));
    let mut additions = additions.into_iter().peekable();
    for (index, rule) in old.into_iter().enumerate() {
        rules.push(rule);
        rules.extend(additions.next_if(|(after, _)| *after == index).map(|(_, addition)| addition));
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Guards {
    /// In a style rule.
    ByDeclaration,
    /// In `@keyframes` and its kin, which a later rule replaces as a whole.
    ByRule,
    Impossible,
}

struct Inserter<'r, 'a> {
    fallbacks: &'r Fallbacks,
    declarations: &'r Declarations<'a>,
    arena: &'r Arena<'a>,
}

impl<'a> Inserter<'_, 'a> {
    fn rules(&self, rules: &mut Vec<Rule<'a>>, assured: Option<Level>) {
        let mut guards = Vec::new();
        for (index, rule) in rules.iter_mut().enumerate() {
            guards.extend(self.rule(rule, assured).map(|guard| (index, guard)));
        }
        insert_after(rules, guards);
    }

    fn rule(&self, rule: &mut Rule<'a>, mut assured: Option<Level>) -> Option<Rule<'a>> {
        match rule {
            Rule::At(at_rule) if !at_rule.kind.is_group() => return self.indivisible_rule(rule, assured),
            Rule::At(at_rule) if at_rule.kind == AtKind::Supports => {
                assured = assured.max(Level::assured_by(at_rule.tokens()));
            }
            _ => {}
        }
        let block = rule.block_mut()?;
        self.rules(&mut block.rules, assured);
        let (level, guarded) = self.entries(&mut block.entries, Guards::ByDeclaration, assured)?;
        continue_under(rule, guarded, ("supports", level.condition()), self.arena)
    }

    fn indivisible_rule(&self, rule: &mut Rule<'a>, assured: Option<Level>) -> Option<Rule<'a>> {
        let mut is_affected = false;
        rule.block_mut()?.each_block(&mut |block| {
            is_affected |= block.entries.iter().any(|entry| self.fallbacks.contains_key(&entry.id));
        });
        let original = is_affected.then(|| rule.clone())?;
        let mut level = None;
        rule.block_mut()?.each_block(&mut |block| {
            level =
                level.max(self.entries(&mut block.entries, Guards::ByRule, assured).map(|(level, _)| level));
        });
        Some(conditional(
            "supports",
            level?.condition(),
            Block::of_rules(vec![original]),
            rule.position(),
            self.arena,
        ))
    }

    /// Adds the fallbacks of one block, and returns what has to follow it under a guard.
    fn entries(
        &self,
        entries: &mut Entries,
        guards: Guards,
        assured: Option<Level>,
    ) -> Option<(Level, Entries)> {
        // An author's own test for any wide colour is taken to cover them all.
        let assured = assured.map(|level| level.max(Level::Oklab));
        let fallback_of =
            |entry: &Entry| self.fallbacks.get(&entry.id).filter(|fallback| Some(fallback.level) > assured);
        if !entries.iter().any(|entry| fallback_of(entry).is_some()) {
            return None;
        }
        let mut guard = Guard::default();
        // The properties whose latest value is one that needs no fallback, and so is a fallback itself.
        let mut covered = FxHashSet::default();
        for entry in std::mem::take(entries) {
            let declaration = &self.declarations[entry.id];
            let key = (declaration.name, declaration.important);
            for longhand in declaration.property.sets().iter().filter(|_| declaration.property.is_shorthand())
            {
                covered.remove(&(longhand.name(), declaration.important));
            }
            let fallback = fallback_of(&entry);
            let needs_guard = fallback.is_some() && always_parses(declaration);
            if needs_guard || guard.is_overridden_by(declaration) {
                guard.push(entry, declaration, fallback.map(|fallback| fallback.level));
            }
            let Some(fallback) = fallback.filter(|_| !(needs_guard && guards == Guards::Impossible)) else {
                covered.insert(key);
                entries.push(entry);
                continue;
            };
            let goes = needs_guard || fallback.replaces && guards != Guards::ByRule;
            if !covered.remove(&key) || goes {
                entries.extend(fallback.declarations.iter().map(|&id| Entry { id, ..entry }));
            }
            entries.extend((!goes).then_some(entry));
        }
        Some((guard.level?, guard.entries))
    }
}

fn always_parses(declaration: &Declaration<'_>) -> bool {
    declaration.property == Property::Custom
        || declaration.has(Contains::SUBSTITUTION)
        || declaration.context == Context::Descriptor(AtKind::Property)
}

/// The declarations that move under `@supports`, with the later ones that must go on overriding them.
#[derive(Default)]
struct Guard<'a> {
    level: Option<Level>,
    entries: Entries,
    custom_names: FxHashSet<&'a str>,
    families: FxHashSet<u16>,
    touches_everything: bool,
}

impl<'a> Guard<'a> {
    fn is_overridden_by(&self, declaration: &Declaration<'a>) -> bool {
        match declaration.property {
            Property::Custom => self.custom_names.contains(declaration.name),
            Property::All | Property::Unknown => !self.families.is_empty(),
            property => self.touches_everything || self.families.contains(&property.family()),
        }
    }

    fn push(&mut self, entry: Entry, declaration: &Declaration<'a>, level: Option<Level>) {
        self.level = self.level.max(level);
        self.entries.push(entry);
        match declaration.property {
            Property::Custom => drop(self.custom_names.insert(declaration.name)),
            Property::All | Property::Unknown => self.touches_everything = true,
            property => drop(self.families.insert(property.family())),
        }
    }
}
