//! Adds the sets that the listing meets to the sums of the census's unknowns.

use super::class_cache::ClassCache;
use super::completions::{Base, Completions};
use super::growing_set::GrowingSet;
use super::mask_counts::MaskCounts;
use super::{Recorder, TwinQuotient, effort};
use crate::equations::plain::Equations;
use crate::equations::walks::Walks;
use crate::leafless::node_walks::NodeWalks;
use crate::motif::Catalogue;
use crate::numbers::Ring;

pub(crate) struct SumRecorder<R> {
    equations: &'static Equations,
    class_cache: ClassCache,
    regions: Vec<NodeWalks<R>>,
    /// By view, then by unknown.
    sums: Vec<Vec<R>>,
    products: Vec<R>,
    /// By the class of the base.
    completions: Vec<Option<Completions<R>>>,
    histogram: MaskCounts,
}

impl<R: Ring> SumRecorder<R> {
    /// Takes one or two views.
    pub fn new(
        equations: &'static Equations,
        quotient: &TwinQuotient,
        regions: &[Walks<R>],
    ) -> Self {
        let k = equations.k;
        Self {
            equations,
            class_cache: ClassCache::new(k - 2),
            regions: regions
                .iter()
                .map(|walks| NodeWalks::new(quotient.vertices(), walks, k))
                .collect(),
            sums: vec![vec![R::ZERO; equations.len()]; regions.len()],
            products: Vec::new(),
            completions: Catalogue::of(k - 2).graphs.iter().map(|_| None).collect(),
            histogram: MaskCounts::EMPTY,
        }
    }
}

impl<R: Ring> Recorder for SumRecorder<R> {
    type Number = R;
    /// Each view's sums over the leafless sets, by unknown.
    type Record = Vec<Vec<R>>;

    fn take(&mut self) -> Vec<Vec<R>> {
        for (class, found) in self.completions.iter_mut().enumerate() {
            if let Some(found) = found.take() {
                found.fold(self.equations, class, &mut self.sums);
            }
        }
        std::mem::take(&mut self.sums)
    }

    fn add_set(&mut self, growing: &mut GrowingSet, weight: R) {
        let stage = *growing.stage();
        let (class, table) = self.class_cache.of(stage.size, stage.code);
        let (layer, nodes) =
            (self.equations.layer(stage.size), growing.relabelled(table.permutation));
        let unknowns = layer.unknowns(class);
        for (region, sums) in self.regions.iter().zip(&mut self.sums) {
            region.add_decorated(
                &layer.decorations,
                &nodes,
                weight,
                unknowns,
                &mut self.products,
                sums,
            );
        }
        growing.effort += effort::DECORATION * unknowns.len() as u64;
    }

    #[inline]
    fn add_completions(
        &mut self,
        growing: &mut GrowingSet,
        weight: R,
        with_more_twins: Option<[R; 2]>,
    ) {
        let stage = *growing.stage();
        let (class, table) = self.class_cache.of(stage.size, stage.code);
        self.histogram.fill(growing, table, &self.regions);
        let base = Base { table, histogram: &self.histogram, regions: &self.regions, weight };
        let found = self.completions[class]
            .get_or_insert_with(|| Completions::new(stage.size, self.regions.len()));
        found.add(growing, &base);
        if let Some(weights) = with_more_twins {
            found.add_twins(growing, &base, weights);
        }
    }
}
