//! The search's candidates as rows of bits, for dense networks.
//!
//! This replaces the loop over all vertices in `paper::isomorphic_extensions`, where lists are slow.
//! With neighbour lists, the search finds one step's candidates when it reaches that step. With
//! rows, every vertex of the motif that is not placed keeps its candidates as a set. Each new image
//! narrows them all, by one intersection each, and an empty one ends the branch at once. The last
//! two or three vertices are not placed but [counted](tail).
//!
//! The search itself is the same, and meets the same placements in the same order. So a seed draws
//! the same instances with either.

mod plan;
mod tail;
mod tail_shares;

use std::sync::Arc;

pub(crate) use plan::{RowPlan, RowSource};
use tail::{Scratch, Tail, TailSets};
pub(crate) use tail_shares::TailShares;

use super::leaves::LeafCandidate;
use crate::graph::bit_rows::{intersect, list, padded_words, vectorised};

/// The candidates of every slot of a plan, at every depth of the search.
pub(crate) struct CandidateRows {
    pub plan: Arc<RowPlan>,
    /// The shares of the current tail, if they were asked for.
    pub shares: TailShares,
    sets: SetStack,
    scratch: Scratch,
}

/// One set for each slot after each step.
struct SetStack {
    words: usize,
    slots: usize,
    bits: Vec<u64>,
    /// The size of each slot's set after the latest step.
    sizes: Vec<usize>,
}

impl SetStack {
    /// The candidates of a slot once `placed` steps are placed.
    #[inline(always)]
    fn set(&self, placed: usize, slot: usize) -> &[u64] {
        &self.bits[((placed - 1) * self.slots + slot) * self.words..][..self.words]
    }

    /// A plan's tail with its candidates. The steps before it must be the last that were placed.
    #[inline(always)]
    fn of_tail<'a>(&'a self, plan: &'a RowPlan) -> (&'a Tail, TailSets<'a>) {
        let tail = plan.tail.as_ref().expect("only a plan with a tail stops at it");
        let start = self.slots - tail.len;
        let mut candidates = TailSets { sets: [&[]; 3], sizes: [0; 3] };
        for at in 0..tail.len {
            candidates.sets[at] = self.set(start, start + at);
            candidates.sizes[at] = self.sizes[start + at];
        }
        (tail, candidates)
    }
}

impl CandidateRows {
    pub fn new(plan: Arc<RowPlan>, vertices: usize) -> Self {
        let words = padded_words(vertices);
        let slots = plan.slots.len();
        let bits = vec![0; plan.to_later.len() * slots * words];
        Self {
            plan,
            shares: TailShares::default(),
            sets: SetStack { words, slots, bits, sizes: vec![0; slots] },
            scratch: Scratch::new(vertices, words),
        }
    }

    /// The number of rows that have been read since this was last called.
    #[inline]
    pub fn take_rows_read(&mut self) -> u64 {
        std::mem::take(&mut self.scratch.rows_read)
    }

    /// Narrows the later slots' candidates to those that suit the image of `step`. Returns whether
    /// each still has enough.
    #[inline]
    pub fn narrow(&mut self, step: usize, image: u32) -> bool {
        // Each intersection is written too, which costs about as much as a second row.
        self.scratch.rows_read += 2 * self.plan.to_later[step].len() as u64;
        narrow(&self.plan, step, image, &mut self.sets)
    }

    /// The candidates of a slot once `placed` steps are placed, in rising order.
    #[inline]
    pub fn candidates(&mut self, placed: usize, slot: usize) -> &[u32] {
        list_members(self.sets.set(placed, slot), &mut self.scratch.outer)
    }

    /// Adds the candidates of every group of counted leaves. All steps must be placed.
    pub fn add_leaf_candidates(&mut self, candidates: &mut Vec<LeafCandidate>) {
        for group in 0..self.plan.group_slots.len() {
            let vertices = self.candidates(self.plan.to_later.len(), self.plan.group_slots[group]);
            candidates.extend(vertices.iter().map(|&vertex| LeafCandidate { vertex, group }));
        }
    }

    /// The number of ways to end the current placement, which must reach up to the tail.
    #[inline]
    pub fn count_tail(&mut self) -> u64 {
        let (tail, sets) = self.sets.of_tail(&self.plan);
        tail::count(tail, &sets, &mut self.scratch)
    }

    /// The same, and it fills [`Self::shares`].
    pub fn share_tail(&mut self, with_edges: bool) -> u64 {
        let (tail, sets) = self.sets.of_tail(&self.plan);
        tail_shares::share(tail, &sets, with_edges, &mut self.scratch, &mut self.shares)
    }
}

vectorised! {
    fn narrow(plan: &RowPlan, step: usize, image: u32, stack: &mut SetStack) -> bool {
        let SetStack { words, slots, bits, sizes } = stack;
        let (earlier, sets) = bits.split_at_mut(step * *slots * *words);
        let before = match step {
            0 => &plan.first_sets,
            _ => &earlier[(step - 1) * *slots * *words..],
        };
        for (slot, matrix) in (step + 1..).zip(&plan.to_later[step]) {
            let span = slot * *words..(slot + 1) * *words;
            let allowed = matrix.row(image as usize);
            sizes[slot] = intersect(&mut sets[span.clone()], &before[span], allowed);
            if sizes[slot] < plan.slots[slot].needed {
                return false;
            }
        }
        true
    }
}

vectorised! {
    fn list_members<'a>(set: &[u64], room: &'a mut [u32]) -> &'a [u32] {
        list(set, room)
    }
}
