//! The two ways to the leafless sets, and the choice between them.

use super::five::{Counter, Formulas, SURE_OF_ROOM};
use super::listing::Quotient;
use crate::anatomy::Anatomy;
use crate::job::{Job, Status, Tickets, Work, effort};

/// In a 2-core of up to so many edges, setting up the formulas can cost as much as the listing.
const SMALL_CORE: usize = 3000;

/// Its part may be taken once the job is done.
pub(super) type Leafless<Part> = Box<dyn Job<Part = Part>>;

/// At size 5 the formulas, unless twins or one huge hub make the listing cheaper. Dives are seeded,
/// so every copy of the job chooses alike.
pub(super) fn cheapest<C: Counter + 'static>(
    anatomy: &Anatomy,
    k: usize,
    counter: impl FnOnce() -> C,
    listing: impl FnOnce(Quotient) -> Leafless<C::Part>,
) -> Leafless<C::Part> {
    if k != 5 {
        return listing(Quotient::new(anatomy));
    }
    let (shell, _) = anatomy.cores.shell_and_core();
    let core_edges = anatomy.graph.edge_count() - edges_in_trees(anatomy, shell);
    let mut quotient = (core_edges <= SMALL_CORE).then(|| Quotient::new(anatomy));
    // Twins spare the listing the edges that they share, and the formulas nothing.
    if let Some(quotient) = quotient.take_if(|it| 5 * it.graph.edge_count() < 3 * core_edges) {
        return listing(quotient);
    }
    let formulas = Formulas::new(anatomy.ranked_core(), counter());
    let cost = formulas.work().total;
    let unasked = (effort::EDGE_WORTH_ASKING * core_edges as f64).max(effort::NOT_WORTH_A_CHOICE);
    if cost <= C::COST * unasked.min(SURE_OF_ROOM) {
        return Box::new(ByFormulas { formulas: Some(formulas), listing: None });
    }
    let mut listing = listing(quotient.unwrap_or_else(|| Quotient::new(anatomy)));
    let formulas = (cost < listing.work().total).then_some(formulas);
    Box::new(ByFormulas { formulas, listing: Some(listing) })
}

/// An edge within the 1-shell is met from both ends, and one to the 2-core counts double.
fn edges_in_trees(anatomy: &Anatomy, shell: &[u32]) -> usize {
    let ends = shell.iter().flat_map(|&vertex| anatomy.graph.neighbours(vertex));
    ends.map(|&end| 1 + usize::from(anatomy.cores.in_core(end))).sum::<usize>() / 2
}

/// The listing takes over if the formulas run out of room, which cheap ones never do.
struct ByFormulas<C: Counter> {
    formulas: Option<Formulas<C>>,
    listing: Option<Leafless<C::Part>>,
}

impl<C: Counter> ByFormulas<C> {
    fn listing(&mut self) -> &mut Leafless<C::Part> {
        self.listing.as_mut().expect("formulas that can run out of room have a listing behind them")
    }
}

impl<C: Counter> Job for ByFormulas<C> {
    type Part = C::Part;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let status = self.formulas.as_mut().and_then(|formulas| formulas.advance(tickets, effort));
        status.unwrap_or_else(|| {
            self.formulas = None;
            self.listing().advance(tickets, effort)
        })
    }

    fn work(&mut self) -> Work {
        self.formulas.as_ref().map(Formulas::work).unwrap_or_else(|| self.listing().work())
    }

    fn take(&mut self) -> Option<Self::Part> {
        self.formulas.as_mut().map(Formulas::take).or_else(|| self.listing().take())
    }
}
