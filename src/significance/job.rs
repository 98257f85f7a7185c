//! The job of a test. It draws the random networks and counts in each, with one ticket a network.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::counting::{CountingJob, MotifCounts, NetworkCounter, Tested, keyed_by_class};
use super::models::{Preserved, TOO_MANY_DYADS};
use super::options::{AppliedModel, SignificanceError, SignificanceOptions};
use super::sampling::{DrawnNetwork, Mixing, NetworkSampler, TriadCounter, Unreached};
use crate::decomposed::DecomposedGraph;
use crate::equations::ClassCounts;
use crate::job::{Job, Status, Tickets, Work};
use crate::labels::TooManyDyads;
use crate::plan::{Method, counts_triads_directly};

/// In a test of larger motifs, this many samples have their triads counted too. Those show whether
/// to suggest the model `triads`.
const SAMPLES_WITH_TRIADS: u32 = 30;

/// The counts in one network.
#[derive(Serialize, Deserialize)]
pub(crate) struct Sample {
    /// The real network has the number 0, and the random ones follow.
    pub number: u32,
    pub counts: Result<(MotifCounts, Method), Failure>,
    pub triads: Option<ClassCounts>,
    pub mixing: Option<Mixing>,
}

/// Why a sample has no counts, which ends the test.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) enum Failure {
    TooManyMotifs,
    TooManyDyads,
    Triads(Unreached),
}

impl From<TooManyDyads> for Failure {
    fn from(_: TooManyDyads) -> Self {
        Self::TooManyDyads
    }
}

impl From<Failure> for SignificanceError {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::TooManyMotifs => Self::TooManyMotifs,
            Failure::TooManyDyads => Self::Unfit(TOO_MANY_DYADS),
            Failure::Triads(Unreached(distance)) => Self::TriadsUnreached(distance),
        }
    }
}

enum SampleStage {
    Idle,
    Drawing,
    Counting(CountingJob),
}

/// Where the random networks come from.
struct RandomNetworks {
    applied: AppliedModel,
    sampler: Box<dyn NetworkSampler>,
    /// It is made when first needed.
    triad_counter: Option<TriadCounter>,
}

impl RandomNetworks {
    /// Counts the triads of a random network, or of the real one. The model must keep each vertex's
    /// numbers of neighbours.
    fn count_triads(&mut self, drawn: Option<&DrawnNetwork>) -> ClassCounts {
        let ensemble = &self.applied.ensemble;
        let counter = self.triad_counter.get_or_insert_with(|| {
            let vertices = ensemble.real.graph.len();
            TriadCounter::new(ensemble.triad_classes(), vertices, &ensemble.real_edges())
        });
        match drawn {
            Some(drawn) => counter.count(&drawn.edges),
            None => counter.count(&ensemble.real_edges()),
        }
    }
}

pub(crate) struct SampleJob {
    real: Arc<DecomposedGraph>,
    counter: NetworkCounter,
    /// This is `None` where only the real network is counted.
    random: Option<RandomNetworks>,
    /// The number of the network that is under way, or else of the next.
    number: u32,
    stage: SampleStage,
    /// That network's triads, if they were counted beside larger motifs.
    triads: Option<ClassCounts>,
    /// The samples that have not been handed over yet.
    finished: Vec<Sample>,
    /// How many networks this copy of the job has counted.
    done: u32,
}

impl SampleJob {
    pub(super) fn new(
        real: Arc<DecomposedGraph>,
        tested: Tested,
        options: SignificanceOptions,
        applied: Option<AppliedModel>,
    ) -> Self {
        let shares_label_table = applied.as_ref().is_none_or(|it| it.ensemble.shares_label_table());
        let random = applied.map(|applied| RandomNetworks {
            sampler: applied.sampler(),
            applied,
            triad_counter: None,
        });
        Self {
            real,
            counter: NetworkCounter::new(tested, options, shares_label_table),
            random,
            number: 0,
            stage: SampleStage::Idle,
            triads: None,
            finished: Vec::new(),
            done: 0,
        }
    }

    fn samples(&self) -> u32 {
        if self.random.is_some() { self.counter.options.samples } else { 0 }
    }

    /// Works on drawing the current network, and starts to count in it once it is complete.
    fn draw(&mut self, effort: u64) -> Result<(), Failure> {
        let Some(random) = &mut self.random else {
            self.stage = SampleStage::Counting(self.counter.job(&self.real, false));
            return Ok(());
        };
        let mut drawn = None;
        if self.number > 0 {
            let Some(outcome) = random.sampler.advance(self.number - 1, effort) else {
                return Ok(());
            };
            drawn = Some(outcome.map_err(Failure::Triads)?);
        }

        let preserved = random.applied.model.preserves();
        if matches!(preserved, Preserved::Neighbours | Preserved::Triads)
            && let Tested::All(classes) = &self.counter.tested
            && let Some(method) = counts_triads_directly(classes, self.counter.options.method)
        {
            let triads = classes.converted(random.count_triads(drawn.as_ref()));
            let triads = triads.map_err(|_| Failure::TooManyMotifs)?;
            self.finish(Ok((keyed_by_class(triads), method)));
            return Ok(());
        }
        if preserved == Preserved::Neighbours
            && self.counter.tested.size() > 3
            && self.number <= SAMPLES_WITH_TRIADS
        {
            self.triads = Some(random.count_triads(drawn.as_ref()));
        }

        let job = match drawn {
            Some(drawn) => self.counter.job(&Arc::new(random.applied.network(drawn)?), true),
            None => self.counter.job(&self.real, false),
        };
        self.stage = SampleStage::Counting(job);
        Ok(())
    }

    /// Records the current network's sample. After a failure no further network is begun.
    fn finish(&mut self, counts: Result<(MotifCounts, Method), Failure>) {
        let number = self.number;
        self.number = if counts.is_ok() { number + 1 } else { self.samples() + 1 };
        let mixing = self.random.as_ref().and_then(|random| random.sampler.mixing());
        self.finished.push(Sample { number, counts, triads: self.triads.take(), mixing });
        self.stage = SampleStage::Idle;
        self.done += 1;
    }
}

impl Job for SampleJob {
    type Part = Vec<Sample>;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        while matches!(self.stage, SampleStage::Idle) {
            if self.number > self.samples() {
                return Status::Done;
            }
            match tickets.claim() {
                None => return Status::NeedsTickets,
                Some(true) => self.stage = SampleStage::Drawing,
                Some(false) => self.number += 1,
            }
        }
        if matches!(self.stage, SampleStage::Drawing)
            && let Err(failure) = self.draw(effort)
        {
            self.finish(Err(failure));
        }
        if let SampleStage::Counting(job) = &mut self.stage {
            job.advance(&mut Tickets::all(), effort);
            if let Some(counts) = job.take() {
                self.finish(counts.ok_or(Failure::TooManyMotifs));
            }
        }
        Status::Working
    }

    fn work(&mut self) -> Work {
        // The share of one network is worth estimating only while there is nothing else to go by.
        let running = match &mut self.stage {
            SampleStage::Counting(job) if self.done == 0 => job.work().fraction(),
            _ => 0.0,
        };
        Work { done: f64::from(self.done) + running, total: f64::from(self.samples() + 1) }
    }

    fn take(&mut self) -> Option<Vec<Sample>> {
        if self.finished.is_empty() { None } else { Some(std::mem::take(&mut self.finished)) }
    }
}
