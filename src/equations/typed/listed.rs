//! The sums over vertex sets that the typed equations start from.

use serde::{Deserialize, Serialize};

use super::{TinyMatrix, TypedCatalogue, TypedDecoration};
use crate::numbers::Count;

/// What one listing found.
#[derive(Serialize, Deserialize)]
pub(crate) struct ListedSums {
    /// The form of each class that was met, and the number of its symmetries.
    pub matrices: Vec<TinyMatrix>,
    pub symmetries: Vec<u32>,
    /// By class: its sets.
    pub sets: Vec<Count>,
    /// A class, a decoration with some edge, and the sum of its walks.
    pub decorated: Vec<(u32, TypedDecoration, Count)>,
}

impl ListedSums {
    /// The classes that have sets, with their number.
    pub fn occurring(&self) -> impl Iterator<Item = (usize, &Count)> {
        self.sets.iter().enumerate().filter(|(_, sets)| !sets.is_zero())
    }

    #[inline(never)]
    pub fn leafless_sets(&self) -> Count {
        let is_leafless = |matrix: &TinyMatrix| {
            matrix.plain().0[..matrix.len].iter().all(|row| row.count_ones() >= 2)
        };
        let leafless = self.occurring().filter(|&(class, _)| is_leafless(&self.matrices[class]));
        leafless.fold(Count::ZERO, |sum, (_, sets)| sum + sets)
    }

    /// The motifs of `k` vertices, where all connected sets were listed.
    pub fn largest(
        parts: &[Self],
        mut classes: TypedCatalogue,
        k: usize,
    ) -> Vec<(TinyMatrix, Count)> {
        let mut motifs: Vec<(TinyMatrix, Count)> = Vec::new();
        for listed in parts {
            for (class, sets) in
                listed.occurring().filter(|&(class, _)| listed.matrices[class].len == k)
            {
                let matrix = &listed.matrices[class];
                // The empty graph is the first class.
                match motifs.get_mut(classes.number(matrix, listed.symmetries[class]) as usize - 1)
                {
                    Some((_, count)) => *count += sets,
                    None => motifs.push((*matrix, sets.clone())),
                }
            }
        }
        motifs
    }
}
