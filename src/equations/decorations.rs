//! The *decorations* of a small graph: the ways to put a rooted tree at each of its vertices.

use super::rooted::{LONE_VERTEX, RootedTrees, Tree};
use crate::motif::{MAX_TINY, Permutation};
use crate::tables::Numbering;

/// A tree for each vertex.
pub(crate) type Decoration = [Tree; MAX_TINY];

/// A decoration, given as an earlier one with one more tree. The product of a decoration's walks
/// then takes one multiplication.
#[derive(Clone, Copy)]
pub(crate) struct Addition {
    pub earlier: u16,
    pub vertex: u8,
    pub tree: Tree,
}

/// All decorations of some number of vertices whose trees have at most a given number of edges
/// together. The first is the *bare* one, whose trees have no edge.
pub(crate) struct Decorations {
    pub all: Vec<Decoration>,
    /// One for each decoration after the first.
    pub additions: Vec<Addition>,
    numbers: Numbering,
}

impl Decorations {
    pub fn new(vertices: usize, edges: usize) -> Self {
        let trees = RootedTrees::get();
        let mut all = vec![[LONE_VERTEX; MAX_TINY]];
        let mut additions = Vec::new();
        for vertex in 0..vertices {
            for earlier in 0..all.len() {
                let used: usize = all[earlier].iter().map(|&tree| trees.edges(tree)).sum();
                for tree in 1..trees.up_to(edges - used) {
                    let mut decoration = all[earlier];
                    decoration[vertex] = tree;
                    all.push(decoration);
                    additions.push(Addition {
                        earlier: earlier as u16,
                        vertex: vertex as u8,
                        tree,
                    });
                }
            }
        }
        let mut numbers = Numbering::with_capacity(all.len());
        for &decoration in &all {
            numbers.number(0, u64::from_le_bytes(decoration));
        }
        Self { all, additions, numbers }
    }

    /// A decoration's place in `all`.
    #[inline]
    pub fn number(&self, decoration: Decoration) -> usize {
        self.numbers.get(0, u64::from_le_bytes(decoration)).expect("the trees fit") as usize
    }
}

/// The decoration with each tree moved to the image of its vertex.
#[inline]
pub(crate) fn moved(decoration: Decoration, permutation: Permutation) -> Decoration {
    let mut moved = [LONE_VERTEX; MAX_TINY];
    for vertex in 0..MAX_TINY {
        moved[permutation.of(vertex) % MAX_TINY] = decoration[vertex];
    }
    moved
}
