//! Memory that lives as long as one compilation and is freed all at once.

use std::borrow::Cow;

use bumpalo_herd::{Herd, Member};

/// Owns everything that the arenas of one compilation allocate.
#[derive(Default)]
pub struct Memory(Herd);

impl Memory {
    /// An allocator for the calling thread. What it allocates outlives it.
    pub fn arena(&self) -> Arena<'_> {
        Arena(self.0.get())
    }
}

/// A bump allocator. It takes only `Copy` values, since it runs no destructors.
pub struct Arena<'a>(Member<'a>);

impl<'a> Arena<'a> {
    pub fn alloc<T: Copy>(&self, value: T) -> &'a T {
        self.0.alloc(value)
    }

    pub fn slice<T: Copy>(&self, items: &[T]) -> &'a [T] {
        self.0.alloc_slice_copy(items)
    }

    pub fn slice_mut<T: Copy>(&self, items: &[T]) -> &'a mut [T] {
        self.0.alloc_slice_copy(items)
    }

    pub fn str(&self, text: &str) -> &'a str {
        self.0.alloc_str(text)
    }

    /// Keeps text that is already borrowed for long enough, and copies the rest.
    pub fn cow(&self, text: Cow<'a, str>) -> &'a str {
        match text {
            Cow::Borrowed(text) => text,
            Cow::Owned(text) => self.str(&text),
        }
    }
}
