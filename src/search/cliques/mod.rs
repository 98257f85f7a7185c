//! Counts cliques by pivoting, without listing them (Jain and Seshadhri, *The power of pivoting for
//! exact clique counting*, 2020).
//!
//! A clique is counted at its first vertex in the order of peeling, among that vertex's later
//! neighbours. It either lies within a pivot and the pivot's neighbours, which makes the pivot
//! *free*, or it must *hold* one of the other vertices. A branch that ends with h vertices held and
//! p free stands for C(p, k - h) cliques.
//!
//! For a clique this replaces `paper::count_subgraphs`, which meets every instance. Here the time
//! depends on the network's degeneracy d, as 3^(d/3) at worst, and not on the count.

mod finder;

use std::sync::Arc;

pub(super) use finder::CliqueFinder;

use super::role_counts::{RoleAccumulator, RoleCounts};
use crate::decomposed::DecomposedGraph;
use crate::graph::Graph;
use crate::graph::bit_rows::{BitRows, degrees_within, flip, holds, places};
use crate::job::{Job, Status, Tickets, Work};
use crate::motif::{Items, Motif};
use crate::numbers::Count;

const ABSENT: u32 = u32::MAX;

/// Three numbers of cliques: all of them, those that contain one given free vertex, and those that
/// contain two. Roles need the last two.
type Sums = [Count; 3];

/// A vertex that is held or free on the current branch.
struct Taken {
    vertex: u32,
    is_free: bool,
    /// The sums when it was taken. They are kept only if roles are counted.
    before: Sums,
}

/// A set of candidates that is being branched on. In `sets`, each fork has the bits of its
/// candidates, and then the bits of those that still need a branch.
struct Fork {
    /// The pivot, until its branch has been taken.
    pivot: Option<usize>,
    /// The length of `taken` at this fork.
    taken: usize,
}

pub(crate) struct CliqueCounter {
    k: usize,
    /// The part of the network that can hold such a clique, numbered in the order of the first
    /// vertices.
    graph: Graph,
    /// Each of those vertices' numbers in the network.
    original: Vec<u32>,
    next_first: u32,
    /// The later neighbours of the current first vertex.
    members: Vec<u32>,
    /// Each vertex's place among the `members`. It is [`ABSENT`] except while the rows are built.
    place: Vec<u32>,
    /// The graph among the `members`.
    rows: BitRows,
    sets: Vec<u64>,
    /// Each candidate of the latest branch, with its degree among those candidates.
    degrees: Vec<(usize, u32)>,
    forks: Vec<Fork>,
    taken: Vec<Taken>,
    /// How many of the vertices `taken` are free.
    free: usize,
    /// Pascal's triangle, cut off after `k`.
    binomials: Vec<Vec<Count>>,
    sums: Sums,
    accumulator: Option<RoleAccumulator>,
    effort: u64,
    work: Work,
}

impl CliqueCounter {
    /// With `items`, it also counts the cliques at each vertex or each edge.
    pub fn new(decomposed: &Arc<DecomposedGraph>, clique: &Motif, items: Option<Items>) -> Self {
        let cores = &decomposed.cores;
        let k = clique.len();
        let shallow =
            cores.order.partition_point(|&it| (cores.coreness[it as usize] as usize) < k - 1);
        let mut accumulator = items.map(|items| RoleAccumulator::new(decomposed, items, true));
        if let Some(accumulator) = &mut accumulator {
            accumulator.start_variant(clique, clique);
        }
        Self { accumulator, ..Self::among(&decomposed.graph, cores.order[shallow..].to_vec(), k) }
    }

    /// Counts among the vertices `original`. Each clique is counted at the first of them that it
    /// has.
    fn among(graph: &Graph, original: Vec<u32>, k: usize) -> Self {
        let graph = graph.induced(&original);
        Self {
            k,
            original,
            next_first: 0,
            place: vec![ABSENT; graph.len()],
            binomials: vec![(0..=k).map(|chosen| u64::from(chosen == 0).into()).collect()],
            effort: 0,
            work: Work { done: 0.0, total: graph.vertices().map(|it| guess(&graph, it)).sum() },
            graph,
            members: Vec::new(),
            rows: BitRows::default(),
            sets: Vec::new(),
            degrees: Vec::new(),
            forks: Vec::new(),
            taken: Vec::new(),
            free: 0,
            sums: Sums::default(),
            accumulator: None,
        }
    }

