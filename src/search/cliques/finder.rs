//! Finds the cliques of given ranks. They are ranked as the block search lists them, so a seeded
//! draw is the same by either method.
//!
//! That order is lexicographic. For each next vertex, pivoting counts the cliques that start with
//! the vertices so far, and they are skipped unless a wanted rank is among them.

use std::collections::BTreeSet;

use super::CliqueCounter;
use crate::decomposed::DecomposedGraph;
use crate::graph::bit_rows::{flip, places};
use crate::numbers::Count;

/// The order starts at the hubs, and the rows of bits for a vertex of degree d take d² / 8 bytes.
const LARGEST_DEGREE: u32 = 4096;

/// The cliques that start with the vertices taken so far.
struct Prefix {
    /// The vertices that have yet to be tried as the next one.
    candidates: Vec<u64>,
    /// The rank of the first of these cliques.
    start: Count,
    /// The rank after the last of them, once they have been counted.
    end: Option<Count>,
}

pub(crate) struct CliqueFinder {
    counter: CliqueCounter,
    prefixes: Vec<Prefix>,
}

impl CliqueFinder {
    /// Returns `None` if some vertex has too many neighbours for rows of bits.
    pub fn new(decomposed: &DecomposedGraph, k: usize) -> Option<Self> {
        let mut order = decomposed.ranked_core().original.clone();
        order.retain(|&it| decomposed.cores.coreness[it as usize] as usize >= k - 1);
        let counter = CliqueCounter::among(&decomposed.graph, order, k);
        let fits = counter.graph.vertices().all(|it| counter.graph.degree(it) <= LARGEST_DEGREE);
        fits.then(|| Self { counter, prefixes: Vec::new() })
    }

    /// Works for about `effort`. It removes each rank that it reaches from `ranks`, and calls
    /// `visit` with that clique.
    pub fn advance(
        &mut self,
        ranks: &mut BTreeSet<Count>,
        effort: u64,
        mut visit: impl FnMut(&[u32]),
    ) {
        let Self { counter, prefixes } = self;
        let deadline = counter.effort + effort;
        while counter.effort < deadline
            && let Some(rank) = ranks.first()
        {
            // The count of the latest prefix is finished first.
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
                for place in 0..counter.members.len() {
                    flip(&mut candidates, place);
                }
                prefixes.push(Prefix { candidates, start, end: None });
                continue;
            };
            // The counter's running sum gives the prefix's end. It is then set back, to count the
            // longer prefixes.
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
