//! The model `vertexTypes`: every edge stays, and the vertices' types are shuffled. In a two-mode
//! network each side is shuffled apart.

use std::sync::Arc;

use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use super::model::{Model, Obstacle, Preserved, with_edges};
use super::motif_facts::MotifFacts;
use crate::decomposed::DecomposedGraph;
use crate::significance::sampling::{
    ChainOptions, DirectSampler, DrawnNetwork, Ensemble, NetworkSampler,
};

pub(super) struct VertexTypes;

impl Model for VertexTypes {
    fn name(&self) -> &'static str {
        "vertexTypes"
    }

    fn ensemble(&self, real: &Arc<DecomposedGraph>) -> Result<Ensemble, Obstacle> {
        if !real.aspects().vertex_types {
            return Err(Obstacle::Unfit(
                "the model “vertexTypes” needs a network that was read with vertex types",
            ));
        }
        let ensemble = with_edges(Ensemble::of_pairs(real))?;
        let has_one_type = |side: &Vec<u32>| {
            side.iter().all(|&vertex| real.vertex_type(vertex) == real.vertex_type(side[0]))
        };
        if sides(real).iter().all(has_one_type) {
            return Err(Obstacle::Rigid(
                "all its vertices, or all those of each side, have the same type",
            ));
        }
        Ok(ensemble)
    }

    fn preserves(&self) -> Preserved {
        Preserved::Graph
    }

    fn fixes(&self, motif: &MotifFacts) -> bool {
        !motif.aspects.vertex_types
    }

    fn is_offered_for(&self, motif: &MotifFacts) -> bool {
        motif.size == 2 && motif.aspects.vertex_types && !motif.network_is_two_mode
    }

    fn sampler(&self, ensemble: Arc<Ensemble>, options: ChainOptions) -> Box<dyn NetworkSampler> {
        Box::new(DirectSampler { ensemble, seed: options.seed, draw })
    }

    fn description(&self, _: &DecomposedGraph) -> String {
        "the same edges, but the vertices' types shuffled".into()
    }
}

/// Returns the vertices of each side. A network of one mode has them all on the first.
fn sides(real: &DecomposedGraph) -> [Vec<u32>; 2] {
    let side = |vertex: u32| real.sides.as_ref().map_or(0, |sides| sides[vertex as usize]);
    real.graph.vertices().partition::<Vec<_>, _>(|&vertex| side(vertex) == 0).into()
}

fn draw(ensemble: &Ensemble, random: &mut ChaCha8Rng) -> DrawnNetwork {
    let real = &ensemble.real;
    let mut types = real.typed().types.clone();
    for side in sides(real) {
        let mut sources = side.clone();
        sources.shuffle(random);
        for (vertex, source) in side.into_iter().zip(sources) {
            types[vertex as usize] = real.vertex_type(source);
        }
    }
    DrawnNetwork { edges: ensemble.real_edges(), types: Some(types) }
}
