//! A quick lower bound on the number of motifs that occur, from a sample of connected sets.
//!
//! In a large sparse network nearly every set is a tree. So half of the sets start from a short
//! cycle,
//! where one is found. The search for those takes linear time, and the sample constant time.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashSet;

use crate::decomposed::DecomposedGraph;
use crate::equations::{CensusClasses, MotifClass};
use crate::graph::Graph;
use crate::motif::DyadMatrix;
use crate::numbers::random;

const SETS: usize = 5000;
const MAX_CYCLES: usize = 200;
/// The search for cycles follows this many paths of two edges for each edge.
const PATHS_PER_EDGE: usize = 10;
/// A set is given up after this many draws of a neighbour.
const MAX_DRAWS: usize = 100;

/// Counts the distinct motifs that some sampled set induces, and stops at `enough`.
pub(super) fn count_motifs(
    network: &DecomposedGraph,
    classes: &CensusClasses,
    enough: usize,
) -> usize {
    let (graph, mut random) = (&network.graph, random::stream(0, 0));
    let (cycles, ends) = (short_cycles(graph), graph.all_neighbours());
    let mut seen = FxHashSet::default();
    for sample in 0..SETS {
        if seen.len() >= enough || ends.is_empty() {
            break;
        }
        let mut set = if sample % 2 == 0 && !cycles.is_empty() {
            pick(&cycles, &mut random).clone()
        } else {
            vec![*pick(ends, &mut random)]
        };
        set.truncate(classes.k);
        for _ in 0..MAX_DRAWS {
            if set.len() == classes.k {
                seen.extend(class_of(network, classes, &set));
                break;
            }
            let next = *pick(graph.neighbours(*pick(&set, &mut random)), &mut random);
            if !set.contains(&next) {
                set.push(next);
            }
        }
    }
    seen.len()
}

fn pick<'a, T>(items: &'a [T], random: &mut ChaCha8Rng) -> &'a T {
    &items[random.random_range(0..items.len() as u32) as usize]
}

/// Finds cycles of three or four vertices, as two ways from a start to one vertex. Each start gives
/// at most one.
fn short_cycles(graph: &Graph) -> Vec<Vec<u32>> {
    let (mut cycles, mut paths) = (Vec::new(), 0);
    // For each vertex, the latest start that reached it, and the vertex before it on that way.
    let mut reached = vec![[u32::MAX; 2]; graph.len()];
    for start in graph.vertices() {
        if cycles.len() >= MAX_CYCLES || paths > PATHS_PER_EDGE * graph.edge_count() {
            break;
        }
        for &middle in graph.neighbours(start) {
            reached[middle as usize] = [start, start];
        }
        'paths: for &middle in graph.neighbours(start) {
            for &end in graph.neighbours(middle).iter().filter(|&&end| end != start) {
                paths += 1;
                let [earlier_start, before] = reached[end as usize];
                if earlier_start == start {
                    let mut cycle = vec![start, middle, end];
                    if before != start {
                        cycle.push(before);
                    }
                    cycles.push(cycle);
                    break 'paths;
                }
                reached[end as usize] = [start, middle];
            }
        }
    }
    cycles
}

fn class_of(network: &DecomposedGraph, classes: &CensusClasses, set: &[u32]) -> Option<MotifClass> {
    let mut matrix = DyadMatrix { len: set.len(), ..DyadMatrix::EMPTY };
    for (a, &from) in set.iter().enumerate() {
        matrix.types[a] = network.vertex_type(from);
        for (b, &to) in set[..a].iter().enumerate() {
            if network.graph.neighbours(from).binary_search(&to).is_ok() {
                let dyad = network.labels.as_ref().map(|it| it.dyad(&network.graph, from, to));
                classes.join(&mut matrix, [a, b], dyad);
            }
        }
    }
    classes.class_of(&matrix)
}
