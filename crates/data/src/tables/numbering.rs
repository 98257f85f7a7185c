//! An interner: it gives each key a number, from 0, in the order in which keys are first met.
//!
//! It is a hash table with linear probing, so a look-up takes constant time on average.

const FIRST_SLOTS: usize = 64;
/// A table of fewer slots grows fourfold.
const FEW_SLOTS: usize = 1 << 16;
/// A table of fewer slots stays half empty. A larger one saves memory.
const MANY_SLOTS: usize = 1 << 18;

#[derive(Clone, Copy, Default)]
struct Slot {
    word: u64,
    tag: u32,
    /// It is 0 in a free slot, so that a new table is all zeros.
    number_plus_one: u32,
}

/// A key is 96 bits: a `tag` and a `word`. The number of slots is a power of two.
pub struct Numbering {
    slots: Vec<Slot>,
    /// A hash is shifted right by this, which leaves the index of its slot.
    shift: u32,
    len: u32,
    capacity: u32,
}

/// The keys that a table takes before it grows.
fn capacity(slots: usize) -> usize {
    if slots < MANY_SLOTS { slots / 2 } else { slots / 4 * 3 }
}

impl Default for Numbering {
    fn default() -> Self {
        Self::with_slots(FIRST_SLOTS)
    }
}

impl Numbering {
    pub fn with_capacity(keys: usize) -> Self {
        let mut slots = FIRST_SLOTS;
        while capacity(slots) < keys {
            slots *= 2;
        }
        Self::with_slots(slots)
    }

    #[inline(never)]
    fn with_slots(slots: usize) -> Self {
        Self {
            slots: vec![Slot::default(); slots],
            shift: u64::BITS - slots.ilog2(),
            len: 0,
            capacity: capacity(slots) as u32,
        }
    }

    #[inline]
    #[expect(clippy::len_without_is_empty, reason = "it is asked for the next number")]
    pub fn len(&self) -> usize {
        self.len as usize
    }

    /// The index of the key's slot, or of the free one that it would take, with its `number_plus_one`.
    #[inline(always)]
    fn search(&self, tag: u32, word: u64) -> (usize, u32) {
        let mixed = word ^ word >> 29 ^ u64::from(tag).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mut at = (mixed.wrapping_mul(0xd6e8_feb8_6659_fd93) >> self.shift) as usize;
        loop {
            let slot = &self.slots[at];
            if (slot.word == word) & (slot.tag == tag) || slot.number_plus_one == 0 {
                return (at, slot.number_plus_one);
            }
            at = (at + 1) & (self.slots.len() - 1);
        }
    }

    pub fn get(&self, tag: u32, word: u64) -> Option<u32> {
        self.search(tag, word).1.checked_sub(1)
    }

    /// The key's number. A new key is added, and gets the number of keys that came before it.
    #[inline(never)]
    pub fn number(&mut self, tag: u32, word: u64) -> u32 {
        self.number_inline(tag, word)
    }

    /// The same as [`Self::number`], but inlined, for the innermost loops.
    #[inline(always)]
    pub fn number_inline(&mut self, tag: u32, word: u64) -> u32 {
        match self.search(tag, word) {
            (free, 0) => self.add(free, tag, word),
            (_, number_plus_one) => number_plus_one - 1,
        }
    }

    #[inline(never)]
    fn add(&mut self, free: usize, tag: u32, word: u64) -> u32 {
        self.len += 1;
        self.slots[free] = Slot { word, tag, number_plus_one: self.len };
        if self.len > self.capacity {
            self.grow();
        }
        self.len - 1
    }

    #[inline(never)]
    fn grow(&mut self) {
        let slots = self.slots.len() * if self.slots.len() < FEW_SLOTS { 4 } else { 2 };
        let old = std::mem::replace(self, Self { len: self.len, ..Self::with_slots(slots) });
        for slot in old.slots.iter().filter(|slot| slot.number_plus_one != 0) {
            let (free, _) = self.search(slot.tag, slot.word);
            self.slots[free] = *slot;
        }
    }

    /// The number of a longer key, which the caller stores. Only its hash is kept here, so
    /// `is_same_key` must say whether the key with a given number is this one. Keys with the same
    /// hash get the tags 0, 1, 2 and so on.
    #[inline]
    pub fn number_long(&mut self, hash: u64, is_same_key: impl Fn(usize) -> bool) -> u32 {
        let (new, mut collisions) = (self.len, 0);
        loop {
            let number = self.number(collisions, hash);
            if number == new || is_same_key(number as usize) {
                return number;
            }
            collisions += 1;
        }
    }

    /// Looks up a key of [`Self::number_long`].
    #[inline]
    pub fn get_long(&self, hash: u64, is_same_key: impl Fn(usize) -> bool) -> Option<u32> {
        (0..)
            .map_while(|collisions| self.get(collisions, hash))
            .find(|&number| is_same_key(number as usize))
    }
}

/// A hash for [`Numbering::number_long`].
#[inline]
pub fn hash_of(first: u64, words: impl Iterator<Item = u64>) -> u64 {
    words.fold(first, |hash, word| hash.wrapping_mul(0xf135_7aea_2e62_a9c5).rotate_left(26) ^ word)
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use rand::{RngExt, SeedableRng, rngs::SmallRng};

    use super::*;

    #[test]
    fn numbers_agree_with_a_map() {
        let (mut numbering, mut map) = (Numbering::default(), HashMap::new());
        let random = &mut SmallRng::seed_from_u64(1);
        for _ in 0..400_000 {
            let word = random.random_range(0..4096u64) << (8 * random.random_range(0..7u32));
            let (tag, next) = (random.random_range(0..8), map.len() as u32);
            assert_eq!(numbering.get(tag, word), map.get(&(tag, word)).copied());
            assert_eq!(numbering.number(tag, word), *map.entry((tag, word)).or_insert(next));
        }
        assert!(numbering.len() == map.len() && map.len() > MANY_SLOTS / 2);
    }

    #[test]
    fn a_table_made_for_its_keys_never_grows() {
        for keys in [0, 32, 33, 8400, 150_000] {
            let mut numbering = Numbering::with_capacity(keys);
            let slots = numbering.slots.len();
            for key in 0..keys as u32 {
                assert_eq!(numbering.number(key, 0), key);
            }
            assert_eq!(numbering.slots.len(), slots, "{keys} keys");
        }
    }

    #[test]
    fn long_keys_of_one_hash_stay_apart() {
        let (mut numbering, keys) = (Numbering::default(), ["a", "b", "c"]);
        for (key, number) in [("a", 0), ("b", 1), ("a", 0), ("c", 2), ("b", 1)] {
            assert_eq!(numbering.number_long(7, |known| keys[known] == key), number);
        }
        assert_eq!(numbering.get_long(7, |known| keys[known] == "c"), Some(2));
        assert_eq!(numbering.get_long(7, |known| keys[known] == "d"), None);
    }
}
