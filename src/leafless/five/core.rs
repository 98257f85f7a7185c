//! The 2-core as the formulas read it, with each neighbour list split at the current *anchor*: the
//! vertex whose graphs are being counted. Moving the anchor on takes one pass over its neighbours.

use std::ops::Range;

use super::triangles::Triangles;
use crate::graph::Graph;
use crate::labels::RankedGraph;

/// The 2-core with its triangles. Vertices are numbered by falling degree.
pub(crate) struct AnchoredCore {
    pub graph: Graph,
    pub(super) triangles: Triangles,
    /// The number of vertices of degree 3 or more, which are the first ones.
    pub end_of_degree_three: u32,
    /// For each vertex, its first arc to a vertex after the anchor, and its first arc to a vertex
    /// after itself.
    cuts: Vec<[u32; 2]>,
}

impl AnchoredCore {
    pub fn new(ranked: &RankedGraph) -> Self {
        let graph = ranked.graph.clone();
        let cuts =
            |vertex| [graph.span(vertex).start, graph.arc(vertex, vertex)].map(|arc| arc as u32);
        Self {
            triangles: Triangles::new(&graph),
            end_of_degree_three: ranked.end_of_degree(3),
            cuts: graph.vertices().map(cuts).collect(),
            graph,
        }
    }

    /// Moves on to the next anchor. Every vertex must be passed to it, in rising order.
    pub fn make_anchor(&mut self, anchor: u32) {
        for &to in self.graph.neighbours(anchor) {
            self.cuts[to as usize][0] += 1;
        }
    }

    /// The arcs from a vertex to those after the anchor.
    #[inline]
    pub fn later_arcs(&self, vertex: u32) -> Range<u32> {
        self.cuts[vertex as usize][0]..self.graph.span(vertex).end as u32
    }

    /// The vertex's neighbours up to the anchor, and those after it.
    #[inline]
    pub fn split(&self, vertex: u32) -> (&[u32], &[u32]) {
        let cut = self.cuts[vertex as usize][0] as usize - self.graph.span(vertex).start;
        self.graph.neighbours(vertex).split_at(cut)
    }

    /// The vertex's neighbours after the anchor.
    #[inline]
    pub fn later(&self, vertex: u32) -> &[u32] {
        self.split(vertex).1
    }

    /// The vertex's neighbours that come after the anchor and have degree 3 or more.
    #[inline]
    pub fn later_of_degree_three(&self, vertex: u32) -> &[u32] {
        let later = self.later(vertex);
        &later[..later.partition_point(|&end| end < self.end_of_degree_three)]
    }

    /// The neighbours of a vertex that come after the anchor and before the vertex itself.
    #[inline]
    pub fn between(&self, vertex: u32) -> &[u32] {
        let [start, end] = self.cuts[vertex as usize];
        &self.graph.all_neighbours()[start as usize..end as usize]
    }

    /// The arc to the anchor from one of its neighbours.
    #[inline]
    pub fn arc_to_anchor(&self, neighbour: u32) -> u32 {
        self.cuts[neighbour as usize][0] - 1
    }
}
