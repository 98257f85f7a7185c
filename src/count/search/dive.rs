//! One random way down a search, for foretelling its effort.

use rand::RngExt;

use super::Search;
use crate::count::plan::Plan;
use crate::kinds::Ranked;

impl Search {
    /// In place of [`Self::resume`], follows one random branch at each step, and gives an unbiased
    /// estimate of the effort of all. `ending` gives that of a placement's leaves.
    pub fn dive(
        &mut self,
        ranked: &Ranked,
        plan: &Plan,
        fits: impl Fn(usize, u32) -> bool,
        random: &mut impl RngExt,
        mut ending: impl FnMut(&Self) -> f64,
    ) -> f64 {
        let (mut total, mut scale) = (0.0, 1.0);
        let placed = plan.steps.len() - usize::from(plan.ends_in_batch());
        for step in 0..placed * std::mem::take(&mut self.open) {
            // Hubs have the most below them, and so have the first choices of a step with followers.
            let choices = &self.choices[step].vertices;
            let appeal = |(place, &vertex): (usize, &u32)| {
                let room = (choices.len() - place) as f64;
                f64::from(ranked.graph.degree(vertex).max(1))
                    * room.powi(plan.steps[step].followers as i32)
            };
            let all: f64 = choices.iter().enumerate().map(appeal).sum();
            let mut drawn = random.random::<f64>() * all;
            let passed = choices.iter().enumerate().take(choices.len() - 1).take_while(|&choice| {
                drawn -= appeal(choice);
                drawn >= 0.0
            });
            let place = passed.count();
            scale *= all / appeal((place, &choices[place]));
            let (vertex, before) = (choices[place], self.effort());
            self.image.push(vertex);
            self.toggle(ranked, step);
            let goes_on =
                step + 1 == plan.steps.len() || self.gather(ranked, plan, step + 1, &fits);
            // Taking the vertex away again costs its degree once more.
            total +=
                scale * (self.effort() - before + u64::from(ranked.graph.degree(vertex))) as f64;
            if !goes_on {
                break;
            }
            if step + 1 == placed {
                total += scale * ending(self);
            }
        }
        while let Some(step) = self.image.len().checked_sub(1) {
            self.toggle(ranked, step);
            self.image.pop();
        }
        total
    }
}
