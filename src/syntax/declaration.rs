//! Declarations, each distinct one stored once. Blocks hold only their ids.

use std::ops::Index;

use super::AtKind;
use crate::data::Property;
use crate::source::{Arena, Position};
use crate::tokens::{Contains, Format, Spacing, Tokens, push_space, write_tokens};

#[derive(Clone, Copy, Debug)]
pub struct Declaration<'a> {
    /// [`Property::Unknown`] for a descriptor, unless its name is a custom one.
    pub property: Property,
    pub context: Context,
    pub important: bool,
    /// Always that of `value`: change the two together, with [`Declaration::with_value`].
    pub contains: Contains,
    /// Where its first occurrence starts.
    pub at: Position,
    /// Spelled as CSS, and in lower case if we know it.
    pub name: &'a str,
    pub value: Tokens<'a>,
}

/// What a name means depends on where it stands: `font-weight: 100 900` is valid only in `@font-face`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Context {
    /// In a style rule or attribute, a keyframe, `@page` or `@position-try`.
    Property,
    Descriptor(AtKind),
}

impl<'a> Declaration<'a> {
    /// `property` is a known one.
    pub fn new(property: Property, value: Tokens<'a>, important: bool) -> Self {
        let contains = Contains::of(value);
        Self {
            property,
            context: Context::Property,
            important,
            contains,
            at: Position(0),
            name: property.name(),
            value,
        }
    }

    pub fn with_value(self, value: Tokens<'a>) -> Self {
        Self { value, contains: Contains::of(value), ..self }
    }

    /// `property` is a known one.
    pub fn with_property(self, property: Property) -> Self {
        Self { property, name: property.name(), ..self }
    }

    pub fn has(&self, any_of: Contains) -> bool {
        self.contains.intersects(any_of)
    }

    pub fn spacing(&self) -> Spacing {
        let known = match self.context {
            Context::Property => !matches!(self.property, Property::Unknown | Property::Custom),
            Context::Descriptor(kind) => !matches!(kind, AtKind::Property | AtKind::Function),
        };
        if known && !self.has(Contains::PROPRIETARY) { Spacing::Value } else { Spacing::Opaque }
    }

    /// Without a semicolon.
    pub fn write(&self, out: &mut String, format: Format) {
        out.push_str(self.name);
        out.push(':');
        let pretty = format == Format::Pretty;
        if pretty
            && self.value.first().is_some_and(|first| !first.text.is_empty() || !first.children.is_empty())
        {
            out.push(' ');
        }
        write_tokens(out, self.value, self.spacing(), format);
        if self.important {
            if pretty && !self.value.is_empty() && !out.ends_with(": ") {
                push_space(out);
            }
            out.push_str("!important");
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DeclarationId(pub u32);

impl DeclarationId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The declarations of a stylesheet. Replacing one changes it in every block that holds its id,
/// so work that does not depend on neighbours is done once. Some may be in no block.
#[derive(Default)]
pub struct Declarations<'a> {
    items: Vec<Declaration<'a>>,
    /// The minified text of each, or `""` until it is asked for.
    texts: Vec<&'a str>,
}

impl<'a> Declarations<'a> {
    pub fn with_capacity(capacity: usize) -> Self {
        Self { items: Vec::with_capacity(capacity), texts: Vec::new() }
    }

    pub fn count(&self) -> usize {
        self.items.len()
    }

    /// The ids that exist now.
    pub fn ids(&self) -> impl Iterator<Item = DeclarationId> + use<> {
        (0..self.items.len() as u32).map(DeclarationId)
    }

    /// What [`push`](Self::push) would return.
    pub fn next_id(&self) -> DeclarationId {
        DeclarationId(self.items.len() as u32)
    }

    pub fn push(&mut self, declaration: Declaration<'a>) -> DeclarationId {
        let id = self.next_id();
        self.items.push(declaration);
        id
    }

    /// `minified` is its text, from another store.
    pub fn push_printed(&mut self, declaration: Declaration<'a>, minified: &'a str) -> DeclarationId {
        self.texts.resize(self.items.len(), "");
        self.texts.push(minified);
        self.push(declaration)
    }

    pub fn replace(&mut self, id: DeclarationId, declaration: Declaration<'a>) {
        self.items[id.index()] = declaration;
        if let Some(text) = self.texts.get_mut(id.index()) {
            *text = "";
        }
    }

    /// Replaces each value for which `rewrite` gives a new one.
    pub fn rewrite_values(&mut self, mut rewrite: impl FnMut(&Declaration<'a>) -> Option<Tokens<'a>>) {
        for id in self.ids() {
            if let Some(value) = rewrite(&self[id]) {
                self.replace(id, self[id].with_value(value));
            }
        }
    }

    pub fn batches(&mut self, size: usize) -> impl Iterator<Item = Batch<'_, 'a>> {
        self.texts.resize(self.items.len(), "");
        self.items
            .chunks_mut(size)
            .zip(self.texts.chunks_mut(size))
            .map(|(items, texts)| Batch { items, texts })
    }

    /// The minified text, printed at most once.
    #[inline]
    pub fn minified(&mut self, id: DeclarationId, arena: &Arena<'a>) -> &'a str {
        match self.texts.get(id.index()) {
            Some(text) if !text.is_empty() => text,
            _ => {
                let text = arena.build_str(|out| self[id].write(out, Format::Minified));
                self.texts.resize(self.items.len(), "");
                self.texts[id.index()] = text;
                text
            }
        }
    }
}

/// Some of the [`Declarations`], for one thread to work on.
pub struct Batch<'b, 'a> {
    items: &'b mut [Declaration<'a>],
    texts: &'b mut [&'a str],
}

impl<'a> Batch<'_, 'a> {
    /// As [`Declarations::rewrite_values`], and prints each while its tokens are in the cache.
    pub fn rewrite_and_print(
        self,
        arena: &Arena<'a>,
        rewrite: impl Fn(&Declaration<'a>) -> Option<Tokens<'a>>,
    ) {
        for (declaration, text) in self.items.iter_mut().zip(self.texts) {
            if let Some(value) = rewrite(declaration) {
                (*declaration, *text) = (declaration.with_value(value), "");
            }
            if text.is_empty() {
                *text = arena.build_str(|out| declaration.write(out, Format::Minified));
            }
        }
    }
}

impl<'a> Index<DeclarationId> for Declarations<'a> {
    type Output = Declaration<'a>;

    fn index(&self, id: DeclarationId) -> &Self::Output {
        &self.items[id.index()]
    }
}
