//! The tables in which the typed solver keeps the decorated graphs of one size.

use super::TypedDecoration;
use crate::tables::{Numbering, hash_of};

pub(super) const NONE: u32 = u32::MAX;

/// A decorated graph: a class and a canonical decoration.
#[derive(Clone, Copy)]
pub(super) struct Key {
    pub class: u32,
    /// In the key of an equation, this is the branch that becomes the leaf. Otherwise it is 0.
    pub branch: u32,
    pub decoration: TypedDecoration,
}

impl Key {
    #[inline]
    pub fn of(class: u32, decoration: TypedDecoration) -> Self {
        Self { class, branch: 0, decoration }
    }

    #[inline(always)]
    fn words(&self) -> impl Iterator<Item = u64> {
        let word = |&[low, high]: &[u32; 2]| u64::from(high) << 32 | u64::from(low);
        self.decoration.as_chunks().0.iter().map(word).chain([word(&[self.class, self.branch])])
    }

    /// Compares two keys without branching.
    #[inline(always)]
    fn is(&self, other: &Self) -> bool {
        let trees = self.decoration.iter().zip(&other.decoration);
        let heads = self.class ^ other.class | self.branch ^ other.branch;
        trees.fold(heads, |differences, (a, b)| differences | a ^ b) == 0
    }
}

/// Gives each distinct key a number, in the order in which they are met.
#[derive(Default)]
pub(super) struct Keys {
    numbers: Numbering,
    pub all: Vec<Key>,
}

impl Keys {
    #[inline(never)]
    pub fn number(&mut self, key: &Key) -> usize {
        let number =
            self.numbers.number_long(hash_of(0, key.words()), |known| self.all[known].is(key));
        if number as usize == self.all.len() {
            self.all.push(*key);
        }
        number as usize
    }

    #[inline(never)]
    pub fn get(&self, key: &Key) -> Option<usize> {
        let number =
            self.numbers.get_long(hash_of(0, key.words()), |known| self.all[known].is(key));
        number.map(|number| number as usize)
    }
}

/// The value of one decorated graph.
#[derive(Clone, Copy)]
pub(super) struct SolvedEntry<R> {
    /// W divided by the `symmetries`, so that each set of vertices with its walks counts once.
    pub count: R,
    pub symmetries: u32,
    /// The previous nonzero entry of the same class, or [`NONE`]. So each class has a list of its
    /// entries.
    pub before: u32,
}

pub(super) struct TypedLayer<R> {
    /// A key has the same number as its entry. Graphs that turned out not to occur have one too.
    pub keys: Keys,
    pub entries: Vec<SolvedEntry<R>>,
    /// The classes that occur.
    pub classes: Vec<u32>,
}

impl<R> Default for TypedLayer<R> {
    fn default() -> Self {
        Self { keys: Keys::default(), entries: Vec::new(), classes: Vec::new() }
    }
}
