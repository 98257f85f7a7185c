//! The formulas for a census, which count each graph's copies in the whole network.
//!
//! In the table, t counts the triangles on an edge or at a vertex, and c(x, y) the common
//! neighbours of a pair.
//!
//! | graph | copies |
//! |---|---|
//! | square | Sum of C(c(x, y), 2), from the square's vertex x of highest degree. |
//! | diamond, book | Sums of C(t(e), 2) and C(t(e), 3). |
//! | pentagon | From its vertex x of highest degree: sum over edges yz of c(x, y) c(x, z), less the walks that repeat a vertex. |
//! | house | Sum of t(e) times the squares on e, less 4 for each diamond. |
//! | bowtie | Sum of C(t(v), 2), less 2 for each diamond. |
//! | K(2,3) | Sum of C(c(x, y), 3). |
//! | diamond with an ear across its tips x and y | Sum over diamonds of c(x, y) − 2. |
//! | gem | Sum over pairs of edges in a triangle of (t(e) − 1)(t(f) − 1), less 12 for each 4-clique. |
//! | wheel | The squares among each vertex's neighbours. |
//! | 4-clique with an ear | Sum over the edges of 4-cliques of t(e) − 2. |
//! | two 4-cliques on a triangle | Sum over triangles of C(their 4-cliques, 2). |
//! | triangle, 4-clique, 5-clique | Listed. |

mod cycles;
mod fans;

use std::num::Wrapping;
use std::sync::OnceLock;

use super::commons::CommonNeighbours;
use super::core::AnchoredCore;
use super::job::{AnchorCounter, effort_by_degrees};
use super::neighbourhood::Neighbourhood;
use super::patterns::*;
use crate::equations::plain::Equations;
use crate::equations::walks::Walks;
use crate::graph::bit_rows::{BitRows, padded_words};
use crate::labels::RankedGraph;
use crate::leafless::node_walks::NodeWalks;
use crate::motif::MAX_TINY;

/// A degree, or a sum of degrees, in the whole network and in the 2-core.
type Degrees = [Number; 2];

#[inline]
fn add_degrees(sums: &mut Degrees, times: u64, degrees: Degrees) {
    for (sum, degree) in sums.iter_mut().zip(degrees) {
        *sum += Wrapping(times) * degree;
    }
}

/// The number of copies, induced or not, of each leafless graph of four or five vertices. For the
/// graphs of four vertices, it also has the degrees of the vertices in each role, summed over the
/// copies.
#[derive(Default)]
struct Subgraphs {
    squares: Number,
    square_corners: Degrees,
    diamonds: Number,
    diamond_tips: Degrees,
    diamond_spines: Degrees,
    cliques: Number,
    clique_corners: Degrees,

    pentagons: Number,
    houses: Number,
    bowties: Number,
    bicliques: Number,
    books: Number,
    eared_diamonds: Number,
    gems: Number,
    wheels: Number,
    eared_cliques: Number,
    double_cliques: Number,
    five_cliques: Number,
}

impl Subgraphs {
    /// Writes the induced counts into one region's sums, which are indexed by unknown.
    fn write(&self, region: usize, sums: &mut [u64]) {
        // Each row has a graph, the vertex that is decorated with an edge, and the count. The
        // densest graphs come first.
        let graphs = [
            (CLIQUE, NONE, self.cliques),
            (CLIQUE, 0, self.clique_corners[region]),
            (DIAMOND, NONE, self.diamonds),
            (DIAMOND, 0, self.diamond_spines[region]),
            (DIAMOND, 2, self.diamond_tips[region]),
            (SQUARE, NONE, self.squares),
            (SQUARE, 0, self.square_corners[region]),
            (FIVE_CLIQUE, NONE, self.five_cliques),
            (DOUBLE_CLIQUE, NONE, self.double_cliques),
            (EARED_CLIQUE, NONE, self.eared_cliques),
            (WHEEL, NONE, self.wheels),
            (GEM, NONE, self.gems),
            (EARED_DIAMOND, NONE, self.eared_diamonds),
            (BOOK, NONE, self.books),
            (BICLIQUE, NONE, self.bicliques),
            (BOWTIE, NONE, self.bowties),
            (HOUSE, NONE, self.houses),
            (PENTAGON, NONE, self.pentagons),
        ];
        static PATTERNS: OnceLock<Patterns> = OnceLock::new();
        let written = || graphs.map(|(edges, decorated, _)| (edges, NONE, decorated));
        let patterns = PATTERNS.get_or_init(|| Patterns::new(&written()));
        let mut copies = graphs.map(|(_, _, copies)| copies);
        patterns.induce(&mut copies);
        for (pattern, copies) in patterns.all.iter().zip(copies) {
            let layer = Equations::of(5).layer(pattern.size);
            sums[usize::from(layer.unknown(pattern.class, pattern.decoration))] = copies.0;
        }
    }
}

