//! One [random probe](crate::probes) into the search for placements.

use rand::RngExt;

use super::Backtracker;
use crate::labels::RankedGraph;
use crate::probes::draw_branch;
use crate::search::order::SearchOrder;

impl Backtracker {
    /// Follows one random branch at each step, in place of [`Self::resume`]. Returns an unbiased
    /// estimate of the effort of all branches. `ending` gives the effort of a placement's leaves,
    /// pairs or tail.
    pub fn probe(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        fits: impl Fn(usize, u32) -> bool,
        random: &mut impl RngExt,
        mut ending: impl FnMut(&mut Self) -> f64,
    ) -> f64 {
        // There is nothing to follow if the first vertex was turned down.
        if std::mem::take(&mut self.open) == 0 {
            return 0.0;
        }
        let (mut total, mut scale) = (0.0, 1.0);
        for step in 0..order.placed {
            // Hubs have the largest branches, and so have the first candidates of a step with
            // followers.
            let choices = self.choices[step].vertices();
            let weights = choices.iter().enumerate().map(|(place, &vertex)| {
                let from_here = (choices.len() - place) as f64;
                f64::from(ranked.graph.degree(vertex).max(1))
                    * from_here.powi(order.steps[step].followers as i32)
            });
            let Some((place, inverse_chance)) = draw_branch(weights, random) else { break };
            scale *= inverse_chance;
            let vertex = choices[place];
            let before = self.effort();
            self.image.push(vertex);
            let goes_on = self.prepare_next_step(ranked, order, &fits);
            // Removing its marks later costs its degree once more.
            let unmarking = if self.marked > step && vertex >= self.hubs {
                ranked.graph.degree(vertex)
            } else {
                0
            };
            total += scale * (self.effort() - before + u64::from(unmarking)) as f64;
            if !goes_on {
                break;
            }
            if step + 1 == order.placed || self.is_at_tail() {
                total += scale * ending(self);
                break;
            }
        }
        while !self.image.is_empty() {
            self.unplace_last(ranked);
        }
        total
    }
}
