//! The choice between the two ways to the leafless sets of a plain network: the listing, which
//! serves every size, and the formulas of size 5.

use super::method::CensusMethod;
use super::{costs, rows};
use crate::decomposed::DecomposedGraph;
use crate::equations::{CensusError, IntegerWidth};
use crate::job::{AnyJob, Job, Status, Tickets, Work, then};
use crate::leafless::five::{AnchorCounter, EFFORT_THAT_FITS, FiveFormulas};
use crate::leafless::listing::TwinQuotient;

/// A job that finds the leafless sets. Its part comes with the method that ran.
pub(super) type LeaflessJob<Part> = AnyJob<(CensusMethod, Part)>;

pub(super) fn listing<J: Job + 'static>(lister: J) -> LeaflessJob<J::Part> {
    then(lister, |part| (CensusMethod::Listing, part))
}

/// Refuses a forced method that cannot serve a plain network at size `k`.
pub(super) fn check(
    forced: Option<CensusMethod>,
    k: usize,
    width: IntegerWidth,
) -> Result<(), CensusError> {
    match forced {
        Some(CensusMethod::Enumeration) => Err(CensusError::Method(
            "all connected sets are listed only where there are directions or types",
        )),
        Some(CensusMethod::Formulas) if k != 5 || width != IntegerWidth::Bits64 => {
            Err(CensusError::Method(
                "a plain network has formulas only for size 5, and for counts within 64 bits",
            ))
        }
        _ => Ok(()),
    }
}

/// The formulas at size 5, unless twins or one huge hub make the listing cheaper. At any other
/// size, the listing. Setting either up takes time, so each is made only if it is needed.
pub(super) fn cheapest<C: AnchorCounter + 'static>(
    decomposed: &DecomposedGraph,
    k: usize,
    forced: Option<CensusMethod>,
    new_counter: impl FnOnce() -> C,
    new_listing: impl FnOnce(TwinQuotient) -> LeaflessJob<C::Part>,
) -> LeaflessJob<C::Part> {
    if k != 5 || forced == Some(CensusMethod::Listing) {
        return new_listing(TwinQuotient::new(decomposed));
    }
    let (_, core_edges) = rows::size_of_core(decomposed);
    let mut quotient = None;
    if forced.is_none() && core_edges <= costs::SMALL_CORE {
        let merged = TwinQuotient::new(decomposed);
        let few_edges = costs::SHARE_OF_EDGES_AFTER_TWINS * core_edges as f64;
        if (merged.graph.edge_count() as f64) < few_edges {
            return new_listing(merged);
        }
        quotient = Some(merged);
    }
    let formulas = FiveFormulas::new(decomposed.ranked_core(), new_counter());
    let effort = formulas.work().total;
    if effort <= C::COST * costs::cheap_formulas(core_edges).min(EFFORT_THAT_FITS) {
        return Box::new(FormulasFirst { formulas: Some(formulas), listing: None });
    }
    let mut listing = new_listing(quotient.unwrap_or_else(|| TwinQuotient::new(decomposed)));
    if forced.is_none() && listing.work().total <= effort {
        return listing;
    }
    Box::new(FormulasFirst { formulas: Some(formulas), listing: Some(listing) })
}

/// A job that runs the formulas, and falls back on the listing if the triangles do not fit in
/// memory.
struct FormulasFirst<C: AnchorCounter> {
    /// `None` once they have given up.
    formulas: Option<FiveFormulas<C>>,
    /// `None` if the formulas are so cheap that they cannot give up.
    listing: Option<LeaflessJob<C::Part>>,
}

impl<C: AnchorCounter> FormulasFirst<C> {
    fn listing(&mut self) -> &mut LeaflessJob<C::Part> {
        self.listing.as_mut().expect("formulas that can give up have a listing behind them")
    }
}

impl<C: AnchorCounter> Job for FormulasFirst<C> {
    type Part = (CensusMethod, C::Part);

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        if let Some(formulas) = &mut self.formulas {
            match formulas.advance(tickets, effort) {
                Some(status) => return status,
                None => self.formulas = None,
            }
        }
        self.listing().advance(tickets, effort)
    }

    fn work(&mut self) -> Work {
        match &self.formulas {
            Some(formulas) => formulas.work(),
            None => self.listing().work(),
        }
    }

    fn take(&mut self) -> Option<Self::Part> {
        match &mut self.formulas {
            Some(formulas) => Some((CensusMethod::Formulas, formulas.take())),
            None => self.listing().take(),
        }
    }
}
