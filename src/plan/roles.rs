//! The plan of one motif's roles: a search, or for vertices the marked equations.

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::marked::{Credited, MarkedPlan};
use super::{Method, choice, leafless, searches};
use crate::anatomy::Anatomy;
use crate::equations::Width;
use crate::equations::marked::{LARGEST_MARKED, MarkedGraph, RoleTable};
use crate::fitted::Fitted;
use crate::job::{AnyJob, and_then, in_turn, ready, then};
use crate::motif::{Items, Motif};
use crate::numbers::Count;
use crate::search::{Creditor, OrbitRow, Pivoter, Played};
use crate::{Error, ErrorCode};

/// What one copy of the job has found by any method, or several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct RolePart(Method, Played, Credited);

impl RolePart {
    pub fn merge(&mut self, Self(method, played, credited): Self) {
        self.0 = method;
        self.1.merge(played);
        self.2.merge(credited);
    }
}

pub(crate) struct RolePlan {
    pub motif: Motif,
    pub fitted: Fitted,
    items: Items,
    method: Method,
    /// Made when first needed, which for a quick search is never.
    marked: OnceLock<Option<MarkedPlan>>,
}

impl RolePlan {
    pub fn new(
        fitted: Fitted,
        motif: Motif,
        items: Items,
        method: Method,
    ) -> Result<Arc<Self>, Error> {
        // The plain search has no blocks to credit.
        let method = searches::settled(
            &fitted,
            if method == Method::Plain { Method::Subtrees } else { method },
        )?;
        let plan = Self { motif, fitted, items, method, marked: OnceLock::new() };
        if method.solves() {
            let size = plan.motif.len();
            if plan.marked().is_none() {
                let cause = format_args!(
                    "the equations give the vertices' roles in plain motifs of up to {LARGEST_MARKED} vertices, as far as memory allows; use the method auto or subtrees"
                );
                return Err(Error::new(ErrorCode::Option, cause));
            }
            leafless::check(method, size, Width::needed(&plan.fitted.anatomy.graph, size))?;
        }
        Ok(Arc::new(plan))
    }

    fn marked(&self) -> Option<&MarkedPlan> {
        let Fitted { anatomy, matching, .. } = &self.fitted;
        let plan = || {
            marked_plan(
                anatomy,
                std::slice::from_ref(&self.motif),
                matching.is_induced(),
                self.method,
            )
        };
        self.marked.get_or_init(|| (self.items == Items::Vertices).then(plan).flatten()).as_ref()
    }

    fn search(&self, method: Method) -> AnyJob<RolePart> {
        let Self { fitted, motif, items, .. } = self;
        let part = move |played| RolePart(method, played, Credited::default());
        match method {
            Method::Pivots => then(Pivoter::new(&fitted.anatomy, motif, Some(*items)), part),
            _ => then(Creditor::new(fitted, motif, searches::scope(method), *items), part),
        }
    }

    fn offer(&self, most: f64) -> Option<AnyJob<RolePart>> {
        let method = self.method.of_equations();
        Some(then(self.marked()?.offer(most)?, move |credited| {
            RolePart(method, Played::default(), credited)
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
                &plan.fitted,
                most,
                || plan.search(Method::Twins),
                |most| plan.offer(most),
            )
        };
        // The roles of a size take equations like those of a count of the next.
        let (size, edges) = (self.motif.len() + 1, self.fitted.anatomy.graph.edge_count());
        choice::after_trial(size, edges, move || searched.search(Method::Subtrees), offer)
    }

    pub fn finish(&self, RolePart(method, mut played, credited): RolePart) -> (Played, Method) {
        let anatomy = &self.fitted.anatomy;
        if self.items == Items::Edges {
            played.mirror(&self.fitted);
        }
        if let Some(marked) = method.solves().then(|| self.marked()).flatten() {
            played = solved(&marked.finish(credited), &mut 0, &self.motif, anatomy.graph.len());
        } else if method == Method::Twins {
            played.untwin(anatomy, self.motif.len(), self.items);
        }
        (played, method)
    }

    /// The job of the vertices' roles in several motifs of one size, which works alone. Plain motifs
    /// share one listing.
    pub fn each(
        anatomy: &Arc<Anatomy>,
        motifs: &[Motif],
        induced: bool,
    ) -> Result<AnyJob<Vec<Played>>, Error> {
        if let Some(plan) = marked_plan(anatomy, motifs, induced, Method::Auto) {
            let (motifs, vertices) = (motifs.to_vec(), anatomy.graph.len());
            return Ok(then(plan.job(), move |credited| {
                let (table, mut next) = (plan.finish(credited), 0);
                motifs.iter().map(|motif| solved(&table, &mut next, motif, vertices)).collect()
            }));
        }
        let job = |motif: &Motif| {
            let plan = Self::new(
                Fitted::new(anatomy, motif, induced)?,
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
    anatomy: &Arc<Anatomy>,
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
    MarkedPlan::new(anatomy, &roles, induced, method)
}

/// A motif's roles, which are the table's from `next` on.
fn solved(table: &RoleTable, next: &mut usize, motif: &Motif, vertices: usize) -> Played {
    let (roles, first) = (motif.roles(), *next);
    let counts = |role| (0..vertices).map(|vertex| table.count(first + role, vertex)).collect();
    let row = |role| OrbitRow { roles: vec![role], link: None, counts: counts(role) };
    let rows = Vec::from_iter((0..roles.len()).map(row));
    *next += roles.len();
    let played: Count = rows[0].counts.iter().cloned().sum();
    Played { instances: played / &u64::from(roles[0].count_ones()).into(), rows }
}
