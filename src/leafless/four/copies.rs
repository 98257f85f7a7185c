//! Counts the copies of each connected graph of four vertices, each under one of its codes.
//!
//! An edge is met from its *top*, the end of higher degree, and only its other end's neighbours are
//! gone through. Those two are the vertices 0 and 1 of a code.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{CODES, shift};
use crate::decomposed::DecomposedGraph;

use crate::graph::Graph;
use crate::job::{Job, Status, Tickets, Work, effort};
use crate::labels::NULL_DYAD;
use crate::motif::members;

/// Those of several copies of the job add up.
#[derive(Serialize, Deserialize)]
pub(crate) struct CodeCopies {
    pub by_code: Vec<u64>,
    /// Three for each triangle.
    pub corners: u64,
}

/// The common neighbours of two vertices, by their *sort*: the dyads from both, in four bits.
#[derive(Clone, Copy, Default)]
struct SortedCommons {
    sorts: u32,
    counts: [u32; 16],
}

impl SortedCommons {
    /// Adds one, and its copies with each before it. `dyad` is that between the two vertices.
    #[inline(always)]
    fn add(&mut self, sort: usize, dyad: usize, by_code: &mut [u64; CODES]) {
        for other in members(self.sorts) {
            let code = dyad | sort << shift(0, 2) | other << shift(0, 3);
            by_code[code % CODES] += u64::from(self.counts[other % 16]);
        }
        self.counts[sort % 16] = self.count(sort) + 1;
        self.sorts |= 1 << sort;
    }

    #[inline(always)]
    fn count(&self, sort: usize) -> u32 {
        self.counts[sort % 16] * (self.sorts >> sort & 1)
    }
}

#[derive(Clone, Copy, Default)]
struct Vertex {
    /// It rises with the degree, and no two vertices have the same.
    rank: u64,
    /// By dyad.
    degrees: [u32; 4],
    /// The dyads to it from the top, and from the other end of the edge at hand, as in a sort.
    sort: u8,
    /// The top that `commons` is of, plus 1.
    met: u32,
}

pub(crate) struct FourFormulas {
    decomposed: Arc<DecomposedGraph>,
    reverse: [usize; 4],
    vertices: Vec<Vertex>,
    commons: Vec<SortedCommons>,
    /// The third vertices of the triangles on the edge at hand.
    thirds: Vec<u32>,
    by_code: Box<[u64; CODES]>,
    corners: u64,
    next_anchor: u32,
    work: Work,
}

impl FourFormulas {
    pub fn new(decomposed: Arc<DecomposedGraph>) -> Self {
        let (graph, labels) = (&decomposed.graph, decomposed.typed());
        let reverse =
            |dyad: usize| labels.label_table.dyads.get(dyad).map_or(0, |it| it.reverse.into());
        Self {
            reverse: std::array::from_fn(reverse),
            vertices: vertices(graph, &labels.dyads),
            commons: vec![SortedCommons::default(); graph.len()],
            thirds: Vec::new(),
            by_code: vec![0; CODES].try_into().expect("it has that length"),
            corners: 0,
            next_anchor: 0,
            work: Work { done: 0.0, total: Self::cost(graph) },
            decomposed,
        }
    }

    pub fn cost(graph: &Graph) -> f64 {
        graph.vertices().map(|anchor| guess(graph, anchor)).sum::<u64>() as f64
    }

    /// Returns the effort.
    #[inline(never)]
    fn add_anchor(&mut self, decomposed: &DecomposedGraph, anchor: u32) -> u64 {
        let (own, mut spent) = (self.vertices[anchor as usize], 0);
        let (ends, dyads) = around(decomposed, anchor);
        self.add_stars(own.degrees);
        ends.iter().zip(dyads).for_each(|(&to, &dyad)| self.vertices[to as usize].sort = dyad);
        for (&second, &dyad) in ends.iter().zip(dyads) {
            if self.vertices[second as usize].rank < own.rank {
                let arcs = around(decomposed, second);
                self.work.done += guess_edge(arcs.0.len() as u64) as f64;
                self.add_squares(anchor, dyad.into(), arcs);
                let (thirds, cliques) = self.add_triangles(decomposed, second, dyad.into());
                self.add_paths(own.degrees, second, dyad.into(), &thirds);
                spent += effort::TYPED_PATH * (1 + arcs.0.len() as u64) + cliques;
            }
        }
        ends.iter().for_each(|&to| self.vertices[to as usize].sort = NULL_DYAD);
        spent + effort::TYPED_PATH + 2 * ends.len() as u64
    }

    #[inline(never)]
    fn add_stars(&mut self, degrees: [u32; 4]) {
        for a in (1..4).filter(|&a| degrees[a] > 0) {
            for b in a..4 {
                for c in b..4 {
                    let repeats = [0, u32::from(a == b), u32::from(a == c) + u32::from(b == c)];
                    let left = |dyad: usize, taken| u64::from(degrees[dyad].saturating_sub(taken));
                    let ways = left(a, 0) * left(b, repeats[1]) * left(c, repeats[2]);
                    self.by_code[a | b << shift(0, 2) | c << shift(0, 3)] +=
                        ways / u64::from((1 + repeats[1]) * (1 + repeats[2]));
                }
            }
        }
    }

