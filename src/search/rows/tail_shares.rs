//! Each candidate's share of the instances that a [tail](super::tail) counts, for roles.
//!
//! For two of the tail's vertices, it goes through their related pairs of candidates, and counts
//! the third by a popcount. That gives the shares of both, and of the edges between them. A second
//! such pass gives those of the third.

use super::tail::{OUTER_VERTEX, Scratch, Tail, TailSets, relation};
use crate::graph::bit_rows::{intersect, list, vectorised};

/// A vertex, and the number of the tail's instances that it is in.
type Share = (u32, u64);

/// The edges from one image in the tail to the candidates of another of its vertices.
pub(crate) struct EdgeShares {
    /// The two vertices, by their places in the tail.
    pub between: [usize; 2],
    pub from: u32,
    /// The number of entries that they take in [`TailShares::edge_ends`].
    pub len: usize,
}

#[derive(Default)]
pub(crate) struct TailShares {
    /// The number of instances.
    pub total: u64,
    /// For each vertex of the tail, its candidates that are in some instance.
    pub by_vertex: [Vec<Share>; 3],
    pub by_edge: Vec<EdgeShares>,
    /// The other ends of the edges in `by_edge`, end to end.
    pub edge_ends: Vec<Share>,
    /// Scratch space by vertex, which is all zero between two passes.
    sums: Vec<u64>,
}

vectorised! {
    /// Fills `shares`, and returns the number of instances.
    pub(super) fn share(
        tail: &Tail,
        candidates: &TailSets,
        with_edges: bool,
        scratch: &mut Scratch,
        shares: &mut TailShares,
    ) -> u64 {
        shares.sums.resize(scratch.outer.len(), 0);
        shares.by_edge.clear();
        shares.edge_ends.clear();
        // A pass is named by the vertex that it leaves out. Those whose edges are wanted must be
        // made, and of the others the cheapest come first.
        let mut passes = [(0, 2), (0, 1), (0, 0)];
        let wants_edges = |[a, b]: [usize; 2]| with_edges && tail.joined[a][b];
        if tail.len == 3 {
            for (cost, third) in &mut passes {
                let [a, b] = candidates.others(*third);
                if !wants_edges([a, b]) {
                    let pairs = candidates.pairs([a, b], relation(&tail.ordered, a, b), scratch);
                    *cost = pairs + OUTER_VERTEX * candidates.sizes[a] as u64;
                }
            }
            for at in [0, 1, 0] {
                if passes[at] > passes[at + 1] {
                    passes.swap(at, at + 1);
                }
            }
        }
        let needed = tail.len - 1;
        for (number, (cost, third)) in passes.into_iter().enumerate() {
            if number < needed || (tail.len == 3 && cost == 0) {
                let pair = candidates.others(third);
                pass(tail, candidates, pair, wants_edges(pair), scratch, shares);
            }
            if shares.total == 0 {
                break;
            }
        }
        shares.total
    }
}

/// Finds the total, and the shares of the tail's vertices `a` and `b`.
#[inline(always)]
fn pass(
    tail: &Tail,
    candidates: &TailSets,
    [a, b]: [usize; 2],
    with_edges: bool,
    scratch: &mut Scratch,
    shares: &mut TailShares,
) {
    let Scratch { outer, inner, narrowed: [bs, cs], rows_read } = scratch;
    let c = 3 - a - b;
    let a_to_b = relation(&tail.ordered, a, b);
    let to_third = tail.ordered[a][c].as_deref().zip(tail.ordered[b][c].as_deref());
    shares.total = 0;
    shares.by_vertex[a].clear();
    for &from in list(candidates.sets[a], outer) {
        *rows_read += OUTER_VERTEX;
        if let Some((a_to_c, _)) = to_third
            && intersect(cs, candidates.sets[c], a_to_c.row(from as usize)) == 0
        {
            continue;
        }
        *rows_read += 2 * intersect(bs, candidates.sets[b], a_to_b.row(from as usize)) as u64;
        let edges_before = shares.edge_ends.len();
        let mut own = 0;
        for &to in list(bs, inner) {
            let thirds = match to_third {
                Some((_, b_to_c)) => b_to_c.padded_degree(to, cs),
                None => 1,
            };
            own += thirds;
            shares.sums[to as usize] += thirds;
            if with_edges {
                shares.edge_ends.push((to, thirds));
            }
        }
        if own == 0 {
            shares.edge_ends.truncate(edges_before);
            continue;
        }
        shares.total += own;
        shares.by_vertex[a].push((from, own));
        if with_edges {
            let len = shares.edge_ends.len() - edges_before;
            shares.by_edge.push(EdgeShares { between: [a, b], from, len });
        }
    }
    shares.by_vertex[b].clear();
    for &vertex in list(candidates.sets[b], outer) {
        let sum = std::mem::take(&mut shares.sums[vertex as usize]);
        if sum > 0 {
            shares.by_vertex[b].push((vertex, sum));
        }
    }
}
