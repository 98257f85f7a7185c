//! Credits the [runs](super::hub_tail) of a hub's neighbours without going through them.
//!
//! A run only notes where its credit starts and ends in its list. One pass over each list later
//! turns those notes into each vertex's credit, as a prefix sum.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::hub_tail::{HubTail, MOST_LISTED, Run, SlotCandidates};
use super::role_counts::RoleAccumulator;
use crate::labels::RankedGraph;
use crate::numbers::Count;

/// The credits that wait on one list.
struct ListCredits {
    /// Holding the list keeps its address, which is its key, from being used again.
    candidates: Arc<SlotCandidates>,
    /// The motif's vertex that they play.
    playing: usize,
    /// The images that they are joined to, each with the motif's vertex that it plays.
    joined_to: Vec<(u32, usize)>,
    /// For each place in the list, the credits of the runs that start there and of those that end.
    changes: Vec<[Count; 2]>,
}

#[derive(Default)]
pub(super) struct RunCredits {
    by_list: FxHashMap<usize, ListCredits>,
    listed: usize,
}

impl RunCredits {
    /// Notes `each` for every vertex in the tail's runs.
    pub fn add(&mut self, ranked: &RankedGraph, tail: &HubTail, each: &Count) {
        for Run { candidates, range } in &tail.runs {
            let list = self.by_list.entry(Arc::as_ptr(candidates).addr()).or_insert_with(|| {
                self.listed += 1 + candidates.vertices.len();
                let in_network = |&(slot, image): &(usize, u32)| {
                    (ranked.original[image as usize], tail.slots[slot].vertex)
                };
                ListCredits {
                    candidates: Arc::clone(candidates),
                    playing: tail.slots[candidates.slot].vertex,
                    joined_to: candidates.joined_to.iter().map(in_network).collect(),
                    changes: vec![Default::default(); candidates.vertices.len() + 1],
                }
            });
            list.changes[range.start][0] += each;
            list.changes[range.end][1] += each;
        }
    }

    /// Whether they take so much memory that they should be passed on now.
    pub fn are_many(&self) -> bool {
        self.listed > MOST_LISTED
    }

    /// Passes all credits on. This must be done before the accumulator starts another variant.
    pub fn flush(&mut self, ranked: &RankedGraph, accumulator: &mut RoleAccumulator) {
        for list in std::mem::take(self).by_list.into_values() {
            let mut credit = Count::ZERO;
            for (&vertex, [starting, ending]) in list.candidates.vertices.iter().zip(&list.changes)
            {
                credit += starting;
                credit -= ending;
                let image = (ranked.original[vertex as usize], list.playing);
                accumulator.credit(image, list.joined_to.iter().copied(), &credit);
            }
        }
    }
}
