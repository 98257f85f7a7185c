//! Goes through the 2-core twice: for its triangles, and then with each vertex as the top.

use std::num::Wrapping;
use std::ops::Range;

use super::copies::{Degrees, Subgraphs};
use super::cycles::Cycles;
use super::fans::Fans;
use super::triangles::Triangles;
use crate::census::equations::Equations;
use crate::census::view::View;
use crate::census::walks::Walks;
use crate::graph::Graph;
use crate::job::{Status, Tickets, Work};
use crate::kinds::Ranked;
use crate::motif::{Level, TINY};

/// The triangles' lists may take 400 MB.
const MOST_ENTRIES: usize = 100_000_000;

/// The 2-core, as seen from the vertex that is the top.
pub(super) struct Core {
    pub graph: Graph,
    pub triangles: Triangles,
    pub degrees: Vec<Degrees>,
    pub end_of_degree_three: u32,
    /// For each vertex, its first arc to a vertex after the top, and its first to one after itself.
    cuts: Vec<[u32; 2]>,
}

impl Core {
    #[inline]
    pub fn later_arcs(&self, vertex: u32) -> Range<u32> {
        self.cuts[vertex as usize][0]..self.graph.span(vertex).end as u32
    }

    /// The vertex's neighbours up to the top, and those after it.
    #[inline]
    pub fn split(&self, vertex: u32) -> (&[u32], &[u32]) {
        let cut = self.cuts[vertex as usize][0] as usize - self.graph.span(vertex).start;
        self.graph.neighbours(vertex).split_at(cut)
    }

    #[inline]
    pub fn later(&self, vertex: u32) -> &[u32] {
        self.split(vertex).1
    }

    /// The neighbours between the top and a later vertex.
    #[inline]
    pub fn between(&self, vertex: u32) -> &[u32] {
        let [start, end] = self.cuts[vertex as usize];
        &self.graph.all_neighbours()[start as usize..end as usize]
    }

    /// The arc to the top from a neighbour of it.
    #[inline]
    pub fn arc_to_top(&self, neighbour: u32) -> u32 {
        self.cuts[neighbour as usize][0] - 1
    }
}

/// The leafless sums of a census of size 5, which must fit 64 bits.
pub(in crate::census) struct Formulas {
    core: Core,
    cycles: Cycles,
    fans: Fans,
    found: Subgraphs,
    views: Vec<View<u64>>,
    /// By view, then by unknown.
    sums: Vec<Vec<u64>>,
    next_top: u32,
    work: Work,
}

impl Formulas {
    /// Takes one or two views.
    pub fn new(ranked: &Ranked, views: &[Walks<u64>]) -> Self {
        let graph = ranked.graph.clone();
        let vertices = ranked.original.iter().copied();
        let views: Vec<_> =
            views.iter().map(|walks| View::new(vertices.clone(), walks, 5)).collect();
        let degrees =
            |vertex| [0, views.len() - 1].map(|view| Wrapping(views[view].degrees[vertex]));
        let cuts = graph.vertices().map(|vertex| {
            let earlier = graph.neighbours(vertex).partition_point(|&to| to < vertex);
            [0, earlier].map(|skipped| (graph.span(vertex).start + skipped) as u32)
        });
        let core = Core {
            triangles: Triangles::new(&graph),
            degrees: (0..graph.len()).map(degrees).collect(),
            end_of_degree_three: ranked.end_of_degree(3),
            cuts: cuts.collect(),
            graph,
        };
        let total = core.graph.vertices().map(|top| guess(&core, top)).sum();
        Self {
            cycles: Cycles::new(core.graph.len()),
            fans: Fans::new(core.graph.len()),
            found: Subgraphs::default(),
            sums: vec![vec![0; Equations::of(5).len()]; views.len()],
            next_top: 0,
            work: Work { done: 0.0, total },
            core,
            views,
        }
    }

    /// Gives nothing if the triangles are too many to keep. All copies of the job find that out,
    /// and before they take a ticket.
    pub fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Option<Status> {
        let (vertices, mut spent) = (self.core.graph.len() as u32, 0);
        while spent < effort {
            if self.core.triangles.entries() > MOST_ENTRIES {
                return None;
            } else if self.core.triangles.vertices < vertices {
                spent += self.core.triangles.add_vertex(&self.core.graph);
            } else if self.next_top < vertices {
                let Some(ours) = tickets.claim() else { return Some(Status::NeedsTickets) };
                let neighbours = self.core.graph.neighbours(self.next_top);
                neighbours.iter().for_each(|&to| self.core.cuts[to as usize][0] += 1);
                spent += 4 * neighbours.len() as u64;
                spent += if ours { self.add_top(self.next_top) } else { 0 };
                self.next_top += 1;
            } else {
                return Some(Status::Done);
            }
        }
        Some(Status::Working)
    }

    fn add_top(&mut self, top: u32) -> u64 {
        let layer = Equations::of(5).layer(3);
        let edge = Level::of(2).grown(0, 0b1);
        let (unknowns, mut products) = (layer.unknowns(Level::of(3).grown(edge, 0b11)), Vec::new());
        let add_triangle = |corners: [u32; 3]| {
            let mut vertices = [0; TINY];
            vertices[..3].copy_from_slice(&corners);
            for (view, sums) in self.views.iter().zip(&mut self.sums) {
                view.add_decorated(&layer.decorations, &vertices, 1, unknowns, &mut products, sums);
            }
        };
        self.work.done += guess(&self.core, top);
        self.fans.add(&self.core, top, &mut self.found, add_triangle)
            + self.cycles.add(&self.core, top, &mut self.found)
    }

    pub fn work(&self) -> Work {
        self.work
    }

    /// Each view's sums over the leafless sets, by unknown, leaving none behind.
    pub fn take_sums(&mut self) -> Vec<Vec<u64>> {
        for (view, sums) in self.sums.iter_mut().enumerate() {
            self.found.write(Equations::of(5), view, sums);
        }
        std::mem::take(&mut self.sums)
    }
}

/// The effort of one top, from degrees alone: the paths through an earlier neighbour, and through a
/// later one also the squares and diamonds that they may close.
fn guess(core: &Core, top: u32) -> f64 {
    let through = |&middle: &u32| {
        let degree = u64::from(core.graph.degree(middle));
        match middle > top {
            true => degree * (12 + degree / 4),
            false => degree * u64::from(top < core.end_of_degree_three) / 2,
        }
    };
    core.graph.neighbours(top).iter().map(through).sum::<u64>() as f64
}
