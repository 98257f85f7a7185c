//! Isomorphisms and orbits of small coloured graphs, without ever listing a symmetry group.
//!
//! Colours are refined by their neighbours' colours. Where that leaves a choice, one vertex is
//! given a colour of its own on both sides and refinement goes on. Colours are hashes, so every
//! isomorphism is checked edge by edge before it is believed.

use std::sync::Arc;

use super::{MAX_VERTICES, MotifLabels, SmallGraph, members};
use crate::numbers::random::mix;

type VertexColours = [u64; MAX_VERTICES];

/// A graph whose symmetries must keep its vertices' labels, and any types and dyads.
#[derive(Debug, Clone)]
pub(crate) struct ColouredGraph {
    graph: SmallGraph,
    typed: Option<Arc<MotifLabels>>,
    labels: VertexColours,
    colours: VertexColours,
}

impl ColouredGraph {
    /// Labels must be below 2^48.
    pub fn new(
        graph: SmallGraph,
        typed: Option<Arc<MotifLabels>>,
        label: impl Fn(usize) -> u64,
    ) -> Self {
        let mut labels = [0; MAX_VERTICES];
        for vertex in members(graph.vertices) {
            let vertex_type = typed.as_ref().map_or(0, |typed| typed.matrix.types[vertex]);
            labels[vertex] = label(vertex) << 8 | u64::from(vertex_type);
        }
        Self { graph, typed, labels, colours: labels }.refined()
    }

    fn dyad(&self, from: usize, to: usize) -> u8 {
        self.typed.as_ref().map_or(0, |typed| typed.matrix.dyads[from][to])
    }

    /// Equal for isomorphic graphs, and seldom for others.
    pub fn fingerprint(&self) -> u64 {
        self.sum_over(self.graph.vertices, |_| 0)
    }

    fn sum_over(&self, set: u32, dyad: impl Fn(usize) -> u8) -> u64 {
        let received = |vertex: usize| mix(self.colours[vertex] ^ u64::from(dyad(vertex)) << 48);
        members(set).map(received).fold(0, u64::wrapping_add)
    }

    fn cell(&self, colour: u64) -> u32 {
        let alike = members(self.graph.vertices).filter(|&vertex| self.colours[vertex] == colour);
        alike.fold(0, |cell, vertex| cell | 1 << vertex)
    }

    fn cells(&self) -> impl Iterator<Item = u32> {
        let mut left = self.graph.vertices;
        std::iter::from_fn(move || {
            let cell = self.cell(self.colours[members(left).next()?]);
            left &= !cell;
            Some(cell)
        })
    }

    fn refined(mut self) -> Self {
        let mut cells = 0;
        loop {
            let mut colours = self.colours;
            for vertex in members(self.graph.vertices) {
                colours[vertex] = mix(colours[vertex]
                    ^ mix(self.sum_over(self.graph.rows[vertex], |to| self.dyad(vertex, to))));
            }
            self.colours = colours;
            let now = self.cells().count();
            if std::mem::replace(&mut cells, now) >= now || now == self.graph.len() {
                return self;
            }
        }
    }

    /// The same graph with `vertex` held fixed.
    pub fn fixing(&self, vertex: usize) -> Self {
        let mut fixed = self.clone();
        let rounds = self.labels.iter().map(|label| label >> 56).max().unwrap_or(0);
        fixed.labels[vertex] |= (rounds + 1) << 56;
        fixed.colours[vertex] = mix(!self.colours[vertex]);
        fixed.refined()
    }

    /// The vertices that some symmetry takes `vertex` to.
    pub fn orbit(&self, vertex: usize) -> u32 {
        let mut fixed = None;
        let alike = members(self.cell(self.colours[vertex])).filter(|&other| {
            self.interchangeable(vertex, other)
                || fixed.get_or_insert_with(|| self.fixing(vertex)).isomorphic(&self.fixing(other))
        });
        alike.fold(0, |orbit, other| orbit | 1 << other)
    }

    /// Each vertex's orbit under the symmetries that fix the vertices before it.
    pub fn stabiliser_chain(mut self, order: &[usize]) -> Vec<u32> {
        let orbit = |&vertex: &usize| {
            let orbit = self.orbit(vertex);
            if orbit != 1 << vertex {
                self = self.fixing(vertex);
            }
            orbit
        };
        order.iter().map(orbit).collect()
    }

    fn interchangeable(&self, a: usize, b: usize) -> bool {
        let swapped = |to: usize| if to == b { a } else { to };
        self.labels[a] == self.labels[b]
            && self.graph.twins(a, b)
            && members(self.graph.rows[a]).all(|to| self.dyad(a, to) == self.dyad(b, swapped(to)))
    }

    pub fn isomorphic(&self, other: &Self) -> bool {
        if self.graph.len() != other.graph.len() || self.fingerprint() != other.fingerprint() {
            return false;
        }
        if self.matches_in_order(other) {
            return true;
        }
        let open = self.cells().filter(|cell| cell.count_ones() > 1);
        let Some(cell) = open.min_by_key(|cell| cell.count_ones()) else { return false };
        let vertex = cell.trailing_zeros() as usize;
        let fixed = self.fixing(vertex);
        let images = members(other.cell(self.colours[vertex]));
        let untried =
            |&image: &usize| !images.clone().any(|x| x < image && other.interchangeable(x, image));
        images.clone().filter(untried).any(|image| fixed.isomorphic(&other.fixing(image)))
    }

    /// Whether pairing each colour's vertices in their order is an isomorphism.
    fn matches_in_order(&self, other: &Self) -> bool {
        let mut image = [0; MAX_VERTICES];
        for cell in self.cells() {
            let images = other.cell(self.colours[cell.trailing_zeros() as usize]);
            if images.count_ones() != cell.count_ones() {
                return false;
            }
            members(cell).zip(members(images)).for_each(|(from, to)| image[from] = to);
        }
        members(self.graph.vertices).all(|vertex| {
            let row = members(self.graph.rows[vertex]).fold(0, |row, to| row | 1 << image[to]);
            row == other.graph.rows[image[vertex]]
                && self.labels[vertex] == other.labels[image[vertex]]
                && members(self.graph.rows[vertex])
                    .all(|to| self.dyad(vertex, to) == other.dyad(image[vertex], image[to]))
        })
    }
}
