//! Walks the tree of branchings, on a stack of its own so that it can pause and be shared.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::estimate::Estimate;
use super::growth::{Branches, Growth, SIZE_SHIFT};
use super::quotient::Quotient;
use super::tally::Tally;
use crate::anatomy::Anatomy;
use crate::census::equations::Equations;
use crate::census::walks::Walks;
use crate::job::{Status, Tickets, Work};
use crate::motif::TINY;
use crate::numbers::{Count, Ring};

struct Frame<R> {
    branches: Branches,
    /// How many sets of vertices the set of classes stands for.
    weight: R,
}

pub(in crate::census) struct Lister<R> {
    growth: Growth,
    tally: Tally<R>,
    frames: Vec<Frame<R>>,
    /// A class, and how many of its twins are to join next.
    pending: Option<(u32, u32)>,
    next_first: usize,
    /// The size at which the last two vertices are counted.
    largest: usize,
    /// Sets of up to this size take tickets, so that even one hub's work is shared.
    shared: usize,
    /// By the size of a class of twins.
    binomials: FxHashMap<u32, [R; TINY + 1]>,
    estimate: Estimate,
}

impl<R: Ring> Lister<R> {
    pub fn new(anatomy: &Anatomy, equations: &'static Equations, views: &[Walks<R>]) -> Self {
        let quotient = Rc::new(Quotient::new(anatomy));
        Self {
            tally: Tally::new(equations, &quotient, views),
            growth: Growth::new(quotient),
            frames: Vec::new(),
            pending: None,
            next_first: 0,
            largest: equations.k - 2,
            shared: equations.k.saturating_sub(3).clamp(1, 4),
            binomials: FxHashMap::default(),
            estimate: Estimate::default(),
        }
    }

    pub fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let deadline = self.growth.effort + effort;
        while self.growth.effort < deadline {
            let Some((class, copies)) = self.pending.take().or_else(|| self.next_class()) else {
                return Status::Done;
            };
            let before = self.growth.stage().size;
            let ours = if before < self.shared { tickets.claim() } else { Some(true) };
            let Some(ours) = ours else {
                self.pending = Some((class, copies));
                return Status::NeedsTickets;
            };
            if ours || before + (copies as usize) < self.shared {
                self.enter(class, copies, ours);
            } else {
                self.plan_more_twins(class, copies);
            }
        }
        Status::Working
    }

    #[inline]
    fn next_class(&mut self) -> Option<(u32, u32)> {
        while let Some(frame) = self.frames.last_mut() {
            if let Some(class) = self.growth.next_branch(&mut frame.branches) {
                return Some((class, 1));
            }
            self.growth.release(&frame.branches);
            self.frames.pop();
            self.leave();
            if self.pending.is_some() {
                return self.pending.take();
            }
        }
        let first = *self.growth.quotient.firsts.get(self.next_first)?;
        self.next_first += 1;
        self.growth.remove_through(first);
        Some((first, 1))
    }

    #[inline]
    fn twins(&self, class: u32) -> u32 {
        self.growth.marks[class as usize] >> SIZE_SHIFT
    }

    #[inline]
    fn enter(&mut self, class: u32, copies: u32, ours: bool) {
        let twins = self.twins(class);
        let mut weight = self.frames.last().map_or(R::ONE, |frame| frame.weight);
        self.growth.push(class, copies);
        let is_largest = self.growth.stage().size == self.largest;
        let mut with_more_twins = None;
        if twins > 1 {
            let row = |chosen| R::from_count(&Count::binomial(twins.into(), chosen as u64));
            let ways = self.binomials.entry(twins).or_insert_with(|| std::array::from_fn(row));
            let with = |more: usize| weight.times(ways[copies as usize + more]);
            with_more_twins = (is_largest && twins > copies).then(|| [with(1), with(2)]);
            weight = with(0);
        }
        if ours && self.growth.stage().short() == 0 {
            self.tally.add_set(&mut self.growth, weight);
        }
        if is_largest {
            self.tally.add_completions(&mut self.growth, weight, with_more_twins);
            self.leave();
        } else {
            self.frames.push(Frame { branches: self.growth.branches(), weight });
        }
    }

    #[inline]
    fn leave(&mut self) {
        let left = self.growth.pop();
        self.plan_more_twins(left.class, left.copies);
    }

    #[inline]
    fn plan_more_twins(&mut self, class: u32, copies: u32) {
        let room = self.largest - self.growth.stage().size;
        self.pending = (copies < self.twins(class).min(room as u32)).then_some((class, copies + 1));
    }

    pub fn work(&mut self) -> Work {
        let total = self.estimate.refine(&self.growth, &mut self.tally, self.largest);
        Work { done: self.growth.effort as f64, total }
    }

    /// Each view's sums over the leafless sets, by unknown.
    pub fn take_sums(&mut self) -> Vec<Vec<R>> {
        self.tally.take_sums()
    }
}
