//! One random way down a search, for foretelling its effort.

use rand::RngExt;

use super::Backtracker;
use crate::labels::RankedGraph;
use crate::search::order::SearchOrder;

impl Backtracker {
    /// In place of [`Self::resume`], follows one random branch at each step, and gives an unbiased
    /// estimate of the effort of all. `ending` gives that of a placement's leaves or pairs.
    pub fn probe(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        fits: impl Fn(usize, u32) -> bool,
        random: &mut impl RngExt,
        mut ending: impl FnMut(&mut Self) -> f64,
    ) -> f64 {
        let (mut total, mut scale) = (0.0, 1.0);
        let placed = order.placed;
        for step in 0..placed * std::mem::take(&mut self.open) {
            // Hubs have the most below them, and so have the first choices of a step with followers.
            let choices = self.choices[step].vertices();
            let importance = |(place, &vertex): (usize, &u32)| {
                let room = (choices.len() - place) as f64;
                f64::from(ranked.graph.degree(vertex).max(1))
                    * room.powi(order.steps[step].followers as i32)
            };
            let all: f64 = choices.iter().enumerate().map(importance).sum();
            let mut drawn = random.random::<f64>() * all;
            let passed = choices.iter().enumerate().take(choices.len() - 1).take_while(|&choice| {
                drawn -= importance(choice);
                drawn >= 0.0
            });
            let place = passed.count();
            scale *= all / importance((place, &choices[place]));
            let (vertex, before) = (choices[place], self.effort());
            self.image.push(vertex);
            let goes_on = self.look_ahead(ranked, order, &fits);
            // Taking its marks away again costs its degree once more.
            let unmarking = if self.marked > step && vertex >= self.hubs {
                ranked.graph.degree(vertex)
            } else {
                0
            };
            total += scale * (self.effort() - before + u64::from(unmarking)) as f64;
            if !goes_on {
                break;
            }
            if step + 1 == placed {
                total += scale * ending(self);
            }
        }
        while !self.image.is_empty() {
            self.take_back(ranked);
        }
        total
    }
}
