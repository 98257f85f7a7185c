//! The walks from each node, laid out for decorating the leafless sets.

use crate::equations::decorations::Decorations;
use crate::equations::plain::Unknown;
use crate::equations::rooted::{EDGE, RootedTrees};
use crate::equations::walks::Walks;
use crate::motif::MAX_TINY;
use crate::numbers::Ring;

/// The walks from each node within one region, which is the whole network or its 2-core.
pub(crate) struct NodeWalks<R> {
    /// The walks by node and then by tree.
    walks: Vec<R>,
    tree_count: usize,
    pub degrees: Vec<u64>,
}

impl<R: Ring> NodeWalks<R> {
    /// Takes one vertex of each node. It keeps the trees that fit on a triangle in a graph of `k`
    /// vertices.
    pub fn new(vertices: impl Iterator<Item = u32> + Clone, walks: &Walks<R>, k: usize) -> Self {
        let trees = 0..RootedTrees::get().up_to(k - 3);
        let degree = |vertex| walks.from(vertex, EDGE).words().next().unwrap_or(0);
        Self {
            degrees: vertices.clone().map(degree).collect(),
            tree_count: trees.len(),
            walks: vertices
                .flat_map(|vertex| trees.clone().map(move |tree| walks.from(vertex, tree)))
                .collect(),
        }
    }

    /// The walks of each tree from a node.
    #[inline]
    pub fn at(&self, node: u32) -> &[R] {
        &self.walks[node as usize * self.tree_count..][..self.tree_count]
    }

    /// Fills `products` with `weight` times the walks of each decoration. `nodes` are the images of
    /// the decorated graph's vertices.
    #[inline]
    pub fn multiply_out(
        &self,
        decorations: &Decorations,
        nodes: &[u32; MAX_TINY],
        weight: R,
        products: &mut Vec<R>,
    ) {
        products.resize(decorations.all.len(), R::ZERO);
        products[0] = weight;
        for (number, addition) in (1..).zip(&decorations.additions) {
            let node = nodes[usize::from(addition.vertex) % MAX_TINY] as usize;
            let walks = self.walks[node * self.tree_count + usize::from(addition.tree)];
            products[number] = products[usize::from(addition.earlier)].times(walks);
        }
    }

    /// Computes those products, and adds each to the sum of its decoration's unknown.
    #[inline]
    pub fn add_decorated(
        &self,
        decorations: &Decorations,
        nodes: &[u32; MAX_TINY],
        weight: R,
        unknowns: &[Unknown],
        products: &mut Vec<R>,
        sums: &mut [R],
    ) {
        self.multiply_out(decorations, nodes, weight, products);
        for (&unknown, &product) in unknowns.iter().zip(&*products) {
            sums[usize::from(unknown)].add(product);
        }
    }
}
