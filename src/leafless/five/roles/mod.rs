//! The formulas for roles: each graph's copies at each vertex x.
//!
//! The copies need not be induced, and each vertex's induced ones follow, densest first. Here t counts
//! the triangles on an edge or at a vertex, s the squares on an edge, and q the 4-cliques on an edge,
//! on a triangle or at a vertex. c(x, y) counts the common neighbours of a pair.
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

/// Sums over the paths of two edges from the top to one vertex. All zero between two tops.
#[derive(Clone, Copy, Default)]
struct Paths {
    /// The triangles on their first and on their second edges, and their middles' degrees.
    near: u64,
    far: u64,
    degrees: u64,
    /// The ways from the vertex back to the top in three steps.
    ways_back: u64,
    /// The diamonds that have the two as tips, if they have an ear.
    diamonds: u64,
}

/// What is known of an edge only once all tops are done. Its two arcs share it in any way.
#[derive(Clone, Default)]
struct OnArc {
    squares: u64,
    cliques: u64,
    /// Triangles at the arc's source that pass for a pentagon from each neighbour before this one.
    false_pentagons: u64,
}

/// What the formulas add to, and the degrees that they sum.
struct RoleSums {
    rows: Vec<RoleRow>,
    /// Apart from the rows, to keep the innermost loop within the cache.
    five_cliques: Vec<u64>,
    arcs: Vec<OnArc>,
    degrees: Vec<u64>,
}

pub(crate) struct RoleCounter {
    equations: Arc<MarkedEquations>,
    commons: CommonNeighbours,
    neighbourhood: Neighbourhood,
    paths: Vec<Paths>,
    /// By place among the top's arcs.
    scratch: Vec<u64>,
    counts: RoleSums,
    region: NodeWalks<u64>,
    role_sums: RoleSumTable<u64>,
    /// With no tree, an edge on both other corners, and each tree on one.
    triangle_columns: [Column; 5],
    original: Vec<u32>,
}

impl RoleCounter {
    /// The equations must be of size 5.
    pub fn new(ranked: &RankedGraph, equations: Arc<MarkedEquations>, walks: &Walks<u64>) -> Self {
        let (len, region) =
            (ranked.graph.len(), NodeWalks::new(ranked.original.iter().copied(), walks, 5));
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

    /// The top's triangles, with trees of up to two edges on their other corners.
    #[inline(never)]
    fn credit_triangles(&mut self, core: &AnchoredCore, anchor: u32) {
        let (ends, degrees) = (core.graph.all_neighbours(), &self.region.degrees);
        let [bare, on_both, on_one @ ..] = self.triangle_columns;
        let mut twice = 0;
        for arc in core.graph.span(anchor) {
            let (to, thirds) = (ends[arc], core.triangles.on(arc as u32));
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
        core.graph.vertices().for_each(|vertex| self.counts.settle_arcs(core, vertex));
        for (vertex, row) in (0..).zip(&mut self.counts.rows) {
            for (role, times, other) in EXCESS {
                row[role] = row[role] - row[other] * Wrapping(times);
            }
            patterns.induce(&mut row.0);
            columns
                .iter()
                .zip(&row.0)
                .for_each(|(&column, sets)| self.role_sums.add(vertex, column, sets.0));
        }
        let nodes = self.original.iter().zip(0..).map(|(&vertex, node)| [vertex, node]);
        LeaflessRoles::new(nodes.collect(), self.role_sums.take())
    }
}

impl RoleSums {
    /// Hands what a vertex's arcs have gathered to the vertices.
    #[inline(never)]
    fn settle_arcs(&mut self, core: &AnchoredCore, vertex: u32) {
        let (ends, rows, mut false_pentagons) =
            (core.graph.all_neighbours(), &mut self.rows[..], 0);
        rows[vertex as usize][FiveRole::FiveClique] += self.five_cliques[vertex as usize];
        for arc in core.graph.span(vertex).rev() {
            let (on_arc, thirds) = (&self.arcs[arc], core.triangles.on(arc as u32));
            rows[ends[arc] as usize][FiveRole::Pentagon] -= false_pentagons;
            false_pentagons += on_arc.false_pentagons;
            for end in [vertex, ends[arc]] {
                let (row, triangles) = (&mut rows[end as usize], thirds.len() as u64);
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
