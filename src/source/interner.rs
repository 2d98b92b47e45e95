//! A map that only grows, for the look-ups that are made for every declaration and rule.
//!
//! Most of those are for a new key. With `HashMap` each costs two cache misses, and growing reads every key again.
//! Here a probe reads one word, and the keys are written in order.

use std::hash::{BuildHasher, Hash};

use rustc_hash::FxBuildHasher;

pub struct Interner<K, V> {
    /// A power of two of them, of which at most half are used.
    slots: Vec<Slot>,
    items: Vec<(K, V)>,
}

#[derive(Clone, Copy, Default)]
struct Slot {
    hash: u32,
    /// Counted from 1, so that 0 is a free slot.
    item: u32,
}

/// Where a key would go. It holds until the next insertion.
pub struct Vacancy {
    slot: usize,
    hash: u32,
}

impl<K: Hash + Eq, V: Copy> Interner<K, V> {
    pub fn with_capacity(capacity: usize) -> Self {
        let slots = vec![Slot::default(); (2 * capacity).next_power_of_two().max(8)];
        Self { slots, items: Vec::with_capacity(capacity) }
    }

    pub fn items(&self) -> &[(K, V)] {
        &self.items
    }

    #[inline(always)]
    pub fn find(&self, key: &K) -> Result<V, Vacancy> {
        let hash = FxBuildHasher.hash_one(key) as u32;
        let mut slot = hash as usize;
        loop {
            slot &= self.slots.len() - 1;
            let found = self.slots[slot];
            if found.item == 0 {
                return Err(Vacancy { slot, hash });
            }
            if found.hash == hash
                && let (known, value) = &self.items[found.item as usize - 1]
                && known == key
            {
                return Ok(*value);
            }
            slot += 1;
        }
    }

    #[inline]
    pub fn insert(&mut self, Vacancy { slot, hash }: Vacancy, key: K, value: V) {
        self.items.push((key, value));
        self.slots[slot] = Slot { hash, item: self.items.len() as u32 };
        if 2 * self.items.len() > self.slots.len() {
            self.grow();
        }
    }

    #[inline(always)]
    pub fn intern(&mut self, key: K, make: impl FnOnce() -> V) -> V {
        self.find(&key).unwrap_or_else(|vacancy| {
            let value = make();
            self.insert(vacancy, key, value);
            value
        })
    }

    #[cold]
    fn grow(&mut self) {
        let mut slots = vec![Slot::default(); 2 * self.slots.len()];
        let mask = slots.len() - 1;
        for &used in self.slots.iter().filter(|slot| slot.item != 0) {
            let mut slot = used.hash as usize & mask;
            while slots[slot].item != 0 {
                slot = (slot + 1) & mask;
            }
            slots[slot] = used;
        }
        self.slots = slots;
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::Interner;

    #[test]
    fn agrees_with_a_hash_map() {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut interner, mut map) = (Interner::with_capacity(0), HashMap::new());
        for value in 0..20_000 {
            let key = random.u32(..5000).to_string();
            assert_eq!(interner.intern(key.clone(), || value), *map.entry(key).or_insert(value));
        }
        assert_eq!(interner.items().len(), map.len());
    }
}
