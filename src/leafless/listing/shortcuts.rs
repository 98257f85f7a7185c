//! Each node's neighbours among those of a set's first member.
//!
//! The first member has the most neighbours, so it is the last to get its second one, and mostly
//! the last vertex must be that. These lists are far shorter than a node's own.

use std::ops::Range;

use crate::graph::Graph;

const NOBODY: u32 = u32::MAX;

pub(super) struct Shortcuts {
    /// The first member that the lists were made for.
    first: u32,
    /// A node's list stands where its arcs do among all arcs.
    pub ends: Vec<u32>,
    /// In a typed network, the dyads to those ends.
    pub dyads: Vec<u8>,
    /// By node: the first member that its list was made for, its start and its end.
    spans: Vec<[u32; 3]>,
    /// How many entries were ever made.
    pub made: u64,
}

impl Shortcuts {
    pub fn new(graph: &Graph) -> Self {
        let arcs = graph.all_neighbours().len();
        let spans = graph.vertices().map(|node| [NOBODY, graph.span(node).start as u32, 0]);
        Self {
            first: NOBODY,
            ends: vec![0; arcs],
            dyads: vec![0; arcs],
            spans: spans.collect(),
            made: 0,
        }
    }

    /// `live` has each node's arcs that are not yet removed, and `back` any dyad against each arc.
    #[inline]
    pub fn make(&mut self, first: u32, graph: &Graph, live: &[[u32; 2]], back: &[u8]) {
        if std::mem::replace(&mut self.first, first) != first {
            self.fill(graph.all_neighbours(), live, back);
        }
    }

    #[inline(never)]
    fn fill(&mut self, arcs: &[u32], live: &[[u32; 2]], back: &[u8]) {
        let (ends, dyads, spans) = (&mut self.ends[..], &mut self.dyads[..], &mut self.spans[..]);
        let (first, [start, end]) = (self.first, live[self.first as usize]);
        for &middle in &arcs[start as usize..end as usize] {
            let [start, end] = live[middle as usize].map(|arc| arc as usize);
            for (arc, &node) in (start..).zip(&arcs[start..end]) {
                let span = &mut spans[node as usize];
                let free = span[1 + usize::from(span[0] == first)];
                (span[0], span[2]) = (first, free + 1);
                ends[free as usize] = middle;
                if let Some(&dyad) = back.get(arc) {
                    dyads[free as usize] = dyad;
                }
            }
            self.made += (end - start) as u64;
        }
    }

    #[inline]
    pub fn span(&self, node: u32) -> Range<usize> {
        let [first, start, end] = self.spans[node as usize];
        let end = if first == self.first { end } else { start };
        start as usize..end as usize
    }
}
