//! Draws random networks and counts in them, one ticket a network.

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::models::{Mixing, NullModel, Randomizer, Rewired, TriadCounter, Unreached};
use super::options::{SignificanceError, SignificanceOptions, Subject};
use crate::decomposed::DecomposedGraph;
use crate::equations::{CensusClasses, ClassCounts, MotifClass, MotifCount};
use crate::job::{AnyJob, Job, Status, Tickets, Work, then};
use crate::motif::Motif;
use crate::numbers::Count;
use crate::plan::{CensusPlan, CountPlan, Detail, Method, counts_triads_directly};
use crate::prepared::PreparedMotif;

/// In a test of larger motifs, so many samples have their triads counted too, for the advice.
const WITH_TRIADS: u32 = 30;

/// A [`Subject`] that suits the network.
#[derive(Clone)]
pub(crate) enum Tested {
    All(CensusClasses),
    One(Box<Motif>),
}

impl Tested {
    pub fn new(
        decomposed: &Arc<DecomposedGraph>,
        subject: Subject,
        SignificanceOptions { induced, method, .. }: SignificanceOptions,
    ) -> Result<Self, SignificanceError> {
        Ok(match subject {
            Subject::Size(k) => {
                let classes = CensusClasses::new(decomposed, k, induced)?;
                if method != Method::Auto {
                    CensusPlan::new(decomposed, classes.clone(), false, method)?;
                }
                Self::All(classes)
            }
            Subject::Motif(motif) => {
                CountPlan::new(
                    PreparedMotif::new(decomposed, &motif, induced)?,
                    method,
                    Detail::Total,
                )
                .map_err(|cause| SignificanceError::Method(cause.to_string()))?;
                Self::One(motif)
            }
        })
    }

    pub fn named(&self, class: &MotifClass) -> MotifCount {
        match self {
            Self::All(classes) => classes.entry(class, Count::ZERO),
            Self::One(motif) => MotifCount::of(motif, Count::ZERO),
        }
    }

    pub fn size(&self) -> usize {
        match self {
            Self::All(classes) => classes.k,
            Self::One(motif) => motif.len(),
        }
    }
}

/// The counts in one network.
#[derive(Serialize, Deserialize)]
pub(crate) struct Sample {
    /// 0 is the real network, and the random ones follow.
    pub number: u32,
    /// A lone motif goes as the first plain class.
    pub counts: Result<(ClassCounts, Method), Failure>,
    pub triads: Option<ClassCounts>,
    pub mixing: Option<Mixing>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) enum Failure {
    Limit,
    Triads(Unreached),
}

impl From<Failure> for SignificanceError {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Limit => Self::TooManyMotifs,
            Failure::Triads(Unreached(distance)) => Self::TriadsUnreached(distance),
        }
    }
}

/// The counting of one network; nothing if it passes a limit from the start.
struct Counting(Option<AnyJob<Option<(ClassCounts, Method)>>>);

impl Counting {
    /// Random networks are alike, so the first of them chooses the method of one motif for all.
    fn new(
        decomposed: &Arc<DecomposedGraph>,
        tested: &Tested,
        SignificanceOptions { induced, method, .. }: SignificanceOptions,
        chosen: Option<&OnceLock<Method>>,
    ) -> Self {
        Self(match tested {
            Tested::All(classes) => {
                let plan = CensusPlan::new(decomposed, classes.clone(), false, method).ok();
                plan.map(|plan| {
                    then(plan.job(), move |part| {
                        let counted = plan.finish(vec![part]).ok()?;
                        Some((counted.motifs, counted.method))
                    })
                })
            }
            Tested::One(motif) => {
                PreparedMotif::new(decomposed, motif, induced).ok().and_then(|prepared| {
                    let choose = || CountPlan::method_for_many(prepared.clone());
                    let chosen = chosen.filter(|_| method == Method::Auto);
                    let method = chosen.map_or(method, |chosen| *chosen.get_or_init(choose));
                    let plan = CountPlan::new(prepared, method, Detail::Total).ok()?;
                    Some(then(plan.job(), move |parts| {
                        let (found, method) = plan.finish(parts).ok()?;
                        Some((vec![(MotifClass::Plain(0), found.total())], method))
                    }))
                })
            }
        })
    }

    /// The counts of a [`Sample`], once they are complete.
    fn advance(&mut self, effort: u64) -> Option<Option<(ClassCounts, Method)>> {
        let Some(job) = &mut self.0 else { return Some(None) };
        job.advance(&mut Tickets::all(), effort);
        job.take()
    }

