//! Every graph of up to 8 vertices, with what it becomes when one vertex is added.
//!
//! Each size is built from the one below when first needed. A class is represented by the first
//! graph found in it, so its graph6 string depends only on the order of building and never changes.
//!
//! Graphs are told apart by their decks: the classes of the graphs left when one vertex is deleted.
//! Those are look-ups in the size below, so no graph needs a canonical labelling.

use std::sync::OnceLock;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use super::{MAX_TINY, Permutation, TinyGraph};
use crate::graph::graph6;
use crate::numbers::random::mix;
use crate::tables::Numbering;

/// The number of graphs on 0 to 8 vertices (OEIS A000088). Isomorphic graphs always share a
/// fingerprint, so finding this many fingerprints proves that no others do.
const GRAPHS: [usize; MAX_TINY + 1] = [1, 1, 2, 4, 11, 34, 156, 1044, 12346];

/// The graphs of one size, connected or not, numbered by class.
pub(crate) struct Catalogue {
    size: usize,
    pub graphs: Vec<TinyGraph>,
    /// The order of each class's symmetry group.
    pub symmetries: Vec<u32>,
    /// By the class one size below, then by the new vertex's neighbours.
    grown: Vec<u16>,
    /// Beside those; each is 0 until it is first needed.
    permutations: Vec<AtomicU64>,
}

impl Catalogue {
    #[inline]
    pub fn of(size: usize) -> &'static Self {
        static CATALOGUES: [OnceLock<Catalogue>; MAX_TINY + 1] =
            [const { OnceLock::new() }; MAX_TINY + 1];
        CATALOGUES[size].get_or_init(|| Self::build(size))
    }

    #[inline(never)]
    fn build(size: usize) -> Self {
        let (graphs, symmetries, grown, permutations) = Default::default();
        let mut catalogue = Self { size, graphs, symmetries, grown, permutations };
        let Some(last) = size.checked_sub(1) else {
            return Self { graphs: vec![TinyGraph::default()], symmetries: vec![1], ..catalogue };
        };
        let (below, orders): (_, u32) = (Self::of(last), (1..size as u32).product());
        let mut classes = Numbering::with_capacity(GRAPHS[size]);
        // Counting a class's labelled graphs gives its symmetries for free: size! / labellings.
        catalogue.symmetries = vec![0; GRAPHS[size]];
        for (parent, symmetries) in below.symmetries.iter().enumerate() {
            let fingerprints = &below.fingerprints(parent)[..1 << last];
            catalogue.add_children(
                below.graphs[parent],
                fingerprints,
                orders / symmetries,
                &mut classes,
            );
        }
        assert_eq!(
            catalogue.graphs.len(),
            GRAPHS[size],
            "the fingerprint must tell all graphs apart"
        );
        catalogue.symmetries.iter_mut().for_each(|count| *count = orders * size as u32 / *count);
        catalogue.permutations.resize_with(catalogue.grown.len(), AtomicU64::default);
        catalogue
    }

    #[inline(never)]
    fn add_children(
        &mut self,
        parent: TinyGraph,
        fingerprints: &[u64],
        labellings: u32,
        classes: &mut Numbering,
    ) {
        for (neighbours, &fingerprint) in fingerprints.iter().enumerate() {
            let class = classes.number(0, fingerprint) as usize;
            if class == self.graphs.len() {
                self.graphs.push(parent.with_vertex(self.size - 1, neighbours));
            }
            self.symmetries[class] += labellings;
            self.grown.push(class as u16);
        }
    }

    /// For each set of neighbours of a new vertex: a hash of the new graph's deck, plus its number
    /// of edges, which the two graphs on two vertices need.
    fn fingerprints(&self, class: usize) -> [u64; 1 << (MAX_TINY - 1)] {
        let graph = self.graphs[class];
        let own = mix(class as u64).wrapping_add(graph.edge_count().into());
        let mut sums =
            std::array::from_fn(|neighbours| own.wrapping_add(neighbours.count_ones().into()));
        for deleted in 0..self.size {
            let (rest, permutation) = Self::identify(graph.without_vertex(deleted), self.size - 1);
            let lower = (1 << deleted) - 1;
            for (kept, &mask) in
                permutation.of_all_sets()[..1 << (self.size - 1)].iter().enumerate()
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
    pub fn identify(graph: TinyGraph, size: usize) -> (usize, Permutation) {
        (0..size).fold((0, Permutation::IDENTITY), |(class, permutation), last| {
            let (catalogue, joined) = (Self::of(last + 1), permutation.of_set(graph.earlier(last)));
            (catalogue.grown(class, joined), permutation.then(catalogue.permutation(class, joined)))
        })
    }

    /// The class alone, which spares this size's relabellings.
    pub fn class_of(&self, graph: TinyGraph) -> usize {
        let (rest, permutation) = Self::identify(graph, self.size - 1);
        self.grown(rest, permutation.of_set(graph.earlier(self.size - 1)))
    }

    /// The class of the smaller graph `parent` with a last vertex joined to `neighbours`.
    #[inline]
    pub fn grown(&self, parent: usize, neighbours: usize) -> usize {
        self.grown[parent << (self.size - 1) | neighbours].into()
    }

    /// What turns that graph into its class's representative.
    #[inline]
    pub fn permutation(&self, parent: usize, neighbours: usize) -> Permutation {
        match self.permutations[parent << (self.size - 1) | neighbours].load(Relaxed) {
            0 => self.find_permutation(parent, neighbours),
            known => Permutation(known.to_le_bytes()),
        }
    }

    #[inline(never)]
    fn find_permutation(&self, parent: usize, neighbours: usize) -> Permutation {
        let (last, mut found) = (self.size - 1, Permutation::IDENTITY);
        let graph = Self::of(last).graphs[parent].with_vertex(last, neighbours);
        graph.isomorphisms(self.graphs[self.grown(parent, neighbours)], self.size, &mut |map| {
            found = map;
            false
        });
        self.permutations[parent << last | neighbours].store(u64::from_le_bytes(found.0), Relaxed);
        found
    }

    pub fn graph6(&self, class: usize) -> String {
        graph6::encode(self.size, |a, b| self.graphs[class].adjacent(a, b))
    }
}
