//! Plans the search for one split on rows: each vertex's first candidates, the matrix between each
//! two, and the tail. It takes one pass over the network's vertices for each vertex of the motif.

use std::cmp::Ordering;
use std::sync::Arc;

use super::tail::Tail;
use crate::graph::bit_rows::{BitRows, flip, padded_words};
use crate::labels::{LabelMatcher, RankedGraph, Relation, RelationRows};
use crate::motif::Motif;
use crate::search::order::{LeafGroup, Step};
use crate::search::slots::{Slot, Slots};
use crate::trees::Shape;

const LONGEST_TAIL: usize = 3;

/// What the search for one split needs to run on rows.
pub(crate) struct RowPlan {
    /// The steps, and then the counted leaves.
    pub slots: Vec<Slot>,
    /// The first slot of each group of leaves.
    pub(super) group_slots: Vec<usize>,
    /// The candidates of each slot before anything is placed, end to end.
    pub(super) first_sets: Vec<u64>,
    /// For each step, the matrix of its relation to each later slot.
    pub(super) to_later: Vec<Vec<Arc<BitRows>>>,
    pub(super) tail: Option<Tail>,
}

/// What a [`RowPlan`] is made from.
pub(crate) struct RowSource<'a> {
    pub motif: &'a Motif,
    pub ranked: &'a RankedGraph,
    pub matcher: &'a LabelMatcher,
    pub rows: &'a RelationRows,
}

impl RowSource<'_> {
    /// The matrix from one slot to another. If `is_ordered`, it breaks their symmetry too.
    fn matrix(&self, slots: &[Slot], from: usize, to: usize, is_ordered: bool) -> Arc<BitRows> {
        let (a, b) = (slots[from].vertex, slots[to].vertex);
        let relation = if self.motif.graph.adjacent(a, b) {
            Relation::Joined(self.motif.label(a, b).dyad)
        } else {
            Relation::Apart
        };
        let ordering = if is_ordered && slots[to].after >> from & 1 == 1 {
            Some(Ordering::Greater)
        } else if is_ordered && slots[from].after >> to & 1 == 1 {
            Some(Ordering::Less)
        } else {
            None
        };
        self.rows.matrix(self.ranked, self.matcher, relation, ordering)
    }

    /// The tail of the slots from `start` on.
    fn tail(&self, slots: &[Slot], start: usize) -> Tail {
        let len = slots.len() - start;
        let mut tail = Tail {
            len,
            ordered: Default::default(),
            unordered: Default::default(),
            symmetries: slots[start..].iter().map(|slot| slot.needed as u64).product(),
            joined: Default::default(),
            conflicts: self.rows.matrix(self.ranked, self.matcher, Relation::Conflict, None),
        };
        for i in 0..len {
            for j in (0..len).filter(|&j| j != i) {
                let (from, to) = (start + i, start + j);
                tail.ordered[i][j] = Some(self.matrix(slots, from, to, true));
                tail.unordered[i][j] = Some(self.matrix(slots, from, to, false));
                tail.joined[i][j] = self.motif.graph.adjacent(slots[from].vertex, slots[to].vertex);
            }
        }
        tail
    }
}

impl RowPlan {
    /// `fits(step, vertex)` says whether the step's hanging tree has a copy at the vertex. Without
    /// `has_tail`, every step is placed as it would be with lists.
    pub fn new(
        source: &RowSource,
        steps: &[Step],
        groups: &[LeafGroup],
        fits: &dyn Fn(usize, u32) -> bool,
        has_tail: bool,
    ) -> Self {
        let Slots { slots, group_slots, tail_start } = Slots::new(steps, groups, LONGEST_TAIL);
        let to_later = |step: usize| {
            (step + 1..slots.len()).map(|slot| source.matrix(&slots, step, slot, true)).collect()
        };
        Self {
            first_sets: first_sets(source, &slots, steps, fits),
            to_later: (0..steps.len()).map(to_later).collect(),
            tail: match tail_start {
                Some(start) if has_tail => Some(source.tail(&slots, start)),
                _ => None,
            },
            group_slots,
            slots,
        }
    }

    /// The number of steps before the tail, if there is one.
    #[inline]
    pub fn tail_start(&self) -> Option<usize> {
        self.tail.as_ref().map(|tail| self.slots.len() - tail.len)
    }
}

/// For each slot, the vertices that have its type, degree and coreness, and where its tree fits.
#[inline(never)]
fn first_sets(
    &RowSource { motif, ranked, .. }: &RowSource,
    slots: &[Slot],
    steps: &[Step],
    fits: &dyn Fn(usize, u32) -> bool,
) -> Vec<u64> {
    let words = padded_words(ranked.graph.len());
    let mut sets = vec![0; slots.len() * words];
    for (slot, set) in sets.chunks_mut(words).enumerate() {
        let step = steps.get(slot);
        let has_tree = step.is_some_and(|step| step.hanging != Shape::LEAF);
        for vertex in ranked.graph.vertices() {
            if slots[slot].admits(motif, ranked, vertex) && (!has_tree || fits(slot, vertex)) {
                flip(set, vertex as usize);
            }
        }
    }
    sets
}
