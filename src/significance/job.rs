//! Draws random networks and counts in them, one ticket a network.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::NullModel;
use crate::anatomy::Anatomy;
use crate::census::{CensusError, CensusJob, Solver};
use crate::count::{Counter, Method};
use crate::job::{Cancelled, Job, Status, Tickets, Work};
use crate::motif::Motif;
use crate::numbers::Count;
use crate::{Error, ErrorCode};

/// The most random networks in one run.
const MAX_SAMPLES: u32 = 1_000_000;

/// The motifs to test.
#[derive(Debug, Clone)]
pub enum Subject {
    /// All connected motifs of this many vertices, from 1 to 8.
    Size(usize),
    /// This one, of any size.
    Motif(Box<Motif>),
}

/// The options of a test against random networks.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct SignificanceOptions {
    /// How many random networks; 1,000 by default.
    pub samples: u32,
    /// The same seed gives the same result everywhere; 1 by default.
    pub seed: u32,
    /// What the random networks keep.
    pub model: NullModel,
    /// The switches attempted for each edge; 20 by default.
    pub switches: u32,
}

impl Default for SignificanceOptions {
    fn default() -> Self {
        Self { samples: 1000, seed: 1, model: NullModel::default(), switches: 20 }
    }
}

/// Why there is no test.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SignificanceError {
    /// The model allows only the network itself; the text says why.
    #[error("this network cannot be rewired: {0}")]
    Rigid(&'static str),
    /// The number of samples is out of range.
    #[error("the number of samples must be from 1 to {MAX_SAMPLES}, not {0}")]
    Samples(u32),
    /// The size is out of range.
    #[error(transparent)]
    Size(#[from] CensusError),
    /// It was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

impl From<SignificanceError> for Error {
    fn from(cause: SignificanceError) -> Self {
        match cause {
            SignificanceError::Rigid(_) => Self::new(ErrorCode::Rewire, cause),
            SignificanceError::Samples(_) => Self::new(ErrorCode::Option, cause),
            SignificanceError::Size(cause) => cause.into(),
            SignificanceError::Cancelled(cause) => cause.into(),
        }
    }
}

impl SignificanceOptions {
    pub(crate) fn check(
        &self,
        anatomy: &Anatomy,
        subject: Option<&Subject>,
    ) -> Result<(), SignificanceError> {
        if let Some(&Subject::Size(k)) = subject {
            CensusError::check_size(k)?;
        }
        if !(1..=MAX_SAMPLES).contains(&self.samples) {
            return Err(SignificanceError::Samples(self.samples));
        }
        self.model.obstacle(anatomy).map_or(Ok(()), |cause| Err(SignificanceError::Rigid(cause)))
    }
}

/// The counts in one network.
#[derive(Serialize, Deserialize)]
pub(crate) struct Sample {
    /// 0 is the real network, and the random ones follow.
    pub number: u32,
    /// The motifs that occur, by rising class; a lone motif is class 0.
    pub counts: Vec<(usize, Count)>,
}

enum Counting {
    Census(CensusJob, Solver),
    Motif(Box<Counter>),
}

impl Counting {
    fn new(anatomy: Arc<Anatomy>, subject: &Subject) -> Self {
        match subject {
            &Subject::Size(k) => {
                Self::Census(CensusJob::new(&anatomy, k, false), Solver::new(&anatomy.graph, k))
            }
            Subject::Motif(motif) => {
                Self::Motif(Box::new(Counter::new(anatomy, (**motif).clone(), Method::Subtrees)))
            }
        }
    }

    /// The counts, once they are complete.
    fn advance(&mut self, effort: u64) -> Option<Vec<(usize, Count)>> {
        match self {
            Self::Census(job, solver) => {
                job.advance(&mut Tickets::all(), effort);
                solver.add(job.take()?);
                Some(solver.solve()[0].counts().collect())
            }
            Self::Motif(job) => {
                job.advance(&mut Tickets::all(), effort);
                Some(vec![(0, job.take()?.total())])
            }
        }
    }

    fn fraction(&mut self) -> f64 {
        let Work { done, total } = match self {
            Self::Census(job, _) => job.work(),
            Self::Motif(job) => job.work(),
        };
        (done / total.max(1.0)).min(1.0)
    }
}

pub(crate) struct SampleJob {
    anatomy: Arc<Anatomy>,
    subject: Subject,
    options: SignificanceOptions,
    next: u32,
    running: Option<Counting>,
    finished: Vec<Sample>,
    done: u32,
}

impl SampleJob {
    /// The options must have passed their check.
    pub fn new(anatomy: Arc<Anatomy>, subject: Subject, options: SignificanceOptions) -> Self {
        Self { anatomy, subject, options, next: 0, running: None, finished: Vec::new(), done: 0 }
    }

    fn network(&self, number: u32) -> Arc<Anatomy> {
        let SignificanceOptions { model, seed, switches, .. } = self.options;
        match number.checked_sub(1) {
            None => Arc::clone(&self.anatomy),
            Some(sample) => {
                Arc::new(Anatomy::new(model.draw(&self.anatomy, seed, sample, switches)))
            }
        }
    }
}

impl Job for SampleJob {
    type Part = Vec<Sample>;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        while self.running.is_none() {
            if self.next > self.options.samples {
                return Status::Done;
            }
            let Some(ours) = tickets.claim() else { return Status::NeedsTickets };
            self.running = ours.then(|| Counting::new(self.network(self.next), &self.subject));
            self.next += 1;
        }
        if let Some(counts) = self.running.as_mut().and_then(|counting| counting.advance(effort)) {
            self.finished.push(Sample { number: self.next - 1, counts });
            self.running = None;
            self.done += 1;
        }
        Status::Working
    }

    fn work(&mut self) -> Work {
        // A share of one network is worth estimating only while there is nothing else to go by.
        let running =
            self.running.as_mut().filter(|_| self.done == 0).map_or(0.0, Counting::fraction);
        Work { done: f64::from(self.done) + running, total: f64::from(self.options.samples + 1) }
    }

    fn take(&mut self) -> Option<Vec<Sample>> {
        Some(std::mem::take(&mut self.finished)).filter(|samples| !samples.is_empty())
    }
}
