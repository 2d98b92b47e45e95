//! Makes one tree of the files, in the [`order`] of the bundle.

use super::contexts::{ContextId, Contexts};
use super::file::File;
use super::namespaces::unify_namespaces;
use super::order::{Step, What, order};
use crate::source::{Arena, Interner, Problem, limits};
use crate::syntax::{
    AtKind, AtRule, Block, Body, Comments, Context, DeclarationId, Declarations, Prelude, Rule, Stylesheet,
};
use crate::tokens::{Contains, Kind, Token, rewrite};

pub struct Joined<'a> {
    pub sheet: Stylesheet<'a>,
    /// Whether the tree has `@import` rules, which may stand where they are not valid.
    pub has_imports: bool,
}

pub fn join<'a>(
    mut files: Vec<File<'a>>,
    comments: Comments,
    arena: &Arena<'a>,
) -> Result<Joined<'a>, Problem> {
    let (steps, contexts) = order(&files, arena)?;
    let has_imports = steps.iter().any(|step| matches!(step.what, What::External(_)));
    let mut root = unify_namespaces(&mut files, arena);
    root.reserve(files.iter().map(|file| file.sheet.root.rules.len()).sum());
    let mut store =
        Store::with_capacity(files.iter().map(|file| file.sheet.declarations.count()).sum::<usize>() / 2);
    let mut parts: Vec<_> = files.into_iter().map(|file| split(store.adopt(file.sheet, arena))).collect();
    for step in &steps {
        if let What::Rules { file, part } | What::Layers { file, part } = step.what {
            parts[file][part].uses += 1;
        }
    }

    let mut tree = Tree { contexts, root, open: Vec::new(), comments };
    for Step { context, what } in steps {
        let rules = match what {
            What::Rules { file, part } => parts[file][part].take(),
            What::Layers { file, part } => parts[file][part].take_layers(&store.declarations),
            What::External(import) => vec![import.to_rule(arena)],
            What::Nothing => Vec::new(),
        };
        tree.append(context, rules, arena)?;
    }
    tree.enter(ContextId::ROOT);
    let sheet = Stylesheet {
        root: Block::of_rules(tree.root),
        declarations: store.declarations,
        ..Stylesheet::default()
    };
    Ok(Joined { sheet, has_imports })
}

/// The declarations of all files, each distinct one once, so that later passes see it once.
struct Store<'a> {
    declarations: Declarations<'a>,
    by_text: Interner<(Context, &'a str), DeclarationId>,
    /// By the ids of the file being adopted.
    new_ids: Vec<DeclarationId>,
}

impl<'a> Store<'a> {
    fn with_capacity(capacity: usize) -> Self {
        let by_text = Interner::with_capacity(capacity);
        Self { declarations: Declarations::with_capacity(capacity), by_text, new_ids: Vec::new() }
    }

    fn adopt(&mut self, mut sheet: Stylesheet<'a>, arena: &Arena<'a>) -> Vec<Rule<'a>> {
        self.new_ids.clear();
        for id in sheet.declarations.ids() {
            let text = sheet.declarations.minified(id, arena);
            let declaration = &sheet.declarations[id];
            let mut push = || self.declarations.push_printed(*declaration, text);
            // What an address means depends on its file.
            let is_local = declaration.has(Contains::ADDRESS);
            self.new_ids.push(match is_local {
                true => push(),
                false => self.by_text.intern((declaration.context, text), push),
            });
        }
        sheet.root.each_block(&mut |block| {
            block.entries.iter_mut().for_each(|entry| entry.id = self.new_ids[entry.id.index()]);
        });
        sheet.root.rules
    }
}

/// The rules of a file between two of its imports.
#[derive(Default)]
struct Part<'a> {
    rules: Vec<Rule<'a>>,
    /// How many steps still need them.
    uses: usize,
}

