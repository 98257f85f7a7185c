//! The order and the conditions of a Grochow-Kellis search.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::splits::Split;
use crate::labels::{Label, LabelMatcher, RankedGraph, TwinIndex};
use crate::motif::{Motif, members};
use crate::numbers::Count;
use crate::trees::Shape;

/// Past this many terms in their joint polynomial, the smaller groups of leaves are searched for.
const MAX_LEAF_TERMS: usize = 1024;

/// What the image of one motif vertex must satisfy. Sets are of earlier steps.
#[derive(Debug, Clone)]
pub(crate) struct Step {
    /// The motif's vertex.
    pub vertex: usize,
    pub vertex_type: u8,
    /// It is joined to these; in an induced copy, to no other earlier step.
    pub adjacent: u32,
    /// For a typed motif, each of those with the dyad to it.
    pub dyads: Vec<(usize, u8)>,
    /// Symmetry breaking: it comes after these.
    pub after: u32,
    /// So many later steps draw on the same candidates and must come after it.
    pub followers: usize,
    /// The abort by degree: it comes before this vertex.
    pub before: u32,
    pub coreness: u32,
    pub hanging: Shape,
}

/// Sibling leaves in the core, which are counted and not placed.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LeafGroup {
    pub step: usize,
    pub label: Label,
    /// The motif's vertices.
    pub leaves: u32,
    pub size: u32,
}

#[derive(Debug, Clone)]
pub(crate) struct SearchOrder {
    pub steps: Vec<Step>,
    /// So many steps are placed. The images of any others weigh the same, and are taken at once.
    pub placed: usize,
    /// Whether a placement is given up once some later step has no candidate.
    pub looks_ahead: bool,
    pub groups: Vec<LeafGroup>,
    pub matcher: LabelMatcher,
    /// Every vertex that is searched has at least this coreness.
    pub given_coreness: u32,
    /// Whether some step minds types, twins or coreness.
    pub has_more_conditions: bool,
    /// Where only the first free twin is placed: the twins, and what each placement is multiplied by.
    pub twins: Option<(Arc<TwinIndex>, Count)>,
}

/// Over twins, each instance is met so many times. The symmetries of any split divide it.
pub(crate) fn twin_scale(size: usize) -> Count {
    (1..=size as u64).map(Count::from).product()
}

impl SearchOrder {
    /// The whole motif, with nothing but degrees and symmetry to cut the search short.
    pub fn plain(motif: &Motif, network: &RankedGraph, matcher: LabelMatcher) -> Self {
        let order = Self::new(motif, &Split::whole(motif), &[], &[0; 32], network, matcher);
        Self { looks_ahead: false, ..order }
    }

    /// The whole motif, with every abort.
    pub fn listing(motif: &Motif, network: &RankedGraph, matcher: LabelMatcher) -> Self {
        let order = Self::new(motif, &Split::whole(motif), &[], &motif.coreness, network, matcher);
        Self { given_coreness: 1, has_more_conditions: true, ..order }
    }

    /// Breaking symmetry would tell twins apart, so every embedding is counted instead.
    pub fn over_twins(mut self, twin_index: Arc<TwinIndex>, size: usize) -> Self {
        let symmetries: Count =
            self.steps.iter().map(|step| Count::from(step.followers as u64 + 1)).product();
        self.steps.iter_mut().for_each(|step| (step.after, step.followers) = (0, 0));
        Self {
            has_more_conditions: true,
            twins: Some((twin_index, twin_scale(size) / &symmetries)),
            ..self
        }
    }

    /// Whether no twin before this one is free.
    #[inline]
    pub fn is_first_free(&self, vertex: u32, image: &[u32]) -> bool {
        let previous = self.twins.as_ref().and_then(|(twins, _)| twins.previous[vertex as usize]);
        previous.is_none_or(|previous| image.contains(&previous))
    }

    /// The core part of a split.
    pub fn for_split(
        motif: &Motif,
        split: &Split,
        core: &RankedGraph,
        matcher: LabelMatcher,
    ) -> Self {
        Self::new(
            motif,
            split,
            &counted_leaves(motif, split, matcher.pinned_type),
            &motif.coreness,
            core,
            matcher,
        )
    }

