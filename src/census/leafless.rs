//! The two ways to the sums over leafless sets, and the choice between them.

use super::equations::Equations;
use super::five::Formulas;
use super::listing::{Lister, Quotient, SumRecorder};
use super::walks::Walks;
use crate::anatomy::Anatomy;
use crate::job::{Job, Status, Tickets, Work, effort};
use crate::numbers::Ring;

/// In a 2-core of up to so many edges, setting up the formulas can cost as much as the listing.
const SMALL_CORE: usize = 3000;

/// Its part has each view's sums, by unknown, and may be taken once the job is done.
pub(super) type Leafless<R> = Box<dyn Job<Part = Vec<Vec<R>>>>;

/// Takes a size of at least 3, and one or two views.
pub(super) type Finder<R> = fn(&Anatomy, usize, &[Walks<R>]) -> Leafless<R>;

pub(super) fn listing<R: Ring>(anatomy: &Anatomy, k: usize, views: &[Walks<R>]) -> Leafless<R> {
    listing_of(Quotient::new(anatomy), k, views)
}

fn listing_of<R: Ring>(quotient: Quotient, k: usize, views: &[Walks<R>]) -> Leafless<R> {
    let recorder = SumRecorder::new(Equations::of(k), &quotient, views);
    Box::new(Lister::new(quotient, k, recorder))
}

/// At size 5 the formulas, unless twins or one huge hub make the listing cheaper. Dives are seeded,
/// so every copy of the job chooses alike.
pub(super) fn cheapest(anatomy: &Anatomy, k: usize, views: &[Walks<u64>]) -> Leafless<u64> {
    if k != 5 {
        return listing(anatomy, k, views);
    }
    let core_edges = anatomy
        .graph
        .edges()
        .filter(|ends| ends.iter().all(|&end| anatomy.cores.in_core(end)))
        .count();
    if core_edges <= SMALL_CORE {
        // Twins spare the listing the edges that they share, and the formulas nothing.
        let quotient = Quotient::new(anatomy);
        if 5 * quotient.graph.edge_count() < 3 * core_edges {
            return listing_of(quotient, k, views);
        }
    }
    let formulas = Formulas::new(anatomy.ranked_core(), views);
    let cost = formulas.work().total;
    if cost <= effort::NOT_WORTH_A_CHOICE {
        return Box::new(ByFormulas { formulas: Some(formulas), listing: None });
    }
    let mut listing = listing(anatomy, k, views);
    let formulas = (cost < listing.work().total).then_some(formulas);
    Box::new(ByFormulas { formulas, listing: Some(listing) })
}

/// The listing takes over if the formulas run out of room, which cheap ones never do.
struct ByFormulas {
    formulas: Option<Formulas>,
    listing: Option<Leafless<u64>>,
}

impl ByFormulas {
    fn listing(&mut self) -> &mut Leafless<u64> {
        self.listing.as_mut().expect("formulas that can run out of room have a listing behind them")
    }
}

impl Job for ByFormulas {
    type Part = Vec<Vec<u64>>;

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
        self.formulas.as_mut().map(Formulas::take_sums).or_else(|| self.listing().take())
    }
}
