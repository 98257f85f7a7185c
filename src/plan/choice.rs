//! The choice of a method for one motif, which its count and its roles share.
//!
//! A clique goes to pivoting. For any other motif the search runs first, for a few milliseconds,
//! which is enough for most calls. If much of it is left after that, the search over twins or the
//! equations take over where they are estimated to cost less.

use std::sync::Arc;

use super::costs::{self, Budget};
use super::method::{Method, Request, Search};
use super::trial::Trial;
use crate::job::AnyJob;
use crate::prepared::PreparedMotif;
use crate::{Error, ErrorCode};

/// The jobs that can answer one call about one motif.
pub(super) trait MotifJobs: 'static {
    /// What one worker finds, by whichever method.
    type Part: 'static;

    fn prepared(&self) -> &PreparedMotif;

    /// The size of the census that costs about as much as this call's equations.
    fn size_of_equations(&self) -> usize;

    fn search(&self, search: Search) -> AnyJob<Self::Part>;

    /// Returns `None` if the equations cannot answer the call, or not within the budget.
    fn equations(&self, budget: Budget) -> Option<AnyJob<Self::Part>>;
}

/// Decides as much as the motif alone decides, and refuses pivoting for what is no plain clique.
pub(super) fn request(prepared: &PreparedMotif, method: Method) -> Result<Request, Error> {
    let is_plain_clique = |smallest: usize| {
        prepared.decomposed.labels.is_none()
            && prepared.variants.iter().all(|motif| motif.is_clique() && motif.len() >= smallest)
    };
    if method == Method::Auto && is_plain_clique(costs::SMALLEST_PIVOTED_CLIQUE) {
        return Ok(Request::Search(Search::Pivots));
    }
    if method == Method::Pivots && !is_plain_clique(3) {
        let cause = "pivoting counts plain cliques of 3 or more vertices; use the method auto";
        return Err(Error::new(ErrorCode::Option, cause));
    }
    Ok(method.into())
}

/// One worker's job. If the equations are forced, the plan must have checked that they apply.
pub(super) fn job<J: MotifJobs>(jobs: &Arc<J>, request: Request) -> AnyJob<J::Part> {
    match request {
        Request::Search(search) => jobs.search(search),
        Request::Equations(_) => {
            jobs.equations(Budget::UNLIMITED).expect("the plan has checked the equations")
        }
        Request::Auto => {
            let (to_search, to_replace) = (Arc::clone(jobs), Arc::clone(jobs));
            Box::new(Trial::new(
                costs::search_trial(jobs.size_of_equations()),
                move || to_search.search(Search::Subtrees),
                move |effort_left| cheaper_job(&*to_replace, effort_left),
            ))
        }
    }
}

/// A job that is estimated to cost less than the `effort_left` of the search, if there is one.
fn cheaper_job<J: MotifJobs>(jobs: &J, effort_left: f64) -> Option<AnyJob<J::Part>> {
    let edges = jobs.prepared().decomposed.graph.edge_count();
    let over_twins;
    if effort_left > costs::worth_switching(jobs.size_of_equations(), edges) {
        over_twins = effort_over_twins(jobs, costs::LEAST_SHARE_OF_TWINS);
        if let Some(equations) = jobs.equations(Budget(effort_left.min(over_twins))) {
            return Some(equations);
        }
    } else if effort_left > costs::worth_finding_twins(edges) {
        over_twins = effort_over_twins(jobs, costs::MOSTLY_TWINS);
    } else {
        return None;
    }
    if costs::TWINS_ADVANTAGE * over_twins < effort_left {
        return Some(jobs.search(Search::Twins));
    }
    None
}

/// The estimated effort of the search over twins. It is infinite unless their share is above
/// `least_share`.
fn effort_over_twins(jobs: &impl MotifJobs, least_share: f64) -> f64 {
    let PreparedMotif { decomposed, variants, .. } = jobs.prepared();
    match variants.first() {
        Some(motif) if costs::share_of_twins(decomposed) > least_share => {
            costs::estimate_search(jobs.search(Search::Twins), motif.len()).effort
        }
        _ => f64::INFINITY,
    }
}
