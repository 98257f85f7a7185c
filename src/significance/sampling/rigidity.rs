//! Decides exactly whether the chain has any move at the real network.
//!
//! Nearly every network shows a switch among its first few edges. Otherwise each class of edges is
//! split into stars, and every two stars are compared. That costs the class's edges times its
//! number of stars, and twins count as one star.

use super::edges::Edge;
use super::ensemble::Ensemble;
use crate::decomposed::DecomposedGraph;
use crate::labels::NULL_DYAD;
use crate::numbers::random::mix;
use crate::tables::{Numbering, sort};

/// Whether some switch, exchange or reversal can be made.
pub(crate) fn can_switch(ensemble: &Ensemble) -> bool {
    let classes = || ensemble.moving.chunk_by(|a, b| a.class == b.class);
    if classes().any(|edges| has_obvious_switch(ensemble, edges)) {
        return true;
    }
    if ensemble.real.labels.is_none() && ensemble.real.sides.is_none() {
        return !is_threshold_graph(ensemble.real.graph.len(), &ensemble.moving);
    }
    let hashes = neighbourhood_hashes(&ensemble.real);
    classes().any(|edges| {
        let [at_tails, at_heads] = [0, 1].map(|end| Stars::new(ensemble, edges, end, &hashes));
        std::cmp::min_by_key(at_tails, at_heads, |stars| stars.all.len()).have_move()
    })
}

/// Tries each edge in the first half of a class with one in the second half.
fn has_obvious_switch(ensemble: &Ensemble, edges: &[Edge]) -> bool {
    let is_free = |from, to| from != to && ensemble.dyad(from, to) == NULL_DYAD;
    let mut pairs = edges.iter().zip(&edges[edges.len() / 2..]);
    pairs.any(|(&Edge { ends: [a, b], .. }, &Edge { ends: [c, d], .. })| {
        is_free(a, d) && is_free(c, b)
    })
}

/// A plain graph has no switch exactly if it is a threshold graph: one that is emptied by taking
/// off vertices that are joined to none of the rest, or to all of it.
fn is_threshold_graph(vertices: usize, edges: &[Edge]) -> bool {
    let mut degrees = vec![0_u32; vertices];
    for end in edges.iter().flat_map(|edge| edge.ends) {
        degrees[end as usize] += 1;
    }
    sort(&mut degrees, PartialOrd::lt);
    let (mut left, mut dominating) = (&degrees[..], 0);
    loop {
        left = match left {
            [] => return true,
            [lowest, rest @ ..] if *lowest == dominating => rest,
            [rest @ .., highest] if *highest == dominating + rest.len() as u32 => {
                dominating += 1;
                rest
            }
            _ => return false,
        };
    }
}

/// Returns a hash of each vertex's neighbours and the dyads to them. Twins have the same.
fn neighbourhood_hashes(network: &DecomposedGraph) -> Vec<u64> {
    let mut hashes = vec![0_u64; network.graph.len()];
    for (arc, [from, to]) in network.graph.arcs().enumerate() {
        let dyad = network.labels.as_ref().map_or(0, |labels| labels.dyads[arc]);
        let hash = &mut hashes[from as usize];
        *hash = hash.wrapping_add(mix((u64::from(to) + 1) << 8 | u64::from(dyad)));
    }
    hashes
}

/// The edges of one class at one vertex.
struct Star {
    centre: u32,
    leaves: Vec<u32>,
}

/// The edges of one class, grouped by one of their two ends.
struct Stars<'a> {
    ensemble: &'a Ensemble,
    /// The end of the edges that is at the centres: 0 or 1.
    end: usize,
    own_dyad: u8,
    can_turn: bool,
    /// Twins allow the same moves, and none with each other, so only the first of them has a star.
    all: Vec<Star>,
}

impl<'a> Stars<'a> {
    fn new(ensemble: &'a Ensemble, edges: &[Edge], end: usize, hashes: &[u64]) -> Self {
        let class = edges[0].class;
        let centre_ends = if class.is_symmetric() { 0..2 } else { end..end + 1 };
        let (mut numbers, mut all) = (Numbering::default(), Vec::new());
        for edge in edges {
            for end in centre_ends.clone() {
                let centre = edge.ends[end];
                let number = numbers.number(0, hashes[centre as usize]) as usize;
                if number == all.len() {
                    all.push(Star { centre, leaves: Vec::new() });
                }
                if all[number].centre == centre {
                    all[number].leaves.push(edge.ends[1 - end]);
                }
            }
        }
        Self { ensemble, end, own_dyad: class.dyads[0], can_turn: class.can_turn(), all }
    }

    /// Returns the dyad that stands where an edge of this class from `centre` to `leaf` would.
    fn dyad(&self, centre: u32, leaf: u32) -> u8 {
        if self.end == 0 {
            self.ensemble.dyad(centre, leaf)
        } else {
            self.ensemble.dyad(leaf, centre)
        }
    }

    fn have_move(&self) -> bool {
        self.all.iter().enumerate().any(|(index, one)| {
            self.all[..index].iter().any(|other| {
                self.can_trade_leaves(one, other)
                    || self.can_reverse_cycle(one, other)
                    || self.can_reverse_cycle(other, one)
            })
        })
    }

    /// Two centres can trade a leaf each if both new pairs hold the same dyad, other than their
    /// own. With the null dyad that is a switch, and with any other an exchange.
    fn can_trade_leaves(&self, one: &Star, other: &Star) -> bool {
        let mut is_met = [false; 256];
        for &leaf in one.leaves.iter().filter(|&&leaf| leaf != other.centre) {
            is_met[usize::from(self.dyad(other.centre, leaf))] = true;
        }
        is_met[usize::from(self.own_dyad)] = false;
        let mut leaves = other.leaves.iter().filter(|&&leaf| leaf != one.centre);
        leaves.any(|&leaf| is_met[usize::from(self.dyad(one.centre, leaf))])
    }

    /// Whether a directed cycle of three runs from one centre through the other, and can turn
    /// round.
    fn can_reverse_cycle(&self, one: &Star, other: &Star) -> bool {
        let is_reversible = |from, to| {
            let is_blocked = self.ensemble.moves_single_arcs() && self.dyad(to, from) != NULL_DYAD;
            self.dyad(from, to) == self.own_dyad && !is_blocked
        };
        let (a, b) = (one.centre, other.centre);
        self.can_turn
            && is_reversible(a, b)
            && other.leaves.iter().any(|&c| is_reversible(b, c) && is_reversible(c, a))
    }
}
