//! The order and the conditions of a Grochow-Kellis search.

use super::splits::Split;
use crate::graph::Ranked;
use crate::motif::{Coloured, Motif, SmallGraph, members};
use crate::trees::Shape;

/// Past this many terms in their joint polynomial, the smaller groups of leaves are searched for.
const MAX_LEAF_TERMS: usize = 1024;

/// What the image of one motif vertex must satisfy. Sets are of earlier steps.
#[derive(Debug, Clone)]
pub(super) struct Step {
    /// It is joined to these, and to no other earlier step.
    pub adjacent: u32,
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
pub(super) struct LeafGroup {
    pub step: usize,
    pub size: u32,
}

#[derive(Debug, Clone)]
pub(super) struct Plan {
    pub steps: Vec<Step>,
    pub groups: Vec<LeafGroup>,
    /// The degree of the first step's vertex in the part searched for.
    pub first_degree: u32,
}

impl Plan {
    /// The whole motif, with nothing but degrees and symmetry to cut the search short.
    pub fn plain(motif: &Motif, network: &Ranked) -> Self {
        Self::new(motif, &Split::whole(motif), [0; 32], &[0; 32], network)
    }

    /// The core part of a split.
    pub fn for_split(motif: &Motif, split: &Split, core: &Ranked) -> Self {
        Self::new(motif, split, counted_leaves(motif, split), &motif.coreness, core)
    }

    fn new(
        motif: &Motif,
        split: &Split,
        leaves: [u32; 32],
        coreness: &[u32],
        ranked: &Ranked,
    ) -> Self {
        let part = motif.graph.within(split.kept);
        let skeleton = part.within(leaves.iter().fold(split.kept, |rest, group| rest & !group));
        let order = most_constrained_first(&skeleton, |vertex| {
            (split.hanging[vertex] != Shape::LEAF, coreness[vertex], part.degree(vertex))
        });
        let label =
            |v: usize| u64::from(split.hanging[v].0) << 8 | u64::from(leaves[v].count_ones());
        let orbits = stabiliser_chain(skeleton, label, &order);
        let steps = order.iter().enumerate().map(|(step, &vertex)| {
            let earlier = |holds: &dyn Fn(usize) -> bool| {
                (0..step).fold(0, |set, earlier| set | u32::from(holds(earlier)) << earlier)
            };
            Step {
                adjacent: earlier(&|earlier| part.adjacent(vertex, order[earlier])),
                after: earlier(&|earlier| orbits[earlier] >> vertex & 1 == 1),
                followers: orbits[step].count_ones() as usize - 1,
                before: ranked.end_of_degree(part.degree(vertex)),
                coreness: coreness[vertex],
                hanging: split.hanging[vertex],
            }
        });
        let sizes = order.iter().map(|&vertex| leaves[vertex].count_ones());
        let groups = sizes.enumerate().map(|(step, size)| LeafGroup { step, size });
        Self {
            first_degree: part.degree(order[0]),
            steps: steps.collect(),
            groups: groups.filter(|group| group.size > 0).collect(),
        }
    }

    /// Whether the last step's images can be taken all at once, since they weigh the same.
    pub fn ends_in_batch(&self) -> bool {
        let plain_end = self.steps.last().is_some_and(|step| step.hanging == Shape::LEAF);
        plain_end && self.steps.len() > 1 && self.groups.is_empty()
    }
}

/// For each vertex, its leaves that will be counted. Groups are chosen by size alone, so that every
/// symmetry of the split keeps the choice.
fn counted_leaves(motif: &Motif, split: &Split) -> [u32; 32] {
    let part = motif.graph.within(split.kept);
    let mut leaves = [0u32; 32];
    for vertex in members(split.kept) {
        if part.degree(vertex) == 1 && split.hanging[vertex] == Shape::LEAF {
            leaves[part.rows[vertex].trailing_zeros() as usize] |= 1 << vertex;
        }
    }
    // One leaf alone is as quickly taken in a batch, and an edge needs one end placed.
    if part.len() <= 2 || leaves.iter().map(|group| group.count_ones()).sum::<u32>() < 2 {
        return [0; 32];
    }
    let sizes = leaves.map(|group| group.count_ones() as usize);
    let terms = |least| sizes.iter().filter(|&&size| size >= least).map(|size| size + 1).product();
    let least = (1..).find(|&least| MAX_LEAF_TERMS >= terms(least)).unwrap_or(usize::MAX);
    leaves.map(|group| if group.count_ones() as usize >= least { group } else { 0 })
}

/// Each next vertex has the most neighbours among those before it; `rarity` breaks ties.
fn most_constrained_first<R: Ord>(graph: &SmallGraph, rarity: impl Fn(usize) -> R) -> Vec<usize> {
    let mut placed = 0;
    let next = || {
        let constraint =
            |&vertex: &usize| ((graph.rows[vertex] & placed).count_ones(), rarity(vertex));
        let vertex = members(graph.vertices & !placed).max_by_key(constraint)?;
        placed |= 1 << vertex;
        Some(vertex)
    };
    std::iter::from_fn(next).collect()
}

/// Each vertex's orbit under the symmetries that fix the vertices before it.
fn stabiliser_chain(graph: SmallGraph, label: impl Fn(usize) -> u64, order: &[usize]) -> Vec<u32> {
    let mut coloured = Coloured::new(graph, label);
    let orbit = |&vertex: &usize| {
        let orbit = coloured.orbit(vertex);
        if orbit != 1 << vertex {
            coloured = coloured.fixing(vertex);
        }
        orbit
    };
    order.iter().map(orbit).collect()
}
