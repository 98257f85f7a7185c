//! The formulas for roles, which count each graph's copies at each vertex x.
//!
//! They count copies that need not be induced, and each vertex's induced ones follow from those. In
//! the table, t counts the triangles on an edge or at a vertex, and s the squares on an edge. q
//! counts the 4-cliques on an edge, on a triangle or at a vertex, and c(x, y) the common neighbours
//! of a pair.
//!
//! | graph | role of x | copies |
//! |---|---|---|
//! | square | any | Sum over y of C(c(x, y), 2). |
//! | diamond, book | spine | Sums over x's edges of C(t(e), 2) and C(t(e), 3). |
//! | | tip, page | Sums over the edges opposite x in a triangle of t(e) − 1 and C(t(e) − 1, 2). |
//! | K(2,3) | one of two | Sum over y of C(c(x, y), 3). |
//! | | one of three | Sum over pairs of x's neighbours of C(c − 1, 2). |
//! | bowtie | centre | C(t(x), 2), less x's diamonds as a spine. |
//! | | wing | Sum over triangles xvy, for each centre v, of t(v) − t(vx) − t(vy) + 1. |
//! | house | roof | Sum of s over the edges opposite x in a triangle, less 2 for each of x's diamonds as a spine. |
//! | | eaves | Sum over x's edges of s(e) t(e), less 2 for each of x's diamonds. |
//! | | floor | Sum over x's squares of t on the two far edges, less 2 for each of x's diamonds. |
//! | diamond with an ear | tip, spine | Sum over x's diamonds of c − 2, for the two tips. |
//! | | ear | The diamonds whose tips are both x's neighbours, less those with x on the spine. |
//! | gem | hub; end, inner | The paths of three edges among the hub's neighbours, less 3 q(x); less 6 q(x). |
//! | wheel | hub, rim | The squares among the hub's neighbours. |
//! | 4-clique with an ear | ear | Sum of q over the edges opposite x in a triangle, less 3 q(x). |
//! | | base, far | Sum of t(e) − 2 over the edges of x's 4-cliques that hold x; over those that do not. |
//! | two 4-cliques | shared, apex | Sum of C(q, 2) over x's triangles; of q − 1 over those that make a 4-clique with x. |
//! | pentagon | any | As in a census, credited to each place of the walk. |
//! | triangle, 4-clique, 5-clique | any | Listed. |

mod cycles;
mod fans;
mod row;

use std::num::Wrapping;
use std::sync::{Arc, OnceLock};

use row::{EXCESS, FiveRole, ROLES, RoleRow};

use super::commons::CommonNeighbours;
use super::core::AnchoredCore;
use super::job::AnchorCounter;
use super::neighbourhood::Neighbourhood;
use super::patterns::{Pattern, Patterns, triangle_class};
use crate::equations::marked::{Column, LeaflessRoles, MarkedEquations, RoleSumTable};
use crate::equations::rooted::{EDGE, LONE_VERTEX, Tree};
use crate::equations::walks::Walks;
use crate::labels::RankedGraph;
use crate::leafless::node_walks::NodeWalks;
use crate::motif::MAX_TINY;

/// Sums over the paths of two edges from the anchor to one vertex. They are all zero between two
/// anchors.
#[derive(Clone, Copy, Default)]
struct Paths {
    /// The triangles on the paths' first edges.
    near: u64,
    /// The triangles on their second edges.
    far: u64,
    /// The degrees of their middle vertices.
    degrees: u64,
    /// The paths of three edges from the vertex back to the anchor.
    ways_back: u64,
    /// The diamonds whose tips are the anchor and the vertex, if those two have a third common
    /// neighbour.
    diamonds: u64,
}

/// Counts on an edge that are complete only after the last anchor. The edge's count is the sum over
/// its two arcs.
#[derive(Clone, Default)]
struct OnArc {
    squares: u64,
    cliques: u64,
    /// The triangles at the arc's source that give one false pentagon to each neighbour before the
    /// arc's target.
    false_pentagons: u64,
}

/// The sums that the formulas add to, and the degrees that they read.
struct RoleSums {
    rows: Vec<RoleRow>,
    /// These are kept apart from the rows, so that the innermost loop stays within the cache.
    five_cliques: Vec<u64>,
    arcs: Vec<OnArc>,
    degrees: Vec<u64>,
}

/// Counts each vertex's roles in the leafless graphs of up to five vertices.
pub(crate) struct RoleCounter {
    equations: Arc<MarkedEquations>,
    commons: CommonNeighbours,
    neighbourhood: Neighbourhood,
    paths: Vec<Paths>,
    /// One number for each arc of the anchor.
    scratch: Vec<u64>,
    counts: RoleSums,
    region: NodeWalks<u64>,
    role_sums: RoleSumTable<u64>,
    /// The columns of a triangle's corner: with no tree, with an edge at both other corners, and
    /// with each of the three small trees at one other corner.
    triangle_columns: [Column; 5],
    original: Vec<u32>,
}

