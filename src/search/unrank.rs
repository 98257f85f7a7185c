//! Turns a rank within a block into that instance, without listing those before it.

use super::leaves::{LeafCandidate, LeafCounter};
use super::motif_branches::MotifBranches;
use crate::decomposed::DecomposedGraph;
use crate::job::effort;
use crate::numbers::Count;
use crate::trees::{Shape, SubtreeCounter, siblings_of, without_one};

/// Ranks choices from a list by their first item, the last item's choices lowest. Given the number
/// of choices `from(i)` that use only the items from `i` on, this finds the first item of the choice
/// `rank`, and leaves in `rank` its rank among the choices that start there.
fn first_item(items: usize, rank: &mut Count, mut from: impl FnMut(usize) -> Count) -> usize {
    let (mut low, mut high, mut after) = (0, items, Count::ZERO);
    while high - low > 1 {
        let middle = low.midpoint(high);
        let choices = from(middle);
        if *rank < choices { low = middle } else { (high, after) = (middle, choices) }
    }
    *rank -= &after;
    low
}

/// An instance, as the image of each vertex of the motif.
pub(super) struct Images {
    pub vertices: Vec<u32>,
    /// The motif's vertices that have theirs, or that lie in the core.
    pub taken: u32,
}

/// Adds the vertices below `top` of the copy `rank` of `shape`, which hangs `at` a vertex of the motif.
pub(super) fn subtree(
    decomposed: &DecomposedGraph,
    subtrees: &mut SubtreeCounter,
    branching: &MotifBranches,
    (top, at, shape): (u32, usize, Shape),
    mut rank: Count,
    images: &mut Images,
) {
    let periphery = decomposed.periphery();
    let hosts = &periphery.shapes;
    let offered =
        |children: &[u32]| siblings_of(children.iter().map(|&child| periphery.branch_at(child)));
    let mut wanted = subtrees.patterns.siblings(shape).to_vec();
    let mut children = decomposed.children(top);
    while !wanted.is_empty() {
        subtrees.effort += effort::SMALL_SETUP * children.len() as u64;
        let from =
            |first: usize| subtrees.assignments(hosts, &wanted, &offered(&children[first..]));
        let first = first_item(children.len(), &mut rank, from);
        let child = children[first];
        children.drain(..=first);
        let later = offered(&children);
        for (branch, _) in wanted.clone() {
            let rest = without_one(&wanted, branch);
            let here = subtrees.of_branch(hosts, branch, periphery.branch_at(child));
            let choices = subtrees.assignments(hosts, &rest, &later) * &here;
            if rank < choices {
                let next = branching.child(at, branch, images.taken);
                (images.vertices[next], images.taken) = (child, images.taken | 1 << next);
                subtree(
                    decomposed,
                    subtrees,
                    branching,
                    (child, next, branch.shape),
                    rank.take_digit(&here),
                    images,
                );
                wanted = rest;
                break;
            }
            rank -= &choices;
        }
    }
}

/// Adds the leaves of the choice `rank` among `candidates`, which are numbered as in the core.
/// `groups` has the motif's leaves of each.
pub(super) fn leaves(
    decomposed: &DecomposedGraph,
    counter: &mut LeafCounter,
    mut candidates: Vec<LeafCandidate>,
    mut groups: Vec<u32>,
    mut rank: Count,
    images: &mut Images,
) {
    let core = decomposed.ranked_core();
    let mut needed = Vec::from_iter(groups.iter().map(|leaves| leaves.count_ones()));
    for _ in 0..needed.iter().sum() {
        let from = |first: usize| counter.count(&core.graph, &candidates[first..], &needed);
        let first = first_item(candidates.len(), &mut rank, from);
        let LeafCandidate { vertex, group } = candidates[first];
        images.vertices[groups[group].trailing_zeros() as usize] = core.original[vertex as usize];
        groups[group] &= groups[group] - 1;
        needed[group] -= 1;
        candidates.drain(..=first);
        candidates.retain(|other| {
            needed[other.group] > 0 && !counter.conflict(&core.graph, vertex, other.vertex)
        });
    }
}
