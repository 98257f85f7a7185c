//! The model `edgeTypes`: every edge stays, with its direction, and the edges' types are shuffled.
//! The several types of one arc, or of one undirected pair, move together.

use std::sync::Arc;

use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use super::model::{Model, Obstacle, Preserved, TOO_MANY_DYADS, with_edges};
use super::motif_facts::{MotifFacts, has_mutual_pairs};
use crate::decomposed::DecomposedGraph;
use crate::significance::sampling::{
    ChainOptions, DirectSampler, DrawnNetwork, Edge, Ensemble, NetworkSampler,
};

pub(super) struct EdgeTypes;

impl Model for EdgeTypes {
    fn name(&self) -> &'static str {
        "edgeTypes"
    }

    fn ensemble(&self, real: &Arc<DecomposedGraph>) -> Result<Ensemble, Obstacle> {
        if !real.aspects().edge_types {
            return Err(Obstacle::Unfit(
                "the model “edgeTypes” needs a network that was read with edge types",
            ));
        }
        let ensemble = with_edges(if has_mutual_pairs(real) {
            Ensemble::of_arcs(real).map_err(|_| Obstacle::Unfit(TOO_MANY_DYADS))?
        } else {
            Ensemble::new(real, pairs_along_arrows(real), Vec::new())
        })?;
        let first = ensemble.moving[0].class.dyads;
        if ensemble.moving.iter().all(|edge| edge.class.dyads == first) {
            return Err(Obstacle::Rigid("all its edges have the same type"));
        }
        Ok(ensemble)
    }

    fn preserves(&self) -> Preserved {
        Preserved::Graph
    }

    /// A motif without edge types cannot tell the difference. Nor can one that is exactly the unit
    /// that is shuffled, unless it asks for the types of its ends.
    fn fixes(&self, motif: &MotifFacts) -> bool {
        let is_one_arc = !motif.induced && motif.has_single_edges && motif.aspects.directions;
        let moves_whole = motif.size == 2 && (!motif.network_has_mutual_pairs || is_one_arc);
        !motif.aspects.edge_types || moves_whole && !motif.aspects.vertex_types
    }

    fn is_offered_for(&self, motif: &MotifFacts) -> bool {
        motif.size == 2 && motif.aspects.edge_types
    }

    fn sampler(&self, ensemble: Arc<Ensemble>, options: ChainOptions) -> Box<dyn NetworkSampler> {
        Box::new(DirectSampler { ensemble, seed: options.seed, draw })
    }

    fn description(&self, _: &DecomposedGraph) -> String {
        "the same edges, but the edges' types shuffled".into()
    }
}

/// Lists the joined pairs of a network without mutual ones, each from the tail of its arrows. Then
/// shuffling their dyads turns no arrow round.
fn pairs_along_arrows(real: &DecomposedGraph) -> Vec<Edge> {
    let mut pairs = Edge::pairs(real);
    for edge in &mut pairs {
        if real.typed().label_table.dyad(edge.class.dyads[0]).net_outgoing < 0 {
            *edge = edge.reversed();
        }
    }
    pairs
}

fn draw(ensemble: &Ensemble, random: &mut ChaCha8Rng) -> DrawnNetwork {
    let mut edges = ensemble.real_edges();
    let mut shuffled = Vec::from_iter(edges.iter().map(|edge| edge.class.dyads));
    shuffled.shuffle(random);
    for (edge, dyads) in edges.iter_mut().zip(shuffled) {
        edge.class.dyads = dyads;
    }
    DrawnNetwork { edges, types: None }
}
