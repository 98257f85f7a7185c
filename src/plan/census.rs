//! The plan of a census.

use std::sync::Arc;

use super::pass::{CensusCounts, CensusPart, Pass};
use super::{Method, plain, typed};
use crate::decomposed::DecomposedGraph;
use crate::equations::{CensusClasses, CensusError};
use crate::job::{AnyJob, Job, in_turn, then};

pub(crate) struct CensusPlan {
    pub classes: CensusClasses,
    /// The regions of a plain network share its pass. Those of a typed one have their own.
    passes: Vec<Box<dyn Pass>>,
}

impl CensusPlan {
    pub fn new(
        decomposed: &Arc<DecomposedGraph>,
        classes: CensusClasses,
        regions: bool,
        method: Method,
    ) -> Result<Self, CensusError> {
        if !method.is_open() && !method.solves() {
            return Err(CensusError::Method("a search counts one motif, and makes no census"));
        }
        let mut passes = Vec::new();
        if decomposed.labels.is_none() {
            passes.push(plain::pass(decomposed, classes.k, regions, method)?);
        } else {
            let (shell, core) = decomposed.cores.shell_and_core();
            passes.push(typed::pass(decomposed.clone(), classes.k, method)?);
            for region in [core, shell].into_iter().filter(|_| regions) {
                passes.push(typed::pass(decomposed.region(region), classes.k, method)?);
            }
        }
        Ok(Self { classes, passes })
    }

    pub fn job(&self) -> AnyJob<Vec<CensusPart>> {
        in_turn(self.passes.iter().filter(|_| self.classes.k >= 3).map(|pass| pass.job()).collect())
    }

    /// Takes the part of each copy of the job.
    pub fn solving(
        &self,
        parts: Vec<Vec<CensusPart>>,
    ) -> AnyJob<Result<CensusCounts, CensusError>> {
        let (mut parts, classes) =
            (Vec::from_iter(parts.into_iter().map(Vec::into_iter)), self.classes.clone());
        let solving = self
            .passes
            .iter()
            .map(|pass| pass.solving(parts.iter_mut().filter_map(Iterator::next).collect()));
        then(in_turn(solving.collect()), move |solved| {
            let mut solved = solved.into_iter().map(|pass| pass.ok_or(CensusError::TooManyMotifs));
            let mut whole = solved.next().expect("there is a pass through the whole network")?;
            for region in solved {
                whole.views.extend(region?.views);
            }
            for view in &mut whole.views {
                *view = classes.converted(std::mem::take(view))?;
            }
            Ok(whole)
        })
    }

    /// The same without a pause, for equations that are few.
    pub fn finish(&self, parts: Vec<Vec<CensusPart>>) -> Result<CensusCounts, CensusError> {
        let mut solving = self.solving(parts);
        loop {
            if let Some(counted) = solving.stride() {
                return counted;
            }
        }
    }
}
