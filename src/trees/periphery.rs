//! The shape of the tree below each vertex of a network, found in one pass from the leaves up.
//!
//! This replaces `paper::detach_tree` on the network. Most vertices have one of a few shapes, so a
//! multiplier is computed once for a shape and serves all of them.

use super::{Branch, Shape, Shapes};
use crate::graph::{Cores, Forest, Graph};
use crate::labels::{Label, NetworkLabels};

/// The trees of a network's 1-shell, up to isomorphism.
#[derive(Debug)]
pub(crate) struct Periphery {
    pub shapes: Shapes,
    /// The shape of the tree below each vertex.
    pub shape_at: Vec<Shape>,
    /// Each vertex's label as seen from its parent.
    label_at: Vec<Label>,
}

impl Periphery {
    pub fn new(
        graph: &Graph,
        cores: &Cores,
        forest: &Forest,
        labels: Option<&NetworkLabels>,
    ) -> Self {
        let label = |child: u32| {
            let (labels, parent) = labels.zip(forest.parent[child as usize])?;
            Some(Label {
                dyad: labels.dyad(graph, parent, child),
                vertex_type: labels.types[child as usize],
            })
        };
        let mut periphery = Self {
            shapes: Shapes::default(),
            shape_at: vec![Shape::LEAF; graph.len()],
            label_at: graph.vertices().map(|child| label(child).unwrap_or_default()).collect(),
        };
        let Self { shapes, shape_at, label_at } = &mut periphery;
        for &vertex in cores.order.iter().filter(|&&v| forest.child_count[v as usize] > 0) {
            let children = forest.children(graph, vertex).map(|child| child as usize);
            let branches =
                children.map(|child| Branch { shape: shape_at[child], label: label_at[child] });
            shape_at[vertex as usize] = shapes.with_children(branches);
        }
        periphery
    }

    /// A vertex with the tree below it, as seen from its parent.
    pub fn branch_at(&self, child: u32) -> Branch {
        Branch { shape: self.shape_at[child as usize], label: self.label_at[child as usize] }
    }
}
