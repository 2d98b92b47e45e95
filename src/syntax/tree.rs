//! The one tree that every pass edits in place.

use smallvec::SmallVec;

use super::{AtKind, DeclarationId, Declarations};
use crate::selectors::Selectors;
use crate::source::Position;
use crate::tokens::Tokens;

#[derive(Default)]
pub struct Stylesheet<'a> {
    pub kind: Root,
    pub root: Block<'a>,
    pub declarations: Declarations<'a>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Root {
    /// The root block has only rules.
    #[default]
    Stylesheet,
    /// The root block has declarations, and no pass may add a rule.
    StyleAttribute,
}

/// What stands between braces. Declarations that follow a rule are a [`Rule::Declarations`].
#[derive(Clone, Debug, Default)]
pub struct Block<'a> {
    pub entries: Entries,
    pub rules: Vec<Rule<'a>>,
}

pub type Entries = SmallVec<[Entry; 2]>;

/// One occurrence of a declaration.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub id: DeclarationId,
    pub at: Position,
}

#[derive(Clone, Debug)]
pub enum Rule<'a> {
    Style(StyleRule<'a>),
    At(Box<AtRule<'a>>),
    Keyframe(Box<Keyframe<'a>>),
    /// <https://drafts.csswg.org/css-nesting-1/#nested-declarations-rule>. The block has no rules.
    Declarations(Block<'a>),
    /// A `/*! */` comment.
    Comment(Comment<'a>),
}

const _: () = assert!(size_of::<Rule>() <= 72);

#[derive(Clone, Debug)]
pub struct StyleRule<'a> {
    pub at: Position,
    pub selectors: Selectors<'a>,
    pub block: Block<'a>,
}

#[derive(Clone, Debug)]
pub struct AtRule<'a> {
    pub at: Position,
    pub kind: AtKind,
    /// Without the `@`, and in lower case if we know it.
    pub name: &'a str,
    pub prelude: Prelude<'a>,
    pub body: Body<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum Prelude<'a> {
    Tokens(Tokens<'a>),
    /// `(start) to (end)`, where either may be empty.
    Scope {
        start: Selectors<'a>,
        end: Selectors<'a>,
    },
}

#[derive(Clone, Debug)]
pub enum Body<'a> {
    /// The rule ends with a semicolon.
    None,
    Block(Block<'a>),
    /// What is inside the block of an unknown rule.
    Tokens(Tokens<'a>),
}

#[derive(Clone, Debug)]
pub struct Keyframe<'a> {
    pub at: Position,
    /// `from, 50%`
    pub offsets: Tokens<'a>,
    pub block: Block<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct Comment<'a> {
    pub at: Position,
    /// With its `/*` and `*/`, and only `\n` for line ends.
    pub text: &'a str,
}

impl<'a> Block<'a> {
    pub fn of_rules(rules: Vec<Rule<'a>>) -> Self {
        Self { entries: Entries::new(), rules }
    }

    pub fn of_entries(entries: Entries) -> Self {
        Self { entries, rules: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty() && self.rules.is_empty()
    }

    /// Calls `visit` on this block, then on every block below it.
    pub fn each_block(&mut self, visit: &mut impl FnMut(&mut Block<'a>)) {
        visit(self);
        self.each_inner_block(visit);
    }

    /// Most blocks have no rules, and cost no call.
    fn each_inner_block(&mut self, visit: &mut impl FnMut(&mut Block<'a>)) {
        for block in self.rules.iter_mut().filter_map(Rule::block_mut) {
            visit(block);
            if !block.rules.is_empty() {
                block.each_inner_block(visit);
            }
        }
    }

    /// Calls `visit` on every rule at any depth, parents first.
    pub fn each_rule(&mut self, visit: &mut impl FnMut(&mut Rule<'a>)) {
        for rule in &mut self.rules {
            visit(rule);
            if let Some(block) = rule.block_mut().filter(|block| !block.rules.is_empty()) {
                block.each_rule(visit);
            }
        }
    }
}

impl StyleRule<'_> {
    /// Whether it holds anything but declarations.
    pub fn has_nested_rules(&self) -> bool {
        !self.block.rules.is_empty()
    }
}

impl<'a> Rule<'a> {
    pub fn position(&self) -> Position {
        match self {
            Self::Style(rule) => rule.at,
            Self::At(rule) => rule.at,
            Self::Keyframe(keyframe) => keyframe.at,
            Self::Declarations(block) => block.entries.first().map_or(Position(0), |entry| entry.at),
            Self::Comment(comment) => comment.at,
        }
    }

    pub fn is_at(&self, kind: AtKind) -> bool {
        matches!(self, Self::At(rule) if rule.kind == kind)
    }

    /// If this is an unknown at-rule, replaces its prelude and its block where `rewrite` gives new tokens.
    pub fn rewrite_unknown(&mut self, mut rewrite: impl FnMut(Tokens<'a>) -> Option<Tokens<'a>>) {
        let Self::At(rule) = self else { return };
        if let (AtKind::Unknown, Prelude::Tokens(prelude)) = (rule.kind, &mut rule.prelude) {
            *prelude = rewrite(prelude).unwrap_or(prelude);
        }
        if let Body::Tokens(body) = &mut rule.body {
            *body = rewrite(body).unwrap_or(body);
        }
    }

    pub fn block(&self) -> Option<&Block<'a>> {
        match self {
            Self::Style(StyleRule { block, .. }) | Self::Declarations(block) => Some(block),
            Self::At(rule) => rule.block(),
            Self::Keyframe(keyframe) => Some(&keyframe.block),
            Self::Comment(_) => None,
        }
    }

    pub fn block_mut(&mut self) -> Option<&mut Block<'a>> {
        match self {
            Self::Style(StyleRule { block, .. }) | Self::Declarations(block) => Some(block),
            Self::At(rule) => rule.block_mut(),
            Self::Keyframe(keyframe) => Some(&mut keyframe.block),
            Self::Comment(_) => None,
        }
    }
}

impl<'a> AtRule<'a> {
    /// `name` is that of a known rule.
    pub fn new(name: &'a str, prelude: Tokens<'a>, body: Body<'a>, at: Position) -> Self {
        Self { at, kind: AtKind::of(name), name, prelude: Prelude::Tokens(prelude), body }
    }

    /// The prelude of any rule but `@scope`.
    pub fn tokens(&self) -> Tokens<'a> {
        match self.prelude {
            Prelude::Tokens(tokens) => tokens,
            Prelude::Scope { .. } => &[],
        }
    }

    pub fn block(&self) -> Option<&Block<'a>> {
        if let Body::Block(block) = &self.body { Some(block) } else { None }
    }

    pub fn block_mut(&mut self) -> Option<&mut Block<'a>> {
        if let Body::Block(block) = &mut self.body { Some(block) } else { None }
    }
}

impl<'a> From<AtRule<'a>> for Rule<'a> {
    fn from(rule: AtRule<'a>) -> Self {
        Self::At(Box::new(rule))
    }
}
