//! Finds the vertices that have the same neighbours, and in a typed network the same type and dyads.

use super::{LabelTable, NULL_DYAD, NetworkLabels, RankedGraph};
use crate::graph::Graph;
use crate::numbers::random::mix;
use crate::tables::Numbering;

/// A node's size shares a word with eight bits of marks.
const MAX_TWINS: u32 = (1 << 24) - 1;

/// Vertices that a symmetry of the network can swap freely.
#[derive(Clone, Copy)]
pub(crate) struct TwinClass {
    /// One of them, by its number in the network.
    pub vertex: u32,
    pub size: u32,
    /// Whether they are joined to each other.
    pub joined: bool,
    /// In a typed listing, the dyad that joins them.
    pub dyad: u8,
}

/// The twins of a ranked part of a network, for a search that places only the first free one of each set.
#[derive(Debug)]
pub(crate) struct TwinIndex {
    /// By ranked vertex: the twin before it, and how many are left from it on.
    pub previous: Vec<Option<u32>>,
    pub left: Vec<u32>,
    /// By the network's vertex: the one that stands for its twins.
    pub first: Vec<u32>,
}

impl TwinIndex {
    pub fn new(graph: &Graph, labels: Option<&NetworkLabels>, ranked: &RankedGraph) -> Self {
        let (nodes, of_vertices) = twin_classes(graph, labels, &ranked.original);
        let mut latest = vec![None; nodes.len()];
        let mut twin_index =
            Self { previous: Vec::new(), left: Vec::new(), first: graph.vertices().collect() };
        for (vertex, node) in (0..).zip(of_vertices) {
            let (previous, twins) = (latest[node as usize].replace(vertex), nodes[node as usize]);
            twin_index
                .left
                .push(previous.map_or(twins.size, |it| twin_index.left[it as usize] - 1));
            twin_index.previous.push(previous);
            twin_index.first[ranked.original[vertex as usize] as usize] = twins.vertex;
        }
        twin_index
    }

    /// The share of the arcs that start at a twin that is not the first.
    pub fn spared(&self, ranked: &RankedGraph) -> f64 {
        let later = ranked.graph.degrees().zip(&self.previous).filter(|(_, it)| it.is_some());
        later.map(|(degree, _)| f64::from(degree)).sum::<f64>()
            / ranked.graph.all_neighbours().len().max(1) as f64
    }
}

/// The nodes, and the one of each vertex.
pub(crate) fn twin_classes(
    graph: &Graph,
    labels: Option<&NetworkLabels>,
    vertices: &[u32],
) -> (Vec<TwinClass>, Vec<u32>) {
    let (types, dyads) = labels.map_or((&[][..], &[][..]), |labels| (&labels.types, &labels.dyads));
    let mut finder = TwinFinder {
        graph,
        types,
        dyads,
        label_table: labels.map(|labels| &*labels.label_table),
        nodes: Vec::with_capacity(vertices.len()),
        hashes: Numbering::with_capacity(vertices.len()),
        by_hash: Vec::with_capacity(vertices.len()),
        by_vertex: vec![(0, 0); graph.len()],
    };
    let of_vertices = vertices.iter().map(|&vertex| finder.add(vertex)).collect();
    (finder.nodes, of_vertices)
}

struct TwinFinder<'a> {
    graph: &'a Graph,
    /// Both are empty in a plain network.
    types: &'a [u8],
    dyads: &'a [u8],
    label_table: Option<&'a LabelTable>,
    nodes: Vec<TwinClass>,
    /// Numbers the hashes of neighbourhoods, and `by_hash` has the latest node of each.
    hashes: Numbering,
    by_hash: Vec<u32>,
    /// For the first vertex of a node: its hash, and the node.
    by_vertex: Vec<(u64, u32)>,
}

#[inline]
fn code(vertex: u32, dyad: u8) -> u64 {
    mix(u64::from(vertex) << 8 | u64::from(dyad))
}

impl TwinFinder<'_> {
    #[inline]
    fn dyad(&self, arc: usize) -> u8 {
        self.dyads.get(arc).copied().unwrap_or(NULL_DYAD)
    }

    #[inline]
    fn vertex_type(&self, vertex: u32) -> u8 {
        self.types.get(vertex as usize).copied().unwrap_or(0)
    }

    /// Gives the vertex's node.
    #[inline(never)]
    fn add(&mut self, vertex: u32) -> u32 {
        let (hash, joined) = self.hash(vertex);
        let number = self.hashes.number(0, hash) as usize;
        let apart = self.by_hash.get(number).map(|&node| (node, None));
        for &(node, dyad) in [apart, joined].iter().flatten() {
            if self.admits(node, vertex, dyad) {
                let twins = &mut self.nodes[node as usize];
                (twins.size, twins.joined, twins.dyad) =
                    (twins.size + 1, dyad.is_some(), dyad.unwrap_or(NULL_DYAD));
                self.by_hash.resize(self.hashes.len(), node);
                return node;
            }
        }
        let node = self.nodes.len() as u32;
        self.nodes.push(TwinClass { vertex, size: 1, joined: false, dyad: NULL_DYAD });
        self.by_hash.resize(self.hashes.len(), node);
        (self.by_hash[number], self.by_vertex[vertex as usize]) = (node, (hash, node));
        node
    }

    /// The hash of a vertex's neighbourhood; and a node beside it that may be of its twins, with the
    /// dyad to them. Those hash alike once each is taken to be its own neighbour.
    #[inline(never)]
    fn hash(&self, vertex: u32) -> (u64, Option<(u32, Option<u8>)>) {
        let (start, neighbours) = (self.graph.span(vertex).start, self.graph.neighbours(vertex));
        let (mut hash, mut joined) = (u64::from(self.vertex_type(vertex)), None);
        for (at, &to) in neighbours.iter().enumerate() {
            hash = hash.wrapping_add(code(to, self.dyad(start + at)));
        }
        for (at, &to) in neighbours.iter().enumerate() {
            let (theirs, node) = self.by_vertex[to as usize];
            if theirs != 0 && self.graph.degree(to) as usize == neighbours.len() {
                let dyad = self.dyad(start + at);
                if hash.wrapping_add(code(vertex, dyad)) == theirs.wrapping_add(code(to, dyad)) {
                    joined = Some((node, Some(dyad)));
                }
            }
        }
        (hash, joined)
    }

    /// Whether a vertex is a twin of a node's vertices, and is joined to them by just this dyad.
    #[inline(never)]
    fn admits(&self, node: u32, vertex: u32, dyad: Option<u8>) -> bool {
        let TwinClass { vertex: twin, size, .. } = self.nodes[node as usize];
        let ends = self.graph.all_neighbours();
        let (own, theirs) = (self.graph.span(vertex), self.graph.span(twin));
        let mut others = theirs.clone().filter(|&arc| ends[arc] != vertex);
        let mut between = None;
        for arc in own.clone() {
            if ends[arc] == twin {
                between = Some(self.dyad(arc));
            } else if others
                .next()
                .is_none_or(|it| (ends[it], self.dyad(it)) != (ends[arc], self.dyad(arc)))
            {
                return false;
            }
        }
        size < MAX_TWINS
            && own.len() == theirs.len()
            && self.vertex_type(vertex) == self.vertex_type(twin)
            && between == dyad
            && dyad
                .zip(self.label_table)
                .is_none_or(|(dyad, label_table)| label_table.reverse(dyad) == dyad)
    }
}
