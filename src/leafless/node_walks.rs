//! The walks that decorate the listed sets.

use crate::equations::decorations::Decorations;
use crate::equations::plain::Unknown;
use crate::equations::rooted::{EDGE, RootedTrees};
use crate::equations::walks::Walks;
use crate::motif::MAX_TINY;
use crate::numbers::Ring;

/// The walks from each node, in the whole network or in its 2-core alone.
pub(crate) struct NodeWalks<R> {
    /// By node, then by tree.
    walks: Vec<R>,
    tree_kinds: usize,
    pub degrees: Vec<u64>,
}

impl<R: Ring> NodeWalks<R> {
    /// Takes a vertex of each node, and holds the trees that fit on a triangle at size `k`.
    pub fn new(vertices: impl Iterator<Item = u32> + Clone, walks: &Walks<R>, k: usize) -> Self {
        let trees = 0..RootedTrees::get().up_to(k - 3);
        let degree = |vertex| walks.from(vertex, EDGE).words().next().unwrap_or(0);
        Self {
            degrees: vertices.clone().map(degree).collect(),
            tree_kinds: trees.len(),
            walks: vertices
                .flat_map(|vertex| trees.clone().map(move |tree| walks.from(vertex, tree)))
                .collect(),
        }
    }

    /// By tree.
    #[inline]
    pub fn at(&self, node: u32) -> &[R] {
        &self.walks[node as usize * self.tree_kinds..][..self.tree_kinds]
    }

    /// Fills `products` with the weight times the walks of each decoration, where `nodes` are the
    /// images of the decorated graph's vertices.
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
            let walks = self.walks[node * self.tree_kinds + usize::from(addition.tree)];
            products[number] = products[usize::from(addition.earlier)].times(walks);
        }
    }

    /// Adds each of those products to the sum of its decoration's unknown.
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
