//! The pass of a census in a network with directions or types.
//!
//! Usually it lists the leafless sets and solves the equations. With many kinds of dyad, the
//! equations would have more unknowns than there are instances, and it lists all connected sets.

use std::ops::Div;
use std::sync::Arc;

use ethnum::U256;

use super::costs;
use super::method::CensusMethod;
use super::pass::{CensusCounts, CensusPart, Pass};
use crate::decomposed::DecomposedGraph;
use crate::equations::typed::{
    ListedSums, MAX_CLASSES, TinyMatrix, TypedCatalogue, TypedSolver, TypedWalks,
};
use crate::equations::{CensusError, IntegerWidth, MotifClass};
use crate::job::{AnyJob, Job, ready, then};
use crate::labels::{Dyad, MAX_DYADS};
use crate::leafless::listing::{Lister, TwinQuotient, TypedRecorder};
use crate::numbers::{Count, Ring};

/// The most rooted trees whose walks are kept.
const MAX_TREES: usize = 1_000_000;

pub(super) fn pass(
    decomposed: Arc<DecomposedGraph>,
    k: usize,
    forced: Option<CensusMethod>,
) -> Result<Box<dyn Pass>, CensusError> {
    if IntegerWidth::needed(&decomposed.graph, k) == IntegerWidth::Bits64 {
        Ok(Box::new(TypedPass::<u64>::new(decomposed, k, forced)?))
    } else {
        Ok(Box::new(TypedPass::<U256>::new(decomposed, k, forced)?))
    }
}

/// Whether a census of size `k` keeps within its limits in any network with these labels.
pub(super) fn has_few_classes(decomposed: &DecomposedGraph, k: usize, induced: bool) -> bool {
    let label_table = &decomposed.typed().label_table;
    // A copy that need not be induced may use any nonempty subset of a dyad's edges.
    let subsets = |dyad: &Dyad| {
        if induced { 1.0 } else { f64::max(1.0, 2f64.powi(dyad.edges.len() as i32) - 1.0) }
    };
    let dyads: f64 = label_table.dyads.iter().map(subsets).sum();
    let types = label_table.types.len() as f64;
    // There are about as many classes as graphs on k numbered vertices, divided by k!. Graphs with
    // symmetries make it more, which the factor of 2 allows for.
    let classes: f64 = (0..k as i32).map(|at| types * dyads.powi(at) / f64::from(at + 1)).product();
    dyads <= MAX_DYADS as f64 && 2.0 * classes < MAX_CLASSES as f64
}

struct TypedPass<R> {
    decomposed: Arc<DecomposedGraph>,
    k: usize,
    /// `None` if all connected sets are listed, which needs no equations and so no walks.
    walks: Option<Arc<TypedWalks<R>>>,
}

impl<R: Ring + Div<Output = R> + Sync> TypedPass<R> {
    fn new(
        decomposed: Arc<DecomposedGraph>,
        k: usize,
        forced: Option<CensusMethod>,
    ) -> Result<Self, CensusError> {
        let enumeration = Self { decomposed, k, walks: None };
        let walks = match forced {
            // Nothing is listed below size 3, so there the walks must give the counts.
            _ if k < 3 => enumeration.walks_of_at_most(usize::MAX),
            Some(CensusMethod::Enumeration) => None,
            Some(CensusMethod::Listing | CensusMethod::Formulas) => {
                Some(enumeration.walks_of_at_most(MAX_TREES).ok_or(CensusError::TooManyMotifs)?)
            }
            None => enumeration.walks_if_cheaper(),
        };
        Ok(Self { walks: walks.map(Arc::new), ..enumeration })
    }

    /// Returns `None` if more than `trees` rooted trees have walks in the network.
    fn walks_of_at_most(&self, trees: usize) -> Option<TypedWalks<R>> {
        TypedWalks::new(&self.decomposed.graph, self.decomposed.typed(), self.k, trees)
    }

    /// The walks, if the equations are estimated to cost less than this pass, which lists all sets.
    fn walks_if_cheaper(&self) -> Option<TypedWalks<R>> {
        let trees_within = |effort| costs::typed_trees_within(effort, self.k).min(MAX_TREES);
        let few_trees = trees_within(costs::CHEAP_TYPED_EQUATIONS);
        if let Some(walks) = self.walks_of_at_most(few_trees) {
            return Some(walks);
        }
        let affordable_trees = trees_within(self.job().work().total as usize);
        if affordable_trees > few_trees { self.walks_of_at_most(affordable_trees) } else { None }
    }
}

impl<R: Ring + Div<Output = R> + Sync> Pass for TypedPass<R> {
    fn job(&self) -> AnyJob<CensusPart> {
        let Self { decomposed, k, walks } = self;
        let labels = decomposed.typed();
        let quotient = TwinQuotient::with_labels(decomposed, Some(labels), walks.is_some());
        let recorder = TypedRecorder::new(&decomposed.graph, labels, &quotient, walks.clone(), *k);
        then(Lister::new(quotient, *k, recorder), CensusPart::Typed)
    }

    fn solving(&self, parts: Vec<CensusPart>) -> AnyJob<Option<CensusCounts>> {
        let mut listed = Vec::new();
        for part in parts {
            let CensusPart::Typed(Some(sums)) = part else { return ready(None) };
            listed.push(sums);
        }
        let catalogue = TypedCatalogue::new(self.decomposed.typed().label_table.clone());
        let leafless_sets = listed.iter().map(ListedSums::leafless_sets).sum();
        let Some(walks) = self.walks.clone() else {
            let motifs = ListedSums::largest(&listed, catalogue, self.k);
            return ready(census_counts(motifs, leafless_sets, CensusMethod::Enumeration));
        };
        then(TypedSolver::new(catalogue, self.k, walks, listed), |motifs| {
            census_counts(motifs?, leafless_sets, CensusMethod::Listing)
        })
    }
}

/// Returns `None` if there are more motifs than a census may have.
fn census_counts(
    motifs: Vec<(TinyMatrix, Count)>,
    leafless_sets: Count,
    method: CensusMethod,
) -> Option<CensusCounts> {
    if motifs.len() > MAX_CLASSES {
        return None;
    }
    let as_class = |(matrix, count)| (MotifClass::Typed(Box::new(matrix)), count);
    Some(CensusCounts {
        motifs: motifs.into_iter().map(as_class).collect(),
        regions: None,
        leafless_sets,
        method: method.into(),
        solution: None,
    })
}
