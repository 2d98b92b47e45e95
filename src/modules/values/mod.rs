//! The constants of css-loader: `@value`, `:export` and `:import`.

mod read;
mod substitute;

use rustc_hash::FxHashMap;

use crate::source::Position;
use crate::tokens::Tokens;

#[derive(Default)]
pub struct Definitions<'a> {
    /// `@value a: 1px`
    pub local: Values<'a>,
    pub imports: Imports<'a>,
    /// Every `@value` and every line of `:export`. An imported value is its own name, for now.
    pub exported: Values<'a>,
}

#[derive(Clone, Copy)]
pub struct Value<'a> {
    /// Spelled as CSS.
    pub name: &'a str,
    pub tokens: Tokens<'a>,
    pub at: Position,
}

/// `@value name as alias from "specifier"`
#[derive(Clone, Copy)]
pub struct ValueImport<'a> {
    pub name: &'a str,
    pub alias: &'a str,
    pub specifier: &'a str,
    pub at: Position,
}

pub type Values<'a> = Table<'a, Value<'a>>;
pub type Imports<'a> = Table<'a, ValueImport<'a>>;

/// Items by name, in the order that the names first came. The last item of a name wins.
pub struct Table<'a, T> {
    items: Vec<T>,
    indices: FxHashMap<&'a str, usize>,
}

impl<T> Default for Table<'_, T> {
    fn default() -> Self {
        Self { items: Vec::new(), indices: FxHashMap::default() }
    }
}

impl<'a, T> Table<'a, T> {
    pub fn get(&self, name: &str) -> Option<&T> {
        self.indices.get(name).map(|&index| &self.items[index])
    }

    pub fn iter(&self) -> std::slice::Iter<'_, T> {
        self.items.iter()
    }

    fn set(&mut self, name: &'a str, item: T) {
        let index = *self.indices.entry(name).or_insert(self.items.len());
        match self.items.get_mut(index) {
            Some(earlier) => *earlier = item,
            None => self.items.push(item),
        }
    }
}

impl<'a> Values<'a> {
    pub fn insert(&mut self, value: Value<'a>) {
        self.set(value.name, value);
    }
}

impl<'a> Value<'a> {
    pub fn new(name: &'a str, tokens: Tokens<'a>, at: Position) -> Self {
        Self { name, tokens, at }
    }
}
