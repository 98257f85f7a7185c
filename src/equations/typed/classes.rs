//! The classes of typed graphs of up to 8 vertices, numbered as they are met.

use std::sync::Arc;

use crate::labels::LabelTable;
use crate::motif::{DyadMatrix, MAX_TINY, Permutation};
use crate::tables::Numbering;

pub(crate) type TinyMatrix = DyadMatrix<MAX_TINY>;

/// The most motifs in the answer of a census.
pub(crate) const MAX_CLASSES: usize = 500_000;
/// The memory of grown graphs is cleared at this size.
pub(crate) const MAX_REMEMBERED: usize = 1_500_000;
/// In a signature, byte i is the dyad from vertex i to a new vertex, and this byte is its type.
pub(crate) const TYPE_BYTE: usize = MAX_TINY - 1;

/// A graph's class, and its vertex for each of the class's canonical form.
#[derive(Clone, Copy)]
pub(crate) struct ClassMapping {
    pub class: u32,
    pub order: Permutation,
}

impl ClassMapping {
    /// The graph with no vertex.
    pub const EMPTY: Self = Self { class: 0, order: Permutation::IDENTITY };
}

pub(crate) struct TypedCatalogue {
    pub label_table: Arc<LabelTable>,
    pub matrices: Vec<TinyMatrix>,
    pub symmetries: Vec<u32>,
    numbers: Numbering,
    /// Numbers a class with a signature, and `grown` has what each becomes.
    signatures: Numbering,
    grown: Vec<ClassMapping>,
}

impl TypedCatalogue {
    pub fn new(label_table: Arc<LabelTable>) -> Self {
        let (matrices, symmetries, numbers, signatures, grown) = Default::default();
        let mut classes = Self { label_table, matrices, symmetries, numbers, signatures, grown };
        classes.number(&TinyMatrix::EMPTY, 1);
        classes
    }

    /// Whether there are far more classes, of all sizes, than an answer may have.
    pub fn is_full(&self) -> bool {
        self.matrices.len() > MAX_CLASSES + MAX_CLASSES / 2
    }

    /// The number of a form that is canonical already.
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

    #[inline(never)]
    pub fn identify(&mut self, matrix: &TinyMatrix) -> ClassMapping {
        let (order, symmetries) = matrix.canonical_order(&self.label_table);
        let order = Permutation(order);
        ClassMapping { class: self.number(&matrix.on_first(matrix.len, order), symmetries), order }
    }

    /// A class's form with one more vertex, whose signature is given.
    #[inline(never)]
    pub fn with_vertex(&mut self, class: u32, signature: u64) -> ClassMapping {
        let (mut matrix, bytes) = (self.matrices[class as usize], signature.to_le_bytes());
        let last = matrix.len % MAX_TINY;
        (matrix.len, matrix.types[last]) = (last + 1, bytes[TYPE_BYTE]);
        (0..last).for_each(|from| matrix.join(from, last, bytes[from], &self.label_table));
        self.identify(&matrix)
    }

    /// The same, remembered.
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
            (self.signatures, self.grown) = Default::default();
        }
        mapping
    }
}
