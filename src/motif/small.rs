//! Graphs of up to 32 vertices, whose vertex sets are bit masks.

use super::{TinyGraph, members};
use crate::graph::{Graph, graph6};

pub(crate) const MAX_VERTICES: usize = 32;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct SmallGraph {
    /// The set of the vertices.
    pub vertices: u32,
    /// The set of each vertex's neighbours.
    pub rows: [u32; MAX_VERTICES],
}

impl SmallGraph {
    /// The graph on vertices 0 to `len - 1`, for `len` from 1 to 32.
    pub fn new(len: usize, edges: impl IntoIterator<Item = [u32; 2]>) -> Self {
        let mut rows = [0; MAX_VERTICES];
        for [a, b] in edges {
            rows[a as usize] |= 1 << b;
            rows[b as usize] |= 1 << a;
        }
        Self { vertices: u32::MAX >> (MAX_VERTICES - len), rows }
    }

    pub fn len(&self) -> usize {
        self.vertices.count_ones() as usize
    }

    pub fn degree(&self, vertex: usize) -> u32 {
        self.rows[vertex].count_ones()
    }

    pub fn adjacent(&self, a: usize, b: usize) -> bool {
        self.rows[a] >> b & 1 == 1
    }

    /// Whether swapping the two vertices is a symmetry.
    pub fn twins(&self, a: usize, b: usize) -> bool {
        (self.rows[a] ^ self.rows[b]) & !(1 << a | 1 << b) == 0
    }

    pub fn edges(&self) -> impl Iterator<Item = [u32; 2]> + Clone {
        members(self.vertices).flat_map(|a| {
            members(self.rows[a]).filter(move |&b| a < b).map(move |b| [a as u32, b as u32])
        })
    }

    /// The subgraph induced by the set `kept`. Its vertices keep their numbers.
    pub fn within(&self, kept: u32) -> Self {
        let mut rows = [0; MAX_VERTICES];
        for vertex in members(kept) {
            rows[vertex] = self.rows[vertex] & kept;
        }
        Self { vertices: kept, rows }
    }

    /// The set of the vertices in the component of `start`.
    pub fn reached_from(&self, start: usize) -> u32 {
        let mut reached = 0;
        let mut frontier = 1 << start;
        while frontier != 0 {
            reached |= frontier;
            frontier =
                members(frontier).fold(0, |next, vertex| next | self.rows[vertex]) & !reached;
        }
        reached
    }

    /// An order of the vertices in which each has the most neighbours among those before it. Of
    /// equally good vertices, the one with the greatest `rarity` comes first.
    pub fn most_constrained_first<R: Ord>(&self, rarity: impl Fn(usize) -> R) -> Vec<usize> {
        let mut placed = 0;
        let next = || {
            let constraint =
                |&vertex: &usize| ((self.rows[vertex] & placed).count_ones(), rarity(vertex));
            let vertex = members(self.vertices & !placed).max_by_key(constraint)?;
            placed |= 1 << vertex;
            Some(vertex)
        };
        std::iter::from_fn(next).collect()
    }

    pub fn to_graph(self) -> Graph {
        Graph::new(self.len(), self.edges())
    }

    /// The same graph in one word. It must have at most 8 vertices.
    pub fn to_tiny(self) -> TinyGraph {
        TinyGraph(std::array::from_fn(|vertex| self.rows[vertex] as u8))
    }

    pub fn graph6(&self) -> String {
        graph6::encode(self.len(), |a, b| self.adjacent(a, b))
    }
}
