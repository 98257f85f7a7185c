//! A simple undirected graph, as sorted neighbour lists in one array (compressed sparse rows).
//!
//! Each edge is two *arcs*, one from each end. An arc is numbered by its place in that array, so
//! other tables can hold a value for each arc. Building a graph or a subgraph takes linear time.

use std::ops::Range;

use crate::tables::running_sums;

/// The new number of a vertex that a subgraph leaves out.
const DROPPED: u32 = u32::MAX;

#[derive(Debug, Clone)]
pub(crate) struct Graph {
    /// The first arc of each vertex, and then the number of arcs.
    starts: Vec<u32>,
    neighbours: Vec<u32>,
}

impl Graph {
    /// Builds the graph in linear time, dropping loops and merging repeated edges.
    pub fn new(vertices: usize, edges: impl Iterator<Item = [u32; 2]>) -> Self {
        Self::of_edges(vertices, &Vec::from_iter(edges))
    }

    /// Builds the graph as [`Self::new`] does, from a slice.
    pub fn of_edges(vertices: usize, edges: &[[u32; 2]]) -> Self {
        let unsorted = Self::unsorted(vertices, edges);
        let all = Vec::from_iter(0..vertices as u32);
        let mut graph = Self::to_fill(unsorted.degrees().chain([0]).collect());
        graph.fill_reversed(&unsorted, &all, &all);
        graph.without_repeats()
    }

    /// The graph with its lists in any order, and with repeated edges still in them.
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

    /// Makes room for the lists, given each vertex's degree and then a 0. Each list's start is at
    /// its end, and [`Self::prepend`] moves it back, so the starts are right once all lists are
    /// full.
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

    /// Adds the arcs of `whole` among the vertices `kept`, where `renamed` has each vertex's new
    /// number. Sources are taken from the last to the first and prepended to their targets' lists,
    /// which sorts every list.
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

    /// Drops repeated neighbours from lists that are sorted.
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

    /// The numbers of the arcs that leave `vertex`.
    #[inline]
    pub fn span(&self, vertex: u32) -> Range<usize> {
        self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize
    }

    /// The target of each arc.
    #[inline]
    pub fn all_neighbours(&self) -> &[u32] {
        &self.neighbours
    }

    /// The neighbours of a vertex, in rising order.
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

    /// The number of the arc from one vertex to another, by binary search. If there is none, it is
    /// the number of the first arc to a higher vertex.
    #[inline]
    pub fn arc(&self, from: u32, to: u32) -> usize {
        self.span(from).start + self.neighbours(from).partition_point(|&other| other < to)
    }

    /// The source and the target of each arc, in the order of their numbers.
    pub fn arcs(&self) -> impl Iterator<Item = [u32; 2]> + Clone {
        self.vertices().flat_map(|from| self.neighbours(from).iter().map(move |&to| [from, to]))
    }

    /// Each edge once, with its smaller end first.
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
