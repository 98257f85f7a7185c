//! From the sums of a census's jobs to every W, and so to every count.

use ethnum::U256;

use super::equations::{Equations, Unknown};
use super::job::{Sums, Width};
use crate::graph::Graph;
use crate::motif::Level;
use crate::numbers::{Count, Ring};

/// Collects the parts of a census.
pub(crate) struct Solver {
    k: usize,
    width: Width,
    parts: Vec<Sums>,
}

/// Every W in one view of the network.
pub(crate) struct Solution {
    pub(super) equations: &'static Equations,
    values: Vec<Count>,
}

impl Solver {
    pub fn new(graph: &Graph, k: usize) -> Self {
        Self { k, width: Width::needed(graph, k), parts: Vec::new() }
    }

    pub fn add(&mut self, part: Sums) {
        self.parts.push(part);
    }

    /// The whole network; then, if the jobs had regions, its 2-core and its 1-shell.
    pub fn solve(&self) -> Vec<Solution> {
        match self.width {
            Width::Bits64 => self.solve_in::<u64>(),
            Width::Bits128 => self.solve_in::<u128>(),
            Width::Bits256 => self.solve_in::<U256>(),
        }
    }

    fn solve_in<R: Ring>(&self) -> Vec<Solution> {
        let equations = Equations::of(self.k);
        let mut sums = Vec::new();
        for part in &self.parts {
            sums.resize(part.len() / R::WORDS, R::ZERO);
            sums.iter_mut()
                .zip(part.chunks(R::WORDS))
                .for_each(|(sum, words)| sum.add(R::from_words(words)));
        }
        let solve = |values: &mut [R]| {
            equations.solve(values);
            Solution { equations, values: values.iter().map(|value| value.to_count()).collect() }
        };
        sums.chunks_mut(equations.len()).map(solve).collect()
    }
}

impl Solution {
    pub(super) fn value(&self, unknown: Unknown) -> &Count {
        &self.values[usize::from(unknown)]
    }

    /// The instances of a connected graph of up to the census's size.
    pub(super) fn count(&self, size: usize, class: usize) -> Count {
        let embeddings = self.value(self.equations.layer(size).unknowns(class)[0]);
        embeddings / &u64::from(Level::of(size).symmetries[class]).into()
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
