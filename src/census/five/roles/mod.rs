//! The formulas for roles: each graph's copies at each vertex. `docs/roles.md` lists them.

mod cycles;
mod fans;
mod row;

use std::num::Wrapping;
use std::sync::{Arc, OnceLock};

use cycles::Paths;
use row::{EXCESS, ROLES, Role, Row};

use super::around::Around;
use super::commons::Commons;
use super::core::Core;
use super::job::Counter;
use super::patterns::{Patterns, triangle_class};
use crate::census::marked::{Credits, Ledger, MarkedEquations};
use crate::census::view::View;
use crate::census::walks::Walks;
use crate::kinds::Ranked;
use crate::motif::TINY;

/// What is known of an edge only once all tops are done. Its two arcs share it in any way.
#[derive(Clone, Default)]
struct OnArc {
    squares: u64,
    cliques: u64,
    /// Triangles at the arc's source that pass for a pentagon from each neighbour before this one.
    false_pentagons: u64,
}

/// What the formulas add to, and the degrees that they sum.
struct Counts {
    rows: Vec<Row>,
    arcs: Vec<OnArc>,
    degrees: Vec<u64>,
}

pub(in crate::census) struct RoleCounter {
    equations: Arc<MarkedEquations>,
    commons: Commons,
    around: Around,
    paths: Vec<Paths>,
    /// By place among the top's arcs.
    scratch: Vec<u64>,
    counts: Counts,
    view: View<u64>,
    ledger: Ledger<u64>,
    original: Vec<u32>,
}

impl RoleCounter {
    /// The equations must be of size 5.
    pub fn new(ranked: &Ranked, equations: Arc<MarkedEquations>, walks: &Walks<u64>) -> Self {
        let (len, view) =
            (ranked.graph.len(), View::new(ranked.original.iter().copied(), walks, 5));
        Self {
            commons: Commons::new(len),
            around: Around::new(len),
            paths: vec![Paths::default(); len],
            scratch: vec![0; len],
            counts: Counts {
                rows: vec![Row([Wrapping(0); ROLES.len()]); len],
                arcs: vec![OnArc::default(); ranked.graph.all_neighbours().len()],
                degrees: view.degrees.clone(),
            },
            view,
            ledger: Ledger::new(len, &equations),
            original: ranked.original.clone(),
            equations,
        }
    }
}

impl Counter for RoleCounter {
    type Part = Credits;
    const COST: f64 = 2.0;

    fn add_top(&mut self, core: &Core, top: u32) -> u64 {
        let mut spent = self.counts.add_cycles(core, top, &mut self.commons, &mut self.paths);
        if core.triangles.at(&core.graph, top) > 0 {
            spent += self.counts.add_fans(core, top, &mut self.scratch);
            spent += self.counts.add_wheels(core, top, &mut self.around);
            let class = triangle_class();
            self.around.each_triangle(core, top, |around, triangle| {
                spent += self.counts.add_triangle(core, triangle, around);
                let mut vertices = [0; TINY];
                vertices[..3].copy_from_slice(&triangle.corners);
                self.ledger.add_decorated(&self.equations, &self.view, [3, class], &vertices, 1);
            });
        }
        spent
    }

    fn take(&mut self, core: &Core) -> Credits {
        static PATTERNS: OnceLock<Patterns> = OnceLock::new();
        let patterns = PATTERNS.get_or_init(|| Patterns::new(ROLES));
        let columns = Vec::from_iter(patterns.all.iter().map(|pattern| {
            let decoration = self.equations.decorations(pattern.size).number(pattern.decoration);
            self.equations.columns_of(pattern.size, pattern.class)[decoration][pattern.marked]
        }));
        core.graph.vertices().for_each(|vertex| self.counts.settle_arcs(core, vertex));
        for (vertex, row) in (0..).zip(&mut self.counts.rows) {
            for (role, times, other) in EXCESS {
                row[role] = row[role] - row[other] * Wrapping(times);
            }
            patterns.induce(&mut row.0);
            columns
                .iter()
                .zip(&row.0)
                .for_each(|(&column, sets)| self.ledger.add(vertex, column, sets.0));
        }
        let nodes = self.original.iter().zip(0..).map(|(&vertex, node)| [vertex, node]);
        Credits::new(nodes.collect(), self.ledger.take())
    }
}

impl Counts {
    /// Hands what a vertex's arcs have gathered to the vertices.
    #[inline(never)]
    fn settle_arcs(&mut self, core: &Core, vertex: u32) {
        let (ends, rows, mut false_pentagons) =
            (core.graph.all_neighbours(), &mut self.rows[..], 0);
        for arc in core.graph.span(vertex).rev() {
            let (on_arc, thirds) = (&self.arcs[arc], core.triangles.on(arc as u32));
            rows[ends[arc] as usize][Role::Pentagon] -= false_pentagons;
            false_pentagons += on_arc.false_pentagons;
            for end in [vertex, ends[arc]] {
                let (row, triangles) = (&mut rows[end as usize], thirds.len() as u64);
                row[Role::HouseEaves] += on_arc.squares * triangles;
                row[Role::EaredCliqueBase] += on_arc.cliques * triangles.saturating_sub(2);
            }
            for &third in thirds {
                let row = &mut rows[ends[third as usize] as usize];
                row[Role::HouseRoof] += on_arc.squares;
                row[Role::EaredCliqueEar] += on_arc.cliques;
            }
        }
    }
}
