//! The calls `census` and `peel`.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::job::Sums;
use super::typed::{Passes, TypedPart};
use super::{
    Census, CensusError, CensusJob, CensusOptions, Class, Counts, Family, Peeling, Solver,
};
use crate::anatomy::Anatomy;
use crate::job::{Job, Status, Tickets, Work};
use crate::query::Query;
use crate::tables::by_merging;
use crate::{Control, Count, Error, Motif, Network};

impl Network {
    /// Counts every connected motif of `k` vertices, for `k` from 1 to 8, with all of the
    /// network's directions and types.
    ///
    /// Time grows with the connected sets of fewer than `k` vertices that have no leaf, so with
    /// the density of the core and not with hubs or trees.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let census = network.census(3, Default::default(), Default::default())?;
    /// let counts: Vec<_> = census.motifs.iter().map(|motif| motif.count.to_string()).collect();
    /// assert_eq!(counts, ["40", "5"]);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn census(
        &self,
        k: usize,
        options: CensusOptions,
        control: Control,
    ) -> Result<Census, CensusError> {
        CensusQuery::new(&self.anatomy, k, options)?.run(control)
    }

    /// Shows how a census finds the count of a motif with a leaf; nothing for one without. It
    /// costs a census of the motif's size.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let peeling = network.peel(&"path:3".parse()?, Default::default())?.unwrap();
    /// // 2 x 40 = 148 - 38 - 6 x 5
    /// assert_eq!([peeling.extensions, peeling.inside], [148.into(), 38.into()]);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn peel(&self, motif: &Motif, control: Control) -> Result<Option<Peeling>, CensusError> {
        PeelQuery::new(self, motif)?.run(control)
    }
}

pub(crate) struct CensusQuery {
    anatomy: Arc<Anatomy>,
    family: Family,
    regions: bool,
    /// Nothing for a plain network.
    typed: Option<Passes>,
}

#[derive(Serialize, Deserialize)]
pub(crate) enum CensusPart {
    Plain(Sums),
    Typed(TypedPart),
}

impl CensusQuery {
    fn new(anatomy: &Arc<Anatomy>, k: usize, options: CensusOptions) -> Result<Self, CensusError> {
        Ok(Self::of_family(anatomy, Family::new(anatomy, k, options.induced)?, options.regions))
    }

    pub fn of_family(anatomy: &Arc<Anatomy>, family: Family, regions: bool) -> Self {
        let typed = anatomy.kinds.is_some().then(|| Passes::new(anatomy, family.k, regions));
        Self { anatomy: anatomy.clone(), family, regions, typed }
    }

    /// The counts of the whole network, then any of its 2-core and its 1-shell; and the number of
    /// leafless sets.
    pub fn counts(&self, parts: Vec<CensusPart>) -> Result<(Vec<Counts>, Count), CensusError> {
        let (views, leafless_sets) = match &self.typed {
            Some(passes) => typed_counts(passes, parts)?,
            None => self.plain_counts(parts),
        };
        let views = views.into_iter().map(|view| self.family.converted(view));
        Ok((views.collect::<Result<_, _>>()?, leafless_sets))
    }

    #[inline(never)]
    fn plain_counts(&self, parts: Vec<CensusPart>) -> (Vec<Counts>, Count) {
        let mut solver = Solver::new(&self.anatomy.graph, self.family.k);
        for part in parts {
            if let CensusPart::Plain(sums) = part {
                solver.add(sums);
            }
        }
        let (views, plain) = (solver.solve(), |(class, count)| (Class::Plain(class), count));
        (
            views.iter().map(|view| view.counts().map(plain).collect()).collect(),
            views[0].leafless_sets(),
        )
    }
}

#[inline(never)]
fn typed_counts(
    passes: &Passes,
    parts: Vec<CensusPart>,
) -> Result<(Vec<Counts>, Count), CensusError> {
    let listed = parts.into_iter().filter_map(|part| match part {
        CensusPart::Typed(part) => Some(part),
        CensusPart::Plain(_) => None,
    });
    passes.solve(listed.collect()).ok_or(CensusError::TooManyMotifs)
}

