//! The call `estimate`, which checks the options and turns the dives' weights into the result.

use std::sync::Arc;

use super::embedding::Embedder;
use super::growing::SetGrower;
use super::job::{DiveJob, DiveTotals, Diver};
use super::{CensusEstimate, Estimate, EstimateOptions, Estimated, MotifEstimate};
use crate::decomposed::DecomposedGraph;
use crate::equations::{CensusClasses, MotifCount};
use crate::prepared::PreparedMotif;
use crate::query::Query;
use crate::significance::WrittenSubject;
use crate::tables::sort;
use crate::{Control, Count, Error, ErrorCode, Network, Subject};

impl Network {
    /// Estimates the count of one motif, or of all motifs of a size, with 95% intervals. It takes
    /// the time that it is given, on one thread, after a set-up that is linear in the network.
    ///
    /// ```
    /// use coremotif::{EstimateOptions, Estimated, Network, Subject};
    ///
    /// let mut options = EstimateOptions::default();
    /// options.dives = Some(10_000);
    /// let bull = Subject::Motif(Box::new("bull".parse()?));
    /// let found = Network::example().estimate(&bull, options, Default::default())?;
    /// let Estimated::Motif(found) = found else { unreachable!() };
    /// assert!((36.0..42.0).contains(&found.estimate) && found.low < found.high);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn estimate(
        &self,
        subject: &Subject,
        options: EstimateOptions,
        control: Control,
    ) -> Result<Estimated, Error> {
        EstimateQuery::new(self, subject, options)?.run(control)
    }
}

enum Target {
    /// One motif, with its names.
    Motif(PreparedMotif, Box<MotifCount>),
    Census(Arc<DecomposedGraph>, CensusClasses),
}

pub(crate) struct EstimateQuery {
    target: Target,
    options: EstimateOptions,
}

impl EstimateQuery {
    fn new(network: &Network, subject: &Subject, options: EstimateOptions) -> Result<Self, Error> {
        if options.seconds.is_nan() || options.seconds <= 0.0 || options.dives == Some(0) {
            return Err(Error::new(ErrorCode::Option, "seconds and dives must be above 0"));
        }
        let decomposed = &network.decomposed;
        let target = match subject {
            Subject::Motif(motif) => {
                let names = Box::new(MotifCount::of(motif, Count::ZERO));
                Target::Motif(PreparedMotif::new(decomposed, motif, options.induced)?, names)
            }
            &Subject::Size(k) => Target::Census(
                decomposed.clone(),
                CensusClasses::new(decomposed, k, options.induced)?,
            ),
        };
        Ok(Self { target, options })
    }

    fn answer(&self, totals: &DiveTotals) -> Estimated {
        let (induced, dives) = (self.options.induced, totals.dives);
        match &self.target {
            Target::Motif(_, names) => {
                let weights = totals.weights.first().copied().unwrap_or_default();
                let interval = weights.interval(dives).or(totals.is_hopeless.then_some([0.0; 2]));
                let (low, high) = interval.map(<(f64, f64)>::from).unzip();
                let (estimate, hits) = (weights.mean(dives), weights.hits);
                Estimated::Motif(Estimate {
                    motif: names.motif.clone(),
                    title: names.title.clone(),
                    induced,
                    estimate,
                    low,
                    high,
                    reliable: low.is_some(),
                    hits,
                    dives,
                })
            }
            Target::Census(_, classes) => {
                let motifs = totals.classes.iter().zip(&totals.weights).map(|(class, weights)| {
                    let MotifCount {
                        motif, title, graph6, edges, coreness, triad, mfinder_id, ..
                    } = classes.entry(class, Count::ZERO);
                    let (low, high) = weights.interval(dives).map(<(f64, f64)>::from).unzip();
                    let (estimate, reliable, hits) =
                        (weights.mean(dives), low.is_some(), weights.hits);
                    MotifEstimate {
                        motif,
                        title,
                        graph6,
                        edges,
                        coreness,
                        triad,
                        mfinder_id,
                        estimate,
                        low,
                        high,
                        reliable,
                        hits,
                    }
                });
                let mut motifs = Vec::from_iter(motifs);
                sort(&mut motifs, |a, b| a.estimate > b.estimate);
                Estimated::Census(CensusEstimate { k: classes.k, induced, dives, motifs })
            }
        }
    }
}

impl Query for EstimateQuery {
    type Arguments = (WrittenSubject, EstimateOptions);
    type Job = DiveJob;
    type Sum = DiveTotals;
    type Answer = Estimated;
    type Error = Error;

    const SHARED: bool = false;

    fn check(network: &Network, (subject, options): Self::Arguments) -> Result<Self, Error> {
        Self::new(network, &subject.try_into()?, options)
    }

    fn job(&self) -> DiveJob {
        let diver: Box<dyn Diver> = match &self.target {
            Target::Motif(prepared, _) => Box::new(Embedder::new(prepared.clone())),
            Target::Census(decomposed, classes) => {
                Box::new(SetGrower { decomposed: decomposed.clone(), classes: classes.clone() })
            }
        };
        DiveJob::new(diver, self.options)
    }

    fn merge(&self, sum: &mut DiveTotals, mut part: DiveTotals) {
        sum.classes.append(&mut part.classes);
        part.classes = std::mem::take(&mut sum.classes);
        *sum = part;
    }

    fn finish(&self, sum: DiveTotals) -> Result<Estimated, Error> {
        Ok(self.answer(&sum))
    }

    fn so_far(&self, sum: &DiveTotals) -> Option<Estimated> {
        Some(self.answer(sum))
    }
}
