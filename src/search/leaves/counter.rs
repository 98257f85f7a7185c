//! Counts the ways to choose the leaves of a placement among their candidates.
//!
//! Two candidates *conflict* if they cannot both be chosen. In an induced copy that means that they
//! are joined, and otherwise that they are the same vertex. The choices are then the independent
//! sets of the graph of conflicts, with the right number of vertices from each group.
//!
//! Most cases are small, and have a quick way: a binomial if there is no conflict, inclusion and
//! exclusion for two or three leaves, or bit masks for few candidates. The rest need the
//! [independence polynomial](super::independent).

use super::LeafCandidate;
use super::independent::IndependentSets;
use super::triples::{Triples, are_few};
use crate::graph::Graph;
use crate::job::effort;
use crate::numbers::Count;
use crate::tables::by_falling;

const ABSENT: u32 = u32::MAX;

/// Up to this many choices, listing them with bit masks is quicker than a polynomial.
const FEW_CHOICES: u64 = 4000;

/// The counter keeps its scratch space from one count to the next.
pub(crate) struct LeafCounter {
    induced: bool,
    /// Each vertex's place among the candidates. It is [`ABSENT`] between two calls.
    place: Vec<u32>,
    /// The number of candidates in each group.
    available: Vec<u32>,
    /// The conflicts, as pairs of places among the candidates.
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

    /// Counts the choices of `needed[g]` candidates from each group `g`, without a pause.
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

    /// Goes on with the unfinished count for about `effort`, and returns it if it ends.
    pub fn resume(&mut self, effort: u64) -> Option<Count> {
        let sets = self.unfinished.as_mut()?;
        let mut count = sets.step();
        while count.is_none() && sets.effort <= effort {
            count = sets.step();
        }
        self.effort += std::mem::take(&mut sets.effort);
        if count.is_some() {
            self.unfinished = None;
        }
        count
    }

    /// Begins a count, and returns it if there is a quick way. Otherwise [`Self::resume`] must
    /// finish it. The candidates must be sorted by group, and within a group by vertex.
    pub fn start(
        &mut self,
        graph: &Graph,
        candidates: &[LeafCandidate],
        needed: &[u32],
    ) -> Option<Count> {
        self.effort += candidates.len() as u64;
        self.available.clear();
        self.available.resize(needed.len(), 0);
        for candidate in candidates {
            self.available[candidate.group] += 1;
        }
        let choices = self.available.iter().zip(needed);
        let free: Count = choices.map(|(&n, &k)| Count::binomial(n.into(), k.into())).product();
        let leaves: u32 = needed.iter().sum();
        if free.is_zero() || leaves < 2 {
            return Some(free);
        }
        let needs_all = !needed.contains(&0);
        if leaves == 2 && needs_all && self.induced {
            let joined = self.visit_edges(graph, candidates, needed, |_, _, _| {});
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
            let mut conflicts = [0; 64];
            let mut groups = [0; 32];
            for &[a, b] in &self.edges {
                conflicts[a as usize] |= 1 << b;
                conflicts[b as usize] |= 1 << a;
            }
            for (place, candidate) in (0..).zip(candidates) {
                groups[candidate.group] |= 1 << place;
            }
            let sets = count_by_listing(&conflicts, &groups, needed, needed[0], u64::MAX);
            self.effort += sets;
            return Some(sets.into());
        }
        let conflicts = Graph::of_edges(candidates.len(), &self.edges);
        let groups = candidates.iter().map(|candidate| candidate.group).collect();
        self.unfinished = Some(IndependentSets::new(conflicts, groups, needed));
        None
    }

    /// For each candidate, the number of choices that contain it, up to a factor that is the same
    /// within a group. [`Self::find_conflicts`] must have been called. Returns `None` if there is
    /// no quick way.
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
                for &place in self.edges.as_flattened() {
                    shares[place as usize] -= 1;
                }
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

