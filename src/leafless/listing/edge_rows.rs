//! Counts the edges between the last two vertices by popcounts, for a census of a dense network.
//!
//! The near vertices fall into one set for each mask. The edges between two such sets take one row
//! of bits for each vertex of the smaller, where neighbour lists take one step for each edge. Every
//! twin has a bit of its own here, so that a popcount needs no weights.

use super::TwinQuotient;
use super::class_cache::MaskTable;
use super::effort;
use super::growing_set::{GrowingSet, MASKS};
use super::mask_counts::{SUPERSETS, masks_in};
use crate::graph::bit_rows::{BitRows, flip, vectorised};
use crate::job::effort::of_row;

/// Rows are taken if lists would start from at least this many nodes, and from at least one in
/// `NEAR_PER_START` of the near ones. Cases: the censuses of the suite `dense`.
const LEAST_STARTS: usize = 16;
const NEAR_PER_START: usize = 8;

pub(super) struct EdgeRows {
    rows: BitRows,
    /// The number of each node's first twin, and at the end the number of all.
    starts: Vec<u32>,
    /// The near vertices of each mask, as a list and as a set. All are empty between two bases.
    lists: [Vec<u32>; MASKS],
    sets: Vec<u64>,
    /// For the last base: two masks, and the number of edges between their vertices.
    pub found: Vec<(usize, usize, u64)>,
}

impl EdgeRows {
    pub fn new(quotient: &TwinQuotient) -> Self {
        let mut starts = vec![0];
        for twins in &quotient.twins {
            starts.push(starts[starts.len() - 1] + twins.size);
        }
        let twins_of =
            |node: u32| starts[node as usize] as usize..starts[node as usize + 1] as usize;
        let mut rows = BitRows::padded(starts[starts.len() - 1] as usize);
        for node in quotient.graph.vertices() {
            let are_joined = quotient.twins[node as usize].joined;
            for vertex in twins_of(node) {
                let row = rows.row_mut(vertex);
                for &neighbour in quotient.graph.neighbours(node) {
                    twins_of(neighbour).for_each(|other| flip(row, other));
                }
                for twin in twins_of(node).filter(|&twin| are_joined && twin != vertex) {
                    flip(row, twin);
                }
            }
        }
        let sets = vec![0; MASKS * rows.words];
        Self { rows, starts, lists: std::array::from_fn(|_| Vec::new()), sets, found: Vec::new() }
    }

    /// Whether rows are likely to beat lists for the current base. Rows pass over all near nodes.
    /// Lists start only from the neighbours of a short member, and those may be few.
    #[inline]
    pub fn are_quicker(&self, growing: &GrowingSet) -> bool {
        let near = growing.near().len();
        let starts = match growing.most_constrained() {
            Some(member) => growing.live(growing.members[member]).len(),
            None => near,
        };
        starts >= LEAST_STARTS && NEAR_PER_START * starts >= near
    }

    /// Fills `found` with the edges that could make the current base leafless. `short` is the mask
    /// of the members that need another neighbour.
    pub fn count(&mut self, growing: &mut GrowingSet, table: &MaskTable, short: usize) {
        let words = self.rows.words;
        let mut present = 0u64;
        for &node in growing.near() {
            let mask = table.mask(growing.marks[node as usize]);
            if mask == 0 {
                continue;
            }
            present |= 1 << mask;
            for vertex in self.starts[node as usize]..self.starts[node as usize + 1] {
                self.lists[mask].push(vertex);
                flip(&mut self.sets[mask * words..], vertex as usize);
            }
        }
        self.found.clear();
        let rows_read = count_between_masks(self, present, short);
        for mask in masks_in(present) {
            self.lists[mask].clear();
            self.sets[mask * words..][..words].fill(0);
        }
        growing.effort += effort::SORTED_BY_MASK * growing.near().len() as u64
            + effort::PAIR_OF_MASKS * self.found.len() as u64
            + of_row(self.starts[self.starts.len() - 1] as usize) * rows_read;
    }
}

vectorised! {
    /// Returns the number of rows that it read.
    fn count_between_masks(edges: &mut EdgeRows, present: u64, short: usize) -> u64 {
        let EdgeRows { rows, lists, sets, found, .. } = edges;
        let mut rows_read = 0;
        for first in masks_in(present) {
            let up_to_first = u64::MAX >> (63 - first);
            for second in masks_in(present & SUPERSETS[short & !first] & up_to_first) {
                let (fewer, more) = if lists[first].len() <= lists[second].len() {
                    (first, second)
                } else {
                    (second, first)
                };
                let arcs = rows.arcs_between(&lists[fewer], &sets[more * rows.words..][..rows.words]);
                found.push((first, second, if first == second { arcs / 2 } else { arcs }));
                rows_read += lists[fewer].len() as u64;
            }
        }
        rows_read
    }
}
