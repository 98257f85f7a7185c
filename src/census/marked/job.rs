//! The leafless sets, credited to their vertices.

use std::sync::Arc;

use super::{Credits, MarkedEquations};
use crate::anatomy::Anatomy;
use crate::census::five::RoleCounter;
use crate::census::job::Width;
use crate::census::leafless::{Leafless, cheapest};
use crate::census::listing::{CreditRecorder, Lister, Quotient};
use crate::census::walks::Walks;
use crate::job::{Job, Status, Tickets, Work};
use crate::numbers::Ring;

fn listing<R: Ring>(
    anatomy: &Anatomy,
    equations: &Arc<MarkedEquations>,
    walks: &Walks<R>,
    quotient: Quotient,
) -> Leafless<Credits> {
    let core = anatomy.cores.shell_and_core().1;
    let recorder = CreditRecorder::new(equations.clone(), core, &quotient, walks);
    Box::new(Lister::new(quotient, equations.k, recorder))
}

/// The job of some marked equations.
pub(crate) struct MarkedJob {
    /// Nothing if they need no leafless graph, or once the credits are taken.
    leafless: Option<Leafless<Credits>>,
    done: bool,
}

impl MarkedJob {
    /// The equations must [fit](MarkedEquations::fits) the network.
    pub fn new(anatomy: &Anatomy, equations: &Arc<MarkedEquations>) -> Self {
        let (graph, k) = (&anatomy.graph, equations.k);
        let leafless = (k >= 3).then(|| match Width::needed(graph, k) {
            Width::Bits64 => {
                let walks = &Walks::new(graph, k);
                let counter = || RoleCounter::new(anatomy.ranked_core(), equations.clone(), walks);
                cheapest(anatomy, k, counter, |quotient| {
                    listing(anatomy, equations, walks, quotient)
                })
            }
            _ => listing(anatomy, equations, &Walks::<u128>::new(graph, k), Quotient::new(anatomy)),
        });
        Self { leafless, done: false }
    }
}

impl Job for MarkedJob {
    type Part = Credits;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let status =
            self.leafless.as_mut().map_or(Status::Done, |job| job.advance(tickets, effort));
        self.done = status == Status::Done;
        status
    }

    fn work(&mut self) -> Work {
        self.leafless.as_mut().map(|job| job.work()).unwrap_or_default()
    }

    fn take(&mut self) -> Option<Credits> {
        self.leafless.take_if(|_| self.done)?.take()
    }
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::census::Role;
    use crate::census::five::Formulas;
    use crate::graph::Graph;
    use crate::motif::Level;
    use crate::numbers::random;

    /// The choice between the two is by cost, so only here can both be had on one network.
    #[test]
    fn the_formulas_agree_with_the_listing() {
        let graphs = Level::of(5).graphs.iter().filter(|graph| graph.is_connected(5));
        let roles =
            graphs.flat_map(|&graph| (0..5).map(move |vertex| Role { graph, size: 5, vertex }));
        let roles = Vec::from_iter(roles);
        for seed in 0..200 {
            let random = &mut random::stream(seed, 0);
            let vertices = random.random_range(5..30);
            let edges = (0..random.random_range(vertices..6 * vertices)).map(|_| {
                [vertices.min(4 + seed % 30), vertices].map(|end| random.random_range(0..end))
            });
            let anatomy = Anatomy::new(Graph::new(vertices as usize, edges));
            let wanted = if seed % 2 == 0 { &roles[..] } else { &roles[seed as usize / 2..][..1] };
            let equations = Arc::new(MarkedEquations::new(wanted, seed % 3 > 0));
            let (ranked, walks) = (anatomy.ranked_core(), Walks::new(&anatomy.graph, 5));

            let mut formulas =
                Formulas::new(ranked, RoleCounter::new(ranked, equations.clone(), &walks));
            while formulas.advance(&mut Tickets::all(), 1000) != Some(Status::Done) {}
            let mut listing = listing(&anatomy, &equations, &walks, Quotient::new(&anatomy));
            while listing.advance(&mut Tickets::all(), 1000) != Status::Done {}
            let [counted, listed] = [formulas.take(), listing.take().unwrap()]
                .map(|credits| equations.solve(&anatomy.graph, credits));
            assert_eq!(counted, listed, "seed {seed}");
        }
    }
}