    /// The effort of a count. It is measured if the count is short, and otherwise guessed.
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
        // Three leaves are left unfinished only if they have so many conflicts that they need
        // branching too.
        measured + guess_branching(candidates.len(), &mut self.edges, branchings.max(1))
    }

    /// The conflicts that were found last, as pairs of places among the candidates.
    pub fn conflicts(&self) -> &[[u32; 2]] {
        &self.edges
    }

    /// Finds the conflicts. It leaves out those within a group that needs only one leaf, since they
    /// rule out no choice.
    pub fn find_conflicts(&mut self, graph: &Graph, candidates: &[LeafCandidate], needed: &[u32]) {
        if self.induced {
            let mut edges = std::mem::take(&mut self.edges);
            let mut len = 0;
            // For each such group, this has the first place and the number of its candidates.
            let mut alone = [[0u32; 2]; 32];
            for (group, _) in needed.iter().enumerate().filter(|&(_, &leaves)| leaves <= 1) {
                let [start, end] = [group, group + 1]
                    .map(|it| candidates.partition_point(|other| other.group < it) as u32);
                alone[group] = [start, end - start];
            }
            self.visit_edges(graph, candidates, needed, |own, group, other| {
                if len == edges.len() {
                    edges.resize(2 * len + 64, [0; 2]);
                }
                // The pair is always written, and kept only if it is a conflict. That avoids a
                // branch that the processor could not predict.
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

    /// Finds the pairs of candidates that are the same vertex, which is joined to several hubs.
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
        for candidate in candidates {
            self.place[candidate.vertex as usize] = ABSENT;
        }
    }

    /// Counts the edges between candidates, and calls `visit` once for each with a place, its group
    /// and the other place. `visit` also gets edges to vertices that are no candidates, with
    /// [`ABSENT`] as the other place.
    ///
    /// If two groups need one leaf each, only the edges between the two groups are met.
    #[inline(never)]
    fn visit_edges(
        &mut self,
        graph: &Graph,
        candidates: &[LeafCandidate],
        needed: &[u32],
        mut visit: impl FnMut(u32, usize, u32),
    ) -> u64 {
        let mut from = 0..candidates.len();
        let mut to = 0..candidates.len();
        let mut end = 0;
        if needed == [1, 1] {
            let first = candidates.partition_point(|candidate| candidate.group == 0);
            from.end = first;
            to.start = first;
            if from.len() > to.len() {
                (from, to) = (to, from);
            }
            end = candidates[..to.end].last().map_or(0, |last| last.vertex + 1);
        }
        let place = &mut self.place[..];
        let mut spent = effort::LEAF_NEIGHBOURS * from.len() as u64;
        for (at, it) in (to.start as u32..).zip(&candidates[to.clone()]) {
            place[it.vertex as usize] = at;
        }
        let mut joined = 0;
        for (own, &LeafCandidate { vertex, group }) in (from.start as u32..).zip(&candidates[from])
        {
            // Hubs have the lowest numbers, so looking only at earlier neighbours keeps every list
            // short.
            let end = if end > 0 { end } else { vertex };
            for &other in graph.neighbours(vertex).iter().take_while(|&&other| other < end) {
                let other = place[other as usize];
                joined += u64::from(other != ABSENT);
                visit(own, group, other);
                spent += 1;
            }
        }
        for candidate in &candidates[to] {
            place[candidate.vertex as usize] = ABSENT;
        }
        self.effort += spent;
        joined
    }
}

/// Guesses the effort of branching `depth` times on the candidates with many conflicts. Each level
/// is assumed to be like one typical branch of it, whose candidates are removed from `conflicts` on
/// the way down.
fn guess_branching(candidates: usize, conflicts: &mut Vec<[u32; 2]>, depth: u32) -> f64 {
    let (mut total, mut branches) = (0.0, 1.0);
    for _ in 0..depth {
        let mut degrees = vec![0u32; candidates];
        for &end in conflicts.as_flattened() {
            degrees[end as usize] += 1;
        }
        let order = by_falling(&degrees);
        let [busy, joined] = [3, 0].map(|most| degrees.iter().filter(|&&it| it > most).count());
        let mut is_gone = vec![false; candidates];
        for &place in &order[..=busy / 4] {
            is_gone[place as usize] = true;
        }
        let beside = conflicts.iter().filter(|ends| ends.contains(&order[busy / 4]));
        beside.flatten().for_each(|&end| is_gone[end as usize] = true);
        let pass = |conflicts: &[_]| effort::LEAF_CANDIDATE as usize * joined + 4 * conflicts.len();
        branches *= (busy / 2).max(1) as f64;
        total += branches * pass(conflicts) as f64;
        conflicts.retain(|ends| ends.iter().all(|&end| !is_gone[end as usize]));
    }
    total
}

/// Counts choices by listing them. It takes `left` more of the first group from the set `open`, and
/// then what the other groups need.
fn count_by_listing(
    conflicts: &[u64; 64],
    groups: &[u64],
    needed: &[u32],
    left: u32,
    mut open: u64,
) -> u64 {
    match (left, needed) {
        (1, [_]) => (open & groups[0]).count_ones().into(),
        (0, [_, next, ..]) => count_by_listing(conflicts, &groups[1..], &needed[1..], *next, open),
        (0, _) => 1,
        _ => {
            let mut sets = 0;
            while (open & groups[0]).count_ones() >= left {
                let taken = (open & groups[0]).trailing_zeros() as usize;
                open &= !(1 << taken);
                sets +=
                    count_by_listing(conflicts, groups, needed, left - 1, open & !conflicts[taken]);
            }
            sets
        }
    }
}
