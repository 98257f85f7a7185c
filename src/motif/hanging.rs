//! Finds a place in a motif where a given shape hangs, so that the page can show it.
//!
//! The shape's branches are assigned to the motif's by bipartite matching, level by level, which
//! takes polynomial time.

use serde::Serialize;

use super::{Motif, members};
use crate::labels::{Label, LabelTable, NULL_DYAD};
use crate::trees::{Branch, Shape, ShapeError, Shapes};

/// A place in a motif where a shape hangs.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Hanging {
    /// The vertex at the shape's root.
    pub at: usize,
    /// The vertices below it.
    pub vertices: Vec<usize>,
}

impl Motif {
    /// One place where `shape` can hang, so that the rest of the motif is connected. Time is
    /// polynomial in the motif's size.
    ///
    /// ```
    /// let motif: coremotif::Motif = "a->b,b->c,a->c,d->c".parse()?;
    /// let hanging = motif.hanging("(<-())")?.unwrap();
    /// assert_eq!((hanging.at, hanging.vertices), (2, vec![3]));
    /// assert_eq!(motif.hanging("(->())")?, None);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn hanging(&self, shape: &str) -> Result<Option<Hanging>, ShapeError> {
        let mut shapes = Shapes::default();
        let mut label_table = LabelTable::default();
        let shape = shapes.parse(shape, &mut label_table)?;
        let finder = HangingFinder { motif: self, shapes, label_table };
        Ok(members(self.graph.vertices).find_map(|at| {
            let others = self.graph.within(self.graph.vertices & !(1 << at));
            let trees =
                members(self.graph.rows[at]).filter(|&c| others.reached_from(c) & self.core() == 0);
            let taken = finder.assign(shape, at, trees.fold(0, |set, child| set | 1 << child))?;
            let below = members(taken).fold(0, |below, child| below | others.reached_from(child));
            Some(Hanging { at, vertices: members(below).collect() })
        }))
    }

    /// The shape of the tree that hangs from `vertex`, without the vertices in the set `barred`.
    pub(crate) fn hanging_shape(&self, shapes: &mut Shapes, vertex: usize, barred: u32) -> Shape {
        let children = members(self.graph.rows[vertex] & !barred).map(|child| Branch {
            shape: self.hanging_shape(shapes, child, barred | 1 << vertex),
            label: self.label(vertex, child),
        });
        let children: Vec<_> = children.collect();
        shapes.with_children(children)
    }
}

struct HangingFinder<'a> {
    motif: &'a Motif,
    shapes: Shapes,
    /// The table that numbers the shape's labels.
    label_table: LabelTable,
}

impl HangingFinder<'_> {
    /// Gives each of the shape's branches a different one of `children`, by augmenting paths.
    /// Returns the set of the children that are used, or `None` if some branch is left without one.
    fn assign(&self, shape: Shape, parent: usize, children: u32) -> Option<u32> {
        let branches: Vec<Branch> = self.shapes.children(shape).collect();
        let mut fitting = [0; 32];
        for child in members(children) {
            let fits = (0..branches.len()).filter(|&at| self.fits(branches[at], parent, child));
            fitting[child] = fits.fold(0, |set, at| set | 1 << at);
        }
        let mut holders = vec![None; branches.len()];
        for child in members(children) {
            augment(&fitting, child, &mut holders, &mut 0);
        }
        holders.into_iter().try_fold(0, |taken, holder| Some(taken | 1 << holder?))
    }

    /// Whether the whole tree at `child`, away from `parent`, is this branch.
    fn fits(&self, branch: Branch, parent: usize, child: usize) -> bool {
        let below = self.motif.graph.rows[child] & !(1 << parent);
        self.admits(branch.label, parent, child)
            && self.assign(branch.shape, child, below) == Some(below)
    }

    /// Whether the label of `child` agrees with the shape's `label`. What either leaves unsaid
    /// agrees with anything.
    fn admits(&self, label: Label, parent: usize, child: usize) -> bool {
        let Some(labels) = &self.motif.labels else { return true };
        if label.dyad == NULL_DYAD {
            return true;
        }
        let own = labels.matrix.label(parent, child);
        let name = &labels.label_table.vertex_type(own.vertex_type).name;
        (name.is_none() || *name == self.label_table.vertex_type(label.vertex_type).name)
            && labels.label_table.dyad(own.dyad).admits(self.label_table.dyad(label.dyad))
    }
}

/// Looks for an augmenting path from `child` (Kuhn's algorithm). `fitting` has the branches that
/// each child can stand for, and `holders` the child that each branch has now.
fn augment(
    fitting: &[u32; 32],
    child: usize,
    holders: &mut [Option<usize>],
    seen: &mut u32,
) -> bool {
    for branch in members(fitting[child]) {
        if *seen >> branch & 1 == 1 {
            continue;
        }
        *seen |= 1 << branch;
        if holders[branch].is_none_or(|other| augment(fitting, other, holders, seen)) {
            holders[branch] = Some(child);
            return true;
        }
    }
    false
}
