//! The typed rooted trees that have walks in a network, each stored once.

use rustc_hash::FxHashMap;

use crate::motif::TINY;

/// A tree for each vertex of a class. The first trees are the lone vertices of each type, so a
/// bare graph's decoration is its list of types.
pub(in crate::census) type Decoration = [u32; TINY];

/// A child: the link to it, and its tree.
pub(super) type Branch = (u8, u32);

#[derive(Clone, Copy)]
pub(super) struct Tree {
    pub root_type: u8,
    /// The tree without its branch of highest number, and that branch. Branches count from 1.
    rest: u32,
    pub last: u32,
}

pub(super) struct Trees {
    pub list: Vec<Tree>,
    numbers: FxHashMap<(u32, u32), u32>,
    pub branches: Vec<Branch>,
    branch_numbers: FxHashMap<Branch, u32>,
}

impl Trees {
    pub fn new(types: usize) -> Self {
        let point = |number: usize| Tree { root_type: number as u8, rest: 0, last: 0 };
        let (numbers, branch_numbers) = Default::default();
        Self {
            list: (0..types).map(point).collect(),
            numbers,
            branches: vec![(0, 0)],
            branch_numbers,
        }
    }

    #[inline]
    pub fn intern_branch(&mut self, branch: Branch) -> u32 {
        *self.branch_numbers.entry(branch).or_insert_with(|| {
            self.branches.push(branch);
            self.branches.len() as u32 - 1
        })
    }

    /// `last` must be no lower than any branch of `rest`.
    #[inline]
    pub fn intern(&mut self, rest: u32, last: u32) -> u32 {
        *self.numbers.entry((rest, last)).or_insert_with(|| {
            self.list.push(Tree { rest, last, ..self.list[rest as usize] });
            self.list.len() as u32 - 1
        })
    }

    /// The number of a branch that has walks.
    #[inline]
    pub fn branch(&self, branch: Branch) -> u32 {
        self.branch_numbers[&branch]
    }

    /// A tree with one more branch, unless that has no walks.
    fn with(&self, tree: u32, branch: u32) -> Option<u32> {
        let Tree { rest, last, .. } = self.list[tree as usize];
        let key = if last <= branch { (tree, branch) } else { (self.with(rest, branch)?, last) };
        self.numbers.get(&key).copied()
    }

    /// Two trees of one root type made one at their roots, unless that has no walks.
    pub fn joined(&self, tree: u32, other: u32) -> Option<u32> {
        match (self.list[tree as usize].last, self.list[other as usize]) {
            (0, _) => Some(other),
            (_, Tree { last: 0, .. }) => Some(tree),
            (_, Tree { rest, last, .. }) => self.with(self.joined(tree, rest)?, last),
        }
    }

    /// For each tree: each of its distinct branches, with the tree that is left without it.
    pub fn cuts(&self) -> Vec<Vec<(u32, u32)>> {
        let mut cuts: Vec<Vec<(u32, u32)>> = Vec::with_capacity(self.list.len());
        for &Tree { rest, last, .. } in &self.list {
            let mut own = Vec::new();
            if last != 0 {
                let others = cuts[rest as usize].iter().filter(|&&(branch, _)| branch != last);
                own.extend(others.map(|&(branch, left)| (branch, self.numbers[&(left, last)])));
                own.push((last, rest));
            }
            cuts.push(own);
        }
        cuts
    }
}
