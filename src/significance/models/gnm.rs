//! The model `gnm`: Erdős and Rényi's G(n, m), with as many pairs of each dyad between each two
//! types as the network has. A sample is drawn directly, in linear time.

use std::collections::BTreeMap;
use std::sync::Arc;

use rand::RngExt;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashSet;

use super::model::{Model, Obstacle, Preserved, each_type, with_edges};
use super::motif_facts::MotifFacts;
use crate::decomposed::DecomposedGraph;
use crate::significance::sampling::{
    ChainOptions, DirectSampler, DrawnNetwork, Edge, Ensemble, NetworkSampler, colour,
};

pub(super) struct Gnm;

impl Model for Gnm {
    fn name(&self) -> &'static str {
        "gnm"
    }

    fn ensemble(&self, real: &Arc<DecomposedGraph>) -> Result<Ensemble, Obstacle> {
        let ensemble = with_edges(Ensemble::of_pairs(real))?;
        if !is_rigid(real, &ensemble.moving) {
            Ok(ensemble)
        } else if real.labels.is_none() && real.sides.is_none() {
            Err(Obstacle::Rigid("it is a clique, with no room for an edge to move"))
        } else {
            Err(Obstacle::Rigid(
                "every pair that its types allow is joined, and all in the same way",
            ))
        }
    }

    fn preserves(&self) -> Preserved {
        Preserved::Less
    }

    fn fixes(&self, motif: &MotifFacts) -> bool {
        motif.size == 2
    }

    fn is_offered_for(&self, _: &MotifFacts) -> bool {
        true
    }

    fn sampler(&self, ensemble: Arc<Ensemble>, options: ChainOptions) -> Box<dyn NetworkSampler> {
        Box::new(DirectSampler { ensemble, seed: options.seed, draw })
    }

    fn description(&self, real: &DecomposedGraph) -> String {
        let edges = if real.aspects().directions {
            ", one-way edges and mutual pairs"
        } else {
            " and edges"
        };
        format!("the same numbers of vertices{edges}{}", each_type(real, "vertex"))
    }
}

/// The vertices of each colour.
struct Colours(BTreeMap<u16, Vec<u32>>);

impl Colours {
    fn new(decomposed: &DecomposedGraph) -> Self {
        let mut members: BTreeMap<u16, Vec<u32>> = BTreeMap::new();
        for vertex in decomposed.graph.vertices() {
            members.entry(colour(decomposed, vertex)).or_default().push(vertex);
        }
        Self(members)
    }

    fn pair_count(&self, [first, second]: [u16; 2]) -> u64 {
        let (m, n) = (self.0[&first].len() as u64, self.0[&second].len() as u64);
        if first == second { n * (n - 1) / 2 } else { m * n }
    }

    /// Returns the pair with this number among all pairs of two colours.
    fn pair(&self, [first, second]: [u16; 2], number: u64) -> [u32; 2] {
        let (lows, highs) = (&self.0[&first], &self.0[&second]);
        let (low, high) = if first == second {
            let high = (1 + 8 * number).isqrt().div_ceil(2);
            (number - high * (high - 1) / 2, high)
        } else {
            (number % lows.len() as u64, number / lows.len() as u64)
        };
        [lows[low as usize], highs[high as usize]]
    }
}

fn same_colours(a: &Edge, b: &Edge) -> bool {
    a.class.colours == b.class.colours
}

/// Whether every pair is joined, in a way that leaves no choice.
fn is_rigid(decomposed: &DecomposedGraph, edges: &[Edge]) -> bool {
    let colours = Colours::new(decomposed);
    edges.chunk_by(same_colours).all(|block| {
        block.len() as u64 == colours.pair_count(block[0].class.colours)
            && block.iter().all(|edge| edge.class == block[0].class && !edge.class.can_turn())
    })
}

fn draw(ensemble: &Ensemble, random: &mut ChaCha8Rng) -> DrawnNetwork {
    let colours = Colours::new(&ensemble.real);
    let mut edges = ensemble.moving.clone();
    for block in edges.chunk_by_mut(same_colours) {
        if block[0].class != block[block.len() - 1].class {
            block.shuffle(random);
        }
        // Floyd's sampling of distinct pairs is as quick for a dense network as for a sparse one.
        let (pairs, mut chosen) =
            (colours.pair_count(block[0].class.colours), FxHashSet::default());
        for (last, edge) in (pairs - block.len() as u64..).zip(block) {
            let drawn = random.random_range(0..=last);
            let pair = if chosen.contains(&drawn) { last } else { drawn };
            chosen.insert(pair);
            edge.ends = colours.pair(edge.class.colours, pair);
            if edge.class.can_turn() && random.random() {
                edge.ends.reverse();
            }
        }
    }
    DrawnNetwork { edges, types: None }
}
