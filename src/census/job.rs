//! The part of a census that depends on the network: walks, and the listing of leafless sets.

use ethnum::U256;

use super::equations::Equations;
use super::five::Totals;
use super::leafless::{Leafless, cheapest};
use super::listing::{Lister, Quotient, SumRecorder};
use super::rooted::POINT;
use super::walks::Walks;
use crate::anatomy::Anatomy;
use crate::graph::Graph;
use crate::job::{Job, Status, Tickets, Work};
use crate::motif::TINY;
use crate::numbers::Ring;

/// For the whole network, and for regions also its 2-core and its 1-shell: the sums over vertex
/// sets, by unknown, as 64-bit words. The sums of a job's copies add up.
pub(crate) type Sums = Vec<u64>;

/// A width of arithmetic that holds every W of a census.
#[derive(Clone, Copy)]
pub(super) enum Width {
    Bits64,
    Bits128,
    Bits256,
}

impl Width {
    /// An embedding is a homomorphism of a spanning tree, and of all trees of one size the star
    /// has the most (Sidorenko). With degrees below 2^32, 256 bits always do.
    pub fn needed(graph: &Graph, k: usize) -> Self {
        let stars =
            graph.vertices().map(|vertex| f64::from(graph.degree(vertex)).powi(k as i32 - 1));
        // The margin is far wider than the rounding of the sum.
        match stars.sum::<f64>().log2() {
            ..63.9 => Self::Bits64,
            ..127.9 => Self::Bits128,
            _ => Self::Bits256,
        }
    }
}

/// Its part has each view's sums, by unknown.
type Summing<R> = Leafless<Vec<Vec<R>>>;

/// Takes a size of at least 3, and one or two views.
type Finder<R> = fn(&Anatomy, usize, &[Walks<R>]) -> Summing<R>;

fn listing_of<R: Ring>(quotient: Quotient, k: usize, views: &[Walks<R>]) -> Summing<R> {
    let recorder = SumRecorder::new(Equations::of(k), &quotient, views);
    Box::new(Lister::new(quotient, k, recorder))
}

fn listing<R: Ring>(anatomy: &Anatomy, k: usize, views: &[Walks<R>]) -> Summing<R> {
    listing_of(Quotient::new(anatomy), k, views)
}

fn either(anatomy: &Anatomy, k: usize, views: &[Walks<u64>]) -> Summing<u64> {
    let totals = || Totals::new(anatomy.ranked_core(), views);
    cheapest(anatomy, k, totals, |quotient| listing_of(quotient, k, views))
}

struct Gatherer<R> {
    equations: &'static Equations,
    /// Nothing if no leafless set is small enough.
    leafless: Option<Summing<R>>,
    /// The sums of the one-vertex unknowns in each view, once this copy holds their ticket.
    totals: Option<Vec<Vec<R>>>,
    views: Vec<Walks<R>>,
    done: bool,
}

impl<R: Ring> Gatherer<R> {
    fn new(anatomy: &Anatomy, k: usize, regions: bool, finder: Finder<R>) -> Self {
        let equations = Equations::of(k);
        let (graph, cores) = (&anatomy.graph, &anatomy.cores);
        let mut views = vec![Walks::new(graph, k)];
        for in_core in [true, false].into_iter().filter(|_| regions) {
            let inside = |vertex: u32| cores.in_core(vertex) == in_core;
            let part =
                Graph::new(graph.len(), graph.edges().filter(|&[a, b]| inside(a) && inside(b)));
            views.push(
                Walks::new(&part, k)
                    .with_vertices(graph.vertices().filter(|&vertex| inside(vertex)).count()),
            );
        }
        let leafless = (k >= 3).then(|| finder(anatomy, k, &views[..views.len().min(2)]));
        Self { equations, leafless, totals: None, views, done: false }
    }
}

impl<R: Ring> Job for Gatherer<R> {
    type Part = Sums;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        if self.totals.is_none() {
            let Some(ours) = tickets.claim() else { return Status::NeedsTickets };
            let totals = |walks: Walks<R>| if ours { walks.totals() } else { Vec::new() };
            self.totals = Some(self.views.drain(..).map(totals).collect());
        }
        let status =
            self.leafless.as_mut().map_or(Status::Done, |job| job.advance(tickets, effort));
        self.done = status == Status::Done;
        status
    }

    fn work(&mut self) -> Work {
        self.leafless.as_mut().map(|job| job.work()).unwrap_or_default()
    }

    fn take(&mut self) -> Option<Sums> {
        let totals = self.totals.take_if(|_| self.done)?;
        let listed = self.leafless.as_mut().and_then(|job| job.take());
        let mut views = listed.unwrap_or_default();
        views.resize(totals.len(), vec![R::ZERO; self.equations.len()]);
        for (sums, totals) in views.iter_mut().zip(totals) {
            for (tree, total) in totals.into_iter().enumerate() {
                let mut decoration = [POINT; TINY];
                decoration[0] = tree as u8;
                sums[usize::from(self.equations.layer(1).unknown(0, decoration))] = total;
            }
        }
        Some(R::into_words(views.concat()))
    }
}

/// The job of a census, in whichever width it needs.
pub(crate) struct CensusJob(Box<dyn Job<Part = Sums>>);

impl CensusJob {
    /// `k` must be from 1 to 8.
    pub fn new(anatomy: &Anatomy, k: usize, regions: bool) -> Self {
        Self(match Width::needed(&anatomy.graph, k) {
            Width::Bits64 => Box::new(Gatherer::<u64>::new(anatomy, k, regions, either)),
            Width::Bits128 => Box::new(Gatherer::<u128>::new(anatomy, k, regions, listing)),
            Width::Bits256 => Box::new(Gatherer::<U256>::new(anatomy, k, regions, listing)),
        })
    }
}

impl Job for CensusJob {
    type Part = Sums;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        self.0.advance(tickets, effort)
    }

    fn work(&mut self) -> Work {
        self.0.work()
    }

    fn take(&mut self) -> Option<Sums> {
        self.0.take()
    }
}
