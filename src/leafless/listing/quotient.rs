//! The 2-core as the listing sees it: twins taken as one, in the order of their removal.

use crate::decomposed::DecomposedGraph;
use crate::graph::Graph;
use crate::labels::{NetworkLabels, TwinClass, twin_classes};
use crate::tables::by_falling;

/// The 2-core with one node for each set of twins.
///
/// The node of highest degree is first; then come those that peel off once it is gone, and so on.
/// A leafless set is found from its first node, among the later ones only.
pub(crate) struct TwinQuotient {
    pub graph: Graph,
    pub twins: Vec<TwinClass>,
    /// The nodes that can be first in a set, because they were not peeled off.
    pub firsts: Vec<u32>,
    /// How many of each node's neighbours come before it.
    pub earlier: Vec<u32>,
    /// The node of each vertex of the 2-core, in the order in which they were peeled.
    pub nodes: Vec<u32>,
    /// Otherwise all connected sets are wanted, so the 1-shell is here too and nothing peels off.
    pub leafless: bool,
}

impl TwinQuotient {
    pub fn new(decomposed: &DecomposedGraph) -> Self {
        Self::with_labels(decomposed, None, true)
    }

    /// Twins must have the same type and dyads too.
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
        (0..).zip(&order).for_each(|(new, &old)| renumbered[old as usize] = new);
        of_vertices.iter_mut().for_each(|node| *node = renumbered[*node as usize]);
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

/// Takes the nodes off one by one.
struct RemovalOrder<'a> {
    graph: &'a Graph,
    nodes: &'a [TwinClass],
    /// A node peels off once it has fewer neighbours than this, counting all twins.
    least_degree: u32,
    degrees: Vec<u32>,
    gone: Vec<bool>,
    order: Vec<u32>,
    /// The places in the order of the nodes that did not peel off.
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

#[inline(never)]
fn degree(graph: &Graph, nodes: &[TwinClass], node: u32) -> u32 {
    let TwinClass { size, joined, .. } = nodes[node as usize];
    let outside: u32 = graph.neighbours(node).iter().map(|&to| nodes[to as usize].size).sum();
    outside + if joined { size - 1 } else { 0 }
}
