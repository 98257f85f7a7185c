//! The model `arcs`: each arc is switched alone, so the in-degrees and out-degrees stay, and mutual
//! pairs come and go.

use std::sync::Arc;

use super::degree::with_switches;
use super::model::{Model, Obstacle, Preserved, TOO_MANY_DYADS, each_type};
use super::motif_facts::MotifFacts;
use crate::decomposed::DecomposedGraph;
use crate::significance::sampling::{ChainOptions, ChainSampler, Ensemble, NetworkSampler};

pub(super) struct Arcs;

impl Model for Arcs {
    fn name(&self) -> &'static str {
        "arcs"
    }

    fn ensemble(&self, real: &Arc<DecomposedGraph>) -> Result<Ensemble, Obstacle> {
        if !real.aspects().directions {
            return Err(Obstacle::Unfit(
                "the model “arcs” needs a network that was read with directions",
            ));
        }
        with_switches(Ensemble::of_arcs(real).map_err(|_| Obstacle::Unfit(TOO_MANY_DYADS))?)
    }

    fn preserves(&self) -> Preserved {
        Preserved::Less
    }

    /// The out-degrees give the number of stars whose arrows all run out, and likewise in.
    fn fixes(&self, motif: &MotifFacts) -> bool {
        motif.is_one_way_star && !motif.induced
    }

    fn is_offered_for(&self, motif: &MotifFacts) -> bool {
        motif.size == 2 && motif.aspects.directions
    }

    fn sampler(&self, ensemble: Arc<Ensemble>, options: ChainOptions) -> Box<dyn NetworkSampler> {
        Box::new(ChainSampler::new(ensemble, options))
    }

    fn description(&self, real: &DecomposedGraph) -> String {
        format!(
            "the same in-degree and out-degree at every vertex{}, but any number of mutual pairs",
            each_type(real, "neighbour")
        )
    }
}
