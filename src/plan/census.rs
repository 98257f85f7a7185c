//! The plan of a census. It has two stages: workers share the job of finding the leafless sets, and
//! one of them then solves the equations.

use std::sync::Arc;

use super::method::{CensusMethod, Method, Request};
use super::pass::{CensusCounts, CensusPart, Pass};
use super::{plain, typed};
use crate::decomposed::DecomposedGraph;
use crate::equations::{CensusClasses, CensusError};
use crate::job::{AnyJob, Job, in_turn, then};

/// Whether the censuses of many random networks should come from a count of their triads on the
/// list of edges, which needs no decomposition. If so, this returns the method to report.
pub(crate) fn counts_triads_directly(classes: &CensusClasses, method: Method) -> Option<Method> {
    if classes.k == 3 && method == Method::Auto { Some(Method::Formulas) } else { None }
}

pub(crate) struct CensusPlan {
    pub classes: CensusClasses,
    /// The first pass is over the whole network. In a plain network it gives the regions too. In a
    /// typed one, the 2-core and the 1-shell each get a further pass.
    passes: Vec<Box<dyn Pass>>,
}

impl CensusPlan {
    /// With `regions`, the 2-core and the 1-shell are counted too. Fails if a forced method cannot
    /// make this census.
    pub fn new(
        decomposed: &Arc<DecomposedGraph>,
        classes: CensusClasses,
        regions: bool,
        method: Method,
    ) -> Result<Self, CensusError> {
        match Request::from(method) {
            Request::Search(_) => {
                Err(CensusError::Method("a search counts one motif, and makes no census"))
            }
            request => Self::with_method(decomposed, classes, regions, request.census_method()),
        }
    }

    pub(super) fn with_method(
        decomposed: &Arc<DecomposedGraph>,
        classes: CensusClasses,
        regions: bool,
        forced: Option<CensusMethod>,
    ) -> Result<Self, CensusError> {
        let k = classes.k;
        if decomposed.labels.is_none() {
            let passes = vec![plain::pass(decomposed, k, regions, forced)?];
            return Ok(Self { classes, passes });
        }
        let mut passes = vec![typed::pass(decomposed.clone(), k, forced)?];
        if regions {
            let (shell, core) = decomposed.cores.shell_and_core();
            passes.push(typed::pass(decomposed.region(core), k, forced)?);
            passes.push(typed::pass(decomposed.region(shell), k, forced)?);
        }
        Ok(Self { classes, passes })
    }

    /// One worker's job. Its part has an entry for each pass.
    pub fn job(&self) -> AnyJob<Vec<CensusPart>> {
        // The smallest leafless graph is the triangle.
        if self.classes.k < 3 {
            return in_turn(Vec::new());
        }
        in_turn(self.passes.iter().map(|pass| pass.job()).collect())
    }

    /// The job of solving the equations, given the part of each worker.
    pub fn solving(
        &self,
        parts: Vec<Vec<CensusPart>>,
    ) -> AnyJob<Result<CensusCounts, CensusError>> {
        let mut parts = Vec::from_iter(parts.into_iter().map(Vec::into_iter));
        let mut jobs = Vec::new();
        for pass in &self.passes {
            jobs.push(pass.solving(parts.iter_mut().filter_map(Iterator::next).collect()));
        }
        let classes = self.classes.clone();
        then(in_turn(jobs), move |solved| {
            let solved: Option<Vec<CensusCounts>> = solved.into_iter().collect();
            let mut solved = solved.ok_or(CensusError::TooManyMotifs)?.into_iter();
            let mut whole = solved.next().expect("there is a pass over the whole network");
            if let (Some(core), Some(shell)) = (solved.next(), solved.next()) {
                whole.regions = Some([core.motifs, shell.motifs]);
            }
            whole.motifs = classes.converted(whole.motifs)?;
            if let Some([core, shell]) = whole.regions {
                whole.regions = Some([classes.converted(core)?, classes.converted(shell)?]);
            }
            Ok(whole)
        })
    }

    /// Solves the equations without a pause, which suits a census that has few of them.
    pub fn finish(&self, parts: Vec<Vec<CensusPart>>) -> Result<CensusCounts, CensusError> {
        let mut solving = self.solving(parts);
        loop {
            if let Some(counts) = solving.stride() {
                return counts;
            }
        }
    }
}
