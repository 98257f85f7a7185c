//! The model `degree`: the configuration model without loops or repeated edges. Joined pairs are
//! switched, so each vertex keeps its number of neighbours of each dyad and type.

use std::sync::Arc;

use super::gnm::Gnm;
use super::model::{Model, Obstacle, Preserved, each_type, with_edges};
use super::motif_facts::MotifFacts;
use crate::decomposed::DecomposedGraph;
use crate::significance::sampling::{
    ChainOptions, ChainSampler, Ensemble, NetworkSampler, can_switch,
};

pub(super) struct Degree;

impl Model for Degree {
    fn name(&self) -> &'static str {
        "degree"
    }

    fn ensemble(&self, real: &Arc<DecomposedGraph>) -> Result<Ensemble, Obstacle> {
        with_switches(Ensemble::of_pairs(real))
    }

    fn preserves(&self) -> Preserved {
        Preserved::Neighbours
    }

    /// The degrees give the number of stars, unless an edge between two leaves can spoil one.
    fn fixes(&self, motif: &MotifFacts) -> bool {
        motif.is_star && (!motif.induced || motif.leaves_stay_apart)
    }

    fn is_offered_for(&self, _: &MotifFacts) -> bool {
        true
    }

    fn sampler(&self, ensemble: Arc<Ensemble>, options: ChainOptions) -> Box<dyn NetworkSampler> {
        Box::new(ChainSampler::new(ensemble, options))
    }

    fn description(&self, real: &DecomposedGraph) -> String {
        let degree = if real.aspects().directions {
            "in-degree, out-degree and number of mutual pairs"
        } else {
            "degree"
        };
        format!("the same {degree} at every vertex{}", each_type(real, "neighbour"))
    }
}

/// Passes an ensemble on, unless the chain has no move in it.
pub(super) fn with_switches(ensemble: Ensemble) -> Result<Ensemble, Obstacle> {
    let ensemble = with_edges(ensemble)?;
    if can_switch(&ensemble) {
        return Ok(ensemble);
    }
    let real = &ensemble.real;
    Err(Obstacle::Rigid(if real.labels.is_none() && real.sides.is_none() {
        "no other network has the same degrees, as in a star or a clique"
    } else if Gnm.ensemble(real).is_ok() {
        "no switch keeps every vertex's numbers of neighbours by direction and type; try the \
         model “gnm”, or fewer types"
    } else {
        "no switch keeps every vertex's numbers of neighbours by direction and type"
    }))
}
