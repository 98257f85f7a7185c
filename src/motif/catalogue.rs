//! Every graph of up to 8 vertices, with what it becomes when one vertex is added.
//!
//! Each size is built from the one below when first needed. A class is represented by the first
//! graph found in it, so its graph6 string depends only on the order of building and never changes.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::{Relabelling, TINY, Tiny};
use crate::graph::graph6;

/// The number of graphs on 0 to 8 vertices (OEIS A000088). Isomorphic graphs always share a
/// fingerprint, so finding this many fingerprints proves that no others do.
const GRAPHS: [usize; TINY + 1] = [1, 1, 2, 4, 11, 34, 156, 1044, 12346];

/// The graphs of one size, connected or not, numbered by class.
pub(crate) struct Level {
    pub size: usize,
    pub graphs: Vec<Tiny>,
    /// The order of each class's symmetry group.
    pub symmetries: Vec<u32>,
    classes: FxHashMap<u32, u16>,
    /// By the class one size below, then by the new vertex's neighbours.
    grown: Vec<u16>,
    relabellings: OnceLock<Vec<Relabelling>>,
}

impl Level {
    pub fn of(size: usize) -> &'static Self {
        static LEVELS: [OnceLock<Level>; TINY + 1] = [const { OnceLock::new() }; TINY + 1];
        LEVELS[size].get_or_init(|| Self::build(size))
    }

    fn build(size: usize) -> Self {
        let mut level = Self {
            size,
            graphs: Vec::with_capacity(GRAPHS[size]),
            symmetries: Vec::new(),
            classes: FxHashMap::with_capacity_and_hasher(GRAPHS[size], Default::default()),
            grown: Vec::new(),
            relabellings: OnceLock::new(),
        };
        let Some(last) = size.checked_sub(1) else {
            return Self { graphs: vec![Tiny::default()], symmetries: vec![1], ..level };
        };
        let below = Self::of(last);
        let orders: u32 = (1..=last as u32).product();
        // Counting a class's labelled graphs gives its symmetries for free: size! / labellings.
        let mut labellings = vec![0; GRAPHS[size]];
        level.grown.reserve(below.graphs.len() << last);
        for (parent, symmetries) in below.graphs.iter().zip(&below.symmetries) {
            let parent_labellings = orders / symmetries;
            for neighbours in 0..1 << last {
                let graph = parent.with_vertex(last, neighbours);
                let class = *level.classes.entry(graph.fingerprint()).or_insert_with(|| {
                    level.graphs.push(graph);
                    level.graphs.len() as u16 - 1
                });
                labellings[usize::from(class)] += parent_labellings;
                level.grown.push(class);
            }
        }
        assert_eq!(level.graphs.len(), GRAPHS[size], "the fingerprint must tell all graphs apart");
        level.symmetries = labellings.iter().map(|count| orders * size as u32 / count).collect();
        level
    }

    pub fn class_of(&self, graph: Tiny) -> usize {
        self.classes[&graph.fingerprint()].into()
    }

    /// The class of the smaller graph `parent` with a last vertex joined to `neighbours`.
    #[inline]
    pub fn grown(&self, parent: usize, neighbours: usize) -> usize {
        self.grown[parent << (self.size - 1) | neighbours].into()
    }

    /// What turns that graph into its class's representative.
    #[inline]
    pub fn relabelling(&self, parent: usize, neighbours: usize) -> Relabelling {
        self.relabellings.get_or_init(|| self.relabel())[parent << (self.size - 1) | neighbours]
    }

    fn relabel(&self) -> Vec<Relabelling> {
        let last = self.size - 1;
        let parents = &Self::of(last).graphs;
        let relabel = |(at, &class): (usize, &u16)| {
            let graph = parents[at >> last].with_vertex(last, at % (1 << last));
            let mut found = Relabelling::IDENTITY;
            graph.isomorphisms(self.graphs[usize::from(class)], self.size, &mut |map| {
                found = map;
                false
            });
            found
        };
        self.grown.iter().enumerate().map(relabel).collect()
    }

    pub fn graph6(&self, class: usize) -> String {
        graph6::encode(self.size, |a, b| self.graphs[class].adjacent(a, b))
    }
}
