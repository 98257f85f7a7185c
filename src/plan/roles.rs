//! The plan of one motif's roles: a search, or for the vertices of a plain motif the marked
//! equations.

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::choice::{self, MotifJobs};
use super::costs::Budget;
use super::leafless;
use super::marked::{MarkedPart, MarkedPlan};
use super::method::{CensusMethod, Method, Request, Search};
use super::rows;
use crate::decomposed::DecomposedGraph;
use crate::equations::IntegerWidth;
use crate::equations::marked::{LARGEST_MARKED, MarkedGraph, RoleTable};
use crate::job::{AnyJob, and_then, in_turn, ready, then};
use crate::motif::{Items, Motif};
use crate::numbers::Count;
use crate::prepared::PreparedMotif;
use crate::search::{CliqueCounter, OrbitRow, RoleCounts, RoleSearch};
use crate::{Error, ErrorCode};

/// What one worker has found, or several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct RolePart {
    /// The search that ran, or `None` for the equations. Only that method's field is filled.
    search: Option<Search>,
    searched: RoleCounts,
    marked: MarkedPart,
}

impl RolePart {
    pub fn merge(&mut self, other: Self) {
        self.search = other.search;
        self.searched.merge(other.searched);
        self.marked.merge(other.marked);
    }
}

pub(crate) struct RolePlan {
    pub motif: Motif,
    pub prepared: PreparedMotif,
    items: Items,
    request: Request,
    /// This is made when first needed, which for a quick search is never.
    marked: OnceLock<Option<MarkedPlan>>,
}

impl RolePlan {
    /// Fails if a forced method cannot give these roles.
    pub fn new(
        prepared: PreparedMotif,
        motif: Motif,
        items: Items,
        method: Method,
    ) -> Result<Arc<Self>, Error> {
        let request = choice::request(&prepared, method.with_multipliers())?;
        let prepared = rows::for_search(prepared);
        let plan = Self { motif, prepared, items, request, marked: OnceLock::new() };
        if let Request::Equations(forced) = request {
            if plan.marked().is_none() {
                let cause = format_args!(
                    "the equations give the vertices' roles in plain motifs of up to {LARGEST_MARKED} vertices, as far as memory allows; use the method auto or subtrees"
                );
                return Err(Error::new(ErrorCode::Option, cause));
            }
            let size = plan.motif.len();
            let width = IntegerWidth::needed(&plan.prepared.decomposed.graph, size);
            leafless::check(forced, size, width)?;
        }
        Ok(Arc::new(plan))
    }

    /// One worker's job.
    pub fn job(self: &Arc<Self>) -> AnyJob<RolePart> {
        choice::job(self, self.request)
    }

    /// Turns the workers' merged part into the counts, and names the method that ran.
    pub fn finish(&self, part: RolePart) -> (RoleCounts, Method) {
        let decomposed = &self.prepared.decomposed;
        let Some(search) = part.search else {
            let table = self.marked().expect("the equations ran").finish(part.marked);
            let counts = role_counts(&table, 0, &self.motif, decomposed.graph.len());
            return (counts, self.request.name_of_equations());
        };
        let mut counts = part.searched;
        if self.items == Items::Edges {
            counts.mirror(&self.prepared);
        }
        if search == Search::Twins {
            counts.correct_for_twins(decomposed, self.motif.len(), self.items);
        }
        (counts, search.into())
    }

    /// A job for the vertices' roles in several motifs of one size, which one worker must do alone.
    /// Plain motifs share one listing of the leafless sets.
    pub fn job_for_each(
        decomposed: &Arc<DecomposedGraph>,
        motifs: &[Motif],
        induced: bool,
    ) -> Result<AnyJob<Vec<RoleCounts>>, Error> {
        if let Some(plan) = marked_plan(decomposed, motifs, induced, None) {
            let (motifs, vertices) = (motifs.to_vec(), decomposed.graph.len());
            return Ok(then(plan.job(), move |part| {
                let table = plan.finish(part);
                let mut first_role = 0;
                let mut all = Vec::new();
                for motif in &motifs {
                    let counts = role_counts(&table, first_role, motif, vertices);
                    first_role += counts.rows.len();
                    all.push(counts);
                }
                all
            }));
        }
        let mut jobs = Vec::new();
        for motif in motifs {
            let prepared = PreparedMotif::new(decomposed, motif, induced)?;
            let plan = Self::new(prepared, motif.clone(), Items::Vertices, Method::Auto)?;
            // Each search takes memory, so it is set up only when its turn comes.
            let start = move |()| then(plan.job(), move |part| plan.finish(part).0);
            jobs.push(and_then(ready(()), start));
        }
        Ok(in_turn(jobs))
    }

    /// The plan of the marked equations, if they can give these roles.
    fn marked(&self) -> Option<&MarkedPlan> {
        if self.items == Items::Edges {
            return None;
        }
        let PreparedMotif { decomposed, matcher, .. } = &self.prepared;
        let (motifs, forced) = (std::slice::from_ref(&self.motif), self.request.census_method());
        let plan = || marked_plan(decomposed, motifs, matcher.is_induced(), forced);
        self.marked.get_or_init(plan).as_ref()
    }
}

impl MotifJobs for RolePlan {
    type Part = RolePart;

    fn prepared(&self) -> &PreparedMotif {
        &self.prepared
    }

    /// Marking a vertex costs about as much as one more vertex does in a census.
    fn size_of_equations(&self) -> usize {
        self.motif.len() + 1
    }

    fn search(&self, search: Search) -> AnyJob<RolePart> {
        let Self { prepared, motif, items, .. } = self;
        let part =
            move |searched| RolePart { search: Some(search), searched, ..RolePart::default() };
        match search.mode() {
            Some(mode) => then(RoleSearch::new(prepared, motif, mode, *items), part),
            None => then(CliqueCounter::new(&prepared.decomposed, motif, Some(*items)), part),
        }
    }

    fn equations(&self, budget: Budget) -> Option<AnyJob<RolePart>> {
        let job = self.marked()?.job_within(budget)?;
        Some(then(job, |marked| RolePart { marked, ..RolePart::default() }))
    }
}

/// The plan for all roles of all the motifs, in that order. Returns `None` unless the motifs are
/// plain and small, and their equations fit in memory.
fn marked_plan(
    decomposed: &Arc<DecomposedGraph>,
    motifs: &[Motif],
    induced: bool,
    forced: Option<CensusMethod>,
) -> Option<MarkedPlan> {
    let mut roles = Vec::new();
    for motif in motifs {
        if motif.labels.is_some() || motif.len() > LARGEST_MARKED {
            return None;
        }
        for role in motif.roles() {
            let marked = role.trailing_zeros() as usize;
            roles.push(MarkedGraph::within(&motif.graph, motif.graph.vertices, marked));
        }
    }
    MarkedPlan::new(decomposed, &roles, induced, forced)
}

/// One motif's counts, out of a table in which its roles start at `first_role`.
fn role_counts(table: &RoleTable, first_role: usize, motif: &Motif, vertices: usize) -> RoleCounts {
    let roles = motif.roles();
    let mut rows = Vec::new();
    for role in 0..roles.len() {
        let counts = (0..vertices).map(|vertex| table.count(first_role + role, vertex)).collect();
        rows.push(OrbitRow { roles: vec![role], dyad: None, counts });
    }
    // Each instance counts once for each of the motif's vertices in the role.
    let in_first_role: Count = rows[0].counts.iter().cloned().sum();
    RoleCounts { instances: in_first_role / &u64::from(roles[0].count_ones()).into(), rows }
}
