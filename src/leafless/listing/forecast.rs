//! Estimates the effort of a whole listing from [random probes](crate::probes).

use std::rc::Rc;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::Recorder;
use super::growing_set::{BARRED, GrowingSet, SIZE_SHIFT};
use crate::numbers::Ring;
use crate::probes::{Round, draw_branch};

const PROBES_PER_ROUND: usize = 256;

/// Runs one round of probes into a listing whose bases have `largest` vertices. They grow a set of
/// their own, so the listing is not disturbed.
pub(super) fn probe_round(
    listing: &GrowingSet,
    recorder: &mut impl Recorder,
    largest: usize,
    random: ChaCha8Rng,
) -> Round {
    let growing = GrowingSet::new(Rc::clone(&listing.quotient));
    let mut prober = ListingProber { growing, recorder, largest, random };
    let estimate = prober.round();
    let set_up = 2 * listing.quotient.graph.all_neighbours().len() as u64;
    Round { estimate, spent: set_up + prober.growing.effort + prober.growing.shortcuts.made }
}

struct ListingProber<'a, R> {
    growing: GrowingSet,
    recorder: &'a mut R,
    largest: usize,
    random: ChaCha8Rng,
}

impl<R: Recorder> ListingProber<'_, R> {
    /// Spreads the probes evenly over the first nodes, in proportion to a guess at each one's work,
    /// and returns their estimate.
    fn round(&mut self) -> f64 {
        let quotient = Rc::clone(&self.growing.quotient);
        let later = |node: u32| {
            &quotient.graph.neighbours(node)[quotient.earlier[node as usize] as usize..]
        };
        let guess = |&first: &u32| {
            let reach: f64 =
                later(first).iter().map(|&to| f64::from(quotient.graph.degree(to))).sum();
            (1.0 + reach).powf(self.largest as f64 / 3.0)
        };
        let guesses: Vec<f64> = quotient.firsts.iter().map(guess).collect();
        let spacing = guesses.iter().sum::<f64>() / PROBES_PER_ROUND as f64;
        let mut until_next = self.random.random::<f64>() * spacing;
        let mut total = 0.0;
        for (&first, guess) in quotient.firsts.iter().zip(guesses) {
            until_next -= guess;
            while until_next < 0.0 {
                until_next += spacing;
                self.growing.remove_through(first);
                total += self.probe(first) * spacing / guess;
            }
        }
        total
    }

    /// Estimates the effort of the whole branch in which `node` joins the set next.
    fn probe(&mut self, node: u32) -> f64 {
        let room = (self.largest - self.growing.stage().size) as u32;
        let choices = room.min(self.growing.marks[node as usize] >> SIZE_SHIFT);
        let effort_before = self.growing.effort;
        self.growing.push(node, self.random.random_range(1..=choices));
        // A weight of zero takes the same work, and leaves the sums as they are.
        if self.growing.stage().short() == 0 {
            self.recorder.add_set(&mut self.growing, Ring::ZERO);
        }
        let is_largest = self.growing.stage().size == self.largest;
        if is_largest {
            self.recorder.add_completions(&mut self.growing, Ring::ZERO, None);
        }
        let own = (self.growing.effort - effort_before) as f64;
        let below = if is_largest { 0.0 } else { self.branch() };
        self.growing.pop();
        (own + below) * f64::from(choices)
    }

    /// Estimates the effort of all branches of the current set, from one of them.
    fn branch(&mut self) -> f64 {
        let growing = &self.growing;
        let mut branches = growing.branches();
        let is_open = |&&node: &&u32| growing.marks[node as usize] & BARRED == 0;
        let open = growing.untried(&branches).iter().filter(is_open);
        let weights = open.map(|&node| 1.0 + growing.live(node).len() as f64);
        let Some((place, scale)) = draw_branch(weights, &mut self.random) else { return 0.0 };
        // The branches before the drawn one are barred, as they would be in the listing.
        let mut drawn = None;
        for _ in 0..=place {
            drawn = self.growing.next_branch(&mut branches);
        }
        let below = self.probe(drawn.expect("the drawn branch is open"));
        self.growing.release(&branches);
        below * scale
    }
}
