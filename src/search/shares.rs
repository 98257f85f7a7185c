//! Finds each candidate's share of the leaves that a placement counts, which roles need.
//!
//! The choices that contain a candidate are the choices of one leaf fewer among the candidates that
//! it does not conflict with. Candidates with the same conflicts have the same share, so a hub's
//! many neighbours without any conflict take a single count.

use rustc_hash::FxHashMap;

use super::block_search::Placement;
use super::leaves::{LeafCandidate, LeafCounter};
use super::order::LeafGroup;
use super::role_counts::RoleAccumulator;
use crate::graph::Graph;
use crate::job::effort;
use crate::labels::RankedGraph;
use crate::numbers::Count;

/// A low estimate of the effort of the shares among this many `candidates` and `conflicts`, where
/// there is no quick way. Each of the candidates `left` that has a conflict takes a pass over all
/// of them.
pub(super) fn estimate_shares(left: usize, candidates: usize, conflicts: usize) -> f64 {
    let pass = effort::LEAF_CANDIDATE as usize * candidates + 4 * conflicts;
    left.min(2 * conflicts) as f64 * pass as f64
}

/// The leaves of one label at a placed hub.
#[derive(Clone, Copy)]
struct Group {
    size: u32,
    /// One of those leaves in the motif.
    leaf: usize,
    /// The hub's number in the network, and its number in the motif.
    hub: (u32, usize),
}

/// The shares of one placement, while they are being counted. It has many leaves, and some of its
/// candidates conflict.
pub(super) struct Shares {
    candidates: Vec<LeafCandidate>,
    groups: Vec<Group>,
    conflicts: Graph,
    instances: Count,
    /// For each candidate that is done, the number of choices that contain it.
    choices: Vec<Count>,
    /// Those numbers by a candidate's group and conflicts.
    known: FxHashMap<(usize, Vec<u32>), Count>,
}

impl Shares {
    /// Credits each candidate at once, if there is a quick way. Otherwise it returns the state that
    /// [`Self::advance`] goes on from.
    pub fn start(
        placement: &Placement,
        leaves: &mut LeafCounter,
        accumulator: &mut RoleAccumulator,
    ) -> Option<Self> {
        let Placement { ranked, order, image, candidates, instances, .. } = placement;
        if order.groups.is_empty() || placement.tail.is_some() {
            return None;
        }
        let mut needed = [0; 32];
        let mut available = [0; 32];
        for (needed, group) in needed.iter_mut().zip(&order.groups) {
            *needed = group.size;
        }
        for candidate in *candidates {
            available[candidate.group] += 1;
        }
        let placed = |group: usize| {
            let LeafGroup { step, leaves, size, .. } = order.groups[group];
            let hub = (ranked.original[image[step] as usize], order.steps[step].vertex);
            Group { size, leaf: leaves.trailing_zeros() as usize, hub }
        };
        let needed = &needed[..order.groups.len()];
        leaves.find_conflicts(&ranked.graph, candidates, needed);
        let Some(shares) = leaves.shares(candidates, &available, needed) else {
            return Some(Self {
                candidates: candidates.to_vec(),
                groups: (0..order.groups.len()).map(placed).collect(),
                conflicts: Graph::of_edges(candidates.len(), leaves.conflicts()),
                instances: instances.clone(),
                choices: Vec::new(),
                known: FxHashMap::default(),
            });
        };
        let mut start = 0;
        for (group, &len) in available[..needed.len()].iter().enumerate() {
            let Group { size, leaf, hub } = placed(group);
            let places = start..start + len as usize;
            start = places.end;
            let alike = &candidates[places.clone()];
            let shares = &shares[places];
            let mut all = Count::ZERO;
            for &share in shares {
                all.add_times(&Count::ONE, share);
            }
            let each = instances * &u64::from(size).into() / &all;
            let shares = alike.iter().zip(shares).map(|(it, &share)| (it.vertex, share));
            accumulator.credit_all((ranked, leaf), shares, [hub], &each);
        }
        None
    }

    /// A low estimate of the effort that is left.
    pub fn effort_left(&self) -> f64 {
        let candidates = self.candidates.len();
        estimate_shares(candidates - self.choices.len(), candidates, self.conflicts.edge_count())
    }

    /// Counts until the effort of `leaves` passes `deadline`. Once all candidates are done, it
    /// credits them and returns `true`.
    pub fn advance(
        &mut self,
        ranked: &RankedGraph,
        leaves: &mut LeafCounter,
        deadline: u64,
        accumulator: &mut RoleAccumulator,
    ) -> bool {
        while self.choices.len() < self.candidates.len() {
            let Some(effort) = deadline.checked_sub(leaves.effort) else { return false };
            let keys = self.keys(self.choices.len() as u32, leaves.is_induced());
            let choices = match keys.iter().find_map(|key| self.known.get(key)) {
                Some(known) => Some(known.clone()),
                None if leaves.is_unfinished() => leaves.resume(effort),
                None => self.start_containing(self.choices.len(), &ranked.graph, leaves),
            };
            if let Some(choices) = choices {
                self.known.extend(keys.map(|key| (key, choices.clone())));
                self.choices.push(choices);
            }
        }
        let size = self.groups.iter().map(|group| u64::from(group.size)).sum::<u64>();
        let all = self.choices.iter().cloned().sum::<Count>() / &size.into();
        let each = &self.instances / &all;
        for (candidate, choices) in self.candidates.iter().zip(&self.choices) {
            let Group { leaf, hub, .. } = self.groups[candidate.group];
            accumulator.credit(
                (ranked.original[candidate.vertex as usize], leaf),
                [hub],
                &(&each * choices),
            );
        }
        true
    }

    /// Two keys under which a candidate's count is remembered: its group with its conflicts, once
    /// without the candidate and once with it. They find its twins that are apart from it and those
    /// that are joined to it.
    ///
    /// If copies need not be induced, a vertex conflicts only with itself in other groups, so the
    /// key has those groups.
    fn keys(&self, place: u32, induced: bool) -> [(usize, Vec<u32>); 2] {
        let name = |&other: &u32| {
            if induced { other } else { self.candidates[other as usize].group as u32 }
        };
        let others = self.conflicts.neighbours(place);
        let (before, after) = others.split_at(others.partition_point(|&other| other < place));
        [others, &[before, &[place], after].concat()].map(|conflicts| {
            (self.candidates[place as usize].group, conflicts.iter().map(name).collect())
        })
    }

    /// Begins to count the choices that contain the candidate at `place`.
    fn start_containing(
        &self,
        place: usize,
        graph: &Graph,
        leaves: &mut LeafCounter,
    ) -> Option<Count> {
        let mut needed = Vec::from_iter(self.groups.iter().map(|group| group.size));
        needed[self.candidates[place].group] -= 1;
        let barred = self.conflicts.neighbours(place as u32);
        let open = (0..).zip(&self.candidates).filter(|&(other, candidate)| {
            other != place as u32
                && needed[candidate.group] > 0
                && barred.binary_search(&other).is_err()
        });
        leaves.start(graph, &Vec::from_iter(open.map(|(_, &candidate)| candidate)), &needed)
    }
}
