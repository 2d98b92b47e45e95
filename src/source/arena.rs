//! Memory that lives as long as one compilation and is freed all at once.

use std::borrow::Cow;
use std::cell::Cell;

use bumpalo_herd::{Herd, Member};

/// Owns everything that the arenas of one compilation allocate.
#[derive(Default)]
pub struct Memory(Herd);

impl Memory {
    /// An allocator for the calling thread. What it allocates outlives it.
    pub fn arena(&self) -> Arena<'_> {
        Arena {
            memory: self,
            bump: self.0.get(),
            lists: self.0.get(),
            texts: self.0.get(),
            scratch: Cell::default(),
        }
    }
}

/// A bump allocator. It takes only `Copy` values, since it runs no destructors.
pub struct Arena<'a> {
    memory: &'a Memory,
    bump: Member<'a>,
    /// Pass after pass goes through these two, and apart from the rest they miss the cache less.
    lists: Member<'a>,
    texts: Member<'a>,
    scratch: Cell<String>,
}

impl<'a> Arena<'a> {
    /// For another thread to get an arena of its own from.
    pub fn memory(&self) -> &'a Memory {
        self.memory
    }

    pub fn alloc<T: Copy>(&self, value: T) -> &'a T {
        self.bump.alloc(value)
    }

    #[inline]
    pub fn slice<T: Copy>(&self, items: &[T]) -> &'a [T] {
        match items {
            // Much the commonest length, and a copy of a known size needs no call.
            [only] => std::slice::from_ref(self.bump.alloc(*only)),
            _ => self.bump.alloc_slice_copy(items),
        }
    }

    pub fn slice_mut<T: Copy>(&self, items: &[T]) -> &'a mut [T] {
        self.bump.alloc_slice_copy(items)
    }

    /// For the selectors of a rule.
    #[inline]
    pub fn list<T: Copy>(&self, items: &[T]) -> &'a mut [T] {
        match items {
            [only] => std::slice::from_mut(self.lists.alloc(*only)),
            _ => self.lists.alloc_slice_copy(items),
        }
    }

    pub fn str(&self, text: &str) -> &'a str {
        self.texts.alloc_str(text)
    }

    /// Stores the text that `write` appends, with no heap allocation of its own.
    #[inline]
    pub fn build_str(&self, write: impl FnOnce(&mut String)) -> &'a str {
        let mut scratch = self.scratch.take();
        scratch.clear();
        write(&mut scratch);
        let text = self.str(&scratch);
        self.scratch.set(scratch);
        text
    }

    /// Keeps text that is already borrowed for long enough, and copies the rest.
    pub fn cow(&self, text: Cow<'a, str>) -> &'a str {
        match text {
            Cow::Borrowed(text) => text,
            Cow::Owned(text) => self.str(&text),
        }
    }
}
