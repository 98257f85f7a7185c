//! The depth-first search of the listing. It keeps a stack of its own, so that it can pause and
//! workers can share it.

use std::rc::Rc;

use super::forecast::probe_round;
use super::growing_set::{Branches, GrowingSet, SIZE_SHIFT};
use super::{Recorder, TwinQuotient};
use crate::job::effort::FIRST_LISTING_PROBES;
use crate::job::{Job, Status, Tickets, Work};
use crate::motif::MAX_TINY;
use crate::numbers::{Count, Ring};
use crate::probes::Probes;
use crate::tables::Numbering;

/// One level of the search.
struct Frame<R> {
    branches: Branches,
    /// How many sets of vertices the set of nodes stands for.
    weight: R,
}

pub(crate) struct Lister<R, T> {
    growing: GrowingSet,
    recorder: T,
    frames: Vec<Frame<R>>,
    /// The node that is to join next, and with how many of its twins, if that is already decided.
    pending: Option<(u32, u32)>,
    /// The place in the quotient's `firsts` of the next node to start from.
    next_first: usize,
    /// The size of a base.
    largest: usize,
    /// A set of up to this size is a piece of work with a ticket, so that even one hub's work is
    /// shared.
    shared: usize,
    /// This numbers the distinct sizes of nodes, and `binomials` has a row of Pascal's triangle for
    /// each.
    sizes: Numbering,
    binomials: Vec<[R; MAX_TINY + 1]>,
    probes: Probes,
}

impl<R: Ring, T: Recorder<Number = R>> Lister<R, T> {
    /// Starts to list the leafless sets of up to `k` vertices, for `k` from 3 to 8.
    pub fn new(quotient: TwinQuotient, k: usize, recorder: T) -> Self {
        Self {
            recorder,
            growing: GrowingSet::new(Rc::new(quotient)),
            frames: Vec::new(),
            pending: None,
            next_first: 0,
            largest: k - 2,
            shared: k.saturating_sub(3).clamp(1, 4),
            sizes: Numbering::default(),
            binomials: Vec::new(),
            probes: Probes::default(),
        }
    }

    /// Backtracks to the next open branch, and returns its node and how many of its twins join.
    /// Returns `None` at the end of the listing.
    #[inline]
    fn next_node(&mut self) -> Option<(u32, u32)> {
        while let Some(frame) = self.frames.last_mut() {
            if let Some(node) = self.growing.next_branch(&mut frame.branches) {
                return Some((node, 1));
            }
            self.growing.release(&frame.branches);
            self.frames.pop();
            self.leave();
            if self.pending.is_some() {
                return self.pending.take();
            }
        }
        let first = *self.growing.quotient.firsts.get(self.next_first)?;
        self.next_first += 1;
        self.growing.remove_through(first);
        Some((first, 1))
    }

    #[inline]
    fn twins(&self, node: u32) -> u32 {
        self.growing.marks[node as usize] >> SIZE_SHIFT
    }

    #[inline(never)]
    fn binomials(&mut self, twins: u32) -> &[R; MAX_TINY + 1] {
        let row = self.sizes.number(twins, 0) as usize;
        if row == self.binomials.len() {
            let ways = |chosen| R::from_count(&Count::binomial(twins.into(), chosen as u64));
            self.binomials.push(std::array::from_fn(ways));
        }
        &self.binomials[row]
    }

    /// Adds twins of a node to the set, and records the set if it is leafless and `ours`. A base is
    /// completed and left at once.
    #[inline]
    fn enter(&mut self, node: u32, copies: u32, ours: bool) {
        let twins = self.twins(node);
        let mut weight = self.frames.last().map_or(R::ONE, |frame| frame.weight);
        self.growing.push(node, copies);
        let is_largest = self.growing.stage().size == self.largest;
        let mut with_more_twins = None;
        if twins > 1 {
            let ways = self.binomials(twins);
            let with = |more: usize| weight.times(ways[copies as usize + more]);
            with_more_twins = (is_largest && twins > copies).then(|| [with(1), with(2)]);
            weight = with(0);
        }
        if ours && self.growing.stage().short() == 0 {
            self.recorder.add_set(&mut self.growing, weight);
        }
        if is_largest {
            self.recorder.add_completions(&mut self.growing, weight, with_more_twins);
            self.leave();
        } else {
            self.frames.push(Frame { branches: self.growing.branches(), weight });
        }
    }

    /// Takes the node that joined last out of the set.
    #[inline]
    fn leave(&mut self) {
        let left = self.growing.pop();
        self.plan_more_twins(left.node, left.copies);
    }

    /// After a branch with some twins of a node, the next branch has one more of them, if there is
    /// one and it fits.
    #[inline]
    fn plan_more_twins(&mut self, node: u32, copies: u32) {
        let room = self.largest - self.growing.stage().size;
        self.pending = (copies < self.twins(node).min(room as u32)).then_some((node, copies + 1));
    }
}

impl<R: Ring, T: Recorder<Number = R>> Job for Lister<R, T> {
    type Part = T::Record;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        if self.recorder.is_full() {
            return Status::Done;
        }
        let deadline = self.growing.effort + effort;
        while self.growing.effort < deadline {
            let Some((node, copies)) = self.pending.take().or_else(|| self.next_node()) else {
                return Status::Done;
            };
            let before = self.growing.stage().size;
            let ours = if before < self.shared { tickets.claim() } else { Some(true) };
            let Some(ours) = ours else {
                self.pending = Some((node, copies));
                return Status::NeedsTickets;
            };
            // A small set of another worker is still entered, since the sets below it have tickets
            // of their own.
            if ours || before + (copies as usize) < self.shared {
                self.enter(node, copies, ours);
            } else {
                self.plan_more_twins(node, copies);
            }
        }
        Status::Working
    }

    fn work(&mut self) -> Work {
        let run_round =
            |random| probe_round(&self.growing, &mut self.recorder, self.largest, random);
        let total = self.probes.refine(FIRST_LISTING_PROBES, self.growing.effort, run_round);
        Work { done: self.growing.effort as f64, total }
    }

    /// This may be called only once the listing is done.
    fn take(&mut self) -> Option<T::Record> {
        Some(self.recorder.take())
    }
}
