//! The job of an estimate. It dives until its budget is spent, and hands over the weights so far.

use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::EstimateOptions;
use super::weights::Weights;
use crate::equations::MotifClass;
use crate::job::{Job, Status, Tickets, Work, effort};
use crate::numbers::random;

/// Dives end early once they have met this many motifs.
const MAX_MOTIFS: usize = 100_000;

/// The class of the copy that a dive found, and the inverse of its chance. An estimate of one motif
/// uses the first plain class for it.
pub(super) type Hit = (MotifClass, f64);

/// A way to draw one copy at random.
pub(super) trait Diver {
    /// Whether the network can be seen to have no copy.
    fn is_hopeless(&self) -> bool;

    /// Makes one dive, and adds its effort to `spent`.
    fn dive(&mut self, random: &mut ChaCha8Rng, spent: &mut u64) -> Option<Hit>;
}

/// The totals of all dives so far. A sum of floats depends on its order, so a later part replaces
/// an earlier one and is not added to it.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct DiveTotals {
    pub dives: u32,
    pub is_hopeless: bool,
    /// The classes in the order in which they were met. A part has only those that no earlier part
    /// had.
    pub classes: Vec<MotifClass>,
    /// The weights of every class met so far, in the same order.
    pub weights: Vec<Weights>,
}

pub(crate) struct DiveJob {
    diver: Box<dyn Diver>,
    options: EstimateOptions,
    random: ChaCha8Rng,
    numbers: FxHashMap<MotifClass, usize>,
    totals: DiveTotals,
    spent: u64,
    seconds: f64,
}

impl DiveJob {
    pub(super) fn new(diver: Box<dyn Diver>, options: EstimateOptions) -> Self {
        let totals = DiveTotals { is_hopeless: diver.is_hopeless(), ..DiveTotals::default() };
        let random = random::stream(options.seed, 0);
        Self {
            diver,
            options,
            random,
            numbers: FxHashMap::default(),
            totals,
            spent: 0,
            seconds: 0.0,
        }
    }

    /// Returns the share of the budget that is used. The budget is in effort, so that a seed's
    /// result is the same everywhere. The clock matters only on a machine too slow for that.
    fn fraction(&self) -> f64 {
        if self.totals.is_hopeless
            || self.numbers.len() >= MAX_MOTIFS
            || self.totals.dives == u32::MAX
        {
            return 1.0;
        }
        match self.options.dives {
            Some(dives) => f64::from(self.totals.dives) / f64::from(dives),
            None => {
                f64::max(self.spent as f64 / effort::DIVING_PER_SECOND, self.seconds)
                    / self.options.seconds
            }
        }
    }
}

impl Job for DiveJob {
    type Part = DiveTotals;

    fn advance(&mut self, _: &mut Tickets, effort: u64) -> Status {
        let deadline = self.spent + effort;
        while self.fraction() < 1.0 {
            if self.spent >= deadline {
                return Status::Working;
            }
            self.totals.dives += 1;
            let Some((class, weight)) = self.diver.dive(&mut self.random, &mut self.spent) else {
                continue;
            };
            let number = *self.numbers.entry(class).or_insert_with_key(|class| {
                self.totals.classes.push(class.clone());
                self.totals.weights.push(Weights::default());
                self.totals.weights.len() - 1
            });
            self.totals.weights[number].add(weight);
        }
        Status::Done
    }

    fn set_elapsed(&mut self, seconds: f64) {
        self.seconds = seconds;
    }

    fn work(&mut self) -> Work {
        Work { done: self.fraction(), total: 1.0 }
    }

    fn take(&mut self) -> Option<DiveTotals> {
        let classes = std::mem::take(&mut self.totals.classes);
        Some(DiveTotals { classes, weights: self.totals.weights.clone(), ..self.totals })
    }
}
