//! Maps the shapes that a search hangs into the 1-shell back to the motif's vertices, which roles
//! and drawn instances need.

use crate::motif::{Motif, members};
use crate::trees::{Branch, Shape, Shapes};

pub(super) struct MotifBranches {
    /// If the motif is a tree, this has its shape when rooted at each vertex, with that vertex's
    /// type.
    rooted: Vec<(Shape, u8)>,
    /// For each vertex, the trees that branch off there, each with its first vertex.
    branches: Vec<Vec<(Branch, usize)>>,
}

impl MotifBranches {
    pub fn new(motif: &Motif, patterns: &mut Shapes) -> Self {
        let all = motif.graph.vertices;
        let mut rooted = Vec::new();
        if motif.core() == 0 {
            for top in members(all) {
                rooted.push((motif.hanging_shape(patterns, top, 0), motif.vertex_type(top)));
            }
        }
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

    /// A vertex of this type at which the whole motif is rooted as this shape.
    pub fn top(&self, shape: Shape, vertex_type: u8) -> usize {
        self.rooted
            .iter()
            .position(|&it| it == (shape, vertex_type))
            .expect("the search uses only rootings of the motif")
    }

    /// The first vertex of such a branch at `at`, outside the set `taken`. Equal branches are
    /// symmetric, so any one will do.
    pub fn child(&self, at: usize, branch: Branch, taken: u32) -> usize {
        let free = self.branches[at]
            .iter()
            .find(|&&(known, child)| known == branch && taken >> child & 1 == 0);
        free.expect("what hangs at a vertex is made of its branches").1
    }
}
