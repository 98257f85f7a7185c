//! The typed rooted trees that have walks in a network, each stored once.

use std::ops::Range;

use crate::motif::MAX_TINY;
use crate::tables::Numbering;

/// A tree for each vertex of a class. The first trees are the lone vertices of each type, so a
/// bare graph's decoration is its list of types.
pub(crate) type TypedDecoration = [u32; MAX_TINY];

/// A child: the dyad to it, and its tree.
pub(super) type TypedBranch = (u8, u32);

#[derive(Clone, Copy)]
pub(super) struct TypedTree {
    pub root_type: u8,
    /// The tree without its branch of highest number, and that branch. Branches count from 1.
    rest: u32,
    pub last: u32,
}

pub(super) struct TypedTrees {
    pub list: Vec<TypedTree>,
    /// The trees after the lone vertices.
    numbers: Numbering,
    pub points: u32,
    pub branches: Vec<TypedBranch>,
    branch_numbers: Numbering,
}

/// For each tree: each of its distinct branches, with the tree that is left without it.
pub(super) struct Cuts {
    starts: Vec<u32>,
    pub all: Vec<(u32, u32)>,
}

impl Cuts {
    #[inline]
    pub fn of(&self, tree: u32) -> Range<usize> {
        self.starts[tree as usize] as usize..self.starts[tree as usize + 1] as usize
    }
}

impl TypedTrees {
    pub fn new(types: usize) -> Self {
        let point = |number: usize| TypedTree { root_type: number as u8, rest: 0, last: 0 };
        let (list, (numbers, branch_numbers)) =
            ((0..types).map(point).collect(), Default::default());
        Self { list, numbers, points: types as u32, branches: vec![(0, 0)], branch_numbers }
    }

    #[inline(never)]
    pub fn intern_branch(&mut self, (dyad, tree): TypedBranch) -> u32 {
        let branch = 1 + self.branch_numbers.number(tree, dyad.into());
        if branch as usize == self.branches.len() {
            self.branches.push((dyad, tree));
        }
        branch
    }

    /// `last` must be no lower than any branch of `rest`.
    #[inline]
    pub fn intern(&mut self, rest: u32, last: u32) -> u32 {
        let tree = self.points + self.numbers.number(rest, last.into());
        if tree as usize == self.list.len() {
            self.list.push(TypedTree { rest, last, ..self.list[rest as usize] });
        }
        tree
    }

    /// The number of a branch that has walks.
    #[inline]
    pub fn branch(&self, (dyad, tree): TypedBranch) -> u32 {
        1 + self.branch_numbers.get(tree, dyad.into()).expect("what occurs has walks")
    }

    /// A tree with one more branch, unless that has no walks.
    fn with(&self, tree: u32, branch: u32) -> Option<u32> {
        let TypedTree { rest, last, .. } = self.list[tree as usize];
        let (rest, last) =
            if last <= branch { (tree, branch) } else { (self.with(rest, branch)?, last) };
        Some(self.points + self.numbers.get(rest, last.into())?)
    }

    /// Two trees of one root type made one at their roots, unless that has no walks.
    pub fn joined(&self, tree: u32, other: u32) -> Option<u32> {
        match (self.list[tree as usize].last, self.list[other as usize]) {
            (0, _) => Some(other),
            (_, TypedTree { last: 0, .. }) => Some(tree),
            (_, TypedTree { rest, last, .. }) => self.with(self.joined(tree, rest)?, last),
        }
    }

    #[inline(never)]
    pub fn cuts(&self) -> Cuts {
        let mut cuts = Cuts { starts: vec![0; self.points as usize + 1], all: Vec::new() };
        for &TypedTree { rest, last, .. } in &self.list[self.points as usize..] {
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
