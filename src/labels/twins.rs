//! Finds twins: vertices with the same neighbours apart from each other, and in a typed network
//! with the same type and dyads.
//!
//! Candidates are found by a hash of each neighbourhood and then compared in full, so the result is
//! exact and the expected time is linear.

use super::{LabelTable, NULL_DYAD, NetworkLabels, RankedGraph};
use crate::graph::Graph;
use crate::numbers::random::mix;
use crate::tables::Numbering;

/// The listing keeps a class's size in 24 bits, so a larger class is split.
const MAX_TWINS: u32 = (1 << 24) - 1;

/// A set of twins. Every permutation of them is a symmetry of the network.
#[derive(Clone, Copy)]
pub(crate) struct TwinClass {
    /// One of them, by its number in the network.
    pub vertex: u32,
    pub size: u32,
    /// Whether they are all joined to each other. Otherwise no two are.
    pub joined: bool,
    /// The dyad between any two of them, in a typed network.
    pub dyad: u8,
}

/// The twins among the vertices of a [`RankedGraph`], for a search that places only the first free
/// vertex of each class.
#[derive(Debug)]
pub(crate) struct TwinIndex {
    /// For each ranked vertex, the twin that comes just before it.
    pub previous: Vec<Option<u32>>,
    /// For each ranked vertex, the number of twins in its class from it on, itself included.
    pub left: Vec<u32>,
    /// For each vertex of the network, the first vertex of its class.
    pub first: Vec<u32>,
}

impl TwinIndex {
    pub fn new(graph: &Graph, labels: Option<&NetworkLabels>, ranked: &RankedGraph) -> Self {
        let (classes, class_of_vertex) = twin_classes(graph, labels, &ranked.original);
        let mut latest = vec![None; classes.len()];
        let mut twin_index =
            Self { previous: Vec::new(), left: Vec::new(), first: graph.vertices().collect() };
        for (vertex, class) in (0..).zip(class_of_vertex) {
            let previous = latest[class as usize].replace(vertex);
            let twins = classes[class as usize];
            twin_index
                .left
                .push(previous.map_or(twins.size, |it| twin_index.left[it as usize] - 1));
            twin_index.previous.push(previous);
            twin_index.first[ranked.original[vertex as usize] as usize] = twins.vertex;
        }
        twin_index
    }

    /// The share of the arcs that start at a twin that is not the first of its class.
    pub fn share_of_arcs(&self, ranked: &RankedGraph) -> f64 {
        let later = ranked.graph.degrees().zip(&self.previous).filter(|(_, it)| it.is_some());
        later.map(|(degree, _)| f64::from(degree)).sum::<f64>()
            / ranked.graph.all_neighbours().len().max(1) as f64
    }
}

/// Divides `vertices` into classes of twins. Returns the classes, and the number of each vertex's
/// class.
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
        classes: Vec::with_capacity(vertices.len()),
        hashes: Numbering::with_capacity(vertices.len()),
        by_hash: Vec::with_capacity(vertices.len()),
        by_vertex: vec![(0, 0); graph.len()],
    };
    let class_of_vertex = vertices.iter().map(|&vertex| finder.add(vertex)).collect();
    (finder.classes, class_of_vertex)
}

struct TwinFinder<'a> {
    graph: &'a Graph,
    /// This and `dyads` are empty in a plain network.
    types: &'a [u8],
    dyads: &'a [u8],
    label_table: Option<&'a LabelTable>,
    classes: Vec<TwinClass>,
    /// Gives each distinct hash of a neighbourhood a number.
    hashes: Numbering,
    /// For each of those numbers, the latest class with that hash.
    by_hash: Vec<u32>,
    /// For the first vertex of each class, its hash and its class. Other vertices have the hash 0.
    by_vertex: Vec<(u64, u32)>,
}

#[inline]
fn arc_hash(vertex: u32, dyad: u8) -> u64 {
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

    /// Puts a vertex into the class of its twins, or into a new one, and returns that class.
    #[inline(never)]
    fn add(&mut self, vertex: u32) -> u32 {
        let (hash, joined) = self.hash(vertex);
        let number = self.hashes.number(0, hash) as usize;
        let apart = self.by_hash.get(number).map(|&class| (class, None));
        for &(class, dyad) in [apart, joined].iter().flatten() {
            if self.is_twin(class, vertex, dyad) {
                let twins = &mut self.classes[class as usize];
                twins.size += 1;
                twins.joined = dyad.is_some();
                twins.dyad = dyad.unwrap_or(NULL_DYAD);
                self.by_hash.resize(self.hashes.len(), class);
                return class;
            }
        }
        let class = self.classes.len() as u32;
        self.classes.push(TwinClass { vertex, size: 1, joined: false, dyad: NULL_DYAD });
        self.by_hash.resize(self.hashes.len(), class);
        self.by_hash[number] = class;
        self.by_vertex[vertex as usize] = (hash, class);
        class
    }

    /// Returns the hash of a vertex's neighbourhood. If a neighbour may be its twin, it also
    /// returns that neighbour's class and the dyad to it. Joined twins hash alike once each is
    /// counted as its own neighbour.
    #[inline(never)]
    fn hash(&self, vertex: u32) -> (u64, Option<(u32, Option<u8>)>) {
        let start = self.graph.span(vertex).start;
        let neighbours = self.graph.neighbours(vertex);
        let mut hash = u64::from(self.vertex_type(vertex));
        let mut joined = None;
        for (at, &to) in neighbours.iter().enumerate() {
            hash = hash.wrapping_add(arc_hash(to, self.dyad(start + at)));
        }
        for (at, &to) in neighbours.iter().enumerate() {
            let (theirs, class) = self.by_vertex[to as usize];
            if theirs != 0 && self.graph.degree(to) as usize == neighbours.len() {
                let dyad = self.dyad(start + at);
                if hash.wrapping_add(arc_hash(vertex, dyad))
                    == theirs.wrapping_add(arc_hash(to, dyad))
                {
                    joined = Some((class, Some(dyad)));
                }
            }
        }
        (hash, joined)
    }

    /// Whether `vertex` is a twin of a class's vertices, and is joined to them by `dyad`. `None`
    /// means that it is not joined to them.
    #[inline(never)]
    fn is_twin(&self, class: u32, vertex: u32, dyad: Option<u8>) -> bool {
        let TwinClass { vertex: twin, size, .. } = self.classes[class as usize];
        let ends = self.graph.all_neighbours();
        let own = self.graph.span(vertex);
        let theirs = self.graph.span(twin);
        // The two sorted lists must be equal, once each vertex is left out of the other's.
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
        // Joined twins can be swapped only if the dyad between them is its own reverse.
        size < MAX_TWINS
            && own.len() == theirs.len()
            && self.vertex_type(vertex) == self.vertex_type(twin)
            && between == dyad
            && dyad
                .zip(self.label_table)
                .is_none_or(|(dyad, label_table)| label_table.reverse(dyad) == dyad)
    }
}
