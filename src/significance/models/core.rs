//! The model `core`: as `degree`, but only the edges of the 2-core are switched, so the trees of
//! the
//! 1-shell stay as they are.

use std::sync::Arc;

use super::degree::{Degree, with_switches};
use super::gnm::Gnm;
use super::model::{Model, Obstacle, Preserved};
use super::motif_facts::MotifFacts;
use crate::decomposed::DecomposedGraph;
use crate::significance::sampling::{ChainOptions, Edge, Ensemble, NetworkSampler};

pub(super) struct Core;

impl Model for Core {
    fn name(&self) -> &'static str {
        "core"
    }

    fn ensemble(&self, real: &Arc<DecomposedGraph>) -> Result<Ensemble, Obstacle> {
        let in_core = |edge: &Edge| edge.ends.iter().all(|&end| real.cores.in_core(end));
        let (moving, kept): (Vec<_>, _) = Edge::pairs(real).into_iter().partition(in_core);
        if moving.is_empty() {
            return Err(Obstacle::Rigid("it has no 2-core to switch edges in"));
        }
        let outcome = with_switches(Ensemble::new(real, moving, kept));
        if outcome.is_ok() || real.labels.is_some() || real.sides.is_some() {
            return outcome;
        }
        Err(Obstacle::Rigid(if Degree.ensemble(real).is_ok() {
            "no other 2-core has the same degrees, as in a clique; try the model “degree” or “gnm”"
        } else if Gnm.ensemble(real).is_ok() {
            "no other 2-core has the same degrees, as in a clique; try the model “gnm”"
        } else {
            "no other 2-core has the same degrees, as in a clique"
        }))
    }

    fn preserves(&self) -> Preserved {
        Preserved::Neighbours
    }

    fn fixes(&self, motif: &MotifFacts) -> bool {
        Degree.fixes(motif)
    }

    fn sampler(&self, ensemble: Arc<Ensemble>, options: ChainOptions) -> Box<dyn NetworkSampler> {
        Degree.sampler(ensemble, options)
    }

    fn description(&self, real: &DecomposedGraph) -> String {
        format!("{} and the same trees, rewired only inside the 2-core", Degree.description(real))
    }
}
