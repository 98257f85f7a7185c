//! Copies that need not be induced, and the way from them to the sums of a census.

use std::collections::BTreeMap;
use std::num::Wrapping;

use crate::census::decorations::moved;
use crate::census::equations::{Equations, Unknown};
use crate::census::rooted::{EDGE, POINT};
use crate::motif::{Level, TINY, Tiny};

/// Corrections make the copies of one worker negative at times; only the sum over all is a count.
pub(super) type Number = Wrapping<u64>;

/// A sum of degrees in each view.
pub(super) type Degrees = [Number; 2];

#[inline]
pub(super) fn add_degrees(sums: &mut Degrees, times: u64, degrees: Degrees) {
    sums.iter_mut().zip(degrees).for_each(|(sum, degree)| *sum += Wrapping(times) * degree);
}

#[inline]
pub(super) fn pairs(of: u64) -> u64 {
    of * of.saturating_sub(1) / 2
}

#[inline]
pub(super) fn triples(of: u64) -> u64 {
    pairs(of) * of.saturating_sub(2) / 3
}

/// The copies of each leafless graph of four or five vertices. Those of four also have the sum, over
/// their copies, of the degrees of the vertices in each role.
#[derive(Default)]
pub(super) struct Subgraphs {
    pub squares: Number,
    pub square_corners: Degrees,
    pub diamonds: Number,
    pub diamond_tips: Degrees,
    pub diamond_spines: Degrees,
    pub cliques: Number,
    pub clique_corners: Degrees,

    pub pentagons: Number,
    pub houses: Number,
    pub bowties: Number,
    /// Two vertices with three common neighbours.
    pub bicliques: Number,
    /// The same with the two joined.
    pub books: Number,
    /// A diamond whose tips have a further common neighbour.
    pub eared_diamonds: Number,
    /// A path of four vertices, all joined to a fifth.
    pub gems: Number,
    pub wheels: Number,
    /// A clique of four with a triangle on one edge.
    pub eared_cliques: Number,
    /// Two cliques of four that share a triangle.
    pub double_cliques: Number,
    pub five_cliques: Number,
}

impl Subgraphs {
    /// Writes the induced copies into the sums of one view.
    pub fn write(&self, equations: &Equations, view: usize, sums: &mut [u64]) {
        let (clique, diamond, square) = ("01 02 03 12 13 23", "01 02 03 12 13", "01 12 23 30");
        // Each graph's edges, its vertex with an edge of walks, and its copies; the densest first.
        let graphs = [
            (clique, None, self.cliques),
            (clique, Some(0), self.clique_corners[view]),
            (diamond, None, self.diamonds),
            (diamond, Some(0), self.diamond_spines[view]),
            (diamond, Some(2), self.diamond_tips[view]),
            (square, None, self.squares),
            (square, Some(0), self.square_corners[view]),
            ("01 02 12 03 13 23 04 14 24 34", None, self.five_cliques),
            ("01 02 12 03 13 23 04 14 24", None, self.double_cliques),
            ("01 02 12 03 13 23 04 14", None, self.eared_cliques),
            ("01 12 23 30 04 14 24 34", None, self.wheels),
            ("01 12 23 04 14 24 34", None, self.gems),
            ("02 03 04 12 13 14 23", None, self.eared_diamonds),
            ("02 03 04 12 13 14 01", None, self.books),
            ("02 03 04 12 13 14", None, self.bicliques),
            ("01 12 20 03 34 40", None, self.bowties),
            ("01 12 23 30 04 14", None, self.houses),
            ("01 12 23 34 40", None, self.pentagons),
        ];
        for (edges, decorated, mut copies) in graphs {
            let (graph, size) = Tiny::of_edges(edges);
            let unknown = |graph| {
                let (class, relabelling) = Level::identify(graph, size);
                let mut decoration = [POINT; TINY];
                decorated.into_iter().for_each(|vertex: usize| decoration[vertex] = EDGE);
                equations.layer(size).unknown(class, moved(decoration, relabelling))
            };
            let mut denser: BTreeMap<Unknown, u32> = BTreeMap::new();
            for graph in graph.with_any_more_edges(size).into_iter().skip(1) {
                let unknown = unknown(graph);
                *denser.entry(unknown).or_default() += equations.symmetries(unknown);
            }
            let own = unknown(graph);
            for (unknown, embeddings) in denser {
                let times = u64::from(embeddings / equations.symmetries(own));
                copies -= times.wrapping_mul(sums[usize::from(unknown)]);
            }
            sums[usize::from(own)] = copies.0;
        }
    }
}
