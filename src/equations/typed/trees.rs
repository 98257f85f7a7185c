//! The typed rooted trees that have a walk in a network, each stored once under a number.

use std::ops::Range;

use crate::motif::MAX_TINY;
use crate::tables::Numbering;

/// A tree for each vertex of a class. The first trees are the lone vertices of each type, so the
/// bare decoration is the list of the vertices' types.
pub(crate) type TypedDecoration = [u32; MAX_TINY];

/// A child of a root: the dyad to it, and its tree.
pub(super) type TypedBranch = (u8, u32);

#[derive(Clone, Copy)]
pub(super) struct TypedTree {
    pub root_type: u8,
    /// The tree without its last branch.
    rest: u32,
    /// The branch with the highest number. Branches are numbered from 1, and a lone vertex has 0.
    pub last: u32,
}

pub(super) struct TypedTrees {
    pub list: Vec<TypedTree>,
    /// This numbers the trees that are not lone vertices.
    numbers: Numbering,
    /// The number of trees that are lone vertices, one for each type.
    pub lone_vertices: u32,
    pub branches: Vec<TypedBranch>,
    branch_numbers: Numbering,
}

/// The ways to cut one branch off each tree.
pub(super) struct Cuts {
    starts: Vec<u32>,
    /// Each cut is a distinct branch, and the tree that is left without it.
    pub all: Vec<(u32, u32)>,
}

impl Cuts {
    /// The places in `all` of a tree's cuts.
    #[inline]
    pub fn of(&self, tree: u32) -> Range<usize> {
        self.starts[tree as usize] as usize..self.starts[tree as usize + 1] as usize
    }
}

impl TypedTrees {
    pub fn new(types: usize) -> Self {
        let lone_vertex = |number: usize| TypedTree { root_type: number as u8, rest: 0, last: 0 };
        Self {
            list: (0..types).map(lone_vertex).collect(),
            numbers: Numbering::default(),
            lone_vertices: types as u32,
            // Branch 0 stands for no branch.
            branches: vec![(0, 0)],
            branch_numbers: Numbering::default(),
        }
    }

    #[inline(never)]
    pub fn intern_branch(&mut self, (dyad, tree): TypedBranch) -> u32 {
        let branch = 1 + self.branch_numbers.number(tree, dyad.into());
        if branch as usize == self.branches.len() {
            self.branches.push((dyad, tree));
        }
        branch
    }

    /// The number of the tree `rest` with one more branch, which must be no lower than any of its
    /// own.
    #[inline]
    pub fn intern(&mut self, rest: u32, last: u32) -> u32 {
        let tree = self.lone_vertices + self.numbers.number(rest, last.into());
        if tree as usize == self.list.len() {
            self.list.push(TypedTree { rest, last, ..self.list[rest as usize] });
        }
        tree
    }

    /// The number of a branch that is known to have a walk.
    #[inline]
    pub fn branch(&self, (dyad, tree): TypedBranch) -> u32 {
        1 + self.branch_numbers.get(tree, dyad.into()).expect("what occurs has walks")
    }

    /// A tree with one more branch, or `None` if that has no walk in the network.
    fn with(&self, tree: u32, branch: u32) -> Option<u32> {
        let TypedTree { rest, last, .. } = self.list[tree as usize];
        let (rest, last) =
            if last <= branch { (tree, branch) } else { (self.with(rest, branch)?, last) };
        Some(self.lone_vertices + self.numbers.get(rest, last.into())?)
    }

    /// Two trees of one root type with their roots merged, or `None` if that has no walk in the
    /// network.
    pub fn joined(&self, tree: u32, other: u32) -> Option<u32> {
        match (self.list[tree as usize].last, self.list[other as usize]) {
            (0, _) => Some(other),
            (_, TypedTree { last: 0, .. }) => Some(tree),
            (_, TypedTree { rest, last, .. }) => self.with(self.joined(tree, rest)?, last),
        }
    }

    #[inline(never)]
    pub fn cuts(&self) -> Cuts {
        let mut cuts = Cuts { starts: vec![0; self.lone_vertices as usize + 1], all: Vec::new() };
        for &TypedTree { rest, last, .. } in &self.list[self.lone_vertices as usize..] {
            for cut in cuts.of(rest) {
                let (branch, left) = cuts.all[cut];
                if branch != last {
                    cuts.all
                        .push((branch, self.with(left, last).expect("part of a tree has walks")));
                }
            }
            cuts.all.push((last, rest));
            cuts.starts.push(cuts.all.len() as u32);
        }
        cuts
    }
}
