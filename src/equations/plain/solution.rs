//! The solved equations of a plain census, and the counts that they give.

use super::system::{Equations, Unknown};
use crate::motif::Catalogue;
use crate::numbers::{Count, Ring};

/// The value of every unknown in one region: the whole network, its 2-core or its 1-shell.
pub(crate) struct Solution {
    pub(crate) equations: &'static Equations,
    values: Vec<Count>,
}

impl Solution {
    /// Solves the equations. `sums` has an entry for each unknown, in which those of single
    /// vertices and of leafless graphs are filled in.
    pub fn new<R: Ring>(equations: &'static Equations, sums: &mut [R]) -> Self {
        equations.solve(sums);
        Self { equations, values: sums.iter().map(|value| value.to_count()).collect() }
    }

    pub(crate) fn value(&self, unknown: Unknown) -> &Count {
        &self.values[usize::from(unknown)]
    }

    /// The number of instances of a connected graph, which may be smaller than the census's size.
    pub(crate) fn count(&self, size: usize, class: usize) -> Count {
        let embeddings = self.value(self.equations.layer(size).unknowns(class)[0]);
        embeddings / &u64::from(Catalogue::of(size).symmetries[class]).into()
    }

    /// The number of connected sets of 3 to `k` vertices that have no leaf.
    pub fn leafless_sets(&self) -> Count {
        let counts = (3..=self.equations.k).flat_map(|size| {
            let layer = self.equations.layer(size);
            let classes = layer.connected.iter().filter(|&&class| layer.leaves[class].is_none());
            classes.map(move |&class| self.count(size, class))
        });
        counts.sum()
    }

    /// Each class of the census's size that occurs, with its count, in the order of the catalogue.
    pub fn counts(&self) -> impl Iterator<Item = (usize, Count)> {
        let k = self.equations.k;
        let classes = self.equations.layer(k).connected.iter();
        classes
            .map(move |&class| (class, self.count(k, class)))
            .filter(|(_, count)| !count.is_zero())
    }
}
