//! Plans the search for one split on rows: each vertex's first candidates, the matrix between each
//! two, and the tail. It takes one pass over the network's vertices for each vertex of the motif.

use std::cmp::Ordering;
use std::sync::Arc;

use super::tail::Tail;
use crate::graph::bit_rows::{BitRows, flip, padded_words};
use crate::labels::{LabelMatcher, RankedGraph, Relation, RelationRows};
use crate::motif::{Motif, members};
use crate::search::order::{LeafGroup, Step};
use crate::trees::Shape;

const LONGEST_TAIL: usize = 3;

/// A vertex of the motif that has a set of candidates: a step, or a counted leaf.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Slot {
    pub vertex: usize,
    /// The earlier slots that it is joined to.
    pub adjacent: u32,
    /// The earlier slots whose images must have lower numbers.
    after: u32,
    /// It needs this many candidates, for itself and for the symmetric slots that follow it.
    pub(super) needed: usize,
}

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
        let mut slots = Vec::from_iter(steps.iter().map(|step| Slot {
            vertex: step.vertex,
            adjacent: step.adjacent,
            after: step.after,
            needed: step.followers + 1,
        }));
        // Leaves that fit into the tail get a slot each. More are left to the leaf counter, which
        // needs only one set for each group.
        let leaves_fit = groups.iter().map(|it| it.size as usize).sum::<usize>() <= LONGEST_TAIL;
        let mut group_slots = Vec::new();
        for group in groups {
            let first = slots.len();
            group_slots.push(first);
            let own_slots = if leaves_fit { group.size as usize } else { 1 };
            for (earlier, vertex) in members(group.leaves).take(own_slots).enumerate() {
                slots.push(Slot {
                    vertex,
                    adjacent: 1 << group.step,
                    after: ((1 << earlier) - 1) << first,
                    needed: group.size as usize - earlier,
                });
            }
        }

        // A tree multiplies each image differently, so a step with one is always placed.
        let last_tree = steps.iter().rposition(|step| step.hanging != Shape::LEAF).unwrap_or(0);
        let tail_start = (last_tree + 1).max(slots.len().saturating_sub(LONGEST_TAIL));
        let has_tail = has_tail && leaves_fit && tail_start + 2 <= slots.len();
        let to_later = |step: usize| {
            (step + 1..slots.len()).map(|slot| source.matrix(&slots, step, slot, true)).collect()
        };
        Self {
            first_sets: first_sets(source, &slots, steps, fits),
            to_later: (0..steps.len()).map(to_later).collect(),
            tail: has_tail.then(|| source.tail(&slots, tail_start)),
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
        let own_type = motif.vertex_type(slots[slot].vertex);
        for vertex in ranked.graph.vertices() {
            let has_type =
                ranked.labels.as_ref().is_none_or(|it| it.types[vertex as usize] == own_type);
            let suits_step = steps.get(slot).is_none_or(|step| {
                vertex < step.before
                    && ranked.coreness[vertex as usize] >= step.coreness
                    && (step.hanging == Shape::LEAF || fits(slot, vertex))
            });
            if has_type && suits_step {
                flip(set, vertex as usize);
            }
        }
    }
    sets
}
