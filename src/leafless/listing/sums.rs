//! The recorder of a plain census, which adds each set that the listing finds to the sums of the
//! unknowns.

use super::class_cache::ClassCache;
use super::completions::{Base, Completions};
use super::edge_rows::EdgeRows;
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
    /// The sums by region and then by unknown.
    sums: Vec<Vec<R>>,
    products: Vec<R>,
    /// The completions of each class of base that has been met.
    completions: Vec<Option<Completions<R>>>,
    histogram: MaskCounts,
    /// Set in a dense network.
    edge_rows: Option<EdgeRows>,
}

impl<R: Ring> SumRecorder<R> {
    /// `regions` has the walks in the whole network, and may have those in the 2-core after it.
    pub fn new(
        equations: &'static Equations,
        quotient: &TwinQuotient,
        regions: &[Walks<R>],
        on_rows: bool,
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
            edge_rows: on_rows.then(|| EdgeRows::new(quotient)),
        }
    }
}

impl<R: Ring> Recorder for SumRecorder<R> {
    type Number = R;
    /// The sums over the leafless sets, by region and then by unknown.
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
        let layer = self.equations.layer(stage.size);
        let nodes = growing.relabelled(table.permutation);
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
        found.add(growing, &base, self.edge_rows.as_mut());
        if let Some(weights) = with_more_twins {
            found.add_twins(growing, &base, weights);
        }
    }
}
