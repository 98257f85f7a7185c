//! Builds the graph that the listing works on: the 2-core with each class of twins merged into one
//! node. It takes linear time.

use crate::decomposed::DecomposedGraph;
use crate::graph::Graph;
use crate::labels::{NetworkLabels, TwinClass, twin_classes};
use crate::tables::by_falling;

/// The 2-core with one node for each set of twins.
///
/// The node of highest degree comes first. The nodes that drop out of the 2-core once it is removed
/// follow, then the remaining node of highest degree, and so on. A leafless set is found from its
/// first node, among the later nodes only.
pub(crate) struct TwinQuotient {
    pub graph: Graph,
    pub twins: Vec<TwinClass>,
    /// The nodes that can be the first of a set, because they did not drop out.
    pub firsts: Vec<u32>,
    /// How many of each node's neighbours come before it.
    pub earlier: Vec<u32>,
    /// The node of each vertex, with the vertices in the order of peeling.
    pub nodes: Vec<u32>,
    /// Whether only leafless sets are wanted. If not, the 1-shell is included too, and no node
    /// drops out.
    pub leafless: bool,
}

impl TwinQuotient {
    pub fn new(decomposed: &DecomposedGraph) -> Self {
        Self::with_labels(decomposed, None, true)
    }

    /// With `labels`, twins must also have the same type and the same dyads.
    pub fn with_labels(
        decomposed: &DecomposedGraph,
        labels: Option<&NetworkLabels>,
        leafless: bool,
    ) -> Self {
        let vertices =
            if leafless { decomposed.cores.shell_and_core().1 } else { &decomposed.cores.order };
        let (nodes, mut of_vertices) = twin_classes(&decomposed.graph, labels, vertices);
        let vertices = Vec::from_iter(nodes.iter().map(|node| node.vertex));
        let unordered = decomposed.graph.induced(&vertices);
        let RemovalOrder { order, firsts, .. } = RemovalOrder::new(&unordered, &nodes, leafless);
        let graph = unordered.induced(&order);
        let twins = order.iter().map(|&node| nodes[node as usize]).collect();
        let mut renumbered = vec![0; order.len()];
        for (new, &old) in (0..).zip(&order) {
            renumbered[old as usize] = new;
        }
        for node in of_vertices.iter_mut() {
            *node = renumbered[*node as usize];
        }
        Self { earlier: earlier(&graph), graph, twins, firsts, nodes: of_vertices, leafless }
    }

    /// One vertex of each node.
    pub fn vertices(&self) -> impl Iterator<Item = u32> + Clone {
        self.twins.iter().map(|twins| twins.vertex)
    }
}

#[inline(never)]
fn earlier(graph: &Graph) -> Vec<u32> {
    graph.vertices().map(|node| (graph.arc(node, node) - graph.span(node).start) as u32).collect()
}

/// Orders the nodes by removing them one by one.
struct RemovalOrder<'a> {
    graph: &'a Graph,
    nodes: &'a [TwinClass],
    /// A node drops out once its degree is below this. Every twin of a neighbour counts.
    least_degree: u32,
    degrees: Vec<u32>,
    gone: Vec<bool>,
    order: Vec<u32>,
    /// The places in `order` of the nodes that did not drop out.
    firsts: Vec<u32>,
}

impl<'a> RemovalOrder<'a> {
    fn new(graph: &'a Graph, nodes: &'a [TwinClass], leafless: bool) -> Self {
        let mut removal = Self {
            graph,
            nodes,
            least_degree: if leafless { 2 } else { 0 },
            degrees: graph.vertices().map(|node| degree(graph, nodes, node)).collect(),
            gone: vec![false; graph.len()],
            order: Vec::with_capacity(graph.len()),
            firsts: Vec::new(),
        };
        for first in by_falling(&Vec::from_iter(graph.degrees())) {
            if !std::mem::replace(&mut removal.gone[first as usize], true) {
                removal.remove(first);
            }
        }
        removal
    }

    /// Removes a node, and every node that drops out as a result.
    #[inline(never)]
    fn remove(&mut self, first: u32) {
        let mut next = self.order.len();
        self.firsts.push(next as u32);
        self.order.push(first);
        while let Some(&node) = self.order.get(next) {
            next += 1;
            let size = self.nodes[node as usize].size;
            for &to in self.graph.neighbours(node) {
                let degree = &mut self.degrees[to as usize];
                *degree -= size;
                if *degree < self.least_degree
                    && !std::mem::replace(&mut self.gone[to as usize], true)
                {
                    self.order.push(to);
                }
            }
        }
    }
}

/// The degree of one of a node's vertices in the graph before twins were merged.
#[inline(never)]
fn degree(graph: &Graph, nodes: &[TwinClass], node: u32) -> u32 {
    let TwinClass { size, joined, .. } = nodes[node as usize];
    let outside: u32 = graph.neighbours(node).iter().map(|&to| nodes[to as usize].size).sum();
    outside + if joined { size - 1 } else { 0 }
}
