//! Every graph of up to 8 vertices, with what it becomes when one vertex is added.
//!
//! Each size is built from the one below when first needed. A class is represented by the first
//! graph found in it, so its graph6 string depends only on the order of building and never changes.
//!
//! Graphs are told apart by their decks: the classes of the graphs left when one vertex is deleted.
//! Those are look-ups in the size below, so no graph needs a canonical labelling.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::{Relabelling, TINY, Tiny};
use crate::graph::graph6;
use crate::numbers::random::mix;

/// The number of graphs on 0 to 8 vertices (OEIS A000088). Isomorphic graphs always share a
/// fingerprint, so finding this many fingerprints proves that no others do.
const GRAPHS: [usize; TINY + 1] = [1, 1, 2, 4, 11, 34, 156, 1044, 12346];

/// The graphs of one size, connected or not, numbered by class.
pub(crate) struct Level {
    size: usize,
    pub graphs: Vec<Tiny>,
    /// The order of each class's symmetry group.
    pub symmetries: Vec<u32>,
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
        let (mut graphs, mut grown) = (Vec::with_capacity(GRAPHS[size]), Vec::new());
        let relabellings = OnceLock::new();
        let Some(last) = size.checked_sub(1) else {
            return Self {
                size,
                graphs: vec![Tiny::default()],
                symmetries: vec![1],
                grown,
                relabellings,
            };
        };
        let below = Self::of(last);
        let orders: u32 = (1..=last as u32).product();
        let mut classes = FxHashMap::with_capacity_and_hasher(2 * GRAPHS[size], Default::default());
        // Counting a class's labelled graphs gives its symmetries for free: size! / labellings.
        let mut labellings = vec![0; GRAPHS[size]];
        grown.reserve(below.graphs.len() << last);
        for (parent, symmetries) in below.symmetries.iter().enumerate() {
            let parent_labellings = orders / symmetries;
            for (neighbours, &fingerprint) in
                below.fingerprints(parent)[..1 << last].iter().enumerate()
            {
                let class: u16 = *classes.entry(fingerprint).or_insert_with(|| {
                    graphs.push(below.graphs[parent].with_vertex(last, neighbours));
                    graphs.len() as u16 - 1
                });
                labellings[usize::from(class)] += parent_labellings;
                grown.push(class);
            }
        }
        assert_eq!(graphs.len(), GRAPHS[size], "the fingerprint must tell all graphs apart");
        let symmetries = labellings.iter().map(|count| orders * size as u32 / count).collect();
        Self { size, graphs, symmetries, grown, relabellings }
    }

    /// For each set of neighbours of a new vertex: a hash of the new graph's deck, plus its number
    /// of edges, which the two graphs on two vertices need.
    fn fingerprints(&self, class: usize) -> [u64; 1 << (TINY - 1)] {
        let graph = self.graphs[class];
        let own = mix(class as u64).wrapping_add(graph.edge_count().into());
        let mut sums =
            std::array::from_fn(|neighbours| own.wrapping_add(neighbours.count_ones().into()));
        for deleted in 0..self.size {
            let (rest, relabelling) = Self::identify(graph.without_vertex(deleted), self.size - 1);
            let lower = (1 << deleted) - 1;
            for (kept, &mask) in
                relabelling.of_all_sets()[..1 << (self.size - 1)].iter().enumerate()
            {
                let card = mix(self.grown(rest, mask.into()) as u64);
                let neighbours = (kept & !lower) << 1 | kept & lower;
                for sum in [neighbours, neighbours | 1 << deleted] {
                    sums[sum] = sums[sum].wrapping_add(card);
                }
            }
        }
        sums
    }

    /// A graph's class, and what turns it into the class's representative.
    pub fn identify(graph: Tiny, size: usize) -> (usize, Relabelling) {
        (0..size).fold((0, Relabelling::IDENTITY), |(class, relabelling), last| {
            let (level, joined) = (Self::of(last + 1), relabelling.of_set(graph.earlier(last)));
            (level.grown(class, joined), relabelling.then(level.relabelling(class, joined)))
        })
    }

    /// The class alone, which spares this size's relabellings.
    pub fn class_of(&self, graph: Tiny) -> usize {
        let (rest, relabelling) = Self::identify(graph, self.size - 1);
        self.grown(rest, relabelling.of_set(graph.earlier(self.size - 1)))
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
