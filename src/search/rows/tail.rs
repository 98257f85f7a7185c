//! Counts the images of the last two or three vertices of a search on rows, without placing them.
//!
//! These vertices are the search's *tail*. Each has a set of candidates, and each two have a
//! relation that their images must be in: a dyad, or no edge. Two vertices take one popcount for
//! each candidate of the smaller set. Three take one for each related pair of the sparsest two sets.
//!
//! Where two of the three must be apart, most pairs are. Then it is quicker to count the triples as
//! if that did not matter, and to subtract those in which the two are in conflict: joined, or the
//! same vertex. That takes one popcount for each conflict.

use std::sync::Arc;

use crate::graph::bit_rows::{BitRows, LIST_SLACK, intersect, list, vectorised};

/// Taking one more vertex of the outermost set costs about as much as this many popcounts.
pub(super) const OUTER_VERTEX: u64 = 12;
/// With a smaller set than this, choosing the best way to count costs more than it saves.
const SMALLEST_WORTH_CHOOSING: usize = 12;

/// For each two vertices `i` and `j` of a tail: row `v` has the images that `j` may take if `i`
/// takes `v`.
pub(super) type Relations = [[Option<Arc<BitRows>>; 3]; 3];

/// What the images of a tail must satisfy among themselves.
pub(super) struct Tail {
    /// The number of its vertices, 2 or 3.
    pub len: usize,
    /// These break the tail's symmetries, so each instance is met once.
    pub ordered: Relations,
    /// These do not, so each instance is met `symmetries` times.
    pub unordered: Relations,
    pub symmetries: u64,
    /// Whether each two are joined in the motif.
    pub joined: [[bool; 3]; 3],
    /// The pairs of images that two vertices without an edge cannot take.
    pub conflicts: Arc<BitRows>,
}

/// The candidates of each vertex of a tail.
#[derive(Clone, Copy)]
pub(super) struct TailSets<'a> {
    pub sets: [&'a [u64]; 3],
    pub sizes: [usize; 3],
}

/// Scratch space that lasts from one count to the next.
pub(super) struct Scratch {
    pub outer: Vec<u32>,
    pub inner: Vec<u32>,
    pub narrowed: [Vec<u64>; 2],
    /// The number of rows that have been read, which is the measure of the work.
    pub rows_read: u64,
}

impl Scratch {
    pub fn new(vertices: usize, words: usize) -> Self {
        let room = vec![0; vertices + LIST_SLACK];
        let narrowed = [vec![0; words], vec![0; words]];
        Self { outer: room.clone(), inner: room, narrowed, rows_read: 0 }
    }
}

#[inline(always)]
pub(super) fn relation(relations: &Relations, from: usize, to: usize) -> &BitRows {
    relations[from][to].as_deref().expect("each two vertices of a tail have a relation")
}

impl TailSets<'_> {
    /// The two vertices other than `third`, the one with fewer candidates first.
    #[inline(always)]
    pub fn others(&self, third: usize) -> [usize; 2] {
        let [a, b] = [(third + 1) % 3, (third + 2) % 3];
        if self.sizes[a] <= self.sizes[b] { [a, b] } else { [b, a] }
    }

    /// The number of pairs of candidates of `from` and `to` that are in a relation.
    #[inline(always)]
    pub fn pairs(&self, [from, to]: [usize; 2], related: &BitRows, scratch: &mut Scratch) -> u64 {
        scratch.rows_read += self.sizes[from] as u64;
        related.arcs_between(list(self.sets[from], &mut scratch.inner), self.sets[to])
    }
}

/// One way to count the triples of a tail.
#[derive(Clone, Copy)]
struct Way {
    /// The vertex whose images are counted last, for pairs of the other two.
    third: usize,
    /// Whether those pairs are the conflicts, whose triples are then subtracted.
    subtracts: bool,
}

vectorised! {
    /// The number of ways to give the tail its images.
    pub(super) fn count(tail: &Tail, candidates: &TailSets, scratch: &mut Scratch) -> u64 {
        if tail.len == 2 {
            let [a, b] = candidates.others(2);
            return candidates.pairs([a, b], relation(&tail.ordered, a, b), scratch);
        }
        let Way { third, subtracts } = cheapest_way(tail, candidates, scratch);
        let [a, b] = candidates.others(third);
        let relations = if subtracts { &tail.unordered } else { &tail.ordered };
        let first_pair = if subtracts { &tail.conflicts } else { relation(relations, a, b) };
        let found = triples(candidates, [a, b, third], first_pair, relations, scratch);
        if !subtracts {
            return found;
        }
        let mut with_conflicts = 0;
        let [to_a, to_b] = [a, b].map(|to| relation(relations, third, to));
        for &vertex in list(candidates.sets[third], &mut scratch.outer) {
            with_conflicts += to_a.padded_degree(vertex, candidates.sets[a])
                * to_b.padded_degree(vertex, candidates.sets[b]);
        }
        scratch.rows_read += 4 * candidates.sizes[third] as u64;
        (with_conflicts - found) / tail.symmetries
    }
}

/// Finds the cost of each way from the exact number of pairs that it would go through.
#[inline(always)]
fn cheapest_way(tail: &Tail, candidates: &TailSets, scratch: &mut Scratch) -> Way {
    let sizes = candidates.sizes;
    let largest = (0..3).max_by_key(|&vertex| sizes[vertex]).unwrap_or(0);
    let mut best = Way { third: largest, subtracts: false };
    if sizes[candidates.others(largest)[0]] < SMALLEST_WORTH_CHOOSING {
        return best;
    }
    let mut least_cost = u64::MAX;
    for third in 0..3 {
        let [a, b] = candidates.others(third);
        let outer_cost = OUTER_VERTEX * sizes[a] as u64;
        let related = candidates.pairs([a, b], relation(&tail.ordered, a, b), scratch);
        if outer_cost + related < least_cost {
            least_cost = outer_cost + related;
            best = Way { third, subtracts: false };
        }
        let fixed_cost = outer_cost + 4 * sizes[third] as u64;
        if !tail.joined[a][b] && fixed_cost < least_cost {
            let conflicts = candidates.pairs([a, b], &tail.conflicts, scratch);
            if fixed_cost + conflicts < least_cost {
                least_cost = fixed_cost + conflicts;
                best = Way { third, subtracts: true };
            }
        }
    }
    best
}

/// The triples of candidates in which `a` and `b` are in the relation `first_pair`, and the other
/// two pairs in their `relations`.
#[inline(always)]
fn triples(
    candidates: &TailSets,
    [a, b, c]: [usize; 3],
    first_pair: &BitRows,
    relations: &Relations,
    scratch: &mut Scratch,
) -> u64 {
    let Scratch { outer, inner, narrowed: [bs, cs], rows_read } = scratch;
    let [a_to_c, b_to_c, c_to_b] = [[a, c], [b, c], [c, b]].map(|[i, j]| relation(relations, i, j));
    let mut found = 0;
    for &vertex in list(candidates.sets[a], outer) {
        let b_size = intersect(bs, candidates.sets[b], first_pair.row(vertex as usize));
        let c_size = intersect(cs, candidates.sets[c], a_to_c.row(vertex as usize));
        let (fewer, more, related) =
            if b_size <= c_size { (&*bs, &*cs, b_to_c) } else { (&*cs, &*bs, c_to_b) };
        let fewest = b_size.min(c_size);
        if fewest > 0 {
            found += related.arcs_between(list(fewer, inner), more);
        }
        *rows_read += OUTER_VERTEX + fewest as u64;
    }
    found
}