    fn new(
        motif: &Motif,
        split: &Split,
        counted: &[HubLeaves],
        coreness: &[u32],
        ranked: &RankedGraph,
        matcher: LabelMatcher,
    ) -> Self {
        let part = motif.graph.within(split.kept);
        let skeleton =
            part.within(counted.iter().fold(split.kept, |rest, group| rest & !group.leaves));
        let sequence = skeleton.most_constrained_first(|vertex| {
            (
                matcher.pinned_type == Some(motif.vertex_type(vertex)),
                split.hanging[vertex] != Shape::LEAF,
                coreness[vertex],
                part.degree(vertex),
            )
        });
        let at = |hub: usize| counted.iter().filter(move |group| group.hub == hub);
        let carried = |hub: usize| at(hub).map(|group| (group.label, group.leaves.count_ones()));
        let colour = |vertex: usize| {
            let alike = (0..vertex).find(|&other| carried(other).eq(carried(vertex)));
            u64::from(split.hanging[vertex].0) << 8 | alike.unwrap_or(vertex) as u64
        };
        let orbits = motif.coloured(skeleton.vertices, colour).stabiliser_chain(&sequence);
        let steps = sequence.iter().enumerate().map(|(step, &vertex)| {
            let earlier = |holds: &dyn Fn(usize) -> bool| {
                (0..step).fold(0, |set, earlier| set | u32::from(holds(earlier)) << earlier)
            };
            let adjacent = earlier(&|earlier| part.adjacent(vertex, sequence[earlier]));
            let linked = members(adjacent).filter(|_| motif.labels.is_some());
            Step {
                vertex,
                vertex_type: motif.vertex_type(vertex),
                adjacent,
                dyads: linked
                    .map(|earlier| (earlier, motif.label(vertex, sequence[earlier]).dyad))
                    .collect(),
                after: earlier(&|earlier| orbits[earlier] >> vertex & 1 == 1),
                followers: orbits[step].count_ones() as usize - 1,
                before: ranked.end_of_degree(part.degree(vertex)),
                coreness: coreness[vertex],
                hanging: split.hanging[vertex],
            }
        });
        let groups = sequence.iter().enumerate().flat_map(|(step, &hub)| {
            at(hub).map(move |&HubLeaves { label, leaves, .. }| LeafGroup {
                step,
                label,
                leaves,
                size: leaves.count_ones(),
            })
        });
        let (steps, groups) = (Vec::from_iter(steps), Vec::from_iter(groups));
        let mut order = Self {
            placed: steps.len(),
            has_more_conditions: ranked.labels.is_some() || coreness.iter().any(|&it| it > 2),
            looks_ahead: true,
            steps,
            groups,
            matcher,
            given_coreness: 2,
            twins: None,
        };
        order.place_one_fewer();
        order
    }

    /// Leaves the last two steps to be counted, where they can be.
    pub fn counting_pairs(mut self, ranked: &RankedGraph) -> Self {
        if ranked.labels.is_none() {
            self.place_one_fewer();
        }
        self
    }

    pub fn ends_in_pairs(&self) -> bool {
        self.placed + 2 == self.steps.len()
    }

    fn place_one_fewer(&mut self) {
        let is_bare = self.steps[self.placed - 1].hanging == Shape::LEAF;
        self.placed -= usize::from(is_bare && self.placed > 1 && self.groups.is_empty());
    }
}

/// The leaves of one kind at one vertex of the motif.
struct HubLeaves {
    hub: usize,
    label: Label,
    leaves: u32,
}

/// The leaves that will be counted, by hub and kind. Groups are chosen by size alone, so that every
/// symmetry of the split keeps the choice.
fn counted_leaves(motif: &Motif, split: &Split, pinned_type: Option<u8>) -> Vec<HubLeaves> {
    let part = motif.graph.within(split.kept);
    let mut groups: BTreeMap<(usize, Label), u32> = BTreeMap::new();
    for vertex in
        members(split.kept).filter(|&vertex| pinned_type != Some(motif.vertex_type(vertex)))
    {
        if part.degree(vertex) == 1 && split.hanging[vertex] == Shape::LEAF {
            let hub = part.rows[vertex].trailing_zeros() as usize;
            *groups.entry((hub, motif.label(hub, vertex))).or_default() |= 1 << vertex;
        }
    }
    let sizes = groups.values().map(|leaves| leaves.count_ones() as usize);
    // One leaf alone is as quickly taken in a batch, and an edge needs one end placed.
    if part.len() <= 2 || sizes.clone().sum::<usize>() < 2 {
        return Vec::new();
    }
    let terms = |least| sizes.clone().filter(|&size| size >= least).map(|size| size + 1).product();
    let least = (1..).find(|&least| MAX_LEAF_TERMS >= terms(least)).unwrap_or(usize::MAX);
    let large = groups.into_iter().filter(|(_, leaves)| leaves.count_ones() as usize >= least);
    large.map(|((hub, label), leaves)| HubLeaves { hub, label, leaves }).collect()
}
