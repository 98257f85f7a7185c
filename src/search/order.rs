//! Plans the search for one split: the order in which its vertices are placed, and the conditions
//! on each (Grochow and Kellis, 2007).
//!
//! This replaces `paper::symmetry_breaking_conditions`, with a stabiliser chain in place of the
//! list of all symmetries. It also puts the most constrained vertex first, and sets aside the
//! leaves that can be counted.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::splits::Split;
use crate::labels::{Label, LabelMatcher, RankedGraph, TwinIndex};
use crate::motif::{Motif, members};
use crate::numbers::Count;
use crate::trees::Shape;

/// The most terms in the polynomial of the counted leaves. Past it, the smaller groups of leaves
/// are placed like other vertices.
const MAX_LEAF_TERMS: usize = 1024;

/// The conditions on the image of one vertex of the motif. Sets of earlier steps are bit masks.
#[derive(Debug, Clone)]
pub(crate) struct Step {
    /// The motif's vertex.
    pub vertex: usize,
    pub vertex_type: u8,
    /// The earlier steps whose images it must be joined to. In an induced copy, it is joined to no
    /// other image.
    pub adjacent: u32,
    /// In a typed motif, each of those steps with the dyad to it.
    pub dyads: Vec<(usize, u8)>,
    /// The earlier steps whose images must have lower numbers, which breaks the symmetries.
    pub after: u32,
    /// The number of later steps that have the same candidates and must have higher numbers. That
    /// many candidates must be left for them.
    pub followers: usize,
    /// Its number must be below this, which means that its degree is high enough.
    pub before: u32,
    /// The least coreness that it may have.
    pub coreness: u32,
    /// The shape that hangs from it into the 1-shell.
    pub hanging: Shape,
}

/// Leaves of one label at one vertex in the core, which are counted and not placed.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LeafGroup {
    /// The step of the vertex that they are joined to.
    pub step: usize,
    pub label: Label,
    /// The set of those leaves in the motif.
    pub leaves: u32,
    pub size: u32,
}

/// How the placements of one split are searched for.
#[derive(Debug, Clone)]
pub(crate) struct SearchOrder {
    pub steps: Vec<Step>,
    /// The number of steps that are placed one by one. Any later step has no tree, so its
    /// candidates are only counted. Those of the first such step are the *batch*.
    pub placed: usize,
    /// Whether a partial placement is given up as soon as some later step has no candidate.
    pub looks_ahead: bool,
    pub groups: Vec<LeafGroup>,
    pub matcher: LabelMatcher,
    /// Every vertex of the searched graph has at least this coreness, so a step that asks for no
    /// more needs no test.
    pub given_coreness: u32,
    /// Whether some step must test types, twins or coreness.
    pub has_more_conditions: bool,
    /// In the search over twins, this has the twins and the factor that each placement is
    /// multiplied by.
    pub twins: Option<(Arc<TwinIndex>, Count)>,
}

/// The search over twins counts each instance this many times. It is size!, which the symmetries of
/// every split divide.
pub(crate) fn twin_scale(size: usize) -> Count {
    (1..=size as u64).map(Count::from).product()
}

impl SearchOrder {
    /// The order of the plain method: the whole motif, pruned only by degrees and symmetry.
    pub fn plain(motif: &Motif, network: &RankedGraph, matcher: LabelMatcher) -> Self {
        let order = Self::new(motif, &Split::whole(motif), &[], &[0; 32], network, matcher);
        Self { looks_ahead: false, ..order }
    }

    /// The order of a listing: the whole motif, with all pruning.
    pub fn listing(motif: &Motif, network: &RankedGraph, matcher: LabelMatcher) -> Self {
        let order = Self::new(motif, &Split::whole(motif), &[], &motif.coreness, network, matcher);
        Self { given_coreness: 1, has_more_conditions: true, ..order }
    }

    /// Turns this into an order that places only the first free vertex of each class of twins.
    ///
    /// Breaking symmetry would tell twins apart, so its conditions are dropped. Every embedding is
    /// counted instead, with a factor that brings each instance to [`twin_scale`].
    pub fn over_twins(mut self, twin_index: Arc<TwinIndex>, size: usize) -> Self {
        let symmetries: Count =
            self.steps.iter().map(|step| Count::from(step.followers as u64 + 1)).product();
        for step in &mut self.steps {
            (step.after, step.followers) = (0, 0);
        }
        Self {
            has_more_conditions: true,
            twins: Some((twin_index, twin_scale(size) / &symmetries)),
            ..self
        }
    }

