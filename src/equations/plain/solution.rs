//! From the sums over vertex sets to every W, and so to every count.

use super::system::{Equations, Unknown};
use crate::motif::Catalogue;
use crate::numbers::{Count, Ring};

/// Every W in one view of the network.
pub(crate) struct Solution {
    pub(crate) equations: &'static Equations,
    values: Vec<Count>,
}

impl Solution {
    /// Takes the sums over single vertices and leafless sets, by unknown.
    pub fn new<R: Ring>(equations: &'static Equations, sums: &mut [R]) -> Self {
        equations.solve(sums);
        Self { equations, values: sums.iter().map(|value| value.to_count()).collect() }
    }

    pub(crate) fn value(&self, unknown: Unknown) -> &Count {
        &self.values[usize::from(unknown)]
    }

    /// The instances of a connected graph of up to the census's size.
    pub(crate) fn count(&self, size: usize, class: usize) -> Count {
        let embeddings = self.value(self.equations.layer(size).unknowns(class)[0]);
        embeddings / &u64::from(Catalogue::of(size).symmetries[class]).into()
    }

    /// The connected sets of 3 to `k` vertices that have no leaf.
    pub fn leafless_sets(&self) -> Count {
        let counts = (3..=self.equations.k).flat_map(|size| {
            let layer = self.equations.layer(size);
            let classes = layer.connected.iter().filter(|&&class| layer.leaves[class].is_none());
            classes.map(move |&class| self.count(size, class))
        });
        counts.sum()
    }

    /// The classes of the census's size that occur, rising, with their counts.
    pub fn counts(&self) -> impl Iterator<Item = (usize, Count)> {
        let k = self.equations.k;
        let classes = self.equations.layer(k).connected.iter();
        classes
            .map(move |&class| (class, self.count(k, class)))
            .filter(|(_, count)| !count.is_zero())
    }
}
