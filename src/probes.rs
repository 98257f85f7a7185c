//! Estimates the effort of a backtracking search from random probes (Knuth, 1975).
//!
//! A *probe* follows one random branch at each level, from the top of the search tree to its
//! bottom. It divides the effort that it meets at each level by the probability of getting there.
//! The mean over probes is an unbiased estimate of the whole effort. Favouring the branches that
//! look large only lowers its variance.
//!
//! Both the search for one motif and the listing of leafless sets are probed so. The estimates
//! decide the planner's choice and give the time left. They are seeded, so all workers agree.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use crate::job::effort;
use crate::numbers::random;

/// The running estimate of one search, which is the mean over some rounds of probes.
#[derive(Default)]
pub(crate) struct Probes {
    sum: f64,
    rounds: u32,
    /// The effort that the probes themselves have taken.
    spent: u64,
}

/// The outcome of one round of probes.
pub(crate) struct Round {
    /// An unbiased estimate of the whole search's effort.
    pub estimate: f64,
    /// The effort that the round took.
    pub spent: u64,
}

impl Probes {
    /// Runs as many more rounds as are due, and returns the estimate. Probing may take the effort
    /// `at_first`, plus a small share of the effort that the search itself has `done`.
    pub fn refine(
        &mut self,
        at_first: u64,
        done: u64,
        mut run_round: impl FnMut(ChaCha8Rng) -> Round,
    ) -> f64 {
        while self.spent <= at_first + done / effort::WORK_PER_PROBING {
            let round = run_round(random::stream(0, self.rounds));
            self.sum += round.estimate;
            self.spent += round.spent + effort::ROUND_OF_PROBES;
            self.rounds += 1;
        }
        self.sum / f64::from(self.rounds)
    }
}

/// Draws one branch, with a probability in proportion to its weight. Returns its place and the
/// inverse of that probability, or `None` if there is no branch.
pub(crate) fn draw_branch(
    weights: impl Iterator<Item = f64> + Clone,
    random: &mut impl RngExt,
) -> Option<(usize, f64)> {
    let total: f64 = weights.clone().sum();
    let mut left = random.random::<f64>() * total;
    let mut drawn = None;
    for (place, weight) in weights.enumerate() {
        drawn = Some((place, weight));
        left -= weight;
        if left < 0.0 {
            break;
        }
    }
    drawn.map(|(place, weight)| (place, total / weight))
}
