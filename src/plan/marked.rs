//! The plan of some marked equations: the leafless sets are credited to their vertices.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Method;
use super::leafless::{self, Leafless};
use crate::decomposed::DecomposedGraph;
use crate::equations::IntegerWidth;
use crate::equations::marked::{LeaflessRoles, MarkedEquations, MarkedGraph, RoleTable};
use crate::equations::walks::Walks;
use crate::job::{AnyJob, Job, ready, then};
use crate::leafless::five::RoleCounter;
use crate::leafless::listing::{Lister, RoleRecorder, TwinQuotient};
use crate::numbers::Ring;

/// What one copy of the job has credited, or several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct MarkedPart {
    /// Nothing if no role needs a leafless graph.
    pub method: Option<Method>,
    credits: LeaflessRoles,
}

impl MarkedPart {
    pub fn merge(&mut self, other: Self) {
        self.method = other.method;
        self.credits.merge(other.credits);
    }
}

pub(crate) struct MarkedPlan {
    decomposed: Arc<DecomposedGraph>,
    equations: Arc<MarkedEquations>,
    method: Method,
}

impl MarkedPlan {
    /// Nothing if the equations would not fit in memory.
    pub fn new(
        decomposed: &Arc<DecomposedGraph>,
        roles: &[MarkedGraph],
        induced: bool,
        method: Method,
    ) -> Option<Self> {
        let equations = Arc::new(MarkedEquations::new(roles, induced));
        equations.fits(&decomposed.graph).then(|| Self {
            decomposed: decomposed.clone(),
            equations,
            method,
        })
    }

    pub fn job(&self) -> AnyJob<MarkedPart> {
        let Self { decomposed, equations, method } = self;
        let (graph, k) = (&decomposed.graph, equations.k);
        let leafless = match IntegerWidth::needed(graph, k) {
            _ if k < 3 => return ready(MarkedPart::default()),
            IntegerWidth::Bits64 => {
                let walks = &Walks::new(graph, k);
                let counter =
                    || RoleCounter::new(decomposed.ranked_core(), equations.clone(), walks);
                leafless::cheapest(decomposed, k, *method, counter, |it| self.listing(walks, it))
            }
            _ => self.listing(&Walks::<u128>::new(graph, k), TwinQuotient::new(decomposed)),
        };
        then(leafless, |(method, credits)| MarkedPart { method: Some(method), credits })
    }

    fn listing<R: Ring>(
        &self,
        walks: &Walks<R>,
        quotient: TwinQuotient,
    ) -> Leafless<LeaflessRoles> {
        let core = self.decomposed.cores.shell_and_core().1;
        let recorder = RoleRecorder::new(self.equations.clone(), core, &quotient, walks);
        leafless::listing(Lister::new(quotient, self.equations.k, recorder))
    }

    /// The job, unless it and solving would take more than so much effort.
    pub(super) fn offer(&self, most: f64) -> Option<AnyJob<MarkedPart>> {
        let mut job = self.job();
        let solving = self.equations.effort(&self.decomposed.graph);
        (most.is_infinite() || job.work().total + solving < most).then_some(job)
    }

    pub fn finish(&self, credited: MarkedPart) -> RoleTable {
        self.equations.solve(&self.decomposed.graph, credited.credits)
    }
}
