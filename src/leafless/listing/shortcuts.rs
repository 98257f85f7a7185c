//! For each node, its common neighbours with the first member of the set.
//!
//! The first member has the most neighbours, so it is the last to be given a second one. In most
//! bases, the last vertex must therefore be its neighbour. These lists have just those candidates,
//! and are far shorter than a node's own. They are made once for each first member.

use std::ops::Range;

use crate::graph::Graph;

const NOBODY: u32 = u32::MAX;

pub(super) struct Shortcuts {
    /// The first member that the lists were made for.
    first: u32,
    /// The lists. Each node's list starts at the number of its first arc, so there is always room.
    pub ends: Vec<u32>,
    /// In a typed network, the dyads to those ends.
    pub dyads: Vec<u8>,
    /// For each node, the first member that its list was made for, and the list's start and end.
    spans: Vec<[u32; 3]>,
    /// The number of entries that have ever been made.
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

    /// Makes the lists for `first`, unless they are there already. `live` has each node's remaining
    /// arcs. `back` has the reverse of each arc's dyad, and is empty in a plain network.
    #[inline]
    pub fn make(&mut self, first: u32, graph: &Graph, live: &[[u32; 2]], back: &[u8]) {
        if std::mem::replace(&mut self.first, first) != first {
            self.fill(graph.all_neighbours(), live, back);
        }
    }

    #[inline(never)]
    fn fill(&mut self, arcs: &[u32], live: &[[u32; 2]], back: &[u8]) {
        let ends = &mut self.ends[..];
        let dyads = &mut self.dyads[..];
        let spans = &mut self.spans[..];
        let first = self.first;
        let [start, end] = live[self.first as usize];
        for &middle in &arcs[start as usize..end as usize] {
            let [start, end] = live[middle as usize].map(|arc| arc as usize);
            for (arc, &node) in (start..).zip(&arcs[start..end]) {
                let span = &mut spans[node as usize];
                // A list that was made for another first member starts anew.
                let free = span[1 + usize::from(span[0] == first)];
                span[0] = first;
                span[2] = free + 1;
                ends[free as usize] = middle;
                if let Some(&dyad) = back.get(arc) {
                    dyads[free as usize] = dyad;
                }
            }
            self.made += (end - start) as u64;
        }
    }

    /// The places of a node's list in `ends`.
    #[inline]
    pub fn span(&self, node: u32) -> Range<usize> {
        let [first, start, end] = self.spans[node as usize];
        let end = if first == self.first { end } else { start };
        start as usize..end as usize
    }
}
