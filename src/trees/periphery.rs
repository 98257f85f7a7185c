//! The shapes of a network's trees.

use super::{Branch, Shape, Shapes};
use crate::graph::{Cores, Forest, Graph};
use crate::labels::{Label, NetworkLabels};

/// What hangs below each vertex of a network.
#[derive(Debug)]
pub(crate) struct Periphery {
    pub shapes: Shapes,
    pub shape_at: Vec<Shape>,
    /// Each child as seen from its parent.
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

    pub fn branch_at(&self, child: u32) -> Branch {
        Branch { shape: self.shape_at[child as usize], label: self.label_at[child as usize] }
    }
}
