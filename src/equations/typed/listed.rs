//! The sums over vertex sets that a typed listing finds, and from which the typed equations start.

use serde::{Deserialize, Serialize};

use super::{TinyMatrix, TypedCatalogue, TypedDecoration};
use crate::numbers::Count;

/// What one worker's listing found. Its classes are numbered as that worker met them.
#[derive(Serialize, Deserialize)]
pub(crate) struct ListedSums {
    /// The canonical form of each class.
    pub matrices: Vec<TinyMatrix>,
    /// The number of symmetries of each class.
    pub symmetries: Vec<u32>,
    /// The number of vertex sets in each class.
    pub sets: Vec<Count>,
    /// For each class and each decoration that is not bare, the sum of its walks over those sets.
    pub decorated: Vec<(u32, TypedDecoration, Count)>,
}

impl ListedSums {
    /// Each class that has a set, with the number of its sets.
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

    /// Adds up the workers' motifs of `k` vertices. That is the whole census if all connected sets
    /// were listed. `classes` must be new.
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
                // Class 0 is the graph with no vertex, so the first motif is class 1.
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
