//! Which search serves one motif, for its count and for its roles alike.

use super::{Method, costs};
use crate::job::{AnyJob, Job, Status, Tickets, Work};
use crate::prepared::PreparedMotif;
use crate::search::SearchMode;
use crate::{Error, ErrorCode};

/// `auto` as far as the motif alone decides it: pivoting never does more than the search for a clique.
pub(super) fn settled(prepared: &PreparedMotif, method: Method) -> Result<Method, Error> {
    let is_clique = |least| {
        prepared.decomposed.labels.is_none()
            && prepared.variants.iter().all(|it| it.is_clique() && it.len() >= least)
    };
    match method {
        Method::Auto if is_clique(4) => Ok(Method::Pivots),
        Method::Pivots if !is_clique(3) => Err(Error::new(
            ErrorCode::Option,
            "pivoting counts plain cliques of 3 or more vertices; use the method auto",
        )),
        _ => Ok(method),
    }
}

pub(super) fn mode(method: Method) -> SearchMode {
    match method {
        Method::Plain => SearchMode::Whole,
        Method::Twins => SearchMode::Twins,
        _ => SearchMode::Splits,
    }
}

/// The effort of a search, from a trial and dives; and whether the trial was all of it.
pub(super) fn estimated(mut search: impl Job, size: usize) -> (f64, bool) {
    let is_done = search.advance(&mut Tickets::all(), costs::search_trial(size)) == Status::Done;
    let Work { done, total } = search.work();
    (if is_done || total > 0.0 { done.max(total) } else { f64::INFINITY }, is_done)
}

/// The cheaper of the search over twins and the `equations`, unless both take more than `most`.
pub(super) fn best_offer<Part>(
    prepared: &PreparedMotif,
    most: f64,
    over_twins: impl Fn() -> AnyJob<Part>,
    equations: impl FnOnce(f64) -> Option<AnyJob<Part>>,
) -> Option<AnyJob<Part>> {
    let (decomposed, size) = (&prepared.decomposed, prepared.variants.first()?.len());
    let has_twins =
        decomposed.twin_index().spared(decomposed.ranked_core()) > costs::TWINS_WORTH_ASKING;
    let cost = if has_twins { estimated(over_twins(), size).0 } else { f64::INFINITY };
    equations(most.min(cost)).or_else(|| (2.0 * cost < most).then(over_twins))
}
