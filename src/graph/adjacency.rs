//! A simple undirected graph as sorted neighbour lists in one array.

use std::ops::Range;

use crate::tables::running_sums;

/// The new number of a vertex that a subgraph leaves out.
const DROPPED: u32 = u32::MAX;

#[derive(Debug, Clone)]
pub(crate) struct Graph {
    starts: Vec<u32>,
    neighbours: Vec<u32>,
}

impl Graph {
    /// Builds the graph in linear time, dropping loops and merging repeated edges.
    pub fn new(vertices: usize, edges: impl Iterator<Item = [u32; 2]>) -> Self {
        Self::of_edges(vertices, &Vec::from_iter(edges))
    }

    /// The same from a list.
    pub fn of_edges(vertices: usize, edges: &[[u32; 2]]) -> Self {
        let (unsorted, all) = (Self::unsorted(vertices, edges), Vec::from_iter(0..vertices as u32));
        let mut graph = Self::to_fill(unsorted.degrees().chain([0]).collect());
        graph.fill_reversed(&unsorted, &all, &all);
        graph.without_repeats()
    }

    #[inline(never)]
    fn unsorted(vertices: usize, edges: &[[u32; 2]]) -> Self {
        let mut starts = vec![0; vertices + 1];
        for &[a, b] in edges {
            starts[a as usize] += u32::from(a != b);
            starts[b as usize] += u32::from(a != b);
        }
        let mut graph = Self::to_fill(starts);
        for &[a, b] in edges.iter().filter(|[a, b]| a != b) {
            graph.prepend(a, b);
            graph.prepend(b, a);
        }
        graph
    }

    /// Takes the degrees and a last 0. Each list starts at its end until it is filled.
    fn to_fill(mut starts: Vec<u32>) -> Self {
        running_sums(&mut starts);
        Self { neighbours: vec![0; starts[starts.len() - 1] as usize], starts }
    }

    #[inline(always)]
    fn prepend(&mut self, from: u32, to: u32) {
        let start = &mut self.starts[from as usize];
        *start -= 1;
        self.neighbours[*start as usize] = to;
    }

    /// Reversing the arcs in the order of their source sorts every list.
    #[inline(never)]
    fn fill_reversed(&mut self, whole: &Self, kept: &[u32], renamed: &[u32]) {
        for (new, &old) in kept.iter().enumerate().rev() {
            for &to in whole.neighbours(old) {
                if renamed[to as usize] != DROPPED {
                    self.prepend(renamed[to as usize], new as u32);
                }
            }
        }
    }

    #[inline(never)]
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

    pub fn degrees(&self) -> impl Iterator<Item = u32> {
        self.starts.iter().zip(&self.starts[1..]).map(|(start, end)| end - start)
    }

    /// The place among all arcs of the one between two vertices, or where it would stand.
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
        let mut renamed = vec![DROPPED; self.len()];
        for (new, &old) in kept.iter().enumerate() {
            renamed[old as usize] = new as u32;
        }
        let mut degrees = vec![0; kept.len() + 1];
        for (degree, &old) in degrees.iter_mut().zip(kept) {
            *degree = self.degree_among(old, &renamed);
        }
        let mut part = Self::to_fill(degrees);
        part.fill_reversed(self, kept, &renamed);
        part
    }

    #[inline(never)]
    fn degree_among(&self, vertex: u32, renamed: &[u32]) -> u32 {
        self.neighbours(vertex).iter().map(|&to| u32::from(renamed[to as usize] != DROPPED)).sum()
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