    /// Begins the cliques whose first vertex is `first`.
    #[inline(never)]
    fn start(&mut self, first: u32) {
        self.members.clear();
        self.members.extend(later(&self.graph, first));
        let members = &self.members[..];
        let words = self.members.len().div_ceil(64);
        self.effort += 8 + members.len() as u64;
        if members.len() + 1 < self.k {
            return;
        }
        for (place, &it) in (0..).zip(members) {
            self.place[it as usize] = place;
        }
        self.rows.clear(members.len());
        for (own, &member) in members.iter().enumerate() {
            self.effort += join(&mut self.rows, own, later(&self.graph, member), &self.place);
        }
        for &it in members {
            self.place[it as usize] = ABSENT;
        }
        self.sets.clear();
        self.sets.resize(2 * words * (members.len() + 2), 0);
        for place in 0..members.len() {
            flip(&mut self.sets, place);
        }
        self.push(first, false);
        self.enter();
    }

    /// Looks at the candidates of the current branch, and either ends the branch or makes a fork.
    #[inline(never)]
    fn enter(&mut self) {
        let words = self.rows.words;
        let needed = self.k - (self.taken.len() - self.free);
        let at = 2 * words * self.forks.len();
        degrees_within(&self.rows, &self.sets[at..at + words], &mut self.degrees);
        let size = self.degrees.len() as u32;
        self.effort += 16 + (self.degrees.len() * (2 + words)) as u64;
        if needed <= 2 || size == 0 {
            self.end(needed);
            return;
        }
        if size as usize + self.free < needed {
            return;
        }
        // A candidate that is joined to all the others is free at once. Of the rest, the one of
        // highest degree is the pivot.
        let mut pivot: Option<(usize, u32)> = None;
        for index in 0..size as usize {
            let (place, degree) = self.degrees[index];
            if degree + 1 == size {
                flip(&mut self.sets[at..], place);
                self.push(self.members[place], true);
            } else if pivot.is_none_or(|(_, most)| degree > most) {
                pivot = Some((place, degree));
            }
        }
        let Some((pivot, _)) = pivot else {
            self.degrees.clear();
            self.end(needed);
            return;
        };
        for word in 0..words {
            self.sets[at + words + word] = self.sets[at + word] & !self.rows.row(pivot)[word];
        }
        self.forks.push(Fork { pivot: Some(pivot), taken: self.taken.len() });
    }

    /// Takes the next branch of the latest fork: first the pivot's, then one for each candidate
    /// that is not joined to the pivot.
    #[inline(never)]
    fn branch(&mut self) {
        let words = self.rows.words;
        let fork = self.forks.len() - 1;
        self.pop_to(self.forks[fork].taken);
        let at = 2 * words * fork;
        let pivot = self.forks[fork].pivot.take();
        let Some(place) = pivot.or_else(|| places(&self.sets[at + words..at + 2 * words]).next())
        else {
            self.forks.pop();
            return;
        };
        for set in [at, at + words].iter() {
            flip(&mut self.sets[*set..], place);
        }
        for word in 0..words {
            self.sets[at + 2 * words + word] = self.sets[at + word] & self.rows.row(place)[word];
        }
        self.push(self.members[place], pivot.is_some());
        self.enter();
    }

    /// Ends a branch whose cliques need `needed` more vertices, of which at most two are
    /// candidates.
    #[inline(never)]
    fn end(&mut self, needed: usize) {
        let arcs: u64 = self.degrees.iter().map(|&(_, degree)| u64::from(degree)).sum();
        let sums = self.ways(needed, &[1, self.degrees.len() as u64, arcs / 2]);
        for (sum, more) in self.sums.iter_mut().zip(&sums) {
            *sum += more;
        }
        if self.accumulator.is_some() {
            self.credit_candidates(needed);
        }
    }

    /// Credits the candidates of a branch that ends, and the edges among them.
    fn credit_candidates(&mut self, needed: usize) {
        for index in 0..self.degrees.len() {
            let (place, degree) = self.degrees[index];
            self.credit(self.members[place], false, &self.ways(needed - 1, &[1, degree.into()]));
            if needed == 2
                && let Some(accumulator) = &mut self.accumulator
                && accumulator.items == Items::Edges
            {
                let row = self.rows.row(place);
                let vertex = |place: usize| self.original[self.members[place] as usize];
                let joined = self.degrees[..index].iter().filter(|&&(other, _)| holds(row, other));
                let others = joined.map(|&(other, _)| (vertex(other), 1));
                accumulator.credit((vertex(place), 0), others, &Count::ONE);
                self.effort += 8 * u64::from(degree);
            }
        }
    }

