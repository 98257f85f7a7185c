//! A simple undirected graph as sorted neighbour lists in one array.

use std::ops::Range;

#[derive(Debug, Clone)]
pub(crate) struct Graph {
    starts: Vec<u32>,
    neighbours: Vec<u32>,
}

impl Graph {
    /// Builds the graph in linear time, dropping loops and merging repeated edges.
    pub fn new(vertices: usize, edges: impl Iterator<Item = [u32; 2]> + Clone) -> Self {
        let arcs = edges.filter(|[a, b]| a != b).flat_map(|[a, b]| [[a, b], [b, a]]);
        let mut starts = vec![0; vertices + 1];
        arcs.clone().for_each(|[from, _]| starts[from as usize + 1] += 1);
        for vertex in 0..vertices {
            starts[vertex + 1] += starts[vertex];
        }
        let unsorted = Self::bucketed(starts.clone(), arcs);
        // Reversing the arcs in order of their source sorts every list.
        let reversed = unsorted.arcs().map(|[from, to]| [to, from]);
        Self::bucketed(starts, reversed).without_repeats()
    }

    fn bucketed(starts: Vec<u32>, arcs: impl Iterator<Item = [u32; 2]>) -> Self {
        let mut neighbours = vec![0; starts[starts.len() - 1] as usize];
        let mut free = starts.clone();
        arcs.for_each(|[from, to]| {
            neighbours[free[from as usize] as usize] = to;
            free[from as usize] += 1;
        });
        Self { starts, neighbours }
    }

    fn without_repeats(mut self) -> Self {
        let mut kept = 0;
        for vertex in 0..self.len() {
            let span = self.span(vertex as u32);
            self.starts[vertex] = kept as u32;
            let mut previous = None;
            for at in span {
                let neighbour = self.neighbours[at];
                if previous.replace(neighbour) != Some(neighbour) {
                    self.neighbours[kept] = neighbour;
                    kept += 1;
                }
            }
        }
        let vertices = self.len();
        self.starts[vertices] = kept as u32;
        self.neighbours.truncate(kept);
        self
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn edge_count(&self) -> usize {
        self.neighbours.len() / 2
    }

    pub fn vertices(&self) -> Range<u32> {
        0..self.len() as u32
    }

    /// Where the arcs that leave `vertex` stand among all arcs.
    #[inline]
    pub fn span(&self, vertex: u32) -> Range<usize> {
        self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize
    }

    /// The ends of all arcs, vertex after vertex.
    #[inline]
    pub fn all_neighbours(&self) -> &[u32] {
        &self.neighbours
    }

    /// In rising order.
    #[inline]
    pub fn neighbours(&self, vertex: u32) -> &[u32] {
        &self.neighbours[self.span(vertex)]
    }

    #[inline]
    pub fn degree(&self, vertex: u32) -> u32 {
        self.span(vertex).len() as u32
    }

    /// The place among all arcs of the one between two neighbours.
    #[inline]
    pub fn arc(&self, from: u32, to: u32) -> usize {
        self.span(from).start + self.neighbours(from).partition_point(|&other| other < to)
    }

    /// Each edge from both ends, in the order of their places.
    pub fn arcs(&self) -> impl Iterator<Item = [u32; 2]> + Clone {
        self.vertices().flat_map(|from| self.neighbours(from).iter().map(move |&to| [from, to]))
    }

    /// Each edge once, its smaller end first.
    pub fn edges(&self) -> impl Iterator<Item = [u32; 2]> + Clone {
        self.arcs().filter(|[a, b]| a < b)
    }

    /// The subgraph induced by `kept`, whose vertex `i` is `kept[i]`.
    pub fn induced(&self, kept: &[u32]) -> Self {
        const DROPPED: u32 = u32::MAX;
        let mut renamed = vec![DROPPED; self.len()];
        for (new, &old) in kept.iter().enumerate() {
            renamed[old as usize] = new as u32;
        }
        let edges = self.edges().map(|ends| ends.map(|end| renamed[end as usize]));
        Self::new(kept.len(), edges.filter(|ends| !ends.contains(&DROPPED)))
    }

    pub fn component_count(&self) -> usize {
        let mut seen = vec![false; self.len()];
        let mut pending = Vec::new();
        let mut components = 0;
        for start in self.vertices() {
            components += usize::from(!seen[start as usize]);
            pending.push(start);
            while let Some(vertex) = pending.pop() {
                if !std::mem::replace(&mut seen[vertex as usize], true) {
                    pending.extend(self.neighbours(vertex));
                }
            }
        }
        components
    }
}
