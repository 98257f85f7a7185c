//! A network as a list of the things that a model moves: joined pairs, or single arcs.

use serde::{Deserialize, Serialize};

use crate::decomposed::DecomposedGraph;

/// The dyad of a joined pair in a plain network.
pub(super) const PLAIN_DYAD: u8 = 1;

/// What two edges must share to be switched: the colours of their ends, and their dyad.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct EdgeClass {
    /// The [`colour`] of each end.
    pub colours: [u16; 2],
    /// The dyad as seen from each end.
    pub dyads: [u8; 2],
}

impl EdgeClass {
    /// Whether such an edge is the same from either end.
    pub fn is_symmetric(self) -> bool {
        self.colours[0] == self.colours[1] && self.dyads[0] == self.dyads[1]
    }

    /// Whether such an edge can join one pair in two different ways, as an arrow between like
    /// vertices can.
    pub fn can_turn(self) -> bool {
        self.colours[0] == self.colours[1] && self.dyads[0] != self.dyads[1]
    }

    /// The vertex type of each end.
    pub fn types(self) -> [u8; 2] {
        self.colours.map(|colour| colour as u8)
    }
}

/// A single arc from its first end, or a joined pair with all its edges.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Edge {
    pub ends: [u32; 2],
    pub class: EdgeClass,
}

/// A vertex's side in a two-mode network and its type, as one number.
pub(crate) fn colour(network: &DecomposedGraph, vertex: u32) -> u16 {
    let side = network.sides.as_ref().map_or(0, |sides| sides[vertex as usize]);
    u16::from_be_bytes([side, network.vertex_type(vertex)])
}

impl Edge {
    pub(super) fn new(network: &DecomposedGraph, ends: [u32; 2], dyad: u8) -> Self {
        let back = network.labels.as_ref().map_or(dyad, |labels| labels.label_table.reverse(dyad));
        let colours = ends.map(|end| colour(network, end));
        Self { ends, class: EdgeClass { colours, dyads: [dyad, back] } }
    }

    /// Lists the joined pairs. Each starts at the end that makes its class the lesser, so that two
    /// pairs that are alike get the same class.
    pub fn pairs(network: &DecomposedGraph) -> Vec<Self> {
        let DecomposedGraph { graph, labels, .. } = network;
        let pair = |[a, b]: [u32; 2]| {
            let dyad = labels.as_ref().map_or(PLAIN_DYAD, |labels| labels.dyad(graph, a, b));
            let edge = Self::new(network, [a, b], dyad);
            std::cmp::min_by_key(edge, edge.reversed(), |edge| edge.class)
        };
        graph.edges().map(pair).collect()
    }

    /// The same edge as seen from its other end.
    pub fn reversed(mut self) -> Self {
        self.ends.reverse();
        self.class.colours.reverse();
        self.class.dyads.reverse();
        self
    }
}
