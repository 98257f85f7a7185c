//! The steps of the search where its candidates are [rows of bits](crate::search::rows).

use std::sync::Arc;

use super::Backtracker;
use crate::job::effort;
use crate::search::order::SearchOrder;
use crate::search::rows::{CandidateRows, RowPlan};

impl Backtracker {
    /// Searches for the next split on rows by this plan, or else on lists.
    pub fn use_rows(&mut self, plan: Option<&Arc<RowPlan>>) {
        self.tail_start = plan.and_then(|plan| plan.tail_start());
        self.rows = plan.map(|plan| CandidateRows::new(Arc::clone(plan), self.marks.len()));
    }

    /// Whether the search has stopped before a tail.
    #[inline]
    pub fn is_at_tail(&self) -> bool {
        self.tail_start == Some(self.image.len())
    }

    /// The number of ways to give that tail its images.
    #[inline]
    pub fn count_tail(&mut self) -> u64 {
        self.on_rows(CandidateRows::count_tail)
    }

    /// The same, and it finds each candidate's share.
    pub fn share_tail(&mut self, with_edges: bool) -> u64 {
        self.on_rows(|rows| rows.share_tail(with_edges))
    }

    /// Goes on to place the tail's steps one by one. Returns `false` if the order places no more, so
    /// that this is a placement already.
    pub fn enter_tail(&mut self, order: &SearchOrder) -> bool {
        self.list_next_step(order);
        let places_more = self.image.len() < order.placed;
        if places_more {
            self.open += 1;
        }
        places_more
    }

    /// Narrows all candidates after an image was added. Returns whether the placement can go on.
    #[inline(never)]
    pub(super) fn narrow_rows(&mut self, order: &SearchOrder) -> bool {
        let step = self.image.len() - 1;
        let image = self.image[step];
        let goes_on = self.on_rows(|rows| rows.narrow(step, image));
        self.other_effort += effort::PLACEMENT_ON_ROWS;
        if goes_on && !self.is_at_tail() {
            self.list_next_step(order);
        }
        goes_on
    }

    /// Turns the next step's set of candidates into the list that the search goes through.
    #[inline]
    fn list_next_step(&mut self, order: &SearchOrder) {
        let next = self.image.len();
        if let (Some(rows), Some(step)) = (&mut self.rows, order.steps.get(next)) {
            let candidates = rows.candidates(next, next);
            self.choices[next].replace(&candidates[..candidates.len() - step.followers]);
            self.steps += candidates.len() as u64;
        }
    }

    /// Does some work on the rows, and counts each row that it reads as one step.
    #[inline(always)]
    fn on_rows<T>(&mut self, work: impl FnOnce(&mut CandidateRows) -> T) -> T {
        let rows = self.rows.as_mut().expect("this split is searched on rows");
        let outcome = work(rows);
        let rows_read = rows.take_rows_read();
        self.steps += rows_read;
        self.other_effort += (effort::of_row(self.marks.len()) - 1) * rows_read;
        outcome
    }
}
