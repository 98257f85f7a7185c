//! Counts the ways to choose leaves at hubs inside the core.
//!
//! The leaves of an induced copy are an independent set among the hubs' neighbours, so their number
//! is a coefficient of an independence polynomial. The small cases, which are most, skip it. In a
//! copy that need not be induced, two candidates conflict only if they are the same vertex.

use super::LeafCandidate;
use super::independent::IndependentSets;
use super::triples::{Triples, are_few};
use crate::graph::Graph;
use crate::job::effort;
use crate::numbers::Count;
use crate::tables::by_falling;

const ABSENT: u32 = u32::MAX;

/// With no more choices than this, bit masks beat polynomials.
const FEW_CHOICES: u64 = 4000;

/// Scratch space that lasts from one count to the next.
pub(crate) struct LeafCounter {
    induced: bool,
    /// Each network vertex's place among the candidates.
    place: Vec<u32>,
    available: Vec<u32>,
    edges: Vec<[u32; 2]>,
    triples: Triples,
    /// A count that has begun and needs more time.
    unfinished: Option<IndependentSets>,
    pub effort: u64,
}

impl LeafCounter {
    pub fn new(vertices: usize, induced: bool) -> Self {
        Self {
            induced,
            place: vec![ABSENT; vertices],
            available: Vec::new(),
            edges: Vec::new(),
            triples: Triples::default(),
            unfinished: None,
            effort: 0,
        }
    }

    /// The independent sets with `needed[g]` candidates of each group `g`.
    pub fn count(&mut self, graph: &Graph, candidates: &[LeafCandidate], needed: &[u32]) -> Count {
        self.start(graph, candidates, needed).or_else(|| self.resume(u64::MAX)).unwrap_or_default()
    }

    /// Whether two vertices cannot both be leaves.
    pub fn conflict(&self, graph: &Graph, a: u32, b: u32) -> bool {
        a == b || self.induced && graph.neighbours(a).binary_search(&b).is_ok()
    }

    pub fn is_induced(&self) -> bool {
        self.induced
    }

    pub fn is_unfinished(&self) -> bool {
        self.unfinished.is_some()
    }

    /// Goes on with the unfinished count for about `effort`, and gives it if it ends.
    pub fn resume(&mut self, effort: u64) -> Option<Count> {
        let sets = self.unfinished.as_mut()?;
        let mut count = sets.step();
        while count.is_none() && sets.effort <= effort {
            count = sets.step();
        }
        self.effort += std::mem::take(&mut sets.effort);
        self.unfinished.take_if(|_| count.is_some());
        count
    }

    /// Gives the count if it is a quick one, and otherwise leaves it unfinished.
    pub fn start(
        &mut self,
        graph: &Graph,
        candidates: &[LeafCandidate],
        needed: &[u32],
    ) -> Option<Count> {
        self.effort += candidates.len() as u64;
        self.available.clear();
        self.available.resize(needed.len(), 0);
        candidates.iter().for_each(|candidate| self.available[candidate.group] += 1);
        let choices = self.available.iter().zip(needed);
        let free: Count = choices.map(|(&n, &k)| Count::binomial(n.into(), k.into())).product();
        let leaves: u32 = needed.iter().sum();
        if free.is_zero() || leaves < 2 {
            return Some(free);
        }
        let needs_all = !needed.contains(&0);
        if leaves == 2 && needs_all && self.induced {
            let joined = self.meet_edges(graph, candidates, needed, |_, _, _| {});
            return Some(free - &joined.into());
        }
        self.find_conflicts(graph, candidates, needed);
        if self.edges.is_empty() || leaves == 2 {
            return Some(free - &(self.edges.len() as u64).into());
        }
        if leaves == 3 && needs_all && are_few(&self.edges) {
            let (conflicting, spent) =
                self.triples.conflicting(candidates, &self.edges, &self.available, needed);
            self.effort += spent;
            return Some(free - &conflicting.into());
        }
        if candidates.len() <= 64 && free <= FEW_CHOICES.into() {
            let (mut conflicts, mut groups) = ([0; 64], [0; 32]);
            for &[a, b] in &self.edges {
                conflicts[a as usize] |= 1 << b;
                conflicts[b as usize] |= 1 << a;
            }
            (0..)
                .zip(candidates)
                .for_each(|(place, candidate)| groups[candidate.group] |= 1 << place);
            let sets = few_sets(&conflicts, &groups, needed, needed[0], u64::MAX);
            self.effort += sets;
            return Some(sets.into());
        }
        let conflicts = Graph::of_edges(candidates.len(), &self.edges);
        let groups = candidates.iter().map(|candidate| candidate.group).collect();
        self.unfinished = Some(IndependentSets::new(conflicts, groups, needed));
        None
    }

