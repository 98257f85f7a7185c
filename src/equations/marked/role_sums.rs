//! The leafless sets that each node is in, by its role there.

use serde::{Deserialize, Serialize};

use super::system::{Column, MarkedEquations};
use crate::numbers::Ring;

/// A row of columns for each node, which holds the sum over its twins.
pub(crate) struct RoleSumTable<R> {
    credits: Vec<R>,
    row_len: usize,
}

impl<R: Ring> RoleSumTable<R> {
    pub fn new(nodes: usize, equations: &MarkedEquations) -> Self {
        let row_len = equations.columns;
        Self { credits: vec![R::ZERO; nodes * row_len], row_len }
    }

    #[inline]
    pub fn add(&mut self, node: u32, column: Column, sets: R) {
        self.credits[node as usize * self.row_len + usize::from(column)].add(sets);
    }

    pub fn take(&mut self) -> Vec<R> {
        std::mem::take(&mut self.credits)
    }
}

/// What one copy of the job has credited, or several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct LeaflessRoles {
    /// Each vertex of the 2-core, with its node.
    pub(super) nodes: Vec<[u32; 2]>,
    /// By node, then by column, as 64-bit words.
    pub(super) words: Vec<u64>,
    wide: bool,
}

impl LeaflessRoles {
    pub(crate) fn new<R: Ring>(nodes: Vec<[u32; 2]>, credits: Vec<R>) -> Self {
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
