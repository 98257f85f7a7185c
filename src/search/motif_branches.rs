//! Which of a motif's vertices the shapes of a sweep stand for.

use crate::motif::{Motif, members};
use crate::trees::{Branch, Shape, Shapes};

pub(super) struct MotifBranches {
    /// For each vertex: the whole motif rooted there, with the vertex's type, if it is a tree.
    rooted: Vec<(Shape, u8)>,
    /// For each vertex, the trees that branch off there, with their first vertex.
    branches: Vec<Vec<(Branch, usize)>>,
}

impl MotifBranches {
    pub fn new(motif: &Motif, patterns: &mut Shapes) -> Self {
        let all = motif.graph.vertices;
        let tops = members(all).filter(|_| motif.core() == 0);
        let rooted = tops
            .map(|top| (motif.hanging_shape(patterns, top, 0), motif.vertex_type(top)))
            .collect();
        let branches = members(all).map(|at| {
            let others = motif.graph.within(all & !(1 << at));
            let trees = members(motif.graph.rows[at])
                .filter(|&child| others.reached_from(child) & motif.core() == 0);
            let branch = |child| {
                let shape = motif.hanging_shape(patterns, child, 1 << at);
                (Branch { shape, label: motif.label(at, child) }, child)
            };
            trees.map(branch).collect()
        });
        Self { rooted, branches: branches.collect() }
    }

    /// A vertex of this type from which the whole motif has this shape.
    pub fn top(&self, shape: Shape, vertex_type: u8) -> usize {
        self.rooted
            .iter()
            .position(|&it| it == (shape, vertex_type))
            .expect("the sweep roots the motif")
    }

    /// The first vertex of such a branch, but for those `taken`. Equal branches are symmetric.
    pub fn child(&self, at: usize, branch: Branch, taken: u32) -> usize {
        let free = self.branches[at]
            .iter()
            .find(|&&(known, child)| known == branch && taken >> child & 1 == 0);
        free.expect("what hangs at a vertex is made of its branches").1
    }
}