    fn fraction(&mut self) -> f64 {
        self.0.as_mut().map_or(1.0, |job| job.work().fraction())
    }
}

enum SampleStage {
    Idle,
    Drawing,
    /// With the network's triads, if they were counted.
    Counting(Counting, Option<ClassCounts>),
}

pub(crate) struct SampleJob {
    decomposed: Arc<DecomposedGraph>,
    tested: Tested,
    options: SignificanceOptions,
    /// With the number of samples. Nothing where only the real network is counted.
    randomizer: Option<(Randomizer, u32)>,
    triads: Option<TriadCounter>,
    method: OnceLock<Method>,
    /// The network that is under way, or else the next.
    number: u32,
    stage: SampleStage,
    finished: Vec<Sample>,
    done: u32,
}

impl SampleJob {
    pub fn new(
        decomposed: Arc<DecomposedGraph>,
        tested: Tested,
        options: SignificanceOptions,
        randomizer: Option<(Randomizer, u32)>,
    ) -> Self {
        let (triads, method, number, finished, done) = Default::default();
        Self {
            decomposed,
            tested,
            options,
            randomizer,
            triads,
            method,
            number,
            stage: SampleStage::Idle,
            finished,
            done,
        }
    }

    fn samples(&self) -> u32 {
        self.randomizer.as_ref().map_or(0, |&(_, samples)| samples)
    }

    /// Works on the network's edges, and begins to count once it has them.
    fn draw(&mut self, effort: u64) {
        let Some((randomizer, _)) = &mut self.randomizer else { return self.count(None, None) };
        let drawn =
            match self.number.checked_sub(1).map(|sample| randomizer.advance(sample, effort)) {
                None => None,
                Some(None) => return,
                Some(Some(Ok(drawn))) => Some(drawn),
                Some(Some(Err(unreached))) => {
                    return self.finish(Err(Failure::Triads(unreached)), None);
                }
            };
        let ensemble = &randomizer.ensemble;
        let mut triads = || {
            let counter = self.triads.get_or_insert_with(|| ensemble.triad_counter());
            match &drawn {
                Some(drawn) => counter.count(&drawn.edges),
                None => counter.count(&ensemble.real().edges),
            }
        };
        if let Tested::All(classes) = &self.tested
            && ensemble.model.keeps_neighbours()
            && let Some(method) = counts_triads_directly(classes, self.options.method)
        {
            let counts = classes.converted(triads()).map_err(|_| Failure::Limit);
            return self.finish(counts.map(|it| (it, method)), None);
        }
        let are_wanted = matches!(ensemble.model, NullModel::Degree | NullModel::Core)
            && self.tested.size() > 3
            && self.number <= WITH_TRIADS;
        let triads = are_wanted.then(triads);
        self.count(drawn, triads);
    }

    fn count(&mut self, drawn: Option<Rewired>, triads: Option<ClassCounts>) {
        let random = self.randomizer.as_ref().zip(drawn);
        let random =
            random.map(|((randomizer, _), drawn)| Arc::new(randomizer.ensemble.network(drawn)));
        let network = random.as_ref().unwrap_or(&self.decomposed);
        let method = random.is_some().then_some(&self.method);
        self.stage = SampleStage::Counting(
            Counting::new(network, &self.tested, self.options, method),
            triads,
        );
    }

    fn finish(
        &mut self,
        counts: Result<(ClassCounts, Method), Failure>,
        triads: Option<ClassCounts>,
    ) {
        let (number, mixing) = (self.number, self.randomizer.as_ref().and_then(|it| it.0.mixing()));
        self.number = if counts.is_ok() { number + 1 } else { self.samples() + 1 };
        self.finished.push(Sample { number, counts, triads, mixing });
        (self.stage, self.done) = (SampleStage::Idle, self.done + 1);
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
        if matches!(self.stage, SampleStage::Drawing) {
            self.draw(effort);
        }
        if let SampleStage::Counting(counting, triads) = &mut self.stage
            && let Some(counts) = counting.advance(effort)
        {
            let triads = triads.take();
            self.finish(counts.ok_or(Failure::Limit), triads);
        }
        Status::Working
    }

    fn work(&mut self) -> Work {
        // A share of one network is worth estimating only while there is nothing else to go by.
        let running = match &mut self.stage {
            SampleStage::Counting(counting, _) if self.done == 0 => counting.fraction(),
            _ => 0.0,
        };
        Work { done: f64::from(self.done) + running, total: f64::from(self.samples() + 1) }
    }

    fn take(&mut self) -> Option<Vec<Sample>> {
        Some(std::mem::take(&mut self.finished)).filter(|samples| !samples.is_empty())
    }
}
