//! The 200 rooted trees of up to 8 vertices, numbered by size.

use std::sync::OnceLock;

use crate::motif::TINY;
use crate::trees::{Shape, Shapes};

pub(super) type Tree = u8;

/// The tree with no edge.
pub(super) const POINT: Tree = 0;
/// The tree with one edge.
pub(super) const EDGE: Tree = 1;

pub(super) struct RootedTrees {
    shapes: Shapes,
    /// Each tree but the point, as a smaller tree and the largest child of its root.
    splits: Vec<(Tree, Tree)>,
    /// The inverse: by tree, then by a further child, where the result has at most 8 vertices.
    with_child: Vec<Vec<Tree>>,
}

impl RootedTrees {
    pub fn get() -> &'static Self {
        static TREES: OnceLock<RootedTrees> = OnceLock::new();
        TREES.get_or_init(Self::build)
    }

    fn build() -> Self {
        let (shapes, splits) = (Shapes::default(), vec![(POINT, POINT)]);
        let mut trees = Self { shapes, splits, with_child: vec![Vec::new()] };
        for edges in 1..TINY {
            let smaller = trees.splits.len() as Tree;
            for child in 0..smaller {
                for trunk in 0..smaller {
                    if trees.edges(trunk) + trees.edges(child) + 1 == edges {
                        trees.add(trunk, child);
                    }
                }
            }
        }
        trees
    }

    fn add(&mut self, trunk: Tree, child: Tree) {
        let children: Vec<_> =
            self.shapes.children(Shape(trunk.into())).chain([Shape(child.into()).into()]).collect();
        let tree = self.shapes.with_children(children).0 as usize;
        self.splits.resize(self.shapes.len(), (POINT, POINT));
        self.with_child.resize(self.shapes.len(), Vec::new());
        // Children come in rising order, so the last one written is the largest.
        self.splits[tree] = (trunk, child);
        self.with_child[usize::from(trunk)].push(tree as Tree);
    }

    pub fn edges(&self, tree: Tree) -> usize {
        self.shapes.size(Shape(tree.into())) as usize - 1
    }

    /// The number of trees with at most this many edges, which are the first so many.
    pub fn up_to(&self, edges: usize) -> Tree {
        (0..self.splits.len() as Tree).take_while(|&tree| self.edges(tree) <= edges).count() as Tree
    }

    /// The tree without its root's largest child, and that child.
    pub fn split(&self, tree: Tree) -> (Tree, Tree) {
        self.splits[usize::from(tree)]
    }

    /// `trunk` with `child` hung under its root.
    pub fn hung(&self, trunk: Tree, child: Tree) -> Tree {
        self.with_child[usize::from(trunk)][usize::from(child)]
    }

    /// The two trees with their roots made one.
    pub fn joined(&self, first: Tree, second: Tree) -> Tree {
        let children = self.shapes.children(Shape(second.into()));
        children.fold(first, |tree, child| self.hung(tree, child.shape.0 as Tree))
    }
}