impl RoleCounter {
    /// The equations must be of size 5.
    pub fn new(ranked: &RankedGraph, equations: Arc<MarkedEquations>, walks: &Walks<u64>) -> Self {
        let len = ranked.graph.len();
        let region = NodeWalks::new(ranked.original.iter().copied(), walks, 5);
        let column = |trees: [Tree; 2]| {
            let mut decoration = [LONE_VERTEX; MAX_TINY];
            decoration[1..3].copy_from_slice(&trees);
            equations.column(3, triangle_class(), decoration, 0)
        };
        Self {
            commons: CommonNeighbours::new(len),
            neighbourhood: Neighbourhood::new(len),
            paths: vec![Paths::default(); len],
            scratch: vec![0; len],
            counts: RoleSums {
                rows: vec![RoleRow([Wrapping(0); ROLES.len()]); len],
                five_cliques: vec![0; len],
                arcs: vec![OnArc::default(); ranked.graph.all_neighbours().len()],
                degrees: region.degrees.clone(),
            },
            region,
            role_sums: RoleSumTable::new(len, &equations),
            original: ranked.original.clone(),
            triangle_columns: [
                [LONE_VERTEX; 2],
                [EDGE; 2],
                [1, LONE_VERTEX],
                [2, LONE_VERTEX],
                [3, LONE_VERTEX],
            ]
            .map(column),
            equations,
        }
    }

    /// Credits the anchor with its triangles, decorated with trees of up to two edges on their
    /// other corners.
    #[inline(never)]
    fn credit_triangles(&mut self, core: &AnchoredCore, anchor: u32) {
        let ends = core.graph.all_neighbours();
        let degrees = &self.region.degrees;
        let [bare, on_both, on_one @ ..] = self.triangle_columns;
        let mut twice = 0;
        for arc in core.graph.span(anchor) {
            let to = ends[arc];
            let thirds = core.triangles.on(arc as u32);
            let others: u64 =
                thirds.iter().map(|&third| degrees[ends[third as usize] as usize]).sum();
            twice += degrees[to as usize] * others;
            for (&column, walks) in on_one.iter().zip(&self.region.at(to)[1..]) {
                self.role_sums.add(anchor, column, thirds.len() as u64 * walks);
            }
        }
        self.role_sums.add(anchor, bare, core.triangles.at(&core.graph, anchor));
        self.role_sums.add(anchor, on_both, twice / 2);
    }
}

impl AnchorCounter for RoleCounter {
    type Part = LeaflessRoles;
    const COST: f64 = 2.0;

    fn add_anchor(&mut self, core: &AnchoredCore, anchor: u32) -> u64 {
        let mut spent = self.counts.add_cycles(core, anchor, &mut self.commons, &mut self.paths);
        if core.triangles.at(&core.graph, anchor) > 0 {
            self.credit_triangles(core, anchor);
            spent += self.counts.add_fans(core, anchor, &mut self.scratch);
            spent += self.counts.add_wheels(core, anchor, &mut self.neighbourhood);
            self.neighbourhood.each_triangle(core, anchor, |neighbourhood, triangle| {
                spent += self.counts.add_triangle(core, triangle, neighbourhood);
            });
        }
        spent
    }

    fn take(&mut self, core: &AnchoredCore) -> LeaflessRoles {
        static PATTERNS: OnceLock<Patterns> = OnceLock::new();
        let patterns = PATTERNS.get_or_init(|| Patterns::new(ROLES));
        let column =
            |it: &Pattern| self.equations.column(it.size, it.class, it.decoration, it.marked);
        let columns = Vec::from_iter(patterns.all.iter().map(column));
        for vertex in core.graph.vertices() {
            self.counts.settle_arcs(core, vertex);
        }
        for (vertex, row) in (0..).zip(&mut self.counts.rows) {
            for (role, times, other) in EXCESS {
                row[role] = row[role] - row[other] * Wrapping(times);
            }
            patterns.induce(&mut row.0);
            for (&column, sets) in columns.iter().zip(&row.0) {
                self.role_sums.add(vertex, column, sets.0);
            }
        }
        let nodes = self.original.iter().zip(0..).map(|(&vertex, node)| [vertex, node]);
        LeaflessRoles::new(nodes.collect(), self.role_sums.take())
    }
}

impl RoleSums {
    /// Credits the roles that depend on the counts on a vertex's arcs, now that those are complete.
    #[inline(never)]
    fn settle_arcs(&mut self, core: &AnchoredCore, vertex: u32) {
        let ends = core.graph.all_neighbours();
        let rows = &mut self.rows[..];
        let mut false_pentagons = 0;
        rows[vertex as usize][FiveRole::FiveClique] += self.five_cliques[vertex as usize];
        for arc in core.graph.span(vertex).rev() {
            let on_arc = &self.arcs[arc];
            let thirds = core.triangles.on(arc as u32);
            rows[ends[arc] as usize][FiveRole::Pentagon] -= false_pentagons;
            false_pentagons += on_arc.false_pentagons;
            for end in [vertex, ends[arc]] {
                let row = &mut rows[end as usize];
                let triangles = thirds.len() as u64;
                row[FiveRole::HouseEaves] += on_arc.squares * triangles;
                row[FiveRole::EaredCliqueBase] += on_arc.cliques * triangles.saturating_sub(2);
            }
            for &third in thirds {
                let row = &mut rows[ends[third as usize] as usize];
                row[FiveRole::HouseRoof] += on_arc.squares;
                row[FiveRole::EaredCliqueEar] += on_arc.cliques;
            }
        }
    }
}