/// Counts the leafless graphs of up to five vertices in the whole network.
pub(crate) struct Totals {
    commons: CommonNeighbours,
    neighbourhood: Neighbourhood,
    counts: TotalSums,
    regions: Vec<NodeWalks<u64>>,
    /// The sums by region and then by unknown.
    sums: Vec<Vec<u64>>,
    products: Vec<u64>,
}

/// The sums that the formulas add to, and the degrees that they read.
struct TotalSums {
    found: Subgraphs,
    degrees: Vec<Degrees>,
    /// In a dense network: its rows of bits, and an empty set of its vertices.
    rows: Option<(BitRows, Vec<u64>)>,
}

impl Totals {
    /// `regions` has the walks in the whole network, and may have those in the 2-core after it.
    pub fn new(ranked: &RankedGraph, regions: &[Walks<u64>], on_rows: bool) -> Self {
        let vertices = ranked.original.iter().copied();
        let len = ranked.graph.len();
        let regions: Vec<_> =
            regions.iter().map(|walks| NodeWalks::new(vertices.clone(), walks, 5)).collect();
        let degrees =
            |vertex| [0, regions.len() - 1].map(|region| Wrapping(regions[region].degrees[vertex]));
        Self {
            commons: CommonNeighbours::new(len),
            neighbourhood: Neighbourhood::new(len),
            counts: TotalSums {
                found: Subgraphs::default(),
                degrees: (0..len).map(degrees).collect(),
                rows: on_rows
                    .then(|| (BitRows::of_graph(&ranked.graph), vec![0; padded_words(len)])),
            },
            sums: vec![vec![0; Equations::of(5).len()]; regions.len()],
            products: Vec::new(),
            regions,
        }
    }
}

impl AnchorCounter for Totals {
    /// The sums over the leafless sets, by region and then by unknown.
    type Part = Vec<Vec<u64>>;
    const COST: f64 = 1.0;

    /// The degrees do not show large cliques. Rows give the triangles on each edge at once, and the
    /// diamonds, wheels and cliques on an edge grow with their square.
    fn estimate(&self, core: &AnchoredCore, anchor: u32) -> f64 {
        const EFFORT_PER_PAIR_OF_TRIANGLES: f64 = 3.0;
        let mut effort = effort_by_degrees(core, anchor);
        if let Some((rows, _)) = &self.counts.rows {
            for &neighbour in core.graph.neighbours(anchor).iter().filter(|&&it| it > anchor) {
                let triangles = rows.degree(neighbour as usize, rows.row(anchor as usize));
                effort += EFFORT_PER_PAIR_OF_TRIANGLES * f64::from(triangles * triangles);
            }
        }
        effort
    }

    fn add_anchor(&mut self, core: &AnchoredCore, anchor: u32) -> u64 {
        let mut spent = self.counts.add_cycles(core, anchor, &mut self.commons);
        if core.triangles.at(&core.graph, anchor) > 0 {
            let layer = Equations::of(5).layer(3);
            let unknowns = layer.unknowns(triangle_class());
            let products = &mut self.products;
            spent += self.counts.add_fans(core, anchor, &mut self.neighbourhood);
            self.neighbourhood.each_triangle(core, anchor, |neighbourhood, triangle| {
                spent += self.counts.add_triangle(core, triangle, neighbourhood);
                let mut vertices = [0; MAX_TINY];
                vertices[..3].copy_from_slice(&triangle.corners);
                for (region, sums) in self.regions.iter().zip(&mut self.sums) {
                    region.add_decorated(
                        &layer.decorations,
                        &vertices,
                        1,
                        unknowns,
                        products,
                        sums,
                    );
                }
            });
        }
        spent
    }

    fn take(&mut self, _: &AnchoredCore) -> Self::Part {
        for (region, sums) in self.sums.iter_mut().enumerate() {
            self.counts.found.write(region, sums);
        }
        std::mem::take(&mut self.sums)
    }
}
