//! A network as a list of the things that a model moves: joined pairs, or single arcs.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::decomposed::DecomposedGraph;
use crate::labels::{Direction, DyadEdge, NULL_DYAD, NetworkLabels, TooManyDyads};

/// The link of a joined pair in a plain network.
const PLAIN: u8 = 1;

/// What two edges must share to be switched.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Sort {
    /// The [`colour`] of each end.
    pub colours: [u16; 2],
    /// The link from each end.
    pub dyads: [u8; 2],
}

impl Sort {
    pub fn has_like_ends(self) -> bool {
        self.colours[0] == self.colours[1]
    }

    /// Whether such an edge is the same from either end.
    pub fn is_symmetric(self) -> bool {
        self.has_like_ends() && self.dyads[0] == self.dyads[1]
    }

    /// The type of each end.
    pub fn types(self) -> [u8; 2] {
        self.colours.map(|colour| colour as u8)
    }
}

/// An arc, or a joined pair that is turned so that its sort is the lesser.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Edge {
    pub ends: [u32; 2],
    pub sort: Sort,
}

/// A random network, or the real one.
#[derive(Serialize, Deserialize)]
pub(crate) struct Rewired {
    pub edges: Vec<Edge>,
    /// The vertices' types, if they were dealt out anew.
    pub types: Option<Vec<u8>>,
}

/// A vertex's side and type.
pub(super) fn colour(decomposed: &DecomposedGraph, vertex: u32) -> u16 {
    let side = decomposed.sides.as_ref().map_or(0, |sides| sides[vertex as usize]);
    u16::from_be_bytes([side, decomposed.vertex_type(vertex)])
}

impl Edge {
    fn new(decomposed: &DecomposedGraph, ends: [u32; 2], dyad: u8) -> Self {
        let back =
            decomposed.labels.as_ref().map_or(dyad, |labels| labels.label_table.reverse(dyad));
        let colours = ends.map(|end| colour(decomposed, end));
        Self { ends, sort: Sort { colours, dyads: [dyad, back] } }
    }

    pub(super) fn pairs(decomposed: &DecomposedGraph) -> Vec<Self> {
        let DecomposedGraph { graph, labels, .. } = decomposed;
        let from = |a, b| {
            Self::new(decomposed, [a, b], labels.as_ref().map_or(PLAIN, |it| it.dyad(graph, a, b)))
        };
        let turned = |[a, b]: [u32; 2]| std::cmp::min_by_key(from(a, b), from(b, a), |it| it.sort);
        graph.edges().map(turned).collect()
    }
}

/// The links of a directed network, taken apart into an arc each way and put together again.
pub(super) struct ArcLinks {
    /// By link: its edges that run out, as a link.
    outgoing: Vec<u8>,
    /// By such a link each way: the link of the pair.
    joined: Vec<[u8; 256]>,
}

impl ArcLinks {
    /// Adds to the palette every link that two of the network's arcs can make.
    pub fn new(labels: &mut NetworkLabels) -> Result<Self, TooManyDyads> {
        let label_table = Arc::make_mut(&mut labels.label_table);
        let edges = label_table.dyads.iter().map(|dyad| {
            Vec::from_iter(
                dyad.edges.iter().filter(|edge| edge.direction == Direction::Out).cloned(),
            )
        });
        let edges = Vec::from_iter(edges);
        let outgoing = edges.iter().map(|edges| label_table.intern_dyad(edges.iter().cloned()));
        let outgoing = outgoing.collect::<Result<Vec<_>, _>>()?;
        let mut joined = vec![[NULL_DYAD; 256]; label_table.dyads.len()];
        for (&out, there) in outgoing.iter().zip(&edges) {
            for (&back, home) in outgoing.iter().zip(&edges) {
                let both = there.iter().cloned().chain(home.iter().map(DyadEdge::reversed));
                joined[usize::from(out)][usize::from(back)] = label_table.intern_dyad(both)?;
            }
        }
        Ok(Self { outgoing, joined })
    }

    pub fn arcs(&self, decomposed: &DecomposedGraph) -> Vec<Edge> {
        let dyads = decomposed.labels.iter().flat_map(|labels| &labels.dyads);
        let arcs = decomposed.graph.arcs().zip(dyads.map(|&dyad| self.outgoing[usize::from(dyad)]));
        let arcs = arcs.filter(|&(_, dyad)| dyad != NULL_DYAD);
        arcs.map(|(ends, dyad)| Edge::new(decomposed, ends, dyad)).collect()
    }

    pub fn join(&self, out: u8, back: u8) -> u8 {
        self.joined[usize::from(out)][usize::from(back)]
    }
}
