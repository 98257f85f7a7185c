//! What a job is estimated to cost, and the fitted thresholds that the planner compares that with.
//!
//! Costs are in units of [effort](crate::job::effort), each a look at one neighbour of one vertex.
//! A threshold names the case of `npm run bench` that it was fitted to. The suite `planner` times
//! `auto` beside every forced method.

use crate::decomposed::DecomposedGraph;
use crate::job::{Job, Status, Tickets, Work};

/// What a trial run of a search shows.
pub(super) struct SearchEstimate {
    /// The effort of the whole search. It is infinite if the random probes gave no estimate.
    pub effort: f64,
    /// Whether the search ended within the trial, which makes `effort` exact.
    pub is_done: bool,
}

/// Runs a search for the length of a trial, and estimates the rest from random probes.
pub(super) fn estimate_search(mut search: impl Job, size: usize) -> SearchEstimate {
    let is_done = search.advance(&mut Tickets::all(), search_trial(size)) == Status::Done;
    let Work { done, total } = search.work();
    let effort = if is_done || total > 0.0 { done.max(total) } else { f64::INFINITY };
    SearchEstimate { effort, is_done }
}

/// The effort that some jobs may take together, if they are to be chosen.
#[derive(Clone, Copy)]
pub(super) struct Budget(pub f64);

impl Budget {
    /// The budget of a method that is forced.
    pub const UNLIMITED: Self = Self(f64::INFINITY);

    /// Takes a job's estimated effort out of the budget. An unlimited budget asks for no estimate,
    /// since that takes time too.
    pub fn spend_on(&mut self, job: &mut impl Job) {
        if self.0.is_finite() {
            self.spend(job.work().total);
        }
    }

    pub fn spend(&mut self, effort: f64) {
        self.0 -= effort;
    }

    pub fn is_spent(self) -> bool {
        self.0 <= 0.0
    }
}

/// Cliques of at least this size go to pivoting, which never does more work than the search.
pub(super) const SMALLEST_PIVOTED_CLIQUE: usize = 4;

/// Rows of bits beat neighbour lists where a vertex has at least as many neighbours as a row has
/// words. With only a few neighbours, lists are as quick and need no set-up. Cases: the suite `dense`.
pub(super) fn is_dense(vertices: usize, edges: usize) -> bool {
    const LEAST_MEAN_DEGREE: usize = 8;
    /// A tail cannot pause. Up to this size it takes a fraction of a second at worst.
    const MOST_VERTICES: usize = 4096;
    let least_degree = LEAST_MEAN_DEGREE.max(vertices.div_ceil(64));
    (1..=MOST_VERTICES).contains(&vertices) && 2 * edges >= least_degree * vertices
}

/// A census sorts all near vertices by mask before it can use rows, which pays only from this mean
/// degree on. Cases: size 7 on mouse_scn, and size 6 on dnc.
pub(super) const CENSUS_ON_ROWS_DEGREE: usize = 24;

/// How long a search runs before the equations of this size are considered. It is about the effort
/// of setting them up. Cases: `cycle:7` on mouse_scn, and `star:6` on celegans_lci.
pub(super) fn search_trial(size: usize) -> u64 {
    match size {
        ..=5 => 2_000_000,
        6 => 4_000_000,
        7 => 8_000_000,
        _ => 25_000_000,
    }
}

/// A search with less effort than this left goes on. The equations' own estimate leaves out their
/// passes over the network, and the compiling of their code. Case: `star:6` on pgp and trrust.
pub(super) fn worth_switching(size: usize, edges: usize) -> f64 {
    const TRIALS: f64 = 4.0;
    const EFFORT_PER_EDGE: f64 = 2000.0;
    f64::max(TRIALS * search_trial(size) as f64, EFFORT_PER_EDGE * edges as f64)
}

/// The share of the 2-core's arcs that start at a twin of an earlier vertex. Finding the twins
/// takes linear time.
pub(super) fn share_of_twins(decomposed: &DecomposedGraph) -> f64 {
    decomposed.twin_index().share_of_arcs(decomposed.ranked_core())
}

/// A search with less effort than this left goes on without a look at the twins, which costs about
/// as much.
pub(super) fn worth_finding_twins(edges: usize) -> f64 {
    const EFFORT_PER_EDGE: f64 = 100.0;
    EFFORT_PER_EDGE * edges as f64
}

/// With more than this share of twins, even a short search gives way to the search over them. Hubs
/// that share all their neighbours have a share of a half or more, and a search that is quadratic.
pub(super) const MOSTLY_TWINS: f64 = 0.4;

/// The search over twins gives up symmetry breaking, so it is tried only if more than this share
/// of the core's arcs start at twins. Case: the suite `hubs`.
pub(super) const LEAST_SHARE_OF_TWINS: f64 = 0.1;

/// The search over twins starts from nothing, so it must be this many times cheaper than the rest
/// of the search that it replaces.
pub(super) const TWINS_ADVANTAGE: f64 = 2.0;

/// In many small networks, a search costs this many times its effort, since it is set up anew for
/// each.
pub(super) const REPEATED_SEARCH: f64 = 2.0;

/// The effort of solving the equations of a size once more, when they are already built. It is a
/// fixed share of what their set-up takes beyond that of size 5. Case: the suite `everyday`.
pub(super) fn solving_again(size: usize) -> f64 {
    const SHARE_OF_SET_UP: f64 = 1.0 / 8.0;
    SHARE_OF_SET_UP * (search_trial(size) - search_trial(5)) as f64
}

/// Formulas that take less effort than this are used without an estimate of the listing, since
/// that estimate would cost as much. Case: the census of size 5 on pgp.
pub(super) fn cheap_formulas(core_edges: usize) -> f64 {
    const LEAST_EFFORT: f64 = 4e6;
    const EFFORT_PER_EDGE: f64 = 600.0;
    f64::max(LEAST_EFFORT, EFFORT_PER_EDGE * core_edges as f64)
}

/// In a 2-core of up to this many edges, setting up the formulas can cost as much as the listing.
/// Case: the census of size 5 on netscience.
pub(super) const SMALL_CORE: usize = 3000;

/// Such a core is listed if merging its twins leaves less than this share of its edges. Twins
/// save the listing work, and save the formulas none. The case is the same.
pub(super) const SHARE_OF_EDGES_AFTER_TWINS: f64 = 0.6;

/// The number of rooted trees for which a typed census of size `k` can be solved within `effort`.
/// Each tree costs a fixed effort for each of the 2^k ways to cut it. Cases: the directed census of
/// size 6 on stmarks, and that of size 7 on ecoli.
pub(super) fn typed_trees_within(effort: usize, k: usize) -> usize {
    const EFFORT_PER_CUT: usize = 60;
    effort / (EFFORT_PER_CUT << k)
}

/// Typed equations that take no more effort than this are solved without an estimate of listing
/// all connected sets. Case: the directed census of size 5 on celegans_neural.
pub(super) const CHEAP_TYPED_EQUATIONS: usize = 40_000_000;
