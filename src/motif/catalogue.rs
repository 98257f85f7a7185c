//! The catalogue of all graphs of up to 8 vertices, numbered by isomorphism *class*, with the class
//! that each becomes when one vertex is added. So a graph's class is found with one look-up for
//! each vertex.
//!
//! Each size is built from the one below when it is first needed, which takes some milliseconds at
//! size 8. A class is represented by the first graph found in it. Its graph6 string appears in
//! results, so the order of building must never change.
//!
//! Graphs are told apart by their *decks*, as in the reconstruction conjecture: the classes of the
//! graphs that are left when one vertex is deleted. Those are look-ups in the size below, so no
//! graph needs a canonical form.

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
    /// The representative of each class.
    pub graphs: Vec<TinyGraph>,
    /// The order of each class's symmetry group.
    pub symmetries: Vec<u32>,
    /// The table behind [`Self::grown`], by the class one size below and then by the new vertex's
    /// neighbours.
    grown: Vec<u16>,
    /// The table behind [`Self::permutation`], in the same order. An entry is 0 until it is first
    /// needed.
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
        let mut catalogue = Self {
            size,
            graphs: Vec::new(),
            symmetries: Vec::new(),
            grown: Vec::new(),
            permutations: Vec::new(),
        };
        let Some(last) = size.checked_sub(1) else {
            return Self { graphs: vec![TinyGraph::default()], symmetries: vec![1], ..catalogue };
        };
        let (below, orders): (_, u32) = (Self::of(last), (1..size as u32).product());
        let mut classes = Numbering::with_capacity(GRAPHS[size]);
        // A class has size! / symmetries graphs on numbered vertices. These are counted here, and
        // turned into symmetries below.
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
        for count in &mut catalogue.symmetries {
            *count = orders * size as u32 / *count;
        }
        catalogue.permutations.resize_with(catalogue.grown.len(), AtomicU64::default);
        catalogue
    }

    /// Adds the graphs that are `parent` with one more vertex. `labellings` is the number of graphs
    /// on numbered vertices in the parent's class.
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

    /// For each set of neighbours that a new vertex can have in this class, a hash of the new
    /// graph's deck and of its number of edges. Without that number, the two graphs on two vertices
    /// would look alike.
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
                // The card does not depend on whether the new vertex is joined to the deleted one.
                let card = mix(self.grown(rest, mask.into()) as u64);
                let neighbours = (kept & !lower) << 1 | kept & lower;
                for sum in [neighbours, neighbours | 1 << deleted] {
                    sums[sum] = sums[sum].wrapping_add(card);
                }
            }
        }
        sums
    }

    /// A graph's class, and the permutation that turns the graph into the class's representative.
    pub fn identify(graph: TinyGraph, size: usize) -> (usize, Permutation) {
        (0..size).fold((0, Permutation::IDENTITY), |(class, permutation), last| {
            let catalogue = Self::of(last + 1);
            let joined = permutation.of_set(graph.earlier(last));
            (catalogue.grown(class, joined), permutation.then(catalogue.permutation(class, joined)))
        })
    }

    /// A graph's class alone, which needs none of this size's permutations.
    pub fn class_of(&self, graph: TinyGraph) -> usize {
        let (rest, permutation) = Self::identify(graph, self.size - 1);
        self.grown(rest, permutation.of_set(graph.earlier(self.size - 1)))
    }

    /// The class that results when the class `parent` of the size below gets a last vertex, joined
    /// to the set `neighbours`.
    #[inline]
    pub fn grown(&self, parent: usize, neighbours: usize) -> usize {
        self.grown[parent << (self.size - 1) | neighbours].into()
    }

    /// The permutation that turns the graph of [`Self::grown`] into its class's representative.
    #[inline]
    pub fn permutation(&self, parent: usize, neighbours: usize) -> Permutation {
        match self.permutations[parent << (self.size - 1) | neighbours].load(Relaxed) {
            0 => self.find_permutation(parent, neighbours),
            known => Permutation(known.to_le_bytes()),
        }
    }

    #[inline(never)]
    fn find_permutation(&self, parent: usize, neighbours: usize) -> Permutation {
        let last = self.size - 1;
        let mut found = Permutation::IDENTITY;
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
