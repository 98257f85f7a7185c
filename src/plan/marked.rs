//! The plan of the marked equations, which give each vertex's count in some roles. Workers share
//! the job of crediting the leafless sets to their vertices, and one of them then solves the
//! equations.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::costs::Budget;
use super::leafless::{self, LeaflessJob};
use super::method::{CensusMethod, Method};
use crate::decomposed::DecomposedGraph;
use crate::equations::IntegerWidth;
use crate::equations::marked::{LeaflessRoles, MarkedEquations, MarkedGraph, RoleTable};
use crate::equations::walks::Walks;
use crate::job::{AnyJob, ready, then};
use crate::leafless::five::RoleCounter;
use crate::leafless::listing::{Lister, RoleRecorder, TwinQuotient};
use crate::numbers::Ring;

/// What one worker has found, or several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct MarkedPart {
    /// `None` if the roles are too small to need any leafless set.
    method: Option<CensusMethod>,
    roles: LeaflessRoles,
}

impl MarkedPart {
    pub fn merge(&mut self, other: Self) {
        self.method = other.method;
        self.roles.merge(other.roles);
    }

    /// The method that ran. Roles that need no leafless set come from formulas alone.
    pub fn method(&self) -> Method {
        self.method.map_or(Method::Formulas, Method::from)
    }
}

pub(crate) struct MarkedPlan {
    decomposed: Arc<DecomposedGraph>,
    equations: Arc<MarkedEquations>,
    forced: Option<CensusMethod>,
}

impl MarkedPlan {
    /// Returns `None` if the equations would not fit in memory.
    pub fn new(
        decomposed: &Arc<DecomposedGraph>,
        roles: &[MarkedGraph],
        induced: bool,
        forced: Option<CensusMethod>,
    ) -> Option<Self> {
        let equations = Arc::new(MarkedEquations::new(roles, induced));
        if !equations.fits(&decomposed.graph) {
            return None;
        }
        Some(Self { decomposed: decomposed.clone(), equations, forced })
    }

    /// One worker's job.
    pub fn job(&self) -> AnyJob<MarkedPart> {
        let Self { decomposed, equations, forced } = self;
        let (graph, k) = (&decomposed.graph, equations.k);
        // The smallest leafless graph is the triangle.
        if k < 3 {
            return ready(MarkedPart::default());
        }
        let job = if IntegerWidth::needed(graph, k) == IntegerWidth::Bits64 {
            let walks = &Walks::new(graph, k);
            let counter = || RoleCounter::new(decomposed.ranked_core(), equations.clone(), walks);
            let listing = |quotient| self.listing(walks, quotient);
            leafless::cheapest(decomposed, k, *forced, counter, listing)
        } else {
            self.listing(&Walks::<u128>::new(graph, k), TwinQuotient::new(decomposed))
        };
        then(job, |(method, roles)| MarkedPart { method: Some(method), roles })
    }

    /// The job, unless it and the solving are estimated to use up the budget.
    pub(super) fn job_within(&self, mut budget: Budget) -> Option<AnyJob<MarkedPart>> {
        let mut job = self.job();
        budget.spend_on(&mut job);
        budget.spend(self.equations.effort(&self.decomposed.graph));
        if budget.is_spent() { None } else { Some(job) }
    }

    /// Solves the equations, given the workers' merged part.
    pub fn finish(&self, part: MarkedPart) -> RoleTable {
        self.equations.solve(&self.decomposed.graph, part.roles)
    }

    fn listing<R: Ring>(
        &self,
        walks: &Walks<R>,
        quotient: TwinQuotient,
    ) -> LeaflessJob<LeaflessRoles> {
        let (_, core) = self.decomposed.cores.shell_and_core();
        let recorder = RoleRecorder::new(self.equations.clone(), core, &quotient, walks);
        leafless::listing(Lister::new(quotient, self.equations.k, recorder))
    }
}
