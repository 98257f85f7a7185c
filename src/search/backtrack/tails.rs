//! The steps of the search where its candidates are [rows of bits](crate::search::rows), or where
//! its last two vertices are counted [beside a huge hub](crate::search::hub_tail). Either stops
//! before a *tail* of vertices, which it counts at once.

use std::sync::Arc;

use super::Backtracker;
use crate::job::effort;
use crate::labels::RankedGraph;
use crate::search::hub_tail::HubTail;
use crate::search::order::SearchOrder;
use crate::search::rows::{CandidateRows, RowPlan};

impl Backtracker {
    /// Gets ready for the next split, which is searched for on rows if it has a plan for them.
    pub fn start_split(&mut self, plan: Option<&Arc<RowPlan>>, hub_tail: Option<HubTail>) {
        self.tail_start = plan.and_then(|plan| plan.tail_start());
        self.rows = plan.map(|plan| CandidateRows::new(Arc::clone(plan), self.marks.len()));
        self.hub_tail = hub_tail.map(Box::new);
    }

    /// Whether the search on lists is to stop at the current images, for a tail beside a hub.
    #[inline]
    pub(super) fn stops_beside_hub(&mut self, ranked: &RankedGraph) -> bool {
        if let Some(tail) = &mut self.hub_tail
            && tail.start == self.image.len()
        {
            self.tail_start = tail.pays(ranked, &self.image).then_some(tail.start);
            return self.tail_start.is_some();
        }
        false
    }

    /// Whether the search has stopped before a tail.
    #[inline]
    pub fn is_at_tail(&self) -> bool {
        self.tail_start == Some(self.image.len())
    }

    /// The number of ways to give that tail its images.
    #[inline]
    pub fn count_tail(&mut self, ranked: &RankedGraph) -> u64 {
        let Some(tail) = &mut self.hub_tail else { return self.on_rows(CandidateRows::count_tail) };
        let endings = tail.count(ranked, &self.image);
        self.other_effort += std::mem::take(&mut tail.effort);
        self.steps += tail.runs.len() as u64;
        endings
    }

    /// The same, and it finds each candidate's share. Beside a hub, the count does that anyway.
    pub fn share_tail(&mut self, ranked: &RankedGraph, with_edges: bool) -> u64 {
        if self.rows.is_none() {
            return self.count_tail(ranked);
        }
        self.on_rows(|rows| rows.share_tail(with_edges))
    }

    /// Goes on to place the steps of a tail that has instances. Returns `false` if the order places
    /// no more, so that this is a placement already.
    pub fn enter_tail(&mut self, ranked: &RankedGraph, order: &SearchOrder) -> bool {
        if self.rows.is_some() {
            self.list_next_step(order);
        } else {
            // No tree hangs in a tail, so every vertex fits.
            self.prepare_on_lists(ranked, order, |_, _| true);
        }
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
