//! The call `census`, which runs the plan of a census and sorts its motifs.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Census, CensusOptions, triads};
use crate::decomposed::DecomposedGraph;
use crate::equations::{CensusClasses, CensusError, MotifClass, MotifCount};
use crate::job::{AnyJob, Job, PausableSort};
use crate::plan::{CensusCounts, CensusPart, CensusPlan};
use crate::query::Query;
use crate::{Control, Count, Error, Network};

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
        CensusQuery::new(self, k, options)?.run(control)
    }
}

pub(crate) struct CensusQuery {
    plan: CensusPlan,
    decomposed: Arc<DecomposedGraph>,
}

/// A typed census can have half a million motifs, so a stride of their sorting has only this many
/// moves, and a stride of their naming this many motifs.
const MOVES_PER_STRIDE: usize = 10_000;
const NAMED_PER_STRIDE: usize = 200;

/// The workers' parts, and then the state of solving the equations, sorting the motifs and naming
/// them. Each of those can take several slices.
#[derive(Default)]
pub(crate) struct CensusSum {
    parts: Vec<Vec<CensusPart>>,
    solving: Option<AnyJob<Result<CensusCounts, CensusError>>>,
    solved: Option<Result<CensusCounts, CensusError>>,
    sort: Option<PausableSort>,
    /// The counts in the 2-core and in the 1-shell, if they were asked for.
    regions: Option<[FxHashMap<MotifClass, Count>; 2]>,
    /// The motifs that have been named so far, in their final order.
    named: Vec<MotifCount>,
}

impl CensusQuery {
    fn new(network: &Network, k: usize, options: CensusOptions) -> Result<Self, CensusError> {
        let classes = CensusClasses::new(&network.decomposed, k, options.induced)?;
        let plan = CensusPlan::new(&network.decomposed, classes, options.regions, options.method)?;
        Ok(Self { plan, decomposed: network.decomposed.clone() })
    }
}

impl Query for CensusQuery {
    type Arguments = (usize, CensusOptions);
    type Job = AnyJob<Vec<CensusPart>>;
    type Sum = CensusSum;
    type Answer = Census;
    type Error = CensusError;

    fn check(network: &Network, (k, options): Self::Arguments) -> Result<Self, Error> {
        Ok(Self::new(network, k, options)?)
    }

    fn job(&self) -> Self::Job {
        self.plan.job()
    }

    fn merge(&self, sum: &mut Self::Sum, part: Vec<CensusPart>) {
        sum.parts.push(part);
    }

    fn settle(&self, sum: &mut CensusSum) -> bool {
        let CensusSum { parts, solving, solved, sort, regions, named } = sum;
        if solved.is_none() {
            let job = solving.get_or_insert_with(|| self.plan.solving(std::mem::take(parts)));
            *solved = job.stride();
        }
        let Some(Ok(solved)) = solved else { return solved.is_none() };
        if let Some(counts) = solved.regions.take() {
            *regions = Some(counts.map(FxHashMap::from_iter));
        }
        // The commonest motif comes first, and equal counts go by class.
        let counts = &solved.motifs;
        let is_before =
            |a: usize, b: usize| (&counts[b].1, &counts[a].0) < (&counts[a].1, &counts[b].0);
        let sort = sort.get_or_insert_with(|| PausableSort::new(counts.len()));
        let Some(order) = sort.advance(MOVES_PER_STRIDE, &is_before) else { return true };
        named.reserve_exact(counts.len() - named.len());
        for &index in order[named.len()..].iter().take(NAMED_PER_STRIDE) {
            let (class, count) = &counts[index as usize];
            let mut motif = self.plan.classes.entry(class, count.clone());
            if let Some([core, shell]) = &*regions {
                let [in_core, in_shell] =
                    [core, shell].map(|region| region.get(class).cloned().unwrap_or_default());
                motif.boundary = Some(&motif.count - &in_core - &in_shell);
                motif.in_core = Some(in_core);
                motif.in_shell = Some(in_shell);
            }
            named.push(motif);
        }
        named.len() < counts.len()
    }

    fn finish(&self, sum: Self::Sum) -> Result<Census, CensusError> {
        let (classes, motifs) = (&self.plan.classes, sum.named);
        let CensusCounts { leafless_sets, method, .. } = sum.solved.expect("it has settled")?;
        let total = motifs.iter().map(|motif| motif.count.clone()).sum();
        let has_triads = classes.k == 3 && classes.induced && self.decomposed.aspects().directions;
        let triads = has_triads.then(|| triads::all(&self.decomposed, &motifs));
        Ok(Census {
            triads,
            k: classes.k,
            induced: classes.induced,
            method,
            total,
            leafless_sets,
            motifs,
        })
    }
}
