//! The trees of the 1-shell, found in linear time from the order of peeling.

use super::{Cores, Graph};

/// The 1-shell as rooted trees. A tree hangs from its *root* in the 2-core. A component that is a
/// whole tree hangs from its *top*, the vertex peeled last, which is a centre of it.
#[derive(Debug)]
pub(crate) struct Forest {
    pub parent: Vec<Option<u32>>,
    /// The root or top above each vertex. A vertex with no parent has itself.
    pub root: Vec<u32>,
    /// The number of each vertex's children.
    pub child_count: Vec<u32>,
    /// The number of each vertex's descendants.
    pub below: Vec<u32>,
    /// The length of the longest path down from each vertex, in edges.
    pub height: Vec<u32>,
}

impl Forest {
    pub fn new(graph: &Graph, cores: &Cores) -> Self {
        let zeros = vec![0; graph.len()];
        let mut forest = Self {
            parent: vec![None; graph.len()],
            root: graph.vertices().collect(),
            child_count: zeros.clone(),
            below: zeros.clone(),
            height: zeros,
        };
        let (shell, _) = cores.shell_and_core();
        for &vertex in shell {
            let child = vertex as usize;
            // Children are peeled first and already have their parent, so any other neighbour is
            // this one's parent.
            let mut neighbours = graph.neighbours(vertex).iter().copied();
            forest.parent[child] = neighbours.find(|&to| forest.parent[to as usize].is_none());
            if let Some(parent) = forest.parent[child].map(|parent| parent as usize) {
                forest.child_count[parent] += 1;
                forest.below[parent] += forest.below[child] + 1;
                forest.height[parent] = forest.height[parent].max(forest.height[child] + 1);
            }
        }
        for &vertex in shell.iter().rev() {
            if let Some(parent) = forest.parent[vertex as usize] {
                forest.root[vertex as usize] = forest.root[parent as usize];
            }
        }
        forest
    }

    pub fn children(&self, graph: &Graph, vertex: u32) -> impl Iterator<Item = u32> {
        let neighbours = graph.neighbours(vertex).iter().copied();
        neighbours.filter(move |&child| self.parent[child as usize] == Some(vertex))
    }

    /// The paper's peripheral degree: the number of the forest's edges at a vertex.
    pub fn peripheral_degree(&self, vertex: u32) -> u32 {
        self.child_count[vertex as usize] + u32::from(self.parent[vertex as usize].is_some())
    }

    /// Whether the vertex is a root, or a top that has a child.
    pub fn heads_tree(&self, vertex: u32) -> bool {
        self.parent[vertex as usize].is_none() && self.child_count[vertex as usize] > 0
    }
}
