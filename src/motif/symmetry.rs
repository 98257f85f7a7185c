//! Finds isomorphisms and orbits of small coloured graphs, without ever listing a symmetry group.
//!
//! This replaces `paper::automorphisms`, since a star of 30 vertices has 29! symmetries. [Colour
//! refinement](super::refinement) tells most vertices apart. Where it leaves a choice, one vertex
//! gets a colour of its own in both graphs, and refinement goes on. That is exponential only for
//! highly regular graphs.
//!
//! Colours are hashes and might collide, so every isomorphism is checked edge by edge.

use std::sync::Arc;

use super::{MAX_VERTICES, MotifLabels, SmallGraph, members, refinement};
use crate::numbers::random::mix;

type VertexColours = [u64; MAX_VERTICES];

/// The hash of every edge of a plain graph. Any odd number would do.
const PLAIN_EDGE: u64 = 0x9e37_79b9_7f4a_7c15;

/// A graph whose isomorphisms must keep a given colour of each vertex, and any types and dyads.
#[derive(Debug, Clone)]
pub(crate) struct ColouredGraph {
    graph: SmallGraph,
    labels: Option<Arc<MotifLabels>>,
    /// What an isomorphism must keep, without hashing. The low byte is the vertex's type, and the
    /// given colour follows. The high byte is `i` for the `i`-th vertex that was fixed.
    keys: VertexColours,
    /// The refined colours.
    colours: VertexColours,
}

impl ColouredGraph {
    /// Each vertex's `colour` must be below 2^48.
    pub fn new(
        graph: SmallGraph,
        labels: Option<Arc<MotifLabels>>,
        colour: impl Fn(usize) -> u64,
    ) -> Self {
        let mut keys = [0; MAX_VERTICES];
        let mut colours = [0; MAX_VERTICES];
        for vertex in members(graph.vertices) {
            let vertex_type = labels.as_ref().map_or(0, |labels| labels.matrix.types[vertex]);
            keys[vertex] = colour(vertex) << 8 | u64::from(vertex_type);
            colours[vertex] = mix(!keys[vertex]);
        }
        Self { graph, labels, keys, colours }.refined()
    }

    fn dyad(&self, from: usize, to: usize) -> u8 {
        self.labels.as_ref().map_or(0, |labels| labels.matrix.dyads[from][to])
    }

    fn dyad_hash(&self, from: usize, to: usize) -> u64 {
        match &self.labels {
            Some(labels) => {
                labels.label_table.dyad_hashes[usize::from(labels.matrix.dyads[from][to])]
            }
            None => PLAIN_EDGE,
        }
    }

    /// A hash that is equal for isomorphic graphs, and seldom for others.
    pub fn fingerprint(&self) -> u64 {
        members(self.graph.vertices).map(|vertex| self.colours[vertex]).fold(0, u64::wrapping_add)
    }

    /// The set of the vertices of one colour.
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

    /// Refines the colours until the number of cells stops growing.
    fn refined(mut self) -> Self {
        let mut cells_before = 0;
        loop {
            let before = self.colours;
            for vertex in members(self.graph.vertices) {
                let neighbours = members(self.graph.rows[vertex])
                    .map(|to| (self.dyad_hash(vertex, to), before[to]));
                self.colours[vertex] = refinement::next_colour(before[vertex], neighbours);
            }
            let cells = self.cells().count();
            if cells <= cells_before || cells == self.graph.len() {
                return self;
            }
            cells_before = cells;
        }
    }

    /// The same graph with `vertex` fixed, so that only the symmetries that do not move it are
    /// left.
    pub fn fixing(&self, vertex: usize) -> Self {
        let mut fixed = self.clone();
        let fixed_before = self.keys.iter().map(|key| key >> 56).max().unwrap_or(0);
        fixed.keys[vertex] |= (fixed_before + 1) << 56;
        fixed.colours[vertex] =
            refinement::individualised(self.colours[vertex], fixed_before as usize);
        fixed.refined()
    }

    /// The set of the vertices that some symmetry takes `vertex` to.
    pub fn orbit(&self, vertex: usize) -> u32 {
        let mut fixed = None;
        let alike = members(self.cell(self.colours[vertex])).filter(|&other| {
            self.interchangeable(vertex, other)
                || fixed.get_or_insert_with(|| self.fixing(vertex)).isomorphic(&self.fixing(other))
        });
        alike.fold(0, |orbit, other| orbit | 1 << other)
    }

    /// For each vertex of `order`, its orbit under the symmetries that fix all vertices before it.
    /// The product of the orbits' sizes is the number of symmetries.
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

    /// Whether swapping the two vertices is a symmetry. This quick test settles most cases.
    fn interchangeable(&self, a: usize, b: usize) -> bool {
        let swapped = |to: usize| if to == b { a } else { to };
        self.keys[a] == self.keys[b]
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
        // One vertex of the smallest open cell is fixed, and tried against each vertex of that
        // colour in the other graph.
        let open = self.cells().filter(|cell| cell.count_ones() > 1);
        let Some(cell) = open.min_by_key(|cell| cell.count_ones()) else { return false };
        let vertex = cell.trailing_zeros() as usize;
        let fixed = self.fixing(vertex);
        let images = members(other.cell(self.colours[vertex]));
        let untried =
            |&image: &usize| !images.clone().any(|x| x < image && other.interchangeable(x, image));
        images.clone().filter(untried).any(|image| fixed.isomorphic(&other.fixing(image)))
    }

    /// Whether it is an isomorphism to pair the vertices of each colour in the order of their
    /// numbers.
    fn matches_in_order(&self, other: &Self) -> bool {
        let mut image = [0; MAX_VERTICES];
        for cell in self.cells() {
            let images = other.cell(self.colours[cell.trailing_zeros() as usize]);
            if images.count_ones() != cell.count_ones() {
                return false;
            }
            for (from, to) in members(cell).zip(members(images)) {
                image[from] = to;
            }
        }
        members(self.graph.vertices).all(|vertex| {
            let row = members(self.graph.rows[vertex]).fold(0, |row, to| row | 1 << image[to]);
            row == other.graph.rows[image[vertex]]
                && self.keys[vertex] == other.keys[image[vertex]]
                && members(self.graph.rows[vertex])
                    .all(|to| self.dyad(vertex, to) == other.dyad(image[vertex], image[to]))
        })
    }
}
