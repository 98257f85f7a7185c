//! The graph that the formulas read.

use std::ops::Range;

use super::triangles::Triangles;
use crate::graph::Graph;
use crate::labels::RankedGraph;

/// The 2-core, as seen from the vertex that is the top.
pub(crate) struct AnchoredCore {
    pub graph: Graph,
    pub(super) triangles: Triangles,
    pub end_of_degree_three: u32,
    /// For each vertex, its first arc to a vertex after the top, and its first to one after itself.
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

    /// Every vertex must become the top, in turn.
    pub fn make_anchor(&mut self, anchor: u32) {
        self.graph.neighbours(anchor).iter().for_each(|&to| self.cuts[to as usize][0] += 1);
    }

    #[inline]
    pub fn later_arcs(&self, vertex: u32) -> Range<u32> {
        self.cuts[vertex as usize][0]..self.graph.span(vertex).end as u32
    }

    /// The vertex's neighbours up to the top, and those after it.
    #[inline]
    pub fn split(&self, vertex: u32) -> (&[u32], &[u32]) {
        let cut = self.cuts[vertex as usize][0] as usize - self.graph.span(vertex).start;
        self.graph.neighbours(vertex).split_at(cut)
    }

    #[inline]
    pub fn later(&self, vertex: u32) -> &[u32] {
        self.split(vertex).1
    }

    /// Those of them that have three neighbours or more.
    #[inline]
    pub fn later_of_degree_three(&self, vertex: u32) -> &[u32] {
        let later = self.later(vertex);
        &later[..later.partition_point(|&end| end < self.end_of_degree_three)]
    }

    /// The neighbours between the top and a later vertex.
    #[inline]
    pub fn between(&self, vertex: u32) -> &[u32] {
        let [start, end] = self.cuts[vertex as usize];
        &self.graph.all_neighbours()[start as usize..end as usize]
    }

    /// The arc to the top from a neighbour of it.
    #[inline]
    pub fn arc_to_anchor(&self, neighbour: u32) -> u32 {
        self.cuts[neighbour as usize][0] - 1
    }
}
