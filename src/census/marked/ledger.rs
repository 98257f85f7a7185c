//! The leafless sets that each node is in, by its role there.

use serde::{Deserialize, Serialize};

use super::{Column, MarkedEquations};
use crate::census::view::View;
use crate::motif::TINY;
use crate::numbers::Ring;

/// A row of columns for each node, which holds the sum over its twins.
pub(in crate::census) struct Ledger<R> {
    credits: Vec<R>,
    row_len: usize,
    products: Vec<R>,
}

impl<R: Ring> Ledger<R> {
    pub fn new(nodes: usize, equations: &MarkedEquations) -> Self {
        let row_len = equations.columns;
        Self { credits: vec![R::ZERO; nodes * row_len], row_len, products: Vec::new() }
    }

    #[inline]
    pub fn add(&mut self, node: u32, column: Column, sets: R) {
        self.credits[node as usize * self.row_len + usize::from(column)].add(sets);
    }

    /// Credits sets with all their decorations, and gives the number of credits. The nodes are in
    /// the order of the class's vertices.
    #[inline(never)]
    pub fn add_decorated(
        &mut self,
        equations: &MarkedEquations,
        view: &View<R>,
        [size, class]: [usize; 2],
        nodes: &[u32; TINY],
        sets: R,
    ) -> usize {
        view.multiply_out(equations.decorations(size), nodes, sets, &mut self.products);
        let columns = equations.columns_of(size, class);
        for (place, &node) in nodes[..size].iter().enumerate() {
            let row = &mut self.credits[node as usize * self.row_len..];
            for (columns, &product) in columns.iter().zip(&self.products) {
                row[usize::from(columns[place])].add(product);
            }
        }
        columns.len() * size
    }

    pub fn take(&mut self) -> Vec<R> {
        std::mem::take(&mut self.credits)
    }
}

/// What one copy of the job has credited, or several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Credits {
    /// Each vertex of the 2-core, with its node.
    pub(super) nodes: Vec<[u32; 2]>,
    /// By node, then by column, as 64-bit words.
    pub(super) words: Vec<u64>,
    wide: bool,
}

impl Credits {
    pub(in crate::census) fn new<R: Ring>(nodes: Vec<[u32; 2]>, credits: Vec<R>) -> Self {
        Self { nodes, words: R::into_words(credits), wide: R::WORDS > 1 }
    }

    pub fn merge(&mut self, other: Self) {
        if self.words.is_empty() {
            return *self = other;
        }
        let mut carry = false;
        for (at, (word, other)) in self.words.iter_mut().zip(other.words).enumerate() {
            let incoming = u64::from(carry && self.wide && at % 2 == 1);
            (*word, carry) = word.overflowing_add(other.wrapping_add(incoming));
        }
    }
}
