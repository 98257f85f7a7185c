//! Records why a traced search turned vertices down. The search itself filters many conditions at
//! once, so they are tested again here, one by one.

use super::{Backtracker, has_labels};
use crate::labels::RankedGraph;
use crate::motif::members;
use crate::search::events::{Event, Refusal};
use crate::search::order::SearchOrder;

impl Backtracker {
    /// Records why each vertex that [`Self::find_candidates`] looked at is not a candidate.
    #[cold]
    pub(super) fn log_refusals(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        fits: &dyn Fn(usize, u32) -> bool,
    ) {
        let step = self.image.len();
        let anchor = members(order.steps[step].adjacent).map(|earlier| self.image[earlier]).max();
        for &vertex in anchor.map_or(&[][..], |anchor| ranked.graph.neighbours(anchor)) {
            let is_open = !self.image.contains(&vertex)
                && self.choices[step].vertices().binary_search(&vertex).is_err();
            if is_open && !self.log_refusal(ranked, order, vertex, fits(step, vertex)) {
                // It meets every condition, but leaves too few candidates for the steps that must
                // follow it.
                let event = Event::refuse(ranked, order, &self.image, vertex, Refusal::Symmetry);
                self.log.get_or_insert_default().push(event);
            }
        }
    }

    /// Records the first condition of the next step that a vertex fails. Returns whether there is
    /// one.
    #[cold]
    pub fn log_refusal(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        vertex: u32,
        fits: bool,
    ) -> bool {
        let rule = &order.steps[self.image.len()];
        let marks = self.marks[vertex as usize];
        let reason = if members(rule.after).any(|earlier| vertex <= self.image[earlier]) {
            Refusal::Symmetry
        } else if vertex >= rule.before {
            Refusal::Degree
        } else if marks & rule.adjacent != rule.adjacent {
            Refusal::Edge
        } else if marks != rule.adjacent && order.matcher.is_induced() {
            Refusal::Induced
        } else if !fits {
            Refusal::Multiplier
        } else if !has_labels(ranked, order, rule, &self.image, vertex) {
            Refusal::Type
        } else if ranked.coreness[vertex as usize] < rule.coreness {
            Refusal::Coreness
        } else {
            return false;
        };
        self.log.get_or_insert_default().push(Event::refuse(
            ranked,
            order,
            &self.image,
            vertex,
            reason,
        ));
        true
    }
}