    /// For each candidate, the choices that hold it, up to a factor for its group. It goes by
    /// [`Self::conflicts`], and gives nothing where those make that slow.
    pub fn shares(
        &mut self,
        candidates: &[LeafCandidate],
        available: &[u32],
        needed: &[u32],
    ) -> Option<Vec<u64>> {
        match needed.iter().sum() {
            _ if self.edges.is_empty() => Some(vec![1; candidates.len()]),
            2 => {
                let others = |group: usize| match needed[group] {
                    2 => available[group] - 1,
                    _ => available[1 - group],
                };
                let mut shares =
                    Vec::from_iter(candidates.iter().map(|it| others(it.group).into()));
                self.edges.as_flattened().iter().for_each(|&place| shares[place as usize] -= 1);
                Some(shares)
            }
            3 if are_few(&self.edges) => {
                let (shares, spent) =
                    self.triples.shares(candidates, &self.edges, available, needed);
                self.effort += spent;
                Some(shares)
            }
            _ => None,
        }
    }

    /// The effort of a count: measured if it is short, and otherwise guessed.
    pub fn estimate_effort(
        &mut self,
        graph: &Graph,
        candidates: &[LeafCandidate],
        needed: &[u32],
    ) -> f64 {
        let before = self.effort;
        let count = self
            .start(graph, candidates, needed)
            .or_else(|| self.resume(effort::LEAVES_IN_A_PROBE));
        let measured = (self.effort - before) as f64;
        if count.is_some() {
            return measured;
        }
        self.unfinished = None;
        let branchings = needed.iter().sum::<u32>() - IndependentSets::direct_degree(needed.len());
        // Three leaves are left unfinished only if their conflicts are so many that they branch too.
        measured + guess_branching(candidates.len(), &mut self.edges, branchings.max(1))
    }

    /// As last found: the pairs of candidates, by their places, that could each be chosen but not together.
    pub fn conflicts(&self) -> &[[u32; 2]] {
        &self.edges
    }

    pub fn find_conflicts(&mut self, graph: &Graph, candidates: &[LeafCandidate], needed: &[u32]) {
        if self.induced {
            let (mut edges, mut len) = (std::mem::take(&mut self.edges), 0);
            // The places of each group that gives only one leaf.
            let mut alone = [[0u32; 2]; 32];
            for (group, _) in needed.iter().enumerate().filter(|&(_, &leaves)| leaves <= 1) {
                let [start, end] = [group, group + 1]
                    .map(|it| candidates.partition_point(|other| other.group < it) as u32);
                alone[group] = [start, end - start];
            }
            self.meet_edges(graph, candidates, needed, |own, group, other| {
                if len == edges.len() {
                    edges.resize(2 * len + 64, [0; 2]);
                }
                // Written always and kept sometimes, since a branch here would be a coin toss.
                edges[len] = [own, other];
                let [start, size] = alone[group % 32];
                len += usize::from((other != ABSENT) & (other.wrapping_sub(start) >= size));
            });
            edges.truncate(len);
            self.edges = edges;
        } else {
            self.find_repeats(candidates);
        }
    }

    /// The pairs of candidates that are one vertex, beside several hubs.
    fn find_repeats(&mut self, candidates: &[LeafCandidate]) {
        self.edges.clear();
        let mut before = Vec::with_capacity(candidates.len());
        for (place, candidate) in (0..).zip(candidates) {
            let mut other = std::mem::replace(&mut self.place[candidate.vertex as usize], place);
            before.push(other);
            while other != ABSENT {
                self.edges.push([place, other]);
                other = before[other as usize];
            }
        }
        candidates.iter().for_each(|candidate| self.place[candidate.vertex as usize] = ABSENT);
    }