fn split(mut rules: Vec<Rule<'_>>) -> Vec<Part<'_>> {
    let mut parts = Vec::new();
    if let Some(last_import) = rules.iter().rposition(|rule| rule.is_at(AtKind::Import)) {
        let mut before = Vec::new();
        for rule in rules.drain(..=last_import) {
            match rule.is_at(AtKind::Import) {
                true => parts.push(Part { rules: std::mem::take(&mut before), uses: 0 }),
                false => before.push(rule),
            }
        }
    }
    parts.push(Part { rules, uses: 0 });
    parts
}

impl<'a> Part<'a> {
    fn take(&mut self) -> Vec<Rule<'a>> {
        self.uses -= 1;
        if self.uses == 0 { std::mem::take(&mut self.rules) } else { self.rules.clone() }
    }

    fn take_layers(&mut self, declarations: &Declarations<'a>) -> Vec<Rule<'a>> {
        if !self.rules.iter().any(has_layer) {
            self.uses -= 1;
            return Vec::new();
        }
        let mut rules = self.take();
        keep_layers(&mut rules, declarations);
        rules
    }
}

fn has_layer(rule: &Rule<'_>) -> bool {
    rule.is_at(AtKind::Layer) || rule.block().is_some_and(|block| block.rules.iter().any(has_layer))
}

/// Leaves the names of layers, under their conditions, and anonymous layers that have `!important`.
fn keep_layers<'a>(rules: &mut Vec<Rule<'a>>, declarations: &Declarations<'a>) {
    rules.retain_mut(|rule| {
        let is_layer = rule.is_at(AtKind::Layer);
        let is_anonymous = is_layer && matches!(rule, Rule::At(layer) if layer.tokens().is_empty());
        let Some(block) = rule.block_mut() else { return is_layer };
        if is_anonymous {
            let mut has_important = false;
            block.each_block(&mut |block| {
                has_important |= block.entries.iter().any(|entry| declarations[entry.id].important)
            });
            return has_important;
        }
        block.entries.clear();
        keep_layers(&mut block.rules, declarations);
        is_layer || !block.rules.is_empty()
    });
}

struct Tree<'a> {
    contexts: Contexts<'a>,
    root: Vec<Rule<'a>>,
    /// The wrappers that are not closed yet, outermost first, with the rules of each so far.
    open: Vec<(ContextId, Vec<Rule<'a>>)>,
    comments: Comments,
}

impl<'a> Tree<'a> {
    fn append(
        &mut self,
        context: ContextId,
        mut rules: Vec<Rule<'a>>,
        arena: &Arena<'a>,
    ) -> Result<(), Problem> {
        self.enter(context);
        if self.comments != Comments::All {
            self.drop_later_comments(&mut rules);
        }
        let Some((_, block)) = self.open.last_mut() else {
            self.root.append(&mut rules);
            return Ok(());
        };
        let room = limits::MAX_NESTING - self.contexts[context].depth;
        for mut rule in rules {
            disarm_braces(&mut rule, arena);
            if !fits(&rule, room) {
                return Err(Problem::too_deep("With the conditions of its imports, rules", rule.position()));
            }
            // It is valid only at the top level, and applies everywhere.
            if rule.is_at(AtKind::CustomMedia) { &mut self.root } else { &mut *block }.push(rule);
        }
        Ok(())
    }

    /// The parser has kept the first comment of each file.
    fn drop_later_comments(&mut self, rules: &mut Vec<Rule<'a>>) {
        rules.retain_mut(|rule| {
            if let Some(block) = rule.block_mut() {
                self.drop_later_comments(&mut block.rules);
            }
            !matches!(rule, Rule::Comment(_))
                || std::mem::replace(&mut self.comments, Comments::None) == Comments::First
        });
    }

    fn enter(&mut self, id: ContextId) {
        let context = self.contexts[id];
        if context.depth > 0 && self.open.get(context.depth - 1).is_none_or(|(open, _)| *open != id) {
            self.enter(context.parent);
            self.open.push((id, Vec::new()));
        }
        while self.open.len() > context.depth {
            self.close();
        }
    }

    fn close(&mut self) {
        let Some((id, rules)) = self.open.pop() else { return };
        let context = self.contexts[id];
        let body = match rules.is_empty() {
            false => Body::Block(Block::of_rules(rules)),
            true if context.name == "layer" && !context.prelude.is_empty() => Body::None,
            true => return,
        };
        let parent = self.open.last_mut().map_or(&mut self.root, |(_, rules)| rules);
        parent.push(AtRule::new(context.name, context.prelude, body, context.at).into());
    }
}

/// At the top level, the `}` of `@media } {}` is only a bad token, but in a wrapper it would close that.
/// A `]` is as bad anywhere.
fn disarm_braces<'a>(rule: &mut Rule<'a>, arena: &Arena<'a>) {
    let Rule::At(rule) = rule else { return };
    let disarm =
        |token: &Token<'a>| (token.kind == Kind::Bad && token.text == "}").then(|| token.with_text("]"));
    if let Some(tokens) = rewrite(rule.tokens(), arena, disarm) {
        rule.prelude = Prelude::Tokens(tokens);
    }
}

/// Whether the rule has at most `room` levels of blocks.
fn fits(rule: &Rule<'_>, room: usize) -> bool {
    match rule {
        Rule::Declarations(_) => true,
        _ => rule.block().is_none_or(|block| room > 0 && block.rules.iter().all(|rule| fits(rule, room - 1))),
    }
}
