//! The dives for a census. A connected set grows along edges drawn uniformly from those that leave
//! it, as in Kashtan, Itzkovitz, Milo and Alon (2004).
//!
//! The chance of the set, in whichever order it came, is found by dynamic programming over its
//! subsets. That costs O(2^k k) for k vertices.

use std::sync::Arc;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::job::{Diver, Hit};
use crate::decomposed::DecomposedGraph;
use crate::equations::CensusClasses;
use crate::job::effort;
use crate::motif::{DyadMatrix, MAX_TINY, members};

pub(super) struct SetGrower {
    pub decomposed: Arc<DecomposedGraph>,
    pub classes: CensusClasses,
}

impl SetGrower {
    /// Draws a connected set and returns it with its dyads, unless its component is too small.
    fn grow(&self, random: &mut ChaCha8Rng) -> Option<([u32; MAX_TINY], DyadMatrix<MAX_TINY>)> {
        let DecomposedGraph { graph, labels, .. } = &*self.decomposed;
        let (mut set, mut matrix) = ([0; MAX_TINY], DyadMatrix::EMPTY);
        // This counts the edges from each member that leave the set.
        let mut leaving = [0; MAX_TINY];
        for size in 0..self.classes.k {
            let vertex = if self.classes.k == 1 {
                random.random_range(graph.vertices())
            } else if size == 0 {
                let ends = graph.all_neighbours();
                ends[random.random_range(0..ends.len() as u32) as usize]
            } else {
                let edges: u32 = leaving.iter().sum();
                if edges == 0 {
                    return None;
                }
                let (mut drawn, mut from) = (random.random_range(0..edges), 0);
                while drawn >= leaving[from] {
                    drawn -= leaving[from];
                    from += 1;
                }
                let neighbours = graph.neighbours(set[from]);
                let mut draws = std::iter::repeat_with(|| {
                    neighbours[random.random_range(0..neighbours.len() as u32) as usize]
                });
                draws.find(|to| !set[..size].contains(to))?
            };
            set[size] = vertex;
            leaving[size] = graph.degree(vertex);
            matrix.len = size + 1;
            matrix.types[size] = self.decomposed.vertex_type(vertex);
            for member in 0..size {
                if let Ok(index) = graph.neighbours(vertex).binary_search(&set[member]) {
                    let dyad = labels
                        .as_ref()
                        .map(|labels| labels.dyads[graph.span(vertex).start + index]);
                    self.classes.join(&mut matrix, [size, member], dyad);
                    leaving[member] -= 1;
                    leaving[size] -= 1;
                }
            }
        }
        Some((set, matrix))
    }

    /// Returns the chance that [`Self::grow`] draws this set.
    fn chance(&self, set: &[u32], matrix: &DyadMatrix<MAX_TINY>) -> f64 {
        let graph = &self.decomposed.graph;
        if set.len() == 1 {
            return 1.0 / graph.len() as f64;
        }
        let rows: [u32; MAX_TINY] = std::array::from_fn(|member| matrix.neighbours(member));
        let (mut chances, mut leaving) = ([0.0; 1 << MAX_TINY], [0.0; 1 << MAX_TINY]);
        for (member, &vertex) in set.iter().enumerate() {
            chances[1 << member] =
                f64::from(graph.degree(vertex)) / graph.all_neighbours().len() as f64;
        }
        let all = (1 << set.len()) - 1;
        for subset in 1..all {
            let (first, rest) = (usize::trailing_zeros(subset) as usize, subset & (subset - 1));
            let inside = (rows[first] & rest as u32).count_ones();
            leaving[subset] =
                leaving[rest] + f64::from(graph.degree(set[first])) - f64::from(2 * inside);
            if chances[subset] > 0.0 {
                let per_edge = chances[subset] / leaving[subset];
                for next in members((all & !subset) as u32) {
                    chances[subset | 1 << next] +=
                        per_edge * f64::from((rows[next] & subset as u32).count_ones());
                }
            }
        }
        chances[all]
    }
}

impl Diver for SetGrower {
    fn is_hopeless(&self) -> bool {
        let graph = &self.decomposed.graph;
        graph.len() < self.classes.k || graph.edge_count() + 1 < self.classes.k
    }

    fn dive(&mut self, random: &mut ChaCha8Rng, spent: &mut u64) -> Option<Hit> {
        let k = self.classes.k;
        // A typed class takes longer to identify.
        let factor = if self.decomposed.labels.is_some() { 2 } else { 1 };
        *spent += factor * effort::DIVE_STEP * k as u64 + (effort::DIVE_SUBSET << k);
        let (set, matrix) = self.grow(random)?;
        let (class, ways) = self.classes.draw_copy(matrix, random)?;
        Some((class, ways / self.chance(&set[..k], &matrix)))
    }
}
