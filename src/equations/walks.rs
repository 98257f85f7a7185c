//! Counts the *walks* of rooted trees, which are their homomorphisms into a graph. A walk may
//! branch, and may visit a vertex twice.
//!
//! The walks of a tree from a vertex are the product, over the root's children, of the child's
//! walks from all neighbours. So each distinct branch takes one pass over the edges.

use super::rooted::{LONE_VERTEX, RootedTrees, Tree};
use crate::graph::Graph;
use crate::numbers::Ring;

/// The walks of every tree that a census of size `k` needs, in memory linear in the vertices.
pub(crate) struct Walks<R> {
    k: usize,
    /// For each vertex and each small tree, the sum of the tree's walks from the vertex's
    /// neighbours.
    branches: Vec<R>,
    /// The number of those small trees.
    branch_trees: usize,
    vertices: usize,
}

impl<R: Ring> Walks<R> {
    pub fn new(graph: &Graph, k: usize) -> Self {
        let trees = RootedTrees::get();
        // These branches are enough for a tree of k vertices rooted at its centroid, and for any
        // tree on a triangle.
        let branch_trees =
            usize::from(trees.up_to((k / 2).saturating_sub(1).max(k.saturating_sub(4))));
        let mut walks = Self {
            k,
            branches: vec![R::ZERO; graph.len() * branch_trees],
            branch_trees,
            vertices: graph.len(),
        };
        let mut from = vec![R::ZERO; graph.len()];
        for tree in 0..branch_trees {
            for vertex in graph.vertices() {
                from[vertex as usize] = walks.from(vertex, tree as Tree);
            }
            for vertex in graph.vertices() {
                let sum = graph
                    .neighbours(vertex)
                    .iter()
                    .fold(R::ZERO, |sum, &to| sum.plus(from[to as usize]));
                walks.branches[vertex as usize * branch_trees + tree] = sum;
            }
        }
        walks
    }

    /// Sets the number of vertices, for a region whose graph has the other vertices as isolated
    /// ones.
    pub fn with_vertices(self, vertices: usize) -> Self {
        Self { vertices, ..self }
    }

    /// The walks of `tree` that start at `vertex`.
    pub fn from(&self, vertex: u32, mut tree: Tree) -> R {
        let trees = RootedTrees::get();
        let mut product = R::ONE;
        while tree != LONE_VERTEX {
            let (trunk, child) = trees.split(tree);
            product = product
                .times(self.branches[vertex as usize * self.branch_trees + usize::from(child)]);
            tree = trunk;
        }
        product
    }

    /// For each tree of up to `k` vertices, the sum of its walks from all vertices.
    pub fn totals(&self) -> Vec<R> {
        let trees = RootedTrees::get();
        let all = 0..trees.up_to(self.k - 1);
        // That sum is the same for every choice of the root, so the root moves to the centroid,
        // where all branches are small.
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
            .filter(|&tree| usize::from(trees.split(tree).1) < self.branch_trees);
        let needed = |&tree: &Tree| trees.edges(tree) + 1 < self.k || centred(tree) == tree;
        let steps: Vec<_> = direct.filter(needed).map(|tree| (tree, trees.split(tree))).collect();
        let mut totals = vec![R::ZERO; all.len()];
        totals[0] = (self.vertices as u64).into();
        let mut here = [R::ONE; 256];
        for branches in self.branches.chunks_exact(self.branch_trees) {
            for &(tree, (trunk, child)) in &steps {
                here[usize::from(tree)] =
                    here[usize::from(trunk)].times(branches[usize::from(child)]);
                totals[usize::from(tree)].add(here[usize::from(tree)]);
            }
        }
        all.map(|tree| totals[usize::from(centred(tree))]).collect()
    }
}