    /// The squares whose highest vertex is the top, through its neighbour with these arcs. Also finds
    /// the `thirds`.
    #[inline(never)]
    fn add_squares(&mut self, anchor: u32, dyad: usize, (ends, dyads): (&[u32], &[u8])) {
        let rank = self.vertices[anchor as usize].rank;
        self.thirds.clear();
        for (&end, &onward) in ends.iter().zip(dyads) {
            let vertex = &mut self.vertices[end as usize];
            if vertex.sort != NULL_DYAD {
                vertex.sort |= onward << 2;
                self.thirds.push(end);
            }
            if vertex.rank < rank {
                let commons = &mut self.commons[end as usize];
                commons.sorts *=
                    u32::from(std::mem::replace(&mut vertex.met, anchor + 1) == anchor + 1);
                commons.add(
                    dyad | self.reverse[usize::from(onward % 4)] << 2,
                    0,
                    &mut self.by_code,
                );
            }
        }
    }

    /// The diamonds on an edge, its triangles with a tail at the third vertex, and the cliques whose
    /// highest edge it is. Gives the thirds by sort, and the effort of the cliques.
    #[inline(never)]
    fn add_triangles(
        &mut self,
        decomposed: &DecomposedGraph,
        second: u32,
        dyad: usize,
    ) -> (SortedCommons, u64) {
        let (mut thirds, mut spent) = (SortedCommons::default(), 0);
        for &third in &self.thirds {
            let Vertex { rank, degrees, sort, .. } = self.vertices[third as usize];
            let sort = usize::from(sort);
            let (code, back) = (dyad | sort << shift(0, 2), [sort % 4, sort / 4 % 4]);
            thirds.add(sort, dyad, &mut self.by_code);
            let mut tails = degrees;
            back.iter().for_each(|&dyad| tails[self.reverse[dyad] % 4] -= 1);
            for (tail, &ways) in tails.iter().enumerate().skip(1) {
                self.by_code[(code | tail << shift(2, 3)) % CODES] += u64::from(ways);
            }
            if rank < self.vertices[second as usize].rank && self.thirds.len() > 1 {
                spent += add_cliques(
                    &self.vertices,
                    rank,
                    around(decomposed, third),
                    code,
                    &mut self.by_code,
                );
            }
        }
        self.thirds.iter().for_each(|&third| self.vertices[third as usize].sort %= 4);
        self.corners += self.thirds.len() as u64;
        (thirds, spent)
    }

    /// The paths whose middle is an edge: one more at each end, unless those two meet.
    #[inline(never)]
    fn add_paths(
        &mut self,
        mut at_anchor: [u32; 4],
        second: u32,
        dyad: usize,
        thirds: &SortedCommons,
    ) {
        let mut at_second = self.vertices[second as usize].degrees;
        at_anchor[dyad % 4] -= 1;
        at_second[self.reverse[dyad % 4] % 4] -= 1;
        for a in (1..4).filter(|&a| at_anchor[a] > 0) {
            for (b, &onward) in at_second.iter().enumerate().skip(1) {
                self.by_code[(dyad | a << shift(0, 2) | b << shift(1, 3)) % CODES] +=
                    u64::from(at_anchor[a]) * u64::from(onward)
                        - u64::from(thirds.count(a | b << 2));
            }
        }
    }
}

/// The effort of an edge whose lower end has this degree: its paths, and the cliques that they may close.
#[inline]
fn guess_edge(degree: u64) -> u64 {
    degree * (effort::TYPED_PATH + degree / 8)
}

#[inline(never)]
fn guess(graph: &Graph, anchor: u32) -> u64 {
    let rank = |vertex| (graph.degree(vertex), vertex);
    let lower = graph.neighbours(anchor).iter().filter(|&&to| rank(to) < rank(anchor));
    lower.map(|&to| guess_edge(graph.degree(to).into())).sum()
}

/// A vertex's neighbours, and the dyads to them.
#[inline]
fn around(decomposed: &DecomposedGraph, vertex: u32) -> (&[u32], &[u8]) {
    (decomposed.graph.neighbours(vertex), &decomposed.typed().dyads[decomposed.graph.span(vertex)])
}

#[inline(never)]
fn vertices(graph: &Graph, dyads: &[u8]) -> Vec<Vertex> {
    let mut vertices = vec![Vertex::default(); graph.len()];
    for (number, vertex) in (0..).zip(&mut vertices) {
        vertex.rank = u64::from(graph.degree(number)) << 32 | u64::from(number);
        dyads[graph.span(number)]
            .iter()
            .for_each(|&dyad| vertex.degrees[usize::from(dyad % 4)] += 1);
    }
    vertices
}

/// Adds a triangle with each lower vertex that is joined to all of it, and returns the effort.
#[inline(never)]
fn add_cliques(
    vertices: &[Vertex],
    rank: u64,
    (ends, dyads): (&[u32], &[u8]),
    code: usize,
    by_code: &mut [u64; CODES],
) -> u64 {
    for (&end, &dyad) in ends.iter().zip(dyads) {
        let fourth = &vertices[end as usize];
        if fourth.sort >= 4 && fourth.rank < rank {
            let dyads = usize::from(fourth.sort) << shift(0, 3) | usize::from(dyad) << shift(2, 3);
            by_code[(code | dyads) % CODES] += 1;
        }
    }
    ends.len() as u64
}

impl Job for FourFormulas {
    type Part = CodeCopies;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let (decomposed, mut spent) = (self.decomposed.clone(), 0);
        while (self.next_anchor as usize) < self.vertices.len() {
            if spent >= effort {
                return Status::Working;
            }
            let Some(ours) = tickets.claim() else { return Status::NeedsTickets };
            spent += if ours { self.add_anchor(&decomposed, self.next_anchor) } else { 1 };
            self.next_anchor += 1;
        }
        Status::Done
    }

    fn work(&mut self) -> Work {
        self.work
    }

    /// Only once the job is done.
    fn take(&mut self) -> Option<CodeCopies> {
        Some(CodeCopies { by_code: self.by_code.to_vec(), corners: self.corners })
    }
}
