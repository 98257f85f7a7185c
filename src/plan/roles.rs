//! The plan of one motif's roles: a search, or for vertices the marked equations.

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::marked::{MarkedPart, MarkedPlan};
use super::{Method, choice, leafless, searches};
use crate::decomposed::DecomposedGraph;
use crate::equations::IntegerWidth;
use crate::equations::marked::{LARGEST_MARKED, MarkedGraph, RoleTable};
use crate::job::{AnyJob, and_then, in_turn, ready, then};
use crate::motif::{Items, Motif};
use crate::numbers::Count;
use crate::prepared::PreparedMotif;
use crate::search::{CliqueCounter, OrbitRow, RoleCounts, RoleSearch};
use crate::{Error, ErrorCode};

/// What one copy of the job has found by any method, or several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct RolePart(Method, RoleCounts, MarkedPart);

impl RolePart {
    pub fn merge(&mut self, Self(method, role_counts, credited): Self) {
        self.0 = method;
        self.1.merge(role_counts);
        self.2.merge(credited);
    }
}

pub(crate) struct RolePlan {
    pub motif: Motif,
    pub prepared: PreparedMotif,
    items: Items,
    method: Method,
    /// Made when first needed, which for a quick search is never.
    marked: OnceLock<Option<MarkedPlan>>,
}

impl RolePlan {
    pub fn new(
        prepared: PreparedMotif,
        motif: Motif,
        items: Items,
        method: Method,
    ) -> Result<Arc<Self>, Error> {
        // The plain search has no blocks to credit.
        let method = searches::settled(
            &prepared,
            if method == Method::Plain { Method::Subtrees } else { method },
        )?;
        let plan = Self { motif, prepared, items, method, marked: OnceLock::new() };
        if method.solves() {
            let size = plan.motif.len();
            if plan.marked().is_none() {
                let cause = format_args!(
                    "the equations give the vertices' roles in plain motifs of up to {LARGEST_MARKED} vertices, as far as memory allows; use the method auto or subtrees"
                );
                return Err(Error::new(ErrorCode::Option, cause));
            }
            leafless::check(
                method,
                size,
                IntegerWidth::needed(&plan.prepared.decomposed.graph, size),
            )?;
        }
        Ok(Arc::new(plan))
    }

    fn marked(&self) -> Option<&MarkedPlan> {
        let PreparedMotif { decomposed, matcher, .. } = &self.prepared;
        let plan = || {
            marked_plan(
                decomposed,
                std::slice::from_ref(&self.motif),
                matcher.is_induced(),
                self.method,
            )
        };
        self.marked.get_or_init(|| (self.items == Items::Vertices).then(plan).flatten()).as_ref()
    }

    fn search(&self, method: Method) -> AnyJob<RolePart> {
        let Self { prepared, motif, items, .. } = self;
        let part = move |role_counts| RolePart(method, role_counts, MarkedPart::default());
        match method {
            Method::Pivots => {
                then(CliqueCounter::new(&prepared.decomposed, motif, Some(*items)), part)
            }
            _ => then(RoleSearch::new(prepared, motif, searches::mode(method), *items), part),
        }
    }

    fn offer(&self, most: f64) -> Option<AnyJob<RolePart>> {
        let method = self.method.of_equations();
        Some(then(self.marked()?.offer(most)?, move |credited| {
            RolePart(method, RoleCounts::default(), credited)
        }))
    }

    pub fn job(self: &Arc<Self>) -> AnyJob<RolePart> {
        if self.method != Method::Auto {
            let solving = self.method.solves().then(|| self.offer(f64::INFINITY));
            return solving.flatten().unwrap_or_else(|| self.search(self.method));
        }
        let (searched, plan) = (self.clone(), self.clone());
        let offer = move |most| {
            searches::best_offer(
                &plan.prepared,
                most,
                || plan.search(Method::Twins),
                |most| plan.offer(most),
            )
        };
        // The roles of a size take equations like those of a count of the next.
        let (size, edges) = (self.motif.len() + 1, self.prepared.decomposed.graph.edge_count());
        choice::after_trial(size, edges, move || searched.search(Method::Subtrees), offer)
    }

    pub fn finish(
        &self,
        RolePart(method, mut role_counts, credited): RolePart,
    ) -> (RoleCounts, Method) {
        let decomposed = &self.prepared.decomposed;
        if self.items == Items::Edges {
            role_counts.mirror(&self.prepared);
        }
        if let Some(marked) = method.solves().then(|| self.marked()).flatten() {
            role_counts =
                solved(&marked.finish(credited), &mut 0, &self.motif, decomposed.graph.len());
        } else if method == Method::Twins {
            role_counts.correct_for_twins(decomposed, self.motif.len(), self.items);
        }
        (role_counts, method)
    }

    /// The job of the vertices' roles in several motifs of one size, which works alone. Plain motifs
    /// share one listing.
    pub fn each(
        decomposed: &Arc<DecomposedGraph>,
        motifs: &[Motif],
        induced: bool,
    ) -> Result<AnyJob<Vec<RoleCounts>>, Error> {
        if let Some(plan) = marked_plan(decomposed, motifs, induced, Method::Auto) {
            let (motifs, vertices) = (motifs.to_vec(), decomposed.graph.len());
            return Ok(then(plan.job(), move |credited| {
                let (table, mut next) = (plan.finish(credited), 0);
                motifs.iter().map(|motif| solved(&table, &mut next, motif, vertices)).collect()
            }));
        }
        let job = |motif: &Motif| {
            let plan = Self::new(
                PreparedMotif::new(decomposed, motif, induced)?,
                motif.clone(),
                Items::Vertices,
                Method::Auto,
            )?;
            Ok(and_then(ready(()), move |()| then(plan.job(), move |part| plan.finish(part).0)))
        };
        motifs.iter().map(job).collect::<Result<_, _>>().map(in_turn)
    }
}

/// Nothing unless the motifs are plain and small, and their equations fit in memory.
fn marked_plan(
    decomposed: &Arc<DecomposedGraph>,
    motifs: &[Motif],
    induced: bool,
    method: Method,
) -> Option<MarkedPlan> {
    let mut roles = Vec::new();
    for motif in motifs {
        (motif.labels.is_none() && motif.len() <= LARGEST_MARKED).then_some(())?;
        let marked = |role: u32| {
            MarkedGraph::within(&motif.graph, motif.graph.vertices, role.trailing_zeros() as usize)
        };
        roles.extend(motif.roles().into_iter().map(marked));
    }
    MarkedPlan::new(decomposed, &roles, induced, method)
}

/// A motif's roles, which are the table's from `next` on.
fn solved(table: &RoleTable, next: &mut usize, motif: &Motif, vertices: usize) -> RoleCounts {
    let (roles, first) = (motif.roles(), *next);
    let counts = |role| (0..vertices).map(|vertex| table.count(first + role, vertex)).collect();
    let row = |role| OrbitRow { roles: vec![role], dyad: None, counts: counts(role) };
    let rows = Vec::from_iter((0..roles.len()).map(row));
    *next += roles.len();
    let role_counts: Count = rows[0].counts.iter().cloned().sum();
    RoleCounts { instances: role_counts / &u64::from(roles[0].count_ones()).into(), rows }
}