    /// Whether every twin before `vertex` is already in `image`.
    #[inline]
    pub fn is_first_free(&self, vertex: u32, image: &[u32]) -> bool {
        let previous = self.twins.as_ref().and_then(|(twins, _)| twins.previous[vertex as usize]);
        previous.is_none_or(|previous| image.contains(&previous))
    }

    /// The order for the part of a split that lies in the 2-core.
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
        // The skeleton is what is placed: the split's part without the counted leaves.
        let skeleton =
            part.within(counted.iter().fold(split.kept, |rest, group| rest & !group.leaves));
        // Between equally constrained vertices, the one with the fewest candidates should go first.
        let sequence = skeleton.most_constrained_first(|vertex| {
            (
                matcher.pinned_type == Some(motif.vertex_type(vertex)),
                split.hanging[vertex] != Shape::LEAF,
                coreness[vertex],
                part.degree(vertex),
            )
        });
        let leaves_at = |hub: usize| counted.iter().filter(move |group| group.hub == hub);
        let carried =
            |hub: usize| leaves_at(hub).map(|group| (group.label, group.leaves.count_ones()));
        // A symmetry must keep what hangs at each vertex, and the counted leaves there.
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
            let mut dyads = Vec::new();
            if motif.labels.is_some() {
                for earlier in members(adjacent) {
                    dyads.push((earlier, motif.label(vertex, sequence[earlier]).dyad));
                }
            }
            Step {
                vertex,
                vertex_type: motif.vertex_type(vertex),
                adjacent,
                dyads,
                after: earlier(&|earlier| orbits[earlier] >> vertex & 1 == 1),
                followers: orbits[step].count_ones() as usize - 1,
                before: ranked.end_of_degree(part.degree(vertex)),
                coreness: coreness[vertex],
                hanging: split.hanging[vertex],
            }
        });
        let groups = sequence.iter().enumerate().flat_map(|(step, &hub)| {
            leaves_at(hub).map(move |&HubLeaves { label, leaves, .. }| LeafGroup {
                step,
                label,
                leaves,
                size: leaves.count_ones(),
            })
        });
        let steps = Vec::from_iter(steps);
        let groups = Vec::from_iter(groups);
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

    /// Has the last two steps counted as pairs and not placed, if the network is plain and neither
    /// has a tree.
    pub fn counting_pairs(mut self, ranked: &RankedGraph) -> Self {
        if ranked.labels.is_none() {
            self.place_one_fewer();
        }
        self
    }

    pub fn ends_in_pairs(&self) -> bool {
        self.placed + 2 == self.steps.len()
    }

    /// Has the last placed step counted instead. That is not possible if it has a tree or is the
    /// first step, or if the order has groups of leaves.
    fn place_one_fewer(&mut self) {
        let has_tree = self.steps[self.placed - 1].hanging != Shape::LEAF;
        if !has_tree && self.placed > 1 && self.groups.is_empty() {
            self.placed -= 1;
        }
    }
}

/// The leaves of one label at one vertex of the motif.
struct HubLeaves {
    hub: usize,
    label: Label,
    leaves: u32,
}

/// The leaves that will be counted, by hub and label. Groups are chosen by their size alone, so
/// that every symmetry of the split keeps the choice.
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
    // A single leaf is just as quick to take as a batch, and of a lone edge one end must be placed.
    if part.len() <= 2 || sizes.clone().sum::<usize>() < 2 {
        return Vec::new();
    }
    let terms = |least| sizes.clone().filter(|&size| size >= least).map(|size| size + 1).product();
    let least = (1..).find(|&least| MAX_LEAF_TERMS >= terms(least)).unwrap_or(usize::MAX);
    let large = groups.into_iter().filter(|(_, leaves)| leaves.count_ones() as usize >= least);
    large.map(|((hub, label), leaves)| HubLeaves { hub, label, leaves }).collect()
}
