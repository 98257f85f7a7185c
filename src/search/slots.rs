//! The steps and the counted leaves of a search as one list, whose end can be counted as a *tail*.

use super::order::{LeafGroup, Step};
use crate::labels::RankedGraph;
use crate::motif::{Motif, members};
use crate::trees::Shape;

/// A vertex of the motif that needs an image in the 2-core: a step, or a counted leaf.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Slot {
    pub vertex: usize,
    /// The earlier slots that it is joined to.
    pub adjacent: u32,
    /// The earlier slots whose images must have lower numbers.
    pub after: u32,
    /// It needs this many candidates, for itself and for the symmetric slots that follow it.
    pub needed: usize,
    /// The bounds of [`Step::before`] and [`Step::coreness`].
    before: u32,
    coreness: u32,
}

impl Slot {
    /// Whether a vertex has the slot's degree, coreness and type.
    #[inline]
    pub fn admits(&self, motif: &Motif, ranked: &RankedGraph, vertex: u32) -> bool {
        let own_type = motif.vertex_type(self.vertex);
        vertex < self.before
            && ranked.coreness[vertex as usize] >= self.coreness
            && ranked.labels.as_ref().is_none_or(|it| it.types[vertex as usize] == own_type)
    }
}

pub(super) struct Slots {
    /// The steps, and then the leaves.
    pub slots: Vec<Slot>,
    /// The first slot of each group of leaves.
    pub group_slots: Vec<usize>,
    /// The number of slots before the tail. It is `None` unless a tail of two or more is possible.
    pub tail_start: Option<usize>,
}

impl Slots {
    pub fn new(steps: &[Step], groups: &[LeafGroup], longest_tail: usize) -> Self {
        let mut slots = Vec::from_iter(steps.iter().map(|step| Slot {
            vertex: step.vertex,
            adjacent: step.adjacent,
            after: step.after,
            needed: step.followers + 1,
            before: step.before,
            coreness: step.coreness,
        }));
        // Leaves that fit into the tail get a slot each. More are left to the leaf counter, which
        // needs only one slot for each group.
        let leaves_fit = groups.iter().map(|it| it.size as usize).sum::<usize>() <= longest_tail;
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
                    before: u32::MAX,
                    coreness: 0,
                });
            }
        }
        // A tree multiplies each image differently, so a step with one is always placed.
        let last_tree = steps.iter().rposition(|step| step.hanging != Shape::LEAF).unwrap_or(0);
        let start = (last_tree + 1).max(slots.len().saturating_sub(longest_tail));
        let has_tail = leaves_fit && start + 2 <= slots.len();
        Self { slots, group_slots, tail_start: has_tail.then_some(start) }
    }
}
