//! Each candidate's share of the leaves that a placement counts.
//!
//! The choices that hold a candidate are those of one leaf fewer among the candidates that it does
//! not conflict with. Candidates with the same conflicts have the same share, so a hub's many plain
//! neighbours take one count.

use rustc_hash::FxHashMap;

use super::block_search::Placement;
use super::leaves::{LeafCandidate, LeafCounter};
use super::order::LeafGroup;
use super::role_counts::RoleAccumulator;
use crate::graph::Graph;
use crate::labels::RankedGraph;
use crate::numbers::Count;

/// The leaves of one kind at a placed hub.
#[derive(Clone, Copy)]
struct Group {
    size: u32,
    /// One of them in the motif.
    leaf: usize,
    /// In the network, and in the motif.
    hub: (u32, usize),
}

/// A placement of many counted leaves, some of whose candidates conflict.
pub(super) struct Shares {
    candidates: Vec<LeafCandidate>,
    groups: Vec<Group>,
    conflicts: Graph,
    instances: Count,
    /// The choices that hold each candidate so far.
    choices: Vec<Count>,
    /// The same by a candidate's group and conflicts.
    known: FxHashMap<(usize, Vec<u32>), Count>,
}

impl Shares {
    /// Credits each candidate, or else leaves that to [`Self::advance`].
    pub fn start(
        placement: &Placement,
        leaves: &mut LeafCounter,
        accumulator: &mut RoleAccumulator,
    ) -> Option<Self> {
        let Placement { ranked, order, image, candidates, instances, .. } = placement;
        if order.groups.is_empty() {
            return None;
        }
        let (mut needed, mut available) = ([0; 32], [0; 32]);
        needed.iter_mut().zip(&order.groups).for_each(|(needed, group)| *needed = group.size);
        candidates.iter().for_each(|candidate| available[candidate.group] += 1);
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
            let (Group { size, leaf, hub }, places) = (placed(group), start..start + len as usize);
            start = places.end;
            let (alike, shares) = (&candidates[places.clone()], &shares[places]);
            let mut all = Count::ZERO;
            shares.iter().for_each(|&share| all.add_times(&Count::ONE, share));
            let each = instances * &u64::from(size).into() / &all;
            let shares = alike.iter().zip(shares).map(|(it, &share)| (it.vertex, share));
            accumulator.credit_all((ranked, leaf), shares, [hub], &each);
        }
        None
    }

    /// Counts until the counter's effort passes `deadline`. At the end it credits, and says so.
    pub fn advance(
        &mut self,
        ranked: &RankedGraph,
        leaves: &mut LeafCounter,
        deadline: u64,
        accumulator: &mut RoleAccumulator,
    ) -> bool {
        while self.choices.len() < self.candidates.len() {
            let Some(effort) = deadline.checked_sub(leaves.effort) else { return false };
            let sorts = self.sorts(self.choices.len() as u32, leaves.is_induced());
            let choices = match sorts.iter().find_map(|sort| self.known.get(sort)) {
                Some(known) => Some(known.clone()),
                None if leaves.is_unfinished() => leaves.resume(effort),
                None => self.start_holding(self.choices.len(), &ranked.graph, leaves),
            };
            if let Some(choices) = choices {
                self.known.extend(sorts.map(|sort| (sort, choices.clone())));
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

    /// A candidate's group and conflicts, without itself and with it. Where copies need not be induced,
    /// it conflicts only with itself in other groups.
    fn sorts(&self, place: u32, induced: bool) -> [(usize, Vec<u32>); 2] {
        let name = |&other: &u32| {
            if induced { other } else { self.candidates[other as usize].group as u32 }
        };
        let others = self.conflicts.neighbours(place);
        let (before, after) = others.split_at(others.partition_point(|&other| other < place));
        [others, &[before, &[place], after].concat()].map(|conflicts| {
            (self.candidates[place as usize].group, conflicts.iter().map(name).collect())
        })
    }

    fn start_holding(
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
