//! The catalogue of a typed census. Typed graphs are too many to list beforehand, so their classes
//! are numbered as they are met, at the cost of one canonical form each.
//!
//! A graph grows one vertex at a time. The new vertex is given by its *signature*, a word in which
//! byte i is the dyad from vertex i to it, and the last byte is its type.

use std::sync::Arc;

use crate::labels::LabelTable;
use crate::motif::{DyadMatrix, MAX_TINY, Permutation};
use crate::tables::Numbering;

pub(crate) type TinyMatrix = DyadMatrix<MAX_TINY>;

/// The most motifs in the answer of a census.
pub(crate) const MAX_CLASSES: usize = 500_000;
/// The cache of [`TypedCatalogue::grown`] is cleared when it has this many entries.
pub(crate) const MAX_REMEMBERED: usize = 1_500_000;
/// The byte of a signature that holds the new vertex's type.
pub(crate) const TYPE_BYTE: usize = MAX_TINY - 1;

/// A graph's class, and the way from that class's canonical form to the graph.
#[derive(Clone, Copy)]
pub(crate) struct ClassMapping {
    pub class: u32,
    /// For each vertex of the canonical form, the graph's vertex.
    pub order: Permutation,
}

impl ClassMapping {
    /// The graph with no vertex.
    pub const EMPTY: Self = Self { class: 0, order: Permutation::IDENTITY };
}

pub(crate) struct TypedCatalogue {
    pub label_table: Arc<LabelTable>,
    /// The canonical form of each class.
    pub matrices: Vec<TinyMatrix>,
    pub symmetries: Vec<u32>,
    numbers: Numbering,
    /// This numbers each pair of a class and a signature, and `grown` has the result for that
    /// number.
    signatures: Numbering,
    grown: Vec<ClassMapping>,
}

impl TypedCatalogue {
    pub fn new(label_table: Arc<LabelTable>) -> Self {
        let mut classes = Self {
            label_table,
            matrices: Vec::new(),
            symmetries: Vec::new(),
            numbers: Numbering::default(),
            signatures: Numbering::default(),
            grown: Vec::new(),
        };
        classes.number(&TinyMatrix::EMPTY, 1);
        classes
    }

    /// Whether the classes of all sizes together are far more than an answer may have.
    pub fn is_full(&self) -> bool {
        self.matrices.len() > MAX_CLASSES + MAX_CLASSES / 2
    }

    /// The number of a class, given its canonical form. The class is added if it is new.
    #[inline(never)]
    pub fn number(&mut self, matrix: &TinyMatrix, symmetries: u32) -> u32 {
        let class =
            self.numbers.number_long(matrix.quick_hash(), |known| self.matrices[known].is(matrix));
        if class as usize == self.matrices.len() {
            self.matrices.push(*matrix);
            self.symmetries.push(symmetries);
        }
        class
    }

    /// The class of any graph, which is added if it is new.
    #[inline(never)]
    pub fn identify(&mut self, matrix: &TinyMatrix) -> ClassMapping {
        let (order, symmetries) = matrix.canonical_order(&self.label_table);
        let order = Permutation(order);
        ClassMapping { class: self.number(&matrix.on_first(matrix.len, order), symmetries), order }
    }

    /// The class that results when a class's canonical form gets one more vertex with this
    /// signature.
    #[inline(never)]
    pub fn with_vertex(&mut self, class: u32, signature: u64) -> ClassMapping {
        let mut matrix = self.matrices[class as usize];
        let bytes = signature.to_le_bytes();
        let last = matrix.len % MAX_TINY;
        matrix.len = last + 1;
        matrix.types[last] = bytes[TYPE_BYTE];
        for (from, &dyad) in bytes[..last].iter().enumerate() {
            matrix.join(from, last, dyad, &self.label_table);
        }
        self.identify(&matrix)
    }

    /// The same as [`Self::with_vertex`], with a cache.
    #[inline(never)]
    pub fn grown(&mut self, class: u32, signature: u64) -> ClassMapping {
        let number = self.signatures.number_inline(class, signature);
        self.grown.get(number as usize).copied().unwrap_or_else(|| self.remember(class, signature))
    }

    #[inline(never)]
    fn remember(&mut self, class: u32, signature: u64) -> ClassMapping {
        let mapping = self.with_vertex(class, signature);
        self.grown.push(mapping);
        if self.grown.len() == MAX_REMEMBERED {
            self.signatures = Numbering::default();
            self.grown = Vec::new();
        }
        mapping
    }
}
