//! For each vertex, the sums over the leafless sets in which it plays each role. The marked
//! equations start from these.

use serde::{Deserialize, Serialize};

use super::system::{Column, MarkedEquations};
use crate::numbers::Ring;

/// The sums while they are being added up. There is a row for each *node*, which is a class of
/// twins, and it holds the total over those twins.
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

/// The finished sums of one worker, or of several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct LeaflessRoles {
    /// Each vertex of the 2-core, with its node.
    pub(super) nodes: Vec<[u32; 2]>,
    /// The sums by node and then by column, as 64-bit words with the lowest first.
    pub(super) words: Vec<u64>,
    /// Whether each sum takes two words.
    wide: bool,
}

impl LeaflessRoles {
    pub(crate) fn new<R: Ring>(nodes: Vec<[u32; 2]>, credits: Vec<R>) -> Self {
        Self { nodes, words: R::into_words(credits), wide: R::WORDS > 1 }
    }

    /// Adds another worker's sums. All workers number their nodes alike.
    pub fn merge(&mut self, other: Self) {
        if self.words.is_empty() {
            *self = other;
            return;
        }
        let mut carry = false;
        for (at, (word, other)) in self.words.iter_mut().zip(other.words).enumerate() {
            let incoming = u64::from(carry && self.wide && at % 2 == 1);
            (*word, carry) = word.overflowing_add(other.wrapping_add(incoming));
        }
    }
}
