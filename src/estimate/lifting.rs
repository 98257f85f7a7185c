//! Dives for a census: a connected set grows along edges drawn evenly from those that leave it.
//!
//! The chance of the set, in whichever order it came, is summed over its subsets.

use std::sync::Arc;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::job::{Diver, Hit};
use crate::decomposed::DecomposedGraph;
use crate::equations::CensusClasses;
use crate::job::effort;
use crate::motif::{DyadMatrix, MAX_TINY, members};

pub(super) struct Lifter {
    pub decomposed: Arc<DecomposedGraph>,
    pub classes: CensusClasses,
}

impl Lifter {
    /// A connected set, unless its component is too small.
    fn grow(&self, random: &mut ChaCha8Rng) -> Option<([u32; MAX_TINY], DyadMatrix<MAX_TINY>)> {
        let DecomposedGraph { graph, labels, .. } = &*self.decomposed;
        let (mut set, mut form, mut leaving) = ([0; MAX_TINY], DyadMatrix::EMPTY, [0; MAX_TINY]);
        for size in 0..self.classes.k {
            let vertex = if self.classes.k == 1 {
                random.random_range(graph.vertices())
            } else if size == 0 {
                graph.all_neighbours()
                    [random.random_range(0..graph.all_neighbours().len() as u32) as usize]
            } else {
                let mut drawn = random
                    .random_range(0..Some(leaving.iter().sum::<u32>()).filter(|&edges| edges > 0)?);
                let from = leaving.iter().position(|&edges| {
                    drawn.checked_sub(edges).map(|rest| drawn = rest).is_none()
                })?;
                let neighbours = graph.neighbours(set[from]);
                let mut draws = std::iter::repeat_with(|| {
                    neighbours[random.random_range(0..neighbours.len() as u32) as usize]
                });
                draws.find(|to| !set[..size].contains(to))?
            };
            (set[size], leaving[size]) = (vertex, graph.degree(vertex));
            (form.len, form.types[size]) = (size + 1, self.decomposed.vertex_type(vertex));
            for member in 0..size {
                if let Ok(place) = graph.neighbours(vertex).binary_search(&set[member]) {
                    let dyad = labels
                        .as_ref()
                        .map(|labels| labels.dyads[graph.span(vertex).start + place]);
                    self.classes.join(&mut form, [size, member], dyad);
                    leaving[member] -= 1;
                    leaving[size] -= 1;
                }
            }
        }
        Some((set, form))
    }

    fn chance(&self, set: &[u32], form: &DyadMatrix<MAX_TINY>) -> f64 {
        let graph = &self.decomposed.graph;
        if set.len() == 1 {
            return 1.0 / graph.len() as f64;
        }
        let rows: [u32; MAX_TINY] = std::array::from_fn(|member| form.neighbours(member));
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

impl Diver for Lifter {
    fn is_hopeless(&self) -> bool {
        let graph = &self.decomposed.graph;
        graph.len() < self.classes.k || graph.edge_count() + 1 < self.classes.k
    }

    fn dive(&mut self, random: &mut ChaCha8Rng, spent: &mut u64) -> Option<Hit> {
        let k = self.classes.k;
        let naming = if self.decomposed.labels.is_some() { 2 } else { 1 };
        *spent += naming * effort::DIVE_STEP * k as u64 + (effort::DIVE_SUBSET << k);
        let (set, form) = self.grow(random)?;
        let (class, ways) = self.classes.draw_copy(form, random)?;
        Some((class, ways / self.chance(&set[..k], &form)))
    }
}
