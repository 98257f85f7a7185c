//! Random networks that keep some of a network's features.

use serde::{Deserialize, Serialize};

use super::gnm;
use super::switching::{Edge, Switcher};
use crate::anatomy::Anatomy;
use crate::graph::Graph;
use crate::kinds::{APART, Kinds};
use crate::numbers::random;

/// What the random networks keep. All keep each vertex's type, and a two-mode network's sides.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum NullModel {
    /// Every vertex's degree, for each direction and type: edges are switched throughout.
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
    fn edges(self, anatomy: &Anatomy) -> (Vec<Edge>, Vec<Edge>) {
        let in_core = |edge: &Edge| edge.ends.iter().all(|&end| anatomy.cores.in_core(end));
        Edge::all(anatomy).partition(|edge| self != Self::Core || in_core(edge))
    }

    /// Why the model allows no network but this one, if so.
    pub(crate) fn obstacle(self, anatomy: &Anatomy) -> Option<&'static str> {
        let (moving, _) = self.edges(anatomy);
        let is_plain = anatomy.kinds.is_none() && anatomy.sides.is_none();
        let graph =
            |edges: &[Edge]| Graph::new(anatomy.graph.len(), edges.iter().map(|edge| edge.ends));
        match self {
            Self::Core if moving.is_empty() => Some("it has no 2-core to switch edges in"),
            _ if moving.is_empty() => Some("it has no edges"),
            Self::Gnm if !gnm::is_rigid(anatomy, moving.clone()) => None,
            Self::Gnm if is_plain => Some("it is a clique, with no room for an edge to move"),
            Self::Gnm => Some("every pair that its types allow is joined, and all in the same way"),
            _ if !is_plain => Switcher::new(moving).is_rigid().then_some(
                "no switch keeps every vertex's numbers of neighbours by direction and type; try the \
                 model “gnm”, or fewer types",
            ),
            _ if !is_threshold(&graph(&moving)) => None,
            Self::Core => Some(
                "no other 2-core has the same degrees, as in a clique; try the model “degree” or “gnm”",
            ),
            Self::Degree => Some("no other network has the same degrees, as in a star or a clique"),
        }
    }

    /// Sample number `sample` of a seed. Each starts afresh from the network, so that samples are
    /// independent and any worker can draw any of them.
    pub(crate) fn draw(self, anatomy: &Anatomy, seed: u32, sample: u32, switches: u32) -> Anatomy {
        let random = &mut random::stream(seed, sample);
        let (moving, kept) = self.edges(anatomy);
        let mut edges = if self == Self::Gnm {
            gnm::draw(anatomy, moving, random)
        } else {
            let attempts = (u64::from(switches) * moving.len() as u64).max(LEAST_ATTEMPTS);
            Switcher::new(moving).switch(attempts, random)
        };
        edges.extend(kept);
        let graph = Graph::new(anatomy.graph.len(), edges.iter().map(|edge| edge.ends));
        let kinds = anatomy.kinds.as_ref().map(|kinds| {
            let mut links = vec![APART; kinds.links.len()];
            for &Edge { ends: [a, b], sort } in &edges {
                [links[graph.arc(a, b)], links[graph.arc(b, a)]] = sort.links;
            }
            Kinds { links, ..kinds.clone() }
        });
        Anatomy::new(graph).with_kinds(kinds, anatomy.sides.clone())
    }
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
