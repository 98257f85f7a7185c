//! Homomorphisms of rooted trees into a graph: walks that may branch.

use super::rooted::{LONE_VERTEX, RootedTrees, Tree};
use crate::graph::Graph;
use crate::numbers::Ring;

/// The walks of every tree that a census of size `k` needs, in memory linear in the vertices.
pub(crate) struct Walks<R> {
    k: usize,
    /// By vertex, then by tree: the walks of the tree from any neighbour of the vertex.
    branches: Vec<R>,
    branch_kinds: usize,
    vertices: usize,
}

impl<R: Ring> Walks<R> {
    pub fn new(graph: &Graph, k: usize) -> Self {
        let trees = RootedTrees::get();
        // Enough for a tree of k vertices seen from its centroid, and for one on a triangle.
        let branch_kinds =
            usize::from(trees.up_to((k / 2).saturating_sub(1).max(k.saturating_sub(4))));
        let mut walks = Self {
            k,
            branches: vec![R::ZERO; graph.len() * branch_kinds],
            branch_kinds,
            vertices: graph.len(),
        };
        let mut from = vec![R::ZERO; graph.len()];
        for tree in 0..branch_kinds {
            graph
                .vertices()
                .for_each(|vertex| from[vertex as usize] = walks.from(vertex, tree as Tree));
            for vertex in graph.vertices() {
                let sum = graph
                    .neighbours(vertex)
                    .iter()
                    .fold(R::ZERO, |sum, &to| sum.plus(from[to as usize]));
                walks.branches[vertex as usize * branch_kinds + tree] = sum;
            }
        }
        walks
    }

    /// For a graph that keeps the numbers of a larger one: how many of its vertices are its own.
    pub fn with_vertices(self, vertices: usize) -> Self {
        Self { vertices, ..self }
    }

    /// The walks of `tree` that start at `vertex`.
    pub fn from(&self, vertex: u32, mut tree: Tree) -> R {
        let (trees, mut product) = (RootedTrees::get(), R::ONE);
        while tree != LONE_VERTEX {
            let (trunk, child) = trees.split(tree);
            product = product
                .times(self.branches[vertex as usize * self.branch_kinds + usize::from(child)]);
            tree = trunk;
        }
        product
    }

    /// For each tree of up to `k` vertices, its walks from all vertices together.
    pub fn totals(&self) -> Vec<R> {
        let trees = RootedTrees::get();
        let all = 0..trees.up_to(self.k - 1);
        // The total is the same from any root, so the root moves until its branches are small.
        let centred = |mut tree| loop {
            match trees.split(tree) {
                (trunk, child)
                    if 2 * (trees.edges(child) + 1) > trees.edges(tree) + 1
                        && tree != LONE_VERTEX =>
                {
                    tree = trees.hung(child, trunk);
                }
                _ => return tree,
            }
        };
        let direct = all
            .clone()
            .skip(1)
            .filter(|&tree| usize::from(trees.split(tree).1) < self.branch_kinds);
        let needed = |&tree: &Tree| trees.edges(tree) + 1 < self.k || centred(tree) == tree;
        let steps: Vec<_> = direct.filter(needed).map(|tree| (tree, trees.split(tree))).collect();
        let mut totals = vec![R::ZERO; all.len()];
        totals[0] = (self.vertices as u64).into();
        let mut here = [R::ONE; 256];
        for branches in self.branches.chunks_exact(self.branch_kinds) {
            for &(tree, (trunk, child)) in &steps {
                here[usize::from(tree)] =
                    here[usize::from(trunk)].times(branches[usize::from(child)]);
                totals[usize::from(tree)].add(here[usize::from(tree)]);
            }
        }
        all.map(|tree| totals[usize::from(centred(tree))]).collect()
    }
}
