//! The two ways to the leafless sets of a plain network, and the choice between them.

use super::{Method, costs};
use crate::decomposed::DecomposedGraph;
use crate::equations::{CensusError, IntegerWidth};
use crate::job::{AnyJob, Job, Status, Tickets, Work, then};
use crate::leafless::five::{AnchorCounter, EFFORT_THAT_FITS, FiveFormulas};
use crate::leafless::listing::TwinQuotient;

/// Its part, which may be taken once it is done, comes with the method that ran.
pub(super) type Leafless<Part> = AnyJob<(Method, Part)>;

pub(super) fn listing<J: Job + 'static>(lister: J) -> Leafless<J::Part> {
    then(lister, |part| (Method::Listing, part))
}

/// Refuses a method that cannot serve a plain network at this size.
pub(super) fn check(method: Method, k: usize, width: IntegerWidth) -> Result<(), CensusError> {
    Err(CensusError::Method(match method {
        Method::Enumeration => {
            "all connected sets are listed only where there are directions or types"
        }
        Method::Formulas if k != 5 || width != IntegerWidth::Bits64 => {
            "a plain network has formulas only for size 5, and for counts within 64 bits"
        }
        _ => return Ok(()),
    }))
}

/// At size 5 the formulas, unless twins or one huge hub make the listing cheaper.
pub(super) fn cheapest<C: AnchorCounter + 'static>(
    decomposed: &DecomposedGraph,
    k: usize,
    method: Method,
    counter: impl FnOnce() -> C,
    listing: impl FnOnce(TwinQuotient) -> Leafless<C::Part>,
) -> Leafless<C::Part> {
    if k != 5 || method == Method::Listing {
        return listing(TwinQuotient::new(decomposed));
    }
    let (shell, _) = decomposed.cores.shell_and_core();
    let core_edges = decomposed.graph.edge_count() - edges_in_trees(decomposed, shell);
    let is_small = method.is_open() && core_edges <= costs::SMALL_CORE;
    let mut quotient = is_small.then(|| TwinQuotient::new(decomposed));
    // Twins spare the listing the edges that they share, and the formulas nothing.
    if let Some(quotient) = quotient.take_if(|it| 5 * it.graph.edge_count() < 3 * core_edges) {
        return listing(quotient);
    }
    let formulas = FiveFormulas::new(decomposed.ranked_core(), counter());
    let cost = formulas.work().total;
    if cost <= C::COST * costs::worth_asking(core_edges).min(EFFORT_THAT_FITS) {
        return Box::new(ByFormulas { formulas: Some(formulas), listing: None });
    }
    let mut listing = listing(quotient.unwrap_or_else(|| TwinQuotient::new(decomposed)));
    let formulas = (!method.is_open() || cost < listing.work().total).then_some(formulas);
    Box::new(ByFormulas { formulas, listing: Some(listing) })
}

/// An edge within the 1-shell is met from both ends, and one to the 2-core counts double.
fn edges_in_trees(decomposed: &DecomposedGraph, shell: &[u32]) -> usize {
    let ends = shell.iter().flat_map(|&vertex| decomposed.graph.neighbours(vertex));
    ends.map(|&end| 1 + usize::from(decomposed.cores.in_core(end))).sum::<usize>() / 2
}

/// The listing takes over if the formulas run out of room, which cheap ones never do.
struct ByFormulas<C: AnchorCounter> {
    formulas: Option<FiveFormulas<C>>,
    listing: Option<Leafless<C::Part>>,
}

impl<C: AnchorCounter> ByFormulas<C> {
    fn listing(&mut self) -> &mut Leafless<C::Part> {
        self.listing.as_mut().expect("formulas that can run out of room have a listing behind them")
    }
}

impl<C: AnchorCounter> Job for ByFormulas<C> {
    type Part = (Method, C::Part);

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let status = self.formulas.as_mut().and_then(|formulas| formulas.advance(tickets, effort));
        status.unwrap_or_else(|| {
            self.formulas = None;
            self.listing().advance(tickets, effort)
        })
    }

    fn work(&mut self) -> Work {
        self.formulas.as_ref().map(FiveFormulas::work).unwrap_or_else(|| self.listing().work())
    }

    fn take(&mut self) -> Option<Self::Part> {
        self.formulas
            .as_mut()
            .map(|it| (Method::Formulas, it.take()))
            .or_else(|| self.listing().take())
    }
}
