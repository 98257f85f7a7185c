//! Isomorphisms and orbits of small coloured graphs, without ever listing a symmetry group.
//!
//! Colours are refined by their neighbours' colours. Where that leaves a choice, one vertex is
//! given a colour of its own on both sides and refinement goes on. Colours are hashes, so every
//! isomorphism is checked edge by edge before it is believed.

use super::small::{MAX_VERTICES, SmallGraph, members};

type Colours = [u64; MAX_VERTICES];

/// A graph whose symmetries must keep its vertices' labels.
#[derive(Debug, Clone)]
pub(crate) struct Coloured {
    graph: SmallGraph,
    labels: Colours,
    colours: Colours,
}

pub(super) fn mix(value: u64) -> u64 {
    let value = (value ^ value >> 31).wrapping_add(0x9e37_79b9).wrapping_mul(0xd6e8_feb8_6659_fd93);
    (value ^ value >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93)
}

impl Coloured {
    /// Labels must be below 2^56.
    pub fn new(graph: SmallGraph, label: impl Fn(usize) -> u64) -> Self {
        let mut labels = [0; MAX_VERTICES];
        members(graph.vertices).for_each(|vertex| labels[vertex] = label(vertex));
        Self { graph, labels, colours: labels }.refined()
    }

    /// Equal for isomorphic graphs, and seldom for others.
    pub fn fingerprint(&self) -> u64 {
        self.sum_over(self.graph.vertices)
    }

    fn sum_over(&self, set: u32) -> u64 {
        members(set).fold(0, |sum, vertex| sum.wrapping_add(mix(self.colours[vertex])))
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
                colours[vertex] =
                    mix(colours[vertex] ^ mix(self.sum_over(self.graph.rows[vertex])));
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

    fn interchangeable(&self, a: usize, b: usize) -> bool {
        self.labels[a] == self.labels[b] && self.graph.twins(a, b)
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
        })
    }
}
