//! The shapes of a network's trees.

use super::{Branch, Shape, Shapes};
use crate::graph::{Cores, Forest, Graph};
use crate::kinds::{Kind, Kinds};

/// What hangs below each vertex of a network.
#[derive(Debug)]
pub(crate) struct Periphery {
    pub shapes: Shapes,
    pub shape_at: Vec<Shape>,
    /// Each child as seen from its parent.
    kind_at: Vec<Kind>,
}

impl Periphery {
    pub fn new(graph: &Graph, cores: &Cores, forest: &Forest, kinds: Option<&Kinds>) -> Self {
        let kind = |child: u32| {
            let (kinds, parent) = kinds.zip(forest.parent[child as usize])?;
            Some(Kind {
                link: kinds.link(graph, parent, child),
                vertex: kinds.types[child as usize],
            })
        };
        let mut periphery = Self {
            shapes: Shapes::default(),
            shape_at: vec![Shape::LEAF; graph.len()],
            kind_at: graph.vertices().map(|child| kind(child).unwrap_or_default()).collect(),
        };
        let Self { shapes, shape_at, kind_at } = &mut periphery;
        for &vertex in cores.order.iter().filter(|&&v| forest.child_count[v as usize] > 0) {
            let children = forest.children(graph, vertex).map(|child| child as usize);
            let branches =
                children.map(|child| Branch { shape: shape_at[child], kind: kind_at[child] });
            shape_at[vertex as usize] = shapes.with_children(branches);
        }
        periphery
    }

    pub fn branch_at(&self, child: u32) -> Branch {
        Branch { shape: self.shape_at[child as usize], kind: self.kind_at[child as usize] }
    }
}
