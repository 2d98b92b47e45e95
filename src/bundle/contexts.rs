//! The conditions and layers that a chain of imports puts around a file, each distinct chain stored once.

use std::ops::Index;

use rustc_hash::FxHashMap;

use super::media;
use crate::source::{Arena, Position, Problem, limits};
use crate::syntax::{AtKind, Import};
use crate::tokens::{Format, Spacing, Tokens, write_tokens};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ContextId(u32);

impl ContextId {
    pub const ROOT: Self = Self(0);
}

/// One `@supports`, `@media` or `@layer` rule, inside those of its parent.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub parent: ContextId,
    pub depth: usize,
    pub name: &'static str,
    pub prelude: Tokens<'a>,
    /// The first import that led to it.
    pub at: Position,
    text: &'a str,
}

pub struct Contexts<'a> {
    items: Vec<Context<'a>>,
    children: FxHashMap<(ContextId, &'static str, &'a str), ContextId>,
}

impl<'a> Contexts<'a> {
    pub fn new() -> Self {
        let root =
            Context { parent: ContextId::ROOT, depth: 0, name: "", prelude: &[], at: Position(0), text: "" };
        Self { items: vec![root], children: FxHashMap::default() }
    }

    /// The context of what `import` brings into `outer`. All anonymous layers look alike to this.
    pub fn enter(
        &mut self,
        outer: ContextId,
        import: &Import<'a>,
        arena: &Arena<'a>,
    ) -> Result<ContextId, Problem> {
        let if_any = |tokens: Tokens<'a>| (!tokens.is_empty()).then_some(tokens);
        let media = media::well_formed(import.media, arena);
        // The layer is innermost, because it is not declared when a condition is false.
        let rules =
            [("supports", if_any(import.supports)), ("media", if_any(media)), ("layer", import.layer)];
        let mut id = outer;
        for (name, prelude) in rules {
            let Some(prelude) = prelude else { continue };
            let text =
                arena.build_str(|out| write_tokens(out, prelude, Spacing::Condition, Format::Minified));
            id = self.child(Context {
                parent: id,
                depth: self[id].depth + 1,
                name,
                prelude,
                at: import.at,
                text,
            })?;
        }
        Ok(id)
    }

    /// A context like this one, but equal to no other: one use of an anonymous layer.
    pub fn distinct(&mut self, id: ContextId) -> ContextId {
        self.items.push(self[id]);
        ContextId(self.items.len() as u32 - 1)
    }

    fn child(&mut self, context: Context<'a>) -> Result<ContextId, Problem> {
        let key = (context.parent, context.name, context.text);
        if let Some(&id) = self.children.get(&key) {
            return Ok(id);
        }
        let id = if AtKind::of(context.name).is_conditional() && self.holds_already(&context) {
            context.parent
        } else if context.depth > limits::MAX_NESTING {
            return Err(Problem::too_deep("The conditions and layers of imports", context.at));
        } else {
            self.items.push(context);
            ContextId(self.items.len() as u32 - 1)
        };
        self.children.insert(key, id);
        Ok(id)
    }

    fn holds_already(&self, condition: &Context<'a>) -> bool {
        std::iter::successors(Some(&self[condition.parent]), |outer| Some(&self[outer.parent]))
            .take(condition.depth - 1)
            .any(|outer| (outer.name, outer.text) == (condition.name, condition.text))
    }
}

impl<'a> Index<ContextId> for Contexts<'a> {
    type Output = Context<'a>;

    fn index(&self, id: ContextId) -> &Self::Output {
        &self.items[id.0 as usize]
    }
}
