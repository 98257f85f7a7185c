//! The 2-core as the listing sees it: twins taken as one, in the order of their removal.

use rustc_hash::FxHashMap;

use crate::anatomy::Anatomy;
use crate::graph::Graph;
use crate::kinds::{APART, Kinds};
use crate::numbers::random::mix;

/// A node's size shares a word with eight bits of marks.
const MAX_TWINS: u32 = (1 << 24) - 1;

/// Vertices that a symmetry of the network can swap freely.
#[derive(Clone, Copy)]
pub(in crate::census) struct Twins {
    /// One of them, by its number in the network.
    pub vertex: u32,
    pub size: u32,
    /// Whether they are joined to each other.
    pub joined: bool,
    /// In a typed listing, the link that joins them.
    pub link: u8,
}

/// The 2-core with one node for each set of twins.
///
/// The node of highest degree is first; then come those that peel off once it is gone, and so on.
/// A leafless set is found from its first node, among the later ones only.
pub(in crate::census) struct Quotient {
    pub graph: Graph,
    pub twins: Vec<Twins>,
    /// The nodes that can be first in a set, because they were not peeled off.
    pub firsts: Vec<u32>,
    /// How many of each node's neighbours come before it.
    pub earlier: Vec<u32>,
    /// The node of each vertex of the 2-core, in the order in which they were peeled.
    pub nodes: Vec<u32>,
    /// Otherwise all connected sets are wanted, so the 1-shell is here too and nothing peels off.
    pub leafless: bool,
}

impl Quotient {
    pub fn new(anatomy: &Anatomy) -> Self {
        Self::with_kinds(anatomy, None, true)
    }

    /// Twins must have the same type and links too.
    pub fn with_kinds(anatomy: &Anatomy, kinds: Option<&Kinds>, leafless: bool) -> Self {
        let vertices =
            if leafless { anatomy.cores.shell_and_core().1 } else { &anatomy.cores.order };
        let (nodes, mut of_vertices) = twin_nodes(&anatomy.graph, kinds, vertices);
        let unordered =
            anatomy.graph.induced(&nodes.iter().map(|node| node.vertex).collect::<Vec<_>>());
        let (order, firsts) = removal_order(&unordered, &nodes, if leafless { 2 } else { 0 });
        let graph = unordered.induced(&order);
        let earlier = graph
            .vertices()
            .map(|node| graph.neighbours(node).partition_point(|&to| to < node) as u32);
        let twins = order.iter().map(|&node| nodes[node as usize]).collect();
        let mut renumbered = vec![0; order.len()];
        (0..).zip(&order).for_each(|(new, &old)| renumbered[old as usize] = new);
        of_vertices.iter_mut().for_each(|node| *node = renumbered[*node as usize]);
        Self { earlier: earlier.collect(), graph, twins, firsts, nodes: of_vertices, leafless }
    }

    /// One vertex of each node.
    pub fn vertices(&self) -> impl Iterator<Item = u32> + Clone {
        self.twins.iter().map(|twins| twins.vertex)
    }
}

/// The nodes, and the one of each vertex.
fn twin_nodes(graph: &Graph, kinds: Option<&Kinds>, vertices: &[u32]) -> (Vec<Twins>, Vec<u32>) {
    let (mut nodes, mut of_vertices) = (Vec::<Twins>::new(), Vec::new());
    let mut by_hash: FxHashMap<u64, usize> = FxHashMap::default();
    let code = |(vertex, link): (u32, u8)| mix(u64::from(vertex) << 8 | u64::from(link));
    let kind = |vertex: u32| kinds.map_or(0, |kinds| kinds.types[vertex as usize]);
    let is_symmetric = |&link: &u8| kinds.is_none_or(|kinds| kinds.palette.reverse(link) == link);
    let arcs = |vertex: u32| {
        let link = move |arc: usize| kinds.map_or(APART, |kinds| kinds.links[arc]);
        graph.neighbours(vertex).iter().copied().zip(graph.span(vertex).map(link))
    };
    let others = |vertex, twin| arcs(vertex).filter(move |&(to, _)| to != twin);
    let mut hashes = Vec::new();
    for &vertex in vertices {
        let open = arcs(vertex).map(code).fold(kind(vertex).into(), u64::wrapping_add);
        // Twins that are joined hash alike once each is taken to be its own neighbour.
        let among_twins = arcs(vertex).map(|(_, link)| link).take(kinds.map_or(1, |_| usize::MAX));
        hashes.clear();
        hashes.push(open);
        hashes.extend(
            among_twins.filter(is_symmetric).map(|link| open.wrapping_add(code((vertex, link)))),
        );
        hashes.sort_unstable();
        hashes.dedup();
        let between = |twin| arcs(vertex).find(|&(to, _)| to == twin).map(|(_, link)| link);
        let mut known = hashes.iter().filter_map(|hash| by_hash.get(hash).copied());
        let found = known.find(|&node| {
            let twin = nodes[node].vertex;
            nodes[node].size < MAX_TWINS
                && kind(vertex) == kind(twin)
                && others(vertex, twin).eq(others(twin, vertex))
                && between(twin).iter().all(is_symmetric)
        });
        of_vertices.push(found.unwrap_or(nodes.len()) as u32);
        if let Some(node) = found.map(|node| &mut nodes[node]) {
            let link = between(node.vertex);
            (node.size, node.joined, node.link) =
                (node.size + 1, link.is_some(), link.unwrap_or(APART));
        } else {
            by_hash.extend(hashes.iter().map(|&hash| (hash, nodes.len())));
            nodes.push(Twins { vertex, size: 1, joined: false, link: APART });
        }
    }
    (nodes, of_vertices)
}

/// The nodes in their new order, and the new numbers of those that were not peeled off.
fn removal_order(graph: &Graph, nodes: &[Twins], least_degree: u32) -> (Vec<u32>, Vec<u32>) {
    let size = |node: u32| nodes[node as usize].size;
    let degree = |node: u32| {
        let within = if nodes[node as usize].joined { size(node) - 1 } else { 0 };
        within + graph.neighbours(node).iter().map(|&to| size(to)).sum::<u32>()
    };
    let mut degree: Vec<u32> = graph.vertices().map(degree).collect();
    let mut by_degree: Vec<u32> = graph.vertices().collect();
    by_degree.sort_by_key(|&node| std::cmp::Reverse(graph.degree(node)));
    let mut gone = vec![false; graph.len()];
    let (mut order, mut firsts) = (Vec::with_capacity(graph.len()), Vec::new());
    for first in by_degree {
        if std::mem::replace(&mut gone[first as usize], true) {
            continue;
        }
        let mut next = order.len();
        firsts.push(next as u32);
        order.push(first);
        while let Some(&node) = order.get(next) {
            next += 1;
            for &to in graph.neighbours(node) {
                degree[to as usize] -= size(node);
                if degree[to as usize] < least_degree
                    && !std::mem::replace(&mut gone[to as usize], true)
                {
                    order.push(to);
                }
            }
        }
    }
    (order, firsts)
}
