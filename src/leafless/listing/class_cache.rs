//! Finds the class of the growing set in the catalogue, by one look-up of its adjacency bits.

use super::growing_set::MASKS;
use crate::motif::{Catalogue, Permutation, TinyGraph};
use crate::tables::Numbering;

/// The class of a set, and the permutation that takes its members to the class's representative.
#[derive(Clone, Copy)]
struct CachedClass {
    class: u16,
    /// The place of that permutation in [`ClassCache::permutations`].
    permutation: u16,
}

/// A permutation of the members, with the mask that it gives to each low byte of marks. The mask of
/// a barred node is 0.
pub(super) struct MaskTable {
    pub permutation: Permutation,
    of_marks: [u8; 256],
}

impl MaskTable {
    /// A node's mask in the numbering of the class.
    #[inline]
    pub fn mask(&self, marks: u32) -> usize {
        usize::from(self.of_marks[usize::from(marks as u8)]) % MASKS
    }
}

/// The class of each set, by its size and its adjacency bits. An entry is computed when it is first
/// needed.
pub(super) struct ClassCache {
    by_code: Vec<Vec<Option<CachedClass>>>,
    permutations: Vec<MaskTable>,
    places: Numbering,
}

impl ClassCache {
    pub fn new(largest: usize) -> Self {
        let by_code =
            (0..=largest).map(|size| vec![None; 1 << (size * size.saturating_sub(1) / 2)]);
        Self { by_code: by_code.collect(), permutations: Vec::new(), places: Numbering::default() }
    }

    #[inline]
    pub fn of(&mut self, size: usize, code: usize) -> (usize, &MaskTable) {
        let identity = self.by_code[size][code].unwrap_or_else(|| self.learn(size, code));
        (identity.class.into(), &self.permutations[usize::from(identity.permutation)])
    }

    #[cold]
    fn learn(&mut self, size: usize, code: usize) -> CachedClass {
        let row = |last: usize| code >> (last * last.saturating_sub(1) / 2) & ((1 << last) - 1);
        let graph =
            (0..size).fold(TinyGraph::default(), |graph, last| graph.with_vertex(last, row(last)));
        let (class, permutation) = Catalogue::identify(graph, size);
        let place = self.places.number(0, u64::from_le_bytes(permutation.0)) as u16;
        if usize::from(place) == self.permutations.len() {
            let mut of_marks = [0; 256];
            of_marks[..MASKS].copy_from_slice(&permutation.of_all_sets());
            self.permutations.push(MaskTable { permutation, of_marks });
        }
        *self.by_code[size][code].insert(CachedClass { class: class as u16, permutation: place })
    }
}
