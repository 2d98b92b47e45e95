//! A map from small numbers that is emptied in constant time, for state that lasts one block.

#[derive(Default)]
pub struct Marks<T> {
    cells: Vec<(u32, T)>,
    generation: u32,
}

impl<T: Copy + Default> Marks<T> {
    /// Forgets everything, and makes room for keys below `count`.
    #[inline]
    pub fn reset(&mut self, count: usize) {
        self.generation += 1;
        if self.cells.len() < count {
            self.cells.resize(count, Default::default());
        }
    }

    #[inline]
    pub fn get(&self, key: usize) -> Option<T> {
        let (generation, value) = self.cells[key];
        (generation == self.generation).then_some(value)
    }

    /// Returns the earlier value.
    #[inline]
    pub fn insert(&mut self, key: usize, value: T) -> Option<T> {
        let earlier = self.get(key);
        self.cells[key] = (self.generation, value);
        earlier
    }
}