    /// The ways to choose `needed` vertices among the free ones and the candidates, where the
    /// candidates have `cliques[i]` cliques of size i.
    #[inline]
    fn ways(&self, needed: usize, cliques: &[u64]) -> Sums {
        let mut sums = Sums::default();
        let wanted = if self.accumulator.is_some() { 3 } else { 1 };
        for (given, sum) in sums.iter_mut().enumerate().take(wanted.min(self.free.min(needed) + 1))
        {
            let row = self.binomials[self.free - given][..=needed - given].iter().rev();
            for (ways, &cliques) in row.zip(cliques) {
                *sum += &(ways * &cliques.into());
            }
        }
        sums
    }

    #[inline]
    fn push(&mut self, vertex: u32, is_free: bool) {
        let before = if self.accumulator.is_some() { self.sums.clone() } else { Sums::default() };
        self.taken.push(Taken { vertex, is_free, before });
        self.free += usize::from(is_free);
        if self.free == self.binomials.len() {
            let above = &self.binomials[self.free - 1];
            let sums = above.iter().zip(&above[1..]).map(|(left, right)| left + right);
            self.binomials.push([Count::ONE].into_iter().chain(sums).collect());
        }
    }

    /// Backtracks until `len` vertices are taken. Each that goes is credited with the cliques found
    /// since it was taken.
    #[inline]
    fn pop_to(&mut self, len: usize) {
        while self.taken.len() > len
            && let Some(last) = self.taken.pop()
        {
            self.free -= usize::from(last.is_free);
            if self.accumulator.is_some() {
                let since = std::array::from_fn(|given| &self.sums[given] - &last.before[given]);
                self.credit(last.vertex, last.is_free, &since);
            }
        }
    }

    /// Credits a vertex, or its edges to the vertices that are taken, with the cliques in `sums`
    /// that contain them.
    #[inline(never)]
    fn credit(&mut self, vertex: u32, is_free: bool, sums: &Sums) {
        let Some(accumulator) = &mut self.accumulator else { return };
        if sums[0].is_zero() {
            return;
        }
        let own = (self.original[vertex as usize], 0);
        let sums = &sums[usize::from(is_free)..];
        let taken = |free| {
            self.taken
                .iter()
                .filter(move |it| it.is_free == free)
                .map(|it| (self.original[it.vertex as usize], 1))
        };
        accumulator.credit(own, taken(false), &sums[0]);
        if accumulator.items == Items::Edges {
            accumulator.credit(own, taken(true), &sums[1]);
            self.effort += 8 * self.taken.len() as u64;
        }
    }
}

impl Job for CliqueCounter {
    type Part = RoleCounts;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let deadline = self.effort + effort;
        while self.effort < deadline {
            if !self.forks.is_empty() {
                self.branch();
                continue;
            }
            self.pop_to(0);
            if self.next_first as usize == self.graph.len() {
                return Status::Done;
            }
            let Some(ours) = tickets.claim() else { return Status::NeedsTickets };
            if ours {
                self.work.done += guess(&self.graph, self.next_first);
                self.start(self.next_first);
            }
            self.next_first += 1;
        }
        Status::Working
    }

    fn work(&mut self) -> Work {
        self.work
    }

    /// This may be called only once the job is done.
    fn take(&mut self) -> Option<RoleCounts> {
        let rows = self.accumulator.take().map(|it| it.role_counts.rows).unwrap_or_default();
        Some(RoleCounts { instances: self.sums[0].clone(), rows })
    }
}

/// The neighbours with higher numbers.
#[inline]
fn later(graph: &Graph, vertex: u32) -> &[u32] {
    &graph.all_neighbours()[graph.arc(vertex, vertex)..graph.span(vertex).end]
}

/// A guess at the work of a first vertex, in a unit of its own. It serves only to show progress.
fn guess(graph: &Graph, first: u32) -> f64 {
    (1.0 + later(graph, first).len() as f64).powi(3)
}

/// Joins the member `own` to those of its `neighbours` that are members too, and returns the
/// effort.
#[inline(never)]
fn join(rows: &mut BitRows, own: usize, neighbours: &[u32], place: &[u32]) -> u64 {
    let others = neighbours.iter().map(|&it| place[it as usize]).filter(|&it| it != ABSENT);
    for other in others {
        rows.join(own, other as usize);
    }
    2 * neighbours.len() as u64
}