impl Query for CensusQuery {
    type Arguments = (usize, CensusOptions);
    type Job = AnyCensusJob;
    type Sum = Vec<CensusPart>;
    type Answer = Census;
    type Error = CensusError;

    fn check(network: &Network, (k, options): Self::Arguments) -> Result<Self, Error> {
        Ok(Self::new(&network.anatomy, k, options)?)
    }

    fn job(&self) -> AnyCensusJob {
        match &self.typed {
            Some(passes) => AnyCensusJob::Typed(Box::new(passes.job())),
            None => AnyCensusJob::Plain(CensusJob::new(&self.anatomy, self.family.k, self.regions)),
        }
    }

    fn merge(&self, sum: &mut Vec<CensusPart>, part: CensusPart) {
        sum.push(part);
    }

    fn finish(&self, sum: Vec<CensusPart>) -> Result<Census, CensusError> {
        let (mut views, leafless_sets) = self.counts(sum)?;
        let regions = Vec::from_iter(views.drain(1..).map(FxHashMap::from_iter));
        let counts = &views[0];
        let is_before =
            |a: usize, b: usize| (&counts[b].1, &counts[a].0) < (&counts[a].1, &counts[b].0);
        let motifs = by_merging(counts.len(), &is_before).into_iter().map(|place| {
            let (class, count) = &counts[place];
            let mut motif = self.family.entry(class, count.clone());
            if let [core, shell] = &regions[..] {
                let [in_core, in_shell] =
                    [core, shell].map(|region| region.get(class).cloned().unwrap_or_default());
                motif.boundary = Some(&motif.count - &in_core - &in_shell);
                (motif.in_core, motif.in_shell) = (Some(in_core), Some(in_shell));
            }
            motif
        });
        let motifs: Vec<_> = motifs.collect();
        let total = motifs.iter().map(|motif| motif.count.clone()).sum();
        Ok(Census { k: self.family.k, induced: self.family.induced, total, leafless_sets, motifs })
    }
}

pub(crate) enum AnyCensusJob {
    Plain(CensusJob),
    Typed(Box<dyn Job<Part = TypedPart>>),
}

impl Job for AnyCensusJob {
    type Part = CensusPart;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        match self {
            Self::Plain(job) => job.advance(tickets, effort),
            Self::Typed(job) => job.advance(tickets, effort),
        }
    }

    fn work(&mut self) -> Work {
        match self {
            Self::Plain(job) => job.work(),
            Self::Typed(job) => job.work(),
        }
    }

    fn take(&mut self) -> Option<CensusPart> {
        match self {
            Self::Plain(job) => job.take().map(CensusPart::Plain),
            Self::Typed(job) => job.take().map(CensusPart::Typed),
        }
    }
}

pub(crate) struct PeelQuery {
    anatomy: Arc<Anatomy>,
    motif: Motif,
}

impl PeelQuery {
    fn new(network: &Network, motif: &Motif) -> Result<Self, CensusError> {
        CensusError::check_size(motif.len())?;
        let query = Self { anatomy: network.anatomy.clone(), motif: motif.clone() };
        motif.labels.is_none().then_some(query).ok_or(CensusError::TypedMotif)
    }
}

impl Query for PeelQuery {
    type Arguments = (String,);
    type Job = CensusJob;
    type Sum = Vec<Sums>;
    type Answer = Option<Peeling>;
    type Error = CensusError;

    fn check(network: &Network, (motif,): Self::Arguments) -> Result<Self, Error> {
        Ok(Self::new(network, &motif.parse()?)?)
    }

    fn job(&self) -> CensusJob {
        CensusJob::new(&self.anatomy, self.motif.len(), false)
    }

    fn merge(&self, sum: &mut Vec<Sums>, part: Sums) {
        sum.push(part);
    }

    fn finish(&self, sum: Vec<Sums>) -> Result<Option<Peeling>, CensusError> {
        let mut solver = Solver::new(&self.anatomy.graph, self.motif.len());
        sum.into_iter().for_each(|part| solver.add(part));
        Ok(self.motif.class().and_then(|class| Peeling::new(&solver, class)))
    }
}
