//! Dives until its budget is spent, and hands over the weights so far.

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

/// The class of a copy, and the inverse of its chance. A lone motif goes as the first plain class.
pub(super) type Hit = (MotifClass, f64);

pub(super) trait Diver {
    /// Whether the network can be seen to have no copy.
    fn is_hopeless(&self) -> bool;

    /// One dive, whose effort is added to `spent`.
    fn dive(&mut self, random: &mut ChaCha8Rng, spent: &mut u64) -> Option<Hit>;
}

/// All dives so far. Sums of floats depend on their order, so a later part replaces an earlier one.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Dived {
    pub dives: u32,
    pub is_hopeless: bool,
    /// In the order in which they were met. A part has only those that no earlier part had.
    pub classes: Vec<MotifClass>,
    pub weights: Vec<Weights>,
}

pub(crate) struct Diving {
    diver: Box<dyn Diver>,
    options: EstimateOptions,
    random: ChaCha8Rng,
    numbers: FxHashMap<MotifClass, usize>,
    dived: Dived,
    spent: u64,
    seconds: f64,
}

impl Diving {
    pub(super) fn new(diver: Box<dyn Diver>, options: EstimateOptions) -> Self {
        let dived = Dived { is_hopeless: diver.is_hopeless(), ..Dived::default() };
        let random = random::stream(options.seed, 0);
        Self {
            diver,
            options,
            random,
            numbers: FxHashMap::default(),
            dived,
            spent: 0,
            seconds: 0.0,
        }
    }

    /// The budget is in effort, so that a seed's result is the same everywhere. The clock matters
    /// only on a machine too slow for that.
    fn fraction(&self) -> f64 {
        if self.dived.is_hopeless
            || self.numbers.len() >= MAX_MOTIFS
            || self.dived.dives == u32::MAX
        {
            return 1.0;
        }
        match self.options.dives {
            Some(dives) => f64::from(self.dived.dives) / f64::from(dives),
            None => {
                f64::max(self.spent as f64 / effort::DIVING_PER_SECOND, self.seconds)
                    / self.options.seconds
            }
        }
    }
}

impl Job for Diving {
    type Part = Dived;

    fn advance(&mut self, _: &mut Tickets, effort: u64) -> Status {
        let deadline = self.spent + effort;
        while self.fraction() < 1.0 {
            if self.spent >= deadline {
                return Status::Working;
            }
            self.dived.dives += 1;
            let Some((class, weight)) = self.diver.dive(&mut self.random, &mut self.spent) else {
                continue;
            };
            let number = *self.numbers.entry(class).or_insert_with_key(|class| {
                self.dived.classes.push(class.clone());
                self.dived.weights.push(Weights::default());
                self.dived.weights.len() - 1
            });
            self.dived.weights[number].add(weight);
        }
        Status::Done
    }

    fn mind_time(&mut self, seconds: f64) {
        self.seconds = seconds;
    }

    fn work(&mut self) -> Work {
        Work { done: self.fraction(), total: 1.0 }
    }

    fn take(&mut self) -> Option<Dived> {
        let classes = std::mem::take(&mut self.dived.classes);
        Some(Dived { classes, weights: self.dived.weights.clone(), ..self.dived })
    }
}
