//! The shapes of a network's trees.

use super::{Shape, Shapes};
use crate::graph::{Cores, Forest, Graph};

/// What hangs below each vertex of a network.
#[derive(Debug)]
pub(crate) struct Periphery {
    pub shapes: Shapes,
    pub shape_at: Vec<Shape>,
}

impl Periphery {
    pub fn new(graph: &Graph, cores: &Cores, forest: &Forest) -> Self {
        let mut shapes = Shapes::default();
        let mut shape_at = vec![Shape::LEAF; graph.len()];
        for &vertex in cores.order.iter().filter(|&&v| forest.child_count[v as usize] > 0) {
            let children = forest.children(graph, vertex).map(|child| shape_at[child as usize]);
            shape_at[vertex as usize] = shapes.with_children(children);
        }
        Self { shapes, shape_at }
    }
}
