//! The 200 rooted trees of up to 8 vertices, numbered by size, with the two ways to combine them
//! that the equations need. The table is built once.

use std::sync::OnceLock;

use crate::motif::MAX_TINY;

/// The number of a rooted tree.
pub(crate) type Tree = u8;

/// The tree with no edge.
pub(crate) const LONE_VERTEX: Tree = 0;
/// The tree with one edge.
pub(crate) const EDGE: Tree = 1;

const TREES: usize = 200;

pub(crate) struct RootedTrees {
    edges: [u8; TREES],
    /// For each number of edges, how many trees have at most that many.
    up_to: [Tree; MAX_TINY],
    /// Each tree with an edge, as the tree without its root's largest child, and that child.
    splits: [(Tree, Tree); TREES],
    /// The inverse of `splits`. It is indexed by a tree and by a child that is at least as large as
    /// its others.
    with_largest: Vec<[Tree; TREES]>,
}

impl RootedTrees {
    #[inline]
    pub fn get() -> &'static Self {
        static TREES: OnceLock<RootedTrees> = OnceLock::new();
        TREES.get_or_init(Self::build)
    }

    #[inline(never)]
    fn build() -> Self {
        let edges = [0; TREES];
        let up_to = [1; MAX_TINY];
        let splits = [(LONE_VERTEX, LONE_VERTEX); TREES];
        let mut trees =
            Self { edges, up_to, splits, with_largest: vec![[LONE_VERTEX; TREES]; TREES] };
        for edges in 1..MAX_TINY {
            let mut next = trees.up_to[edges - 1];
            // Each tree is made exactly once, from its largest child and the trunk that is left
            // without it.
            for child in 0..trees.up_to[edges - 1] {
                let left = edges - 1 - trees.edges(child);
                for trunk in
                    left.checked_sub(1).map_or(0, |fewer| trees.up_to[fewer])..trees.up_to[left]
                {
                    if trees.split(trunk).1 <= child {
                        trees.edges[usize::from(next)] = edges as u8;
                        trees.splits[usize::from(next)] = (trunk, child);
                        trees.with_largest[usize::from(trunk)][usize::from(child)] = next;
                        next += 1;
                    }
                }
            }
            trees.up_to[edges] = next;
        }
        trees
    }

    pub fn edges(&self, tree: Tree) -> usize {
        self.edges[usize::from(tree)].into()
    }

    /// The number of trees with at most this many edges. They have the lowest numbers.
    pub fn up_to(&self, edges: usize) -> Tree {
        self.up_to[edges]
    }

    /// The tree without its root's largest child, and that child.
    pub fn split(&self, tree: Tree) -> (Tree, Tree) {
        self.splits[usize::from(tree)]
    }

    /// `trunk` with `child` hung under its root.
    pub fn hung(&self, trunk: Tree, child: Tree) -> Tree {
        let (rest, largest) = self.split(trunk);
        let (trunk, child) =
            if largest <= child { (trunk, child) } else { (self.hung(rest, child), largest) };
        self.with_largest[usize::from(trunk)][usize::from(child)]
    }

    /// The two trees with their roots merged into one.
    pub fn joined(&self, first: Tree, second: Tree) -> Tree {
        let (rest, largest) = self.split(second);
        if second == LONE_VERTEX { first } else { self.hung(self.joined(first, rest), largest) }
    }
}
