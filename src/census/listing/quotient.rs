//! The 2-core as the listing sees it: twins taken as one, in the order of their removal.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::anatomy::Anatomy;
use crate::graph::Graph;

/// A class's size shares a word with eight bits of marks.
const MAX_TWINS: u32 = (1 << 24) - 1;

/// Vertices that a symmetry of the network can swap freely.
#[derive(Clone, Copy)]
pub(super) struct Twins {
    /// One of them, by its number in the network.
    pub vertex: u32,
    pub size: u32,
    /// Whether they are joined to each other.
    pub joined: bool,
}

/// The classes of twins in the 2-core.
///
/// The class of highest degree is first; then come those that peel off once it is gone, and so on.
/// A leafless set is found from its first class, among the later ones only.
pub(super) struct Quotient {
    pub graph: Graph,
    pub twins: Vec<Twins>,
    /// The classes that can be first in a set, because they were not peeled off.
    pub firsts: Vec<u32>,
    /// How many of each class's neighbours come before it.
    pub earlier: Vec<u32>,
}

impl Quotient {
    pub fn new(anatomy: &Anatomy) -> Self {
        let classes = twin_classes(anatomy);
        let unordered =
            anatomy.graph.induced(&classes.iter().map(|class| class.vertex).collect::<Vec<_>>());
        let (order, firsts) = removal_order(&unordered, &classes);
        let graph = unordered.induced(&order);
        let earlier = graph
            .vertices()
            .map(|class| graph.neighbours(class).partition_point(|&to| to < class) as u32);
        let twins = order.iter().map(|&class| classes[class as usize]).collect();
        Self { earlier: earlier.collect(), graph, twins, firsts }
    }
}

fn twin_classes(anatomy: &Anatomy) -> Vec<Twins> {
    let graph = &anatomy.graph;
    let mut classes: Vec<Twins> = Vec::new();
    let mut by_hash: FxHashMap<u64, usize> = FxHashMap::default();
    let code = |vertex: u32| FxBuildHasher.hash_one(FxBuildHasher.hash_one(vertex + 1));
    let others = |vertex, twin| graph.neighbours(vertex).iter().filter(move |&&to| to != twin);
    for &vertex in anatomy.cores.shell_and_core().1 {
        let open =
            graph.neighbours(vertex).iter().fold(0u64, |sum, &to| sum.wrapping_add(code(to)));
        let hashes = [open, open.wrapping_add(code(vertex))];
        let mut known = hashes.iter().filter_map(|hash| by_hash.get(hash).copied());
        let found = known.find(|&class| {
            let twin = classes[class].vertex;
            classes[class].size < MAX_TWINS && others(vertex, twin).eq(others(twin, vertex))
        });
        if let Some(class) = found.map(|class| &mut classes[class]) {
            class.size += 1;
            class.joined = graph.neighbours(vertex).binary_search(&class.vertex).is_ok();
        } else {
            by_hash.extend(hashes.map(|hash| (hash, classes.len())));
            classes.push(Twins { vertex, size: 1, joined: false });
        }
    }
    classes
}

/// The classes in their new order, and the new numbers of those that were not peeled off.
fn removal_order(graph: &Graph, classes: &[Twins]) -> (Vec<u32>, Vec<u32>) {
    let size = |class: u32| classes[class as usize].size;
    let degree = |class: u32| {
        let within = if classes[class as usize].joined { size(class) - 1 } else { 0 };
        within + graph.neighbours(class).iter().map(|&to| size(to)).sum::<u32>()
    };
    let mut degree: Vec<u32> = graph.vertices().map(degree).collect();
    let mut by_degree: Vec<u32> = graph.vertices().collect();
    by_degree.sort_by_key(|&class| std::cmp::Reverse(graph.degree(class)));
    let mut gone = vec![false; graph.len()];
    let (mut order, mut firsts) = (Vec::with_capacity(graph.len()), Vec::new());
    for first in by_degree {
        if std::mem::replace(&mut gone[first as usize], true) {
            continue;
        }
        let mut next = order.len();
        firsts.push(next as u32);
        order.push(first);
        while let Some(&class) = order.get(next) {
            next += 1;
            for &to in graph.neighbours(class) {
                degree[to as usize] -= size(class);
                if degree[to as usize] < 2 && !std::mem::replace(&mut gone[to as usize], true) {
                    order.push(to);
                }
            }
        }
    }
    (order, firsts)
}
