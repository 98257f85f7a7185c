//! The pass of a plain census: walks, leafless sets and equations, in the width that they need.

use std::sync::Arc;

use ethnum::U256;

use super::Method;
use super::leafless::{self, Leafless};
use super::pass::{CensusCounts, CensusPart, Pass};
use crate::decomposed::DecomposedGraph;
use crate::equations::plain::{Equations, Solution};
use crate::equations::rooted::LONE_VERTEX;
use crate::equations::walks::Walks;
use crate::equations::{CensusError, IntegerWidth, MotifClass};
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
    method: Method,
) -> Result<Box<dyn Pass>, CensusError> {
    let width = IntegerWidth::needed(&decomposed.graph, k);
    leafless::check(method, k, width)?;
    Ok(match width {
        IntegerWidth::Bits64 => PlainPass::<u64>::boxed(decomposed, k, regions, method, |pass| {
            let totals = || Totals::new(pass.decomposed.ranked_core(), pass.decorating());
            leafless::cheapest(&pass.decomposed, pass.k, pass.method, totals, |it| {
                pass.listing_of(it)
            })
        }),
        IntegerWidth::Bits128 => {
            PlainPass::<u128>::boxed(decomposed, k, regions, method, PlainPass::listing)
        }
        IntegerWidth::Bits256 => {
            PlainPass::<U256>::boxed(decomposed, k, regions, method, PlainPass::listing)
        }
    })
}

/// Its part has each view's sums, by unknown.
type Summing<R> = Leafless<Vec<Vec<R>>>;

struct PlainPass<R> {
    decomposed: Arc<DecomposedGraph>,
    k: usize,
    method: Method,
    /// The walks in the whole network, and for regions also in its 2-core and its 1-shell.
    views: Arc<[Walks<R>]>,
    leafless: fn(&Self) -> Summing<R>,
}

impl<R: Ring + Sync> PlainPass<R> {
    fn boxed(
        decomposed: &Arc<DecomposedGraph>,
        k: usize,
        regions: bool,
        method: Method,
        leafless: fn(&Self) -> Summing<R>,
    ) -> Box<dyn Pass> {
        let (graph, cores) = (&decomposed.graph, &decomposed.cores);
        let mut views = vec![Walks::new(graph, k)];
        for in_core in [true, false].into_iter().filter(|_| regions) {
            let inside = |vertex: u32| cores.in_core(vertex) == in_core;
            let part =
                Graph::new(graph.len(), graph.edges().filter(|&[a, b]| inside(a) && inside(b)));
            let vertices = graph.vertices().filter(|&vertex| inside(vertex)).count();
            views.push(Walks::new(&part, k).with_vertices(vertices));
        }
        Box::new(Self { decomposed: decomposed.clone(), k, method, views: views.into(), leafless })
    }

    /// The 1-shell has no leafless set to decorate.
    fn decorating(&self) -> &[Walks<R>] {
        &self.views[..self.views.len().min(2)]
    }

    fn listing_of(&self, quotient: TwinQuotient) -> Summing<R> {
        let recorder = SumRecorder::new(Equations::of(self.k), &quotient, self.decorating());
        leafless::listing(Lister::new(quotient, self.k, recorder))
    }

    fn listing(&self) -> Summing<R> {
        self.listing_of(TwinQuotient::new(&self.decomposed))
    }
}

impl<R: Ring + Sync> Pass for PlainPass<R> {
    fn job(&self) -> AnyJob<CensusPart> {
        let (equations, views) = (Equations::of(self.k), self.views.clone());
        then(after_a_piece((self.leafless)(self)), move |(has_trees, (method, sums))| {
            let mut sums = sums.concat();
            sums.resize(views.len() * equations.len(), R::ZERO);
            if has_trees {
                add_trees(equations, &views, &mut sums);
            }
            CensusPart::Sums(method, R::into_words(sums))
        })
    }

    fn solving(&self, parts: Vec<CensusPart>) -> AnyJob<Option<CensusCounts>> {
        let (equations, mut method) = (Equations::of(self.k), Method::Formulas);
        let mut sums = vec![R::ZERO; self.views.len() * equations.len()];
        // Below size 3 there is no job.
        if parts.is_empty() {
            add_trees(equations, &self.views, &mut sums);
        }
        for part in parts {
            let CensusPart::Sums(ran, words) = part else { return ready(None) };
            let more = words.chunks(R::WORDS).map(R::from_words);
            sums.iter_mut().zip(more).for_each(|(sum, more)| sum.add(more));
            method = ran;
        }
        let views = sums.chunks_mut(equations.len());
        ready(Some(counted(views.map(|sums| Solution::new(equations, sums)).collect(), method)))
    }
}

/// The unknowns of one vertex are the walks of whole trees.
fn add_trees<R: Ring>(equations: &Equations, views: &[Walks<R>], sums: &mut [R]) {
    for (sums, walks) in sums.chunks_mut(equations.len()).zip(views) {
        for (tree, total) in walks.totals().into_iter().enumerate() {
            let mut decoration = [LONE_VERTEX; MAX_TINY];
            decoration[0] = tree as u8;
            sums[usize::from(equations.layer(1).unknown(0, decoration))] = total;
        }
    }
}

#[inline(never)]
fn counted(solutions: Vec<Solution>, method: Method) -> CensusCounts {
    let plain = |(class, count)| (MotifClass::Plain(class), count);
    let views = solutions.iter().map(|view| view.counts().map(plain).collect()).collect();
    let leafless_sets = solutions[0].leafless_sets();
    CensusCounts { views, leafless_sets, method, solution: solutions.into_iter().next() }
}
