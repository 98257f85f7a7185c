//! Counts cliques by pivoting (Jain and Seshadhri, 2020), and lists none.
//!
//! A clique is met from its first vertex in the order of peeling, among that one's later neighbours,
//! which are kept as rows of bits. It either lies within a pivot and its neighbours, which makes the
//! pivot *free*, or it *holds* one of the other vertices. A branch that ends with h vertices held and
//! p free stands for C(p, k - h) cliques.

mod finder;

use std::sync::Arc;

pub(super) use finder::CliqueFinder;

use super::bits::{BitRows, flip, holds, places};
use super::role_counts::{RoleAccumulator, RoleCounts};
use crate::decomposed::DecomposedGraph;
use crate::graph::Graph;
use crate::job::{Job, Status, Tickets, Work};
use crate::motif::{Items, Motif};
use crate::numbers::Count;

const ABSENT: u32 = u32::MAX;

/// The cliques so far: all, those with one given free vertex, and those with two.
type Sums = [Count; 3];

/// A vertex on the branch at hand.
struct Taken {
    vertex: u32,
    is_free: bool,
    /// Kept only where there is someone to credit.
    before: Sums,
}

/// A set of candidates that is being branched on. Its bits, and those of its branches, are in `sets`.
struct Fork {
    pivot: Option<usize>,
    taken: usize,
}

pub(crate) struct CliqueCounter {
    k: usize,
    /// The core that can hold such a clique, numbered in the order of first vertices.
    graph: Graph,
    original: Vec<u32>,
    next_first: u32,
    /// The later neighbours of the first vertex, and each vertex's place among them.
    members: Vec<u32>,
    place: Vec<u32>,
    /// The graph among them.
    rows: BitRows,
    sets: Vec<u64>,
    degrees: Vec<(usize, u32)>,
    forks: Vec<Fork>,
    taken: Vec<Taken>,
    free: usize,
    /// Pascal's triangle, cut off after `k`.
    binomials: Vec<Vec<Count>>,
    sums: Sums,
    accumulator: Option<RoleAccumulator>,
    effort: u64,
    work: Work,
}

impl CliqueCounter {
    /// With `items`, each of them gets its count.
    pub fn new(decomposed: &Arc<DecomposedGraph>, clique: &Motif, items: Option<Items>) -> Self {
        let (cores, k) = (&decomposed.cores, clique.len());
        let shallow =
            cores.order.partition_point(|&it| (cores.coreness[it as usize] as usize) < k - 1);
        let mut accumulator = items.map(|items| RoleAccumulator::new(decomposed, items, true));
        accumulator.iter_mut().for_each(|it| it.start_variant(clique, clique));
        Self { accumulator, ..Self::among(&decomposed.graph, cores.order[shallow..].to_vec(), k) }
    }

    /// Each clique is met from its first vertex in the order given.
    fn among(graph: &Graph, original: Vec<u32>, k: usize) -> Self {
        let graph = graph.induced(&original);
        let (members, rows, sets, degrees, forks, taken, free, sums) = Default::default();
        Self {
            k,
            original,
            next_first: 0,
            place: vec![ABSENT; graph.len()],
            binomials: vec![(0..=k).map(|chosen| u64::from(chosen == 0).into()).collect()],
            effort: 0,
            work: Work { done: 0.0, total: graph.vertices().map(|it| guess(&graph, it)).sum() },
            graph,
            members,
            rows,
            sets,
            degrees,
            forks,
            taken,
            free,
            sums,
            accumulator: None,
        }
    }

    #[inline(never)]
    fn start(&mut self, first: u32) {
        self.members.clear();
        self.members.extend(later(&self.graph, first));
        let (members, words) = (&self.members[..], self.members.len().div_ceil(64));
        self.effort += 8 + members.len() as u64;
        if members.len() + 1 < self.k {
            return;
        }
        (0..).zip(members).for_each(|(place, &it)| self.place[it as usize] = place);
        self.rows.clear(members.len());
        for (own, &member) in members.iter().enumerate() {
            self.effort += join(&mut self.rows, own, later(&self.graph, member), &self.place);
        }
        members.iter().for_each(|&it| self.place[it as usize] = ABSENT);
        self.sets.clear();
        self.sets.resize(2 * words * (members.len() + 2), 0);
        (0..members.len()).for_each(|place| flip(&mut self.sets, place));
        self.push(first, false);
        self.enter();
    }