    /// Gives the number of edges between candidates. It shows each once, as a place, its group and another
    /// place, among others that end at `ABSENT`. Of two lone leaves, only those from one's to the other's count.
    #[inline(never)]
    fn meet_edges(
        &mut self,
        graph: &Graph,
        candidates: &[LeafCandidate],
        needed: &[u32],
        mut visit: impl FnMut(u32, usize, u32),
    ) -> u64 {
        let (mut from, mut to, mut end) = (0..candidates.len(), 0..candidates.len(), 0);
        if needed == [1, 1] {
            let first = candidates.partition_point(|candidate| candidate.group == 0);
            (from.end, to.start) = (first, first);
            if from.len() > to.len() {
                (from, to) = (to, from);
            }
            end = candidates[..to.end].last().map_or(0, |last| last.vertex + 1);
        }
        let (place, mut spent) = (&mut self.place[..], effort::LEAF_NEIGHBOURS * from.len() as u64);
        (to.start as u32..)
            .zip(&candidates[to.clone()])
            .for_each(|(at, it)| place[it.vertex as usize] = at);
        let mut joined = 0;
        for (own, &LeafCandidate { vertex, group }) in (from.start as u32..).zip(&candidates[from])
        {
            // Hubs come first, so looking only at earlier neighbours keeps every list short.
            let end = if end > 0 { end } else { vertex };
            for &other in graph.neighbours(vertex).iter().take_while(|&&other| other < end) {
                let other = place[other as usize];
                joined += u64::from(other != ABSENT);
                visit(own, group, other);
                spent += 1;
            }
        }
        candidates[to].iter().for_each(|candidate| place[candidate.vertex as usize] = ABSENT);
        self.effort += spent;
        joined
    }
}

/// The effort of branching so deep on the candidates with many conflicts. Each level is taken to be
/// like its middle branch, and the `conflicts` are thinned out on the way down.
fn guess_branching(candidates: usize, conflicts: &mut Vec<[u32; 2]>, depth: u32) -> f64 {
    let (mut total, mut branches) = (0.0, 1.0);
    for _ in 0..depth {
        let mut degrees = vec![0u32; candidates];
        conflicts.as_flattened().iter().for_each(|&end| degrees[end as usize] += 1);
        let order = by_falling(&degrees);
        let [busy, joined] = [3, 0].map(|most| degrees.iter().filter(|&&it| it > most).count());
        let mut is_gone = vec![false; candidates];
        order[..=busy / 4].iter().for_each(|&place| is_gone[place as usize] = true);
        let beside = conflicts.iter().filter(|ends| ends.contains(&order[busy / 4]));
        beside.flatten().for_each(|&end| is_gone[end as usize] = true);
        let pass = |conflicts: &[_]| effort::LEAF_CANDIDATE as usize * joined + 4 * conflicts.len();
        branches *= (busy / 2).max(1) as f64;
        total += branches * pass(conflicts) as f64;
        conflicts.retain(|ends| ends.iter().all(|&end| !is_gone[end as usize]));
    }
    total
}

/// The ways to take `left` more of the first group from `open`, and then what the others need.
fn few_sets(
    conflicts: &[u64; 64],
    groups: &[u64],
    needed: &[u32],
    left: u32,
    mut open: u64,
) -> u64 {
    match (left, needed) {
        (1, [_]) => (open & groups[0]).count_ones().into(),
        (0, [_, next, ..]) => few_sets(conflicts, &groups[1..], &needed[1..], *next, open),
        (0, _) => 1,
        _ => {
            let mut sets = 0;
            while (open & groups[0]).count_ones() >= left {
                let taken = (open & groups[0]).trailing_zeros() as usize;
                open &= !(1 << taken);
                sets += few_sets(conflicts, groups, needed, left - 1, open & !conflicts[taken]);
            }
            sets
        }
    }
}
