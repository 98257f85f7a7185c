//! The pass of a plain census. It counts the walks, finds the leafless sets and solves the
//! equations, all in the narrowest integers that are sure to hold the results.

use std::sync::Arc;

use ethnum::U256;

use super::leafless::{self, LeaflessJob};
use super::method::CensusMethod;
use super::pass::{CensusCounts, CensusPart, Pass};
use super::rows;
use crate::decomposed::DecomposedGraph;
use crate::equations::plain::{Equations, Solution};
use crate::equations::rooted::LONE_VERTEX;
use crate::equations::walks::Walks;
use crate::equations::{CensusError, ClassCounts, IntegerWidth, MotifClass};
use crate::graph::Graph;
use crate::job::{AnyJob, after_a_piece, ready, then};
use crate::leafless::five::Totals;
use crate::leafless::listing::{Lister, SumRecorder, TwinQuotient};
use crate::motif::MAX_TINY;
use crate::numbers::Ring;

pub(super) fn pass(
    decomposed: &Arc<DecomposedGraph>,
    k: usize,
    regions: bool,
    forced: Option<CensusMethod>,
) -> Result<Box<dyn Pass>, CensusError> {
    let width = IntegerWidth::needed(&decomposed.graph, k);
    leafless::check(forced, k, width)?;
    // The formulas work only in 64 bits.
    Ok(match width {
        IntegerWidth::Bits64 => {
            PlainPass::<u64>::boxed(decomposed, k, regions, forced, PlainPass::formulas_or_listing)
        }
        IntegerWidth::Bits128 => {
            PlainPass::<u128>::boxed(decomposed, k, regions, forced, PlainPass::listing)
        }
        IntegerWidth::Bits256 => {
            PlainPass::<U256>::boxed(decomposed, k, regions, forced, PlainPass::listing)
        }
    })
}

/// A job whose part has the sums over the leafless sets, by region and then by unknown.
type SumsJob<R> = LeaflessJob<Vec<Vec<R>>>;

struct PlainPass<R> {
    decomposed: Arc<DecomposedGraph>,
    k: usize,
    forced: Option<CensusMethod>,
    /// The walks in each region: the whole network, and on request its 2-core and its 1-shell.
    walks: Arc<[Walks<R>]>,
    leafless_job: fn(&Self) -> SumsJob<R>,
}

impl<R: Ring + Sync> PlainPass<R> {
    fn boxed(
        decomposed: &Arc<DecomposedGraph>,
        k: usize,
        regions: bool,
        forced: Option<CensusMethod>,
        leafless_job: fn(&Self) -> SumsJob<R>,
    ) -> Box<dyn Pass> {
        let (graph, cores) = (&decomposed.graph, &decomposed.cores);
        let mut walks = vec![Walks::new(graph, k)];
        if regions {
            // A region keeps the network's vertex numbers, so one listing serves all regions.
            for in_core in [true, false] {
                let inside = |vertex: u32| cores.in_core(vertex) == in_core;
                let edges = graph.edges().filter(|&[a, b]| inside(a) && inside(b));
                let vertices = graph.vertices().filter(|&vertex| inside(vertex)).count();
                walks.push(Walks::new(&Graph::new(graph.len(), edges), k).with_vertices(vertices));
            }
        }
        let decomposed = decomposed.clone();
        Box::new(Self { decomposed, k, forced, walks: walks.into(), leafless_job })
    }

    /// The walks of the regions that can hold a leafless set, which the 1-shell cannot.
    fn walks_with_cycles(&self) -> &[Walks<R>] {
        &self.walks[..self.walks.len().min(2)]
    }

    fn listing(&self) -> SumsJob<R> {
        self.listing_of(TwinQuotient::new(&self.decomposed))
    }

    fn listing_of(&self, quotient: TwinQuotient) -> SumsJob<R> {
        let on_rows = rows::suit_census(&self.decomposed);
        let recorder =
            SumRecorder::new(Equations::of(self.k), &quotient, self.walks_with_cycles(), on_rows);
        leafless::listing(Lister::new(quotient, self.k, recorder))
    }
}

impl PlainPass<u64> {
    fn formulas_or_listing(&self) -> SumsJob<u64> {
        let on_rows = rows::suit_census(&self.decomposed);
        let totals =
            || Totals::new(self.decomposed.ranked_core(), self.walks_with_cycles(), on_rows);
        let listing = |quotient| self.listing_of(quotient);
        leafless::cheapest(&self.decomposed, self.k, self.forced, totals, listing)
    }
}

impl<R: Ring + Sync> Pass for PlainPass<R> {
    fn job(&self) -> AnyJob<CensusPart> {
        let (equations, walks) = (Equations::of(self.k), self.walks.clone());
        // Summing the trees is one piece of work, so that exactly one worker does it.
        let job = after_a_piece((self.leafless_job)(self));
        then(job, move |(owns_trees, (method, sums))| {
            let mut sums = sums.concat();
            sums.resize(walks.len() * equations.len(), R::ZERO);
            if owns_trees {
                add_trees(equations, &walks, &mut sums);
            }
            CensusPart::Plain(method, R::into_words(sums))
        })
    }

    fn solving(&self, parts: Vec<CensusPart>) -> AnyJob<Option<CensusCounts>> {
        let equations = Equations::of(self.k);
        let mut method = CensusMethod::Formulas;
        let mut sums = vec![R::ZERO; self.walks.len() * equations.len()];
        // Below size 3 no job ran, so no worker has summed the trees.
        if parts.is_empty() {
            add_trees(equations, &self.walks, &mut sums);
        }
        for part in parts {
            let CensusPart::Plain(ran, words) = part else { return ready(None) };
            for (sum, more) in sums.iter_mut().zip(words.chunks(R::WORDS)) {
                sum.add(R::from_words(more));
            }
            method = ran;
        }
        let solve = |sums: &mut [R]| Solution::new(equations, sums);
        ready(Some(census_counts(sums.chunks_mut(equations.len()).map(solve).collect(), method)))
    }
}

/// Sets the unknowns of a single vertex with a tree on it, which are that tree's walks in all.
fn add_trees<R: Ring>(equations: &Equations, regions: &[Walks<R>], sums: &mut [R]) {
    for (sums, walks) in sums.chunks_mut(equations.len()).zip(regions) {
        for (tree, total) in walks.totals().into_iter().enumerate() {
            let mut decoration = [LONE_VERTEX; MAX_TINY];
            decoration[0] = tree as u8;
            sums[usize::from(equations.layer(1).unknown(0, decoration))] = total;
        }
    }
}

/// Takes the solution of the whole network, and any of the 2-core and the 1-shell.
fn census_counts(mut solutions: Vec<Solution>, method: CensusMethod) -> CensusCounts {
    let counts = |solution: &Solution| -> ClassCounts {
        solution.counts().map(|(class, count)| (MotifClass::Plain(class), count)).collect()
    };
    let whole = solutions.remove(0);
    let regions = match &solutions[..] {
        [core, shell] => Some([counts(core), counts(shell)]),
        _ => None,
    };
    CensusCounts {
        motifs: counts(&whole),
        regions,
        leafless_sets: whole.leafless_sets(),
        method: method.into(),
        solution: Some(whole),
    }
}
