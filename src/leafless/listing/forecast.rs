//! Estimates the effort of a whole listing from random dives into it (Knuth's estimator).
//!
//! A dive takes one branch at each level, and scales what it meets by the inverse of the chance of
//! getting there. The mean over dives is unbiased; favouring busy branches only steadies it.

use std::rc::Rc;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::Recorder;
use super::growing_set::{BARRED, GrowingSet, SIZE_SHIFT};
use crate::job::effort::{FIRST_LISTING_PROBES, ROUND_OF_PROBES, WORK_PER_PROBING};
use crate::numbers::{Ring, random};

const PROBES_PER_ROUND: usize = 256;

#[derive(Default)]
pub(super) struct Forecast {
    sum: f64,
    rounds: u32,
    effort: u64,
}

impl Forecast {
    /// Dives if the budget allows, and returns the estimate.
    pub fn refine(
        &mut self,
        listing: &GrowingSet,
        recorder: &mut impl Recorder,
        largest: usize,
    ) -> f64 {
        while self.effort <= FIRST_LISTING_PROBES + listing.effort / WORK_PER_PROBING {
            let growing = GrowingSet::new(Rc::clone(&listing.quotient));
            let mut prober = ListingProber {
                growing,
                recorder,
                largest,
                random: random::stream(0, self.rounds),
            };
            self.sum += prober.round();
            self.rounds += 1;
            self.effort += prober.growing.effort
                + prober.growing.shortcuts.made
                + 2 * listing.quotient.graph.all_neighbours().len() as u64
                + ROUND_OF_PROBES;
        }
        self.sum / f64::from(self.rounds)
    }
}

struct ListingProber<'a, R> {
    growing: GrowingSet,
    recorder: &'a mut R,
    largest: usize,
    random: ChaCha8Rng,
}

impl<R: Recorder> ListingProber<'_, R> {
    /// Spreads dives evenly over the first nodes, in proportion to a guess at their work.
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
        let (mut until_next, mut total) = (self.random.random::<f64>() * spacing, 0.0);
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

    /// An estimate of the effort of everything in which `node` joins the set next.
    fn probe(&mut self, node: u32) -> f64 {
        let room = (self.largest - self.growing.stage().size) as u32;
        let choices = room.min(self.growing.marks[node as usize] >> SIZE_SHIFT);
        let effort_before = self.growing.effort;
        self.growing.push(node, self.random.random_range(1..=choices));
        // A weight of zero takes the same work and leaves the sums as they are.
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

    fn branch(&mut self) -> f64 {
        let mut branches = self.growing.branches();
        let importance = |growing: &GrowingSet, node: u32| 1.0 + growing.live(node).len() as f64;
        let open = self.growing.untried(&branches).iter();
        let open = open.filter(|&&node| self.growing.marks[node as usize] & BARRED == 0);
        let total: f64 = open.map(|&node| importance(&self.growing, node)).sum();
        let (mut drawn, mut below) = (self.random.random::<f64>() * total, 0.0);
        while let Some(node) = self.growing.next_branch(&mut branches) {
            let importance = importance(&self.growing, node);
            drawn -= importance;
            if drawn < 0.0 {
                below = self.probe(node) * total / importance;
                break;
            }
        }
        self.growing.release(&branches);
        below
    }
}
