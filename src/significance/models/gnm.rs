//! G(n, m), with so many pairs of each link between each two types as the network has.
//! The edges must stand by sort.

use std::collections::BTreeMap;

use rand::RngExt;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashSet;

use super::edges::{Edge, colour};
use crate::decomposed::DecomposedGraph;

/// The vertices of each colour.
struct Colours(BTreeMap<u16, Vec<u32>>);

impl Colours {
    fn new(decomposed: &DecomposedGraph) -> Self {
        let mut members: BTreeMap<u16, Vec<u32>> = BTreeMap::new();
        decomposed
            .graph
            .vertices()
            .for_each(|vertex| members.entry(colour(decomposed, vertex)).or_default().push(vertex));
        Self(members)
    }

    fn pair_count(&self, [first, second]: [u16; 2]) -> u64 {
        let (m, n) = (self.0[&first].len() as u64, self.0[&second].len() as u64);
        if first == second { n * (n - 1) / 2 } else { m * n }
    }

    fn pair(&self, [first, second]: [u16; 2], number: u64) -> [u32; 2] {
        let (lows, highs) = (&self.0[&first], &self.0[&second]);
        let (low, high) = if first == second {
            let high = (1 + 8 * number).isqrt().div_ceil(2);
            (number - high * (high - 1) / 2, high)
        } else {
            (number % lows.len() as u64, number / lows.len() as u64)
        };
        [lows[low as usize], highs[high as usize]]
    }
}

fn same_colours(a: &Edge, b: &Edge) -> bool {
    a.sort.colours == b.sort.colours
}

fn can_turn(edge: &Edge) -> bool {
    edge.sort.has_like_ends() && !edge.sort.is_symmetric()
}

pub(super) fn is_rigid(decomposed: &DecomposedGraph, edges: &[Edge]) -> bool {
    let colours = Colours::new(decomposed);
    edges.chunk_by(same_colours).all(|block| {
        block.len() as u64 == colours.pair_count(block[0].sort.colours)
            && block.iter().all(|edge| edge.sort == block[0].sort && !can_turn(edge))
    })
}

pub(super) fn draw(
    decomposed: &DecomposedGraph,
    mut edges: Vec<Edge>,
    random: &mut ChaCha8Rng,
) -> Vec<Edge> {
    let colours = Colours::new(decomposed);
    for block in edges.chunk_by_mut(same_colours) {
        if block[0].sort != block[block.len() - 1].sort {
            block.shuffle(random);
        }
        // Floyd's sampling of distinct pairs is as quick for a dense network as for a sparse one.
        let (pairs, mut chosen) = (colours.pair_count(block[0].sort.colours), FxHashSet::default());
        for (last, edge) in (pairs - block.len() as u64..).zip(block) {
            let drawn = random.random_range(0..=last);
            let pair = if chosen.contains(&drawn) { last } else { drawn };
            chosen.insert(pair);
            edge.ends = colours.pair(edge.sort.colours, pair);
            if can_turn(edge) && random.random() {
                edge.ends.reverse();
            }
        }
    }
    edges
}
