//! Turns a rank within a block into that instance, without listing the instances before it. Each
//! vertex takes a binary search over counts.

use super::leaves::{LeafCandidate, LeafCounter};
use super::motif_branches::MotifBranches;
use crate::decomposed::DecomposedGraph;
use crate::job::effort;
use crate::numbers::Count;
use crate::trees::{Shape, SubtreeCounter, siblings_of, without_one};

/// Finds the first item of the choice with this `rank`, by binary search.
///
/// Choices from a list are ranked by their first item, and those that start later have lower ranks.
/// `from(i)` is the number of choices that use only the items from `i` on. On return, `rank` is the
/// rank among the choices that start at the item found.
fn first_item(items: usize, rank: &mut Count, mut from: impl FnMut(usize) -> Count) -> usize {
    let mut low = 0;
    let mut high = items;
    let mut after = Count::ZERO;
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
    /// The set of the motif's vertices that already have an image, or that lie in the core.
    pub taken: u32,
}

/// Sets the images of the tree that hangs at the motif's vertex `at`. They are the copy with this
/// `rank` of `shape` below the network's vertex `top`.
pub(super) fn subtree(
    decomposed: &DecomposedGraph,
    subtrees: &mut SubtreeCounter,
    branches: &MotifBranches,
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
                let next = branches.child(at, branch, images.taken);
                images.vertices[next] = child;
                images.taken |= 1 << next;
                subtree(
                    decomposed,
                    subtrees,
                    branches,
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

/// Sets the images of the counted leaves, which are the choice with this `rank` among `candidates`.
/// Those are numbered as in the ranked core. `groups` has the set of the motif's leaves in each
/// group.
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
