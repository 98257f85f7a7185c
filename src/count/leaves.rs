//! Counts the ways to choose leaves at hubs inside the core.
//!
//! The leaves of an induced copy are an independent set among the hubs' neighbours, so their number
//! is a coefficient of an independence polynomial. The small cases, which are most, skip it. In a
//! copy that need not be induced, two candidates conflict only if they are the same vertex.

use super::independent::IndependentSets;
use crate::graph::Graph;
use crate::job::effort;
use crate::numbers::Count;

/// A vertex that could be a leaf, and the group whose hub it is joined to.
#[derive(Debug, Clone, Copy)]
pub(super) struct Candidate {
    pub vertex: u32,
    pub group: usize,
}

const ABSENT: u32 = u32::MAX;

/// With no more choices than this, bit masks beat polynomials.
const FEW_CHOICES: u64 = 4000;

/// Scratch space that lasts from one count to the next.
pub(super) struct LeafCounter {
    induced: bool,
    /// Each network vertex's place among the candidates.
    place: Vec<u32>,
    available: Vec<u32>,
    edges: Vec<[u32; 2]>,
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
            unfinished: None,
            effort: 0,
        }
    }

    /// The independent sets with `needed[g]` candidates of each group `g`.
    pub fn count(&mut self, graph: &Graph, candidates: &[Candidate], needed: &[u32]) -> Count {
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
        let mut count = None;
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
        candidates: &[Candidate],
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
        self.conflicts(graph, candidates, needed);
        if self.edges.is_empty() || leaves == 2 {
            return Some(free - &(self.edges.len() as u64).into());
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

    /// The effort of a count: measured if it is short, and otherwise guessed. Each leaf past the
    /// second means a branching on the candidates with many conflicts.
    pub fn foretell(&mut self, graph: &Graph, candidates: &[Candidate], needed: &[u32]) -> f64 {
        let before = self.effort;
        let count =
            self.start(graph, candidates, needed).or_else(|| self.resume(effort::LEAVES_IN_A_DIVE));
        let measured = (self.effort - before) as f64;
        if count.is_some() {
            return measured;
        }
        self.unfinished = None;
        let mut degrees = vec![0; candidates.len()];
        self.edges.as_flattened().iter().for_each(|&end| degrees[end as usize] += 1);
        let busy = degrees.iter().filter(|&&degree| degree > 3).count() as u64;
        let depth = u64::from(needed.iter().sum::<u32>() - 2).min(busy / 2).min(4);
        let pass =
            (effort::LEAF_CANDIDATE as usize * candidates.len() + 4 * self.edges.len()) as f64;
        2.0 * measured + pass * Count::binomial(busy, depth).to_f64()
    }

    /// The pairs of candidates, by their places, that could each be chosen but not together.
    pub fn conflicts(
        &mut self,
        graph: &Graph,
        candidates: &[Candidate],
        needed: &[u32],
    ) -> &[[u32; 2]] {
        if self.induced {
            self.find_conflicts(graph, candidates, needed);
        } else {
            self.find_repeats(candidates);
        }
        &self.edges
    }

    /// The pairs of candidates that are one vertex, beside several hubs.
    fn find_repeats(&mut self, candidates: &[Candidate]) {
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

    /// The edges between candidates that could both be chosen.
    fn find_conflicts(&mut self, graph: &Graph, candidates: &[Candidate], needed: &[u32]) {
        self.edges.clear();
        for (place, candidate) in candidates.iter().enumerate() {
            self.place[candidate.vertex as usize] = place as u32;
        }
        for (place, candidate) in candidates.iter().enumerate() {
            // Hubs come first, so looking only at earlier neighbours keeps every list short.
            let neighbours = graph.neighbours(candidate.vertex).iter();
            for &earlier in neighbours.take_while(|&&neighbour| neighbour < candidate.vertex) {
                self.effort += 1;
                let other = self.place[earlier as usize];
                if other != ABSENT
                    && (needed[candidate.group] > 1
                        || candidates[other as usize].group != candidate.group)
                {
                    self.edges.push([place as u32, other]);
                }
            }
        }
        candidates.iter().for_each(|candidate| self.place[candidate.vertex as usize] = ABSENT);
    }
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
