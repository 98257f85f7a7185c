//! The three ways to the census of a network with directions or types, and the choice among them.

use std::ops::Div;
use std::sync::Arc;

use ethnum::U256;

use super::pass::{CensusCounts, CensusPart, Pass};
use super::{Method, costs};
use crate::decomposed::DecomposedGraph;
use crate::equations::typed::{
    ListedSums, MAX_CLASSES, TinyMatrix, TypedCatalogue, TypedSolver, TypedWalks,
};
use crate::equations::{CensusError, IntegerWidth, MotifClass};
use crate::job::{AnyJob, Job, ready, then};
use crate::labels::{Dyad, MAX_DYADS};
use crate::leafless::four::{CodeCopies, FourFormulas};
use crate::leafless::listing::{Lister, TwinQuotient, TypedRecorder};
use crate::numbers::{Count, Ring};

const MAX_TREES: usize = 1_000_000;

pub(super) fn pass(
    decomposed: Arc<DecomposedGraph>,
    k: usize,
    method: Method,
) -> Result<Box<dyn Pass>, CensusError> {
    let is_narrow = IntegerWidth::needed(&decomposed.graph, k) == IntegerWidth::Bits64;
    let has_formulas = is_narrow && k == 4 && decomposed.typed().label_table.fits_two_bits();
    let listing = || -> Result<Box<dyn Pass>, CensusError> {
        Ok(match is_narrow {
            true => Box::new(TypedListing::<u64>::new(decomposed.clone(), k, method)?),
            false => Box::new(TypedListing::<U256>::new(decomposed.clone(), k, method)?),
        })
    };
    if has_formulas && method.is_open() {
        // In a dense core the cliques of four take most of the time, and the listing knows their twins.
        let cost = FourFormulas::cost(&decomposed.graph);
        if cost > costs::worth_asking(decomposed.graph.edge_count()) {
            let listing = listing()?;
            if listing.job().work().total < cost {
                return Ok(listing);
            }
        }
    } else if method != Method::Formulas {
        return listing();
    } else if !has_formulas {
        return Err(CensusError::Method(
            "with directions or signs there are formulas only for size 4, one vertex type and up to three kinds of dyad",
        ));
    }
    Ok(Box::new(ByCodes(decomposed)))
}

/// Whether a census of this size is sure to keep within its limits, whatever the network's shape.
pub(super) fn has_few_classes(decomposed: &DecomposedGraph, k: usize, induced: bool) -> bool {
    let label_table = &decomposed.typed().label_table;
    // A copy that need not be induced may have any part of a dyad.
    let parts = |dyad: &Dyad| {
        if induced { 1.0 } else { f64::max(1.0, 2f64.powi(dyad.edges.len() as i32) - 1.0) }
    };
    let (dyads, types) =
        (label_table.dyads.iter().map(parts).sum::<f64>(), label_table.types.len() as f64);
    // The labelled graphs over the ways to label one, vertex by vertex.
    let classes: f64 = (0..k as i32).map(|at| types * dyads.powi(at) / f64::from(at + 1)).product();
    dyads <= MAX_DYADS as f64 && 2.0 * classes < MAX_CLASSES as f64
}

fn counted(
    motifs: Vec<(TinyMatrix, Count)>,
    leafless_sets: Count,
    method: Method,
) -> Option<CensusCounts> {
    let counts =
        motifs.into_iter().map(|(matrix, count)| (MotifClass::Typed(Box::new(matrix)), count));
    let views = (counts.len() <= MAX_CLASSES).then(|| vec![counts.collect()])?;
    Some(CensusCounts { views, leafless_sets, method, solution: None })
}

struct ByCodes(Arc<DecomposedGraph>);

impl Pass for ByCodes {
    fn job(&self) -> AnyJob<CensusPart> {
        then(FourFormulas::new(self.0.clone()), CensusPart::Copies)
    }

    fn solving(&self, parts: Vec<CensusPart>) -> AnyJob<Option<CensusCounts>> {
        let subtrees = parts.into_iter().filter_map(|part| match part {
            CensusPart::Copies(subtrees) => Some(subtrees),
            _ => None,
        });
        let (motifs, leafless_sets) =
            CodeCopies::induced(&Vec::from_iter(subtrees), &self.0.typed().label_table);
        ready(counted(motifs, leafless_sets, Method::Formulas))
    }
}

struct TypedListing<R> {
    decomposed: Arc<DecomposedGraph>,
    k: usize,
    /// Nothing where all connected sets are listed.
    walks: Option<Arc<TypedWalks<R>>>,
}

impl<R: Ring + Div<Output = R> + Sync> TypedListing<R> {
    /// With so many kinds of neighbour that decorations would outnumber instances, it lists all sets.
    fn new(
        decomposed: Arc<DecomposedGraph>,
        k: usize,
        method: Method,
    ) -> Result<Self, CensusError> {
        let all = Self { decomposed, k, walks: None };
        let walks =
            |trees| TypedWalks::new(&all.decomposed.graph, all.decomposed.typed(), k, trees);
        let trees_within = |allowed: usize| (allowed / (costs::TYPED_TREE << k)).min(MAX_TREES);
        let few = trees_within(costs::TYPED_EQUATIONS_UNASKED);
        let walks = match method {
            _ if k < 3 => walks(usize::MAX),
            Method::Enumeration => None,
            Method::Listing => Some(walks(MAX_TREES).ok_or(CensusError::TooManyMotifs)?),
            _ => walks(few).or_else(|| {
                let affordable = trees_within(all.job().work().total as usize);
                Some(affordable).filter(|&trees| trees > few).and_then(walks)
            }),
        };
        Ok(Self { walks: walks.map(Arc::new), ..all })
    }
}

impl<R: Ring + Div<Output = R> + Sync> Pass for TypedListing<R> {
    fn job(&self) -> AnyJob<CensusPart> {
        let Self { decomposed, k, walks } = self;
        let quotient =
            TwinQuotient::with_labels(decomposed, decomposed.labels.as_ref(), walks.is_some());
        let recorder =
            TypedRecorder::new(&decomposed.graph, decomposed.typed(), &quotient, walks.clone(), *k);
        then(Lister::new(quotient, *k, recorder), CensusPart::Listed)
    }

    fn solving(&self, parts: Vec<CensusPart>) -> AnyJob<Option<CensusCounts>> {
        let listed = parts.into_iter().map(|part| match part {
            CensusPart::Listed(listed) => listed,
            _ => None,
        });
        let Some(listed) = listed.collect::<Option<Vec<_>>>() else { return ready(None) };
        let classes = TypedCatalogue::new(self.decomposed.typed().label_table.clone());
        let leafless_sets = listed.iter().map(ListedSums::leafless_sets).sum();
        let Some(walks) = self.walks.clone() else {
            return ready(counted(
                ListedSums::largest(&listed, classes, self.k),
                leafless_sets,
                Method::Enumeration,
            ));
        };
        then(TypedSolver::new(classes, self.k, walks, listed), |motifs| {
            counted(motifs?, leafless_sets, Method::Listing)
        })
    }
}
