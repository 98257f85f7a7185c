//! Counts the tested motifs in one network, real or random, by whatever the planner chooses.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::options::{SignificanceError, SignificanceOptions, Subject};
use crate::decomposed::DecomposedGraph;
use crate::equations::{CensusClasses, ClassCounts, MotifClass, MotifCount};
use crate::job::{AnyJob, and_lastly, ready, then};
use crate::motif::Motif;
use crate::numbers::Count;
use crate::plan::{CensusPlan, CountPlan, Detail, Method};
use crate::prepared::PreparedMotif;

/// Identifies a motif in all the networks of one test.
#[derive(PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum MotifKey {
    /// The one motif that is tested.
    Only,
    /// Its class, where the networks share a label table.
    Class(MotifClass),
    /// Its canonical text, where they do not.
    Text(String),
}

pub(crate) type MotifCounts = Vec<(MotifKey, Count)>;

pub(super) fn keyed_by_class(counts: ClassCounts) -> MotifCounts {
    counts.into_iter().map(|(class, count)| (MotifKey::Class(class), count)).collect()
}

/// The job of counting in one network. Its part is `None` if there are too many motifs.
pub(super) type CountingJob = AnyJob<Option<(MotifCounts, Method)>>;

/// A [`Subject`] that has been checked against the network.
#[derive(Clone)]
pub(crate) enum Tested {
    All(CensusClasses),
    One(Box<Motif>),
}

impl Tested {
    pub fn new(
        real: &Arc<DecomposedGraph>,
        subject: Subject,
        SignificanceOptions { induced, method, .. }: SignificanceOptions,
    ) -> Result<Self, SignificanceError> {
        match subject {
            Subject::Size(k) => {
                let classes = CensusClasses::new(real, k, induced)?;
                if method != Method::Auto {
                    CensusPlan::new(real, classes.clone(), false, method)?;
                }
                Ok(Self::All(classes))
            }
            Subject::Motif(motif) => {
                CountPlan::new(PreparedMotif::new(real, &motif, induced)?, method, Detail::Total)
                    .map_err(|cause| SignificanceError::Method(cause.to_string()))?;
                Ok(Self::One(motif))
            }
        }
    }

    pub fn is_one_motif(&self) -> bool {
        matches!(self, Self::One(_))
    }

    pub fn size(&self) -> usize {
        match self {
            Self::All(classes) => classes.k,
            Self::One(motif) => motif.len(),
        }
    }

    /// Returns a motif's names, with the count 0.
    pub fn named(&self, key: &MotifKey) -> MotifCount {
        match (self, key) {
            (Self::One(motif), _) => MotifCount::of(motif, Count::ZERO),
            (Self::All(classes), MotifKey::Class(class)) => classes.entry(class, Count::ZERO),
            (Self::All(_), MotifKey::Text(text)) => {
                MotifCount::of(&text.parse().expect("canonical text is a motif"), Count::ZERO)
            }
            (Self::All(_), MotifKey::Only) => unreachable!("a census keys every motif"),
        }
    }
}

/// Makes the counting job for one network after another.
pub(super) struct NetworkCounter {
    pub tested: Tested,
    pub options: SignificanceOptions,
    shares_label_table: bool,
    /// Random networks are alike, so the first of them chooses the method of one motif for all.
    method_for_random: Option<Method>,
}

impl NetworkCounter {
    pub fn new(tested: Tested, options: SignificanceOptions, shares_label_table: bool) -> Self {
        Self { tested, options, shares_label_table, method_for_random: None }
    }

    pub fn job(&mut self, network: &Arc<DecomposedGraph>, is_random: bool) -> CountingJob {
        let SignificanceOptions { induced, method, .. } = self.options;
        let job = match &self.tested {
            Tested::All(classes) => self.census(network, classes),
            Tested::One(motif) => {
                PreparedMotif::new(network, motif, induced).ok().and_then(|prepared| {
                    if !is_random || method != Method::Auto {
                        return count_one(prepared, method);
                    }
                    let choose = || CountPlan::method_for_many(prepared.clone());
                    let method = *self.method_for_random.get_or_insert_with(choose);
                    count_one(prepared, method)
                })
            }
        };
        job.unwrap_or_else(|| ready(None))
    }

    fn census(
        &self,
        network: &Arc<DecomposedGraph>,
        shared: &CensusClasses,
    ) -> Option<CountingJob> {
        let is_shared = self.shares_label_table;
        let classes = if is_shared {
            shared.clone()
        } else {
            CensusClasses::new(network, shared.k, shared.induced).ok()?
        };
        let plan = CensusPlan::new(network, classes.clone(), false, self.options.method).ok()?;
        let solved = and_lastly(plan.job(), move |part| plan.solving(vec![part]));
        Some(then(solved, move |solved| {
            let solved = solved.ok()?;
            if is_shared {
                return Some((keyed_by_class(solved.motifs), solved.method));
            }
            let by_text = |(class, count)| Some((MotifKey::Text(classes.text(&class)?), count));
            Some((solved.motifs.into_iter().map(by_text).collect::<Option<_>>()?, solved.method))
        }))
    }
}

fn count_one(prepared: PreparedMotif, method: Method) -> Option<CountingJob> {
    let plan = CountPlan::new(prepared, method, Detail::Total).ok()?;
    Some(then(plan.job(), move |parts| {
        let (found, method) = plan.finish(parts).ok()?;
        Some((vec![(MotifKey::Only, found.total())], method))
    }))
}