    /// Ends the branch at hand, or makes a fork of its candidates.
    #[inline(never)]
    fn enter(&mut self) {
        let (words, needed) = (self.rows.words, self.k - (self.taken.len() - self.free));
        let at = 2 * words * self.forks.len();
        self.rows.degrees(&self.sets[at..at + words], &mut self.degrees);
        let size = self.degrees.len() as u32;
        self.effort += 16 + (self.degrees.len() * (2 + words)) as u64;
        if needed <= 2 || size == 0 {
            return self.end(needed);
        } else if size as usize + self.free < needed {
            return;
        }
        // Those that are joined to all the others are free at once.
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
            return self.end(needed);
        };
        for word in 0..words {
            self.sets[at + words + word] = self.sets[at + word] & !self.rows.row(pivot)[word];
        }
        self.forks.push(Fork { pivot: Some(pivot), taken: self.taken.len() });
    }

    /// Takes the next branch of the latest fork.
    #[inline(never)]
    fn branch(&mut self) {
        let (words, fork) = (self.rows.words, self.forks.len() - 1);
        self.pop_to(self.forks[fork].taken);
        let (at, pivot) = (2 * words * fork, self.forks[fork].pivot.take());
        let Some(place) = pivot.or_else(|| places(&self.sets[at + words..at + 2 * words]).next())
        else {
            self.forks.pop();
            return;
        };
        [at, at + words].iter().for_each(|set| flip(&mut self.sets[*set..], place));
        for word in 0..words {
            self.sets[at + 2 * words + word] = self.sets[at + word] & self.rows.row(place)[word];
        }
        self.push(self.members[place], pivot.is_some());
        self.enter();
    }

    /// Adds the cliques that take at most two of the candidates, which must be all that are left.
    #[inline(never)]
    fn end(&mut self, needed: usize) {
        let arcs: u64 = self.degrees.iter().map(|&(_, degree)| u64::from(degree)).sum();
        let sums = self.ways(needed, &[1, self.degrees.len() as u64, arcs / 2]);
        self.sums.iter_mut().zip(&sums).for_each(|(sum, more)| *sum += more);
        for index in 0..self.degrees.len() * usize::from(self.accumulator.is_some()) {
            let (place, degree) = self.degrees[index];
            self.credit(self.members[place], false, &self.ways(needed - 1, &[1, degree.into()]));
            let Some(accumulator) =
                self.accumulator.as_mut().filter(|it| it.items == Items::Edges && needed == 2)
            else {
                continue;
            };
            let (row, vertex) =
                (self.rows.row(place), |place: usize| self.original[self.members[place] as usize]);
            let joined = self.degrees[..index].iter().filter(|&&(other, _)| holds(row, other));
            accumulator.credit(
                (vertex(place), 0),
                joined.map(|&(other, _)| (vertex(other), 1)),
                &Count::ONE,
            );
            self.effort += 8 * u64::from(degree);
        }
    }

    /// The ways to choose so many among the free vertices and some candidates, which have
    /// `cliques[i]` cliques of size i.
    #[inline]
    fn ways(&self, needed: usize, cliques: &[u64]) -> Sums {
        let mut sums = Sums::default();
        let wanted = if self.accumulator.is_some() { 3 } else { 1 };
        for (given, sum) in sums.iter_mut().enumerate().take(wanted.min(self.free.min(needed) + 1))
        {
            let row = self.binomials[self.free - given][..=needed - given].iter().rev();
            row.zip(cliques).for_each(|(ways, &cliques)| *sum += &(ways * &cliques.into()));
        }
        sums
    }

    #[inline]
    fn push(&mut self, vertex: u32, is_free: bool) {
        let before = self.accumulator.as_ref().map(|_| self.sums.clone()).unwrap_or_default();
        self.taken.push(Taken { vertex, is_free, before });
        self.free += usize::from(is_free);
        if self.free == self.binomials.len() {
            let above = &self.binomials[self.free - 1];
            let sums = above.iter().zip(&above[1..]).map(|(left, right)| left + right);
            self.binomials.push([Count::ONE].into_iter().chain(sums).collect());
        }
    }

    #[inline]
    fn pop_to(&mut self, len: usize) {
        while let Some(last) = (self.taken.len() > len).then(|| self.taken.pop()).flatten() {
            self.free -= usize::from(last.is_free);
            if self.accumulator.is_some() {
                let since = std::array::from_fn(|given| &self.sums[given] - &last.before[given]);
                self.credit(last.vertex, last.is_free, &since);
            }
        }
    }

    /// Credits a vertex, or its edges to those that are taken, with the cliques below it.
    #[inline(never)]
    fn credit(&mut self, vertex: u32, is_free: bool, sums: &Sums) {
        let Some(accumulator) = self.accumulator.as_mut().filter(|_| !sums[0].is_zero()) else {
            return;
        };
        let (own, sums) = ((self.original[vertex as usize], 0), &sums[usize::from(is_free)..]);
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

    /// Only once it is done.
    fn take(&mut self) -> Option<RoleCounts> {
        let rows = self.accumulator.take().map(|it| it.role_counts.rows).unwrap_or_default();
        Some(RoleCounts { instances: self.sums[0].clone(), rows })
    }
}

#[inline]
fn later(graph: &Graph, vertex: u32) -> &[u32] {
    &graph.all_neighbours()[graph.arc(vertex, vertex)..graph.span(vertex).end]
}

/// In proportion to the work of a first vertex.
fn guess(graph: &Graph, first: u32) -> f64 {
    (1.0 + later(graph, first).len() as f64).powi(3)
}

/// Joins a member to those of its `neighbours` that have a place, and returns the effort.
#[inline(never)]
fn join(rows: &mut BitRows, own: usize, neighbours: &[u32], place: &[u32]) -> u64 {
    let others = neighbours.iter().map(|&it| place[it as usize]).filter(|&it| it != ABSENT);
    others.for_each(|other| rows.join(own, other as usize));
    2 * neighbours.len() as u64
}
