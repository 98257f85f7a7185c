//! Finds the cliques of given ranks, in the order in which a sweep lists them.
//!
//! That order is lexicographic. The cliques of each next vertex are counted by pivoting, and passed
//! over unless a wanted one is among them.

use std::collections::BTreeSet;

use super::CliqueCounter;
use crate::decomposed::DecomposedGraph;
use crate::numbers::Count;
use crate::search::bits::{flip, places};

/// A sweep starts at the hubs, and a hub's rows of bits take an eighth of the square of its degree.
const LARGEST_DEGREE: u32 = 4096;

/// The cliques that start with the vertices taken so far.
struct Prefix {
    /// Those that are yet to be tried as the next vertex.
    candidates: Vec<u64>,
    /// The first rank, and once they are counted the one after the last.
    start: Count,
    end: Option<Count>,
}

pub(crate) struct CliqueFinder {
    counter: CliqueCounter,
    prefixes: Vec<Prefix>,
}

impl CliqueFinder {
    /// Nothing beside too large a hub.
    pub fn new(decomposed: &DecomposedGraph, k: usize) -> Option<Self> {
        let mut order = decomposed.ranked_core().original.clone();
        order.retain(|&it| decomposed.cores.coreness[it as usize] as usize >= k - 1);
        let counter = CliqueCounter::among(&decomposed.graph, order, k);
        let fits = counter.graph.vertices().all(|it| counter.graph.degree(it) <= LARGEST_DEGREE);
        fits.then(|| Self { counter, prefixes: Vec::new() })
    }

    /// Goes on for about `effort`. It takes each rank that it finds, and shows that clique.
    pub fn advance(
        &mut self,
        ranks: &mut BTreeSet<Count>,
        effort: u64,
        mut visit: impl FnMut(&[u32]),
    ) {
        let Self { counter, prefixes } = self;
        let deadline = counter.effort + effort;
        while let Some(rank) = ranks.first().filter(|_| counter.effort < deadline) {
            if !counter.forks.is_empty() {
                counter.branch();
                continue;
            }
            counter.pop_to(prefixes.len());
            let Some(Prefix { candidates, start, end }) = prefixes.last_mut() else {
                let start = counter.sums[0].clone();
                counter.start(counter.next_first);
                counter.next_first += 1;
                let mut candidates = vec![0; counter.members.len().div_ceil(64)];
                (0..counter.members.len()).for_each(|place| flip(&mut candidates, place));
                prefixes.push(Prefix { candidates, start, end: None });
                continue;
            };
            let end =
                end.get_or_insert_with(|| std::mem::replace(&mut counter.sums[0], start.clone()));
            if rank >= end {
                counter.sums[0] = end.clone();
                prefixes.pop();
            } else if counter.taken.len() == counter.k {
                visit(&Vec::from_iter(
                    counter.taken.iter().map(|it| counter.original[it.vertex as usize]),
                ));
                ranks.pop_first();
            } else {
                let place = places(candidates).next().expect("the rank is among the prefix's");
                flip(candidates, place);
                let beside = candidates.iter().zip(counter.rows.row(place));
                let candidates = Vec::from_iter(beside.map(|(set, row)| set & row));
                counter.sets[..candidates.len()].copy_from_slice(&candidates);
                prefixes.push(Prefix { candidates, start: counter.sums[0].clone(), end: None });
                counter.push(counter.members[place], false);
                counter.enter();
            }
        }
    }
}
