//! Random networks that keep some of a network's features.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::anatomy::Anatomy;
use crate::graph::Graph;
use crate::numbers::random;

/// What the random networks keep.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum NullModel {
    /// Every vertex's degree: edges are switched throughout.
    #[default]
    Degree,
    /// The degrees and the trees of the 1-shell: edges are switched inside the 2-core only.
    Core,
    /// Only the numbers of vertices and edges: G(n, m).
    Gnm,
}

/// Small networks get this many attempts at least, since most of theirs may be rejected.
const LEAST_ATTEMPTS: u64 = 1000;

impl NullModel {
    /// The edges that the model may move, and those that it keeps.
    fn edges(self, anatomy: &Anatomy) -> (Vec<[u32; 2]>, Vec<[u32; 2]>) {
        let in_core = |ends: &[u32; 2]| ends.iter().all(|&end| anatomy.cores.in_core(end));
        anatomy.graph.edges().partition(|ends| self != Self::Core || in_core(ends))
    }

    /// Why the model allows no network but this one, if so.
    pub(crate) fn obstacle(self, anatomy: &Anatomy) -> Option<&'static str> {
        let (vertices, (moving, _)) = (anatomy.graph.len(), self.edges(anatomy));
        match self {
            Self::Core if moving.is_empty() => Some("it has no 2-core to switch edges in"),
            _ if moving.is_empty() => Some("it has no edges"),
            Self::Gnm => (moving.len() as u64 == pair_count(vertices))
                .then_some("it is a clique, with no room for an edge to move"),
            _ if !is_threshold(&Graph::new(vertices, moving.into_iter())) => None,
            Self::Core => Some(
                "no other 2-core has the same degrees, as in a clique; try the model “degree” or “gnm”",
            ),
            Self::Degree => Some("no other network has the same degrees, as in a star or a clique"),
        }
    }

    /// Sample number `sample` of a seed. Each starts afresh from the network, so that samples are
    /// independent and any worker can draw any of them.
    pub(crate) fn draw(self, anatomy: &Anatomy, seed: u32, sample: u32, switches: u32) -> Graph {
        let (vertices, random) = (anatomy.graph.len(), &mut random::stream(seed, sample));
        let (mut moving, kept) = self.edges(anatomy);
        if self == Self::Gnm {
            moving = uniform_edges(vertices, moving.len() as u64, random);
        } else {
            let attempts = (u64::from(switches) * moving.len() as u64).max(LEAST_ATTEMPTS);
            switch_edges(&mut moving, attempts, random);
        }
        Graph::new(vertices, moving.iter().chain(&kept).copied())
    }
}

fn pair_count(vertices: usize) -> u64 {
    vertices as u64 * (vertices as u64).saturating_sub(1) / 2
}

/// A graph is the only one with its degrees exactly if taking off vertices that are joined to none
/// or to all of the rest empties it.
fn is_threshold(graph: &Graph) -> bool {
    let mut degrees: Vec<u32> = graph.vertices().map(|vertex| graph.degree(vertex)).collect();
    degrees.sort_unstable();
    let (mut left, mut dominating) = (&degrees[..], 0);
    loop {
        left = match left {
            [] => return true,
            [lowest, rest @ ..] if *lowest == dominating => rest,
            [rest @ .., highest] if *highest == dominating + rest.len() as u32 => {
                dominating += 1;
                rest
            }
            _ => return false,
        };
    }
}

/// Turns a-b and c-d into a-d and c-b. A switch that would make a loop or repeat an edge is
/// rejected but still counts as a step: only then is the chain symmetric, and its limit uniform.
fn switch_edges(edges: &mut [[u32; 2]], attempts: u64, random: &mut ChaCha8Rng) {
    let key = |a: u32, b: u32| u64::from(a.min(b)) << 32 | u64::from(a.max(b));
    let mut present = FxHashSet::with_capacity_and_hasher(4 * edges.len(), Default::default());
    present.extend(edges.iter().map(|&[a, b]| key(a, b)));
    let len = edges.len() as u32;
    for _ in 0..attempts {
        let (first, end) =
            (random.random_range(0..len) as usize, random.random_range(0..2 * len) as usize);
        let ([a, b], second) = (edges[first], edges[end / 2]);
        let (c, d) = (second[end % 2], second[1 - end % 2]);
        if a != d && c != b && !present.contains(&key(a, d)) && !present.contains(&key(c, b)) {
            present.remove(&key(a, b));
            present.remove(&key(c, d));
            present.extend([key(a, d), key(c, b)]);
            (edges[first], edges[end / 2]) = ([a, d], [c, b]);
        }
    }
}

/// Floyd's sampling of distinct pairs, which is as quick for a dense network as for a sparse one.
fn uniform_edges(vertices: usize, edges: u64, random: &mut ChaCha8Rng) -> Vec<[u32; 2]> {
    let pairs = pair_count(vertices);
    let mut chosen = FxHashSet::default();
    let choose = |last: u64| {
        let drawn = random.random_range(0..=last);
        let pair = if chosen.contains(&drawn) { last } else { drawn };
        chosen.insert(pair);
        let high = (1 + 8 * pair).isqrt().div_ceil(2);
        [(pair - high * (high - 1) / 2) as u32, high as u32]
    };
    (pairs - edges..pairs).map(choose).collect()
}
