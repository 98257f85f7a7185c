//! The type of each vertex and the dyad of each arc of a network.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::arc_edges::ArcEdges;
use super::{Aspects, Direction, DyadEdge, LabelTable, MAX_DYADS, NULL_DYAD, Name, TooManyDyads};
use crate::data::{Attribute, DataError, NetworkData};
use crate::graph::Graph;

/// A neighbour as seen from a vertex: the dyad to it, and its type. In a plain graph both are 0.
#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub(crate) struct Label {
    pub dyad: u8,
    pub vertex_type: u8,
}

#[derive(Debug, Clone)]
pub(crate) struct NetworkLabels {
    pub label_table: Arc<LabelTable>,
    pub aspects: Aspects,
    /// The number of each vertex's type.
    pub types: Vec<u8>,
    /// The number of each arc's dyad, as seen from the arc's source.
    pub dyads: Vec<u8>,
}

impl NetworkLabels {
    /// Returns `None` for a plain network. `graph` must have been built from the data's edges.
    pub fn from_data(graph: &Graph, data: &NetworkData) -> Result<Option<Self>, DataError> {
        let vertex_types = data.vertex_types()?;
        let edge_types = data.edge_types()?;
        let aspects = Aspects {
            directions: data.directed,
            edge_types: edge_types.is_some(),
            vertex_types: vertex_types.is_some(),
        };
        if aspects.is_plain() {
            return Ok(None);
        }
        // Without types, every item gets the one type that has no name.
        let named = |types: Option<Attribute>, items: usize| match types {
            Some(types) => {
                (types.values.iter().map(|name| Some(name[..].into())).collect(), types.codes)
            }
            None => (vec![None], vec![0; items]),
        };
        let (type_names, types): (Vec<Name>, _) = named(vertex_types, graph.len());
        let (edge_names, edge_codes) = named(edge_types, data.edges.len());
        let mut label_table = LabelTable::default();
        for name in type_names {
            label_table.intern_type(name);
        }

        let ways =
            if data.directed { [Direction::Out, Direction::In] } else { [Direction::Unsaid; 2] };
        let edge = |code: u32| DyadEdge {
            name: edge_names[code as usize / 2].clone(),
            direction: ways[code as usize % 2],
        };
        let dyads = ArcEdges::new(graph, &data.edges, &edge_codes, data.directed)
            .dyads(&mut |codes| label_table.intern_dyad(codes.iter().copied().map(edge)))
            .map_err(|TooManyDyads| DataError::TooManyLinks(MAX_DYADS))?;
        let types = types.into_iter().map(|code| code as u8).collect();
        Ok(Some(Self { label_table: Arc::new(label_table), aspects, types, dyads }))
    }

    /// The dyad from one vertex to a neighbour, by binary search.
    #[inline]
    pub fn dyad(&self, graph: &Graph, from: u32, to: u32) -> u8 {
        self.dyads[graph.arc(from, to)]
    }

    /// The neighbours of a vertex, with their labels.
    #[inline]
    pub fn around(&self, graph: &Graph, vertex: u32) -> impl Iterator<Item = (u32, Label)> + Clone {
        let arcs = graph.neighbours(vertex).iter().zip(&self.dyads[graph.span(vertex)]);
        arcs.map(|(&to, &dyad)| (to, Label { dyad, vertex_type: self.types[to as usize] }))
    }

    /// The labels of `part`, a subgraph of `graph` whose vertex `i` is `original(i)` there.
    pub fn of_part(&self, graph: &Graph, part: &Graph, original: impl Fn(u32) -> u32) -> Self {
        let mut dyads = vec![NULL_DYAD; part.all_neighbours().len()];
        let mut dyad_to = vec![NULL_DYAD; graph.len()];
        for vertex in part.vertices() {
            self.write_dyads_by_neighbour(graph, original(vertex), &mut dyad_to);
            for (dyad, &to) in dyads[part.span(vertex)].iter_mut().zip(part.neighbours(vertex)) {
                *dyad = dyad_to[original(to) as usize];
            }
        }
        Self {
            types: part.vertices().map(|vertex| self.types[original(vertex) as usize]).collect(),
            dyads,
            label_table: self.label_table.clone(),
            aspects: self.aspects,
        }
    }

    /// Sets `dyad_to[w]` to the dyad from `vertex` to w, for each neighbour w.
    #[inline(never)]
    fn write_dyads_by_neighbour(&self, graph: &Graph, vertex: u32, dyad_to: &mut [u8]) {
        for (&to, &dyad) in graph.neighbours(vertex).iter().zip(&self.dyads[graph.span(vertex)]) {
            dyad_to[to as usize] = dyad;
        }
    }

    /// The labels with only these aspects, or `None` if that leaves the network plain.
    pub fn restricted_to(&self, aspects: Aspects) -> Option<Self> {
        if aspects.is_plain() {
            return None;
        }
        // These two lists hold the new number of each old dyad and type.
        let mut dyads = Vec::new();
        let mut types = Vec::new();
        let mut label_table = LabelTable::default();
        for dyad in &self.label_table.dyads {
            let edges = dyad.edges.iter().map(|edge| edge.restricted_to(aspects));
            dyads.push(label_table.intern_dyad(edges).expect("dropping an aspect adds no dyad"));
        }
        for known in &self.label_table.types {
            let name = if aspects.vertex_types { known.name.clone() } else { None };
            types.push(label_table.intern_type(name));
        }
        Some(Self {
            types: self.types.iter().map(|&old| types[usize::from(old)]).collect(),
            dyads: self.dyads.iter().map(|&old| dyads[usize::from(old)]).collect(),
            label_table: Arc::new(label_table),
            aspects,
        })
    }

    /// Every combination of a vertex's type and a neighbour's label that the network has.
    pub fn occurring(&self, graph: &Graph) -> FxHashSet<(u8, Label)> {
        let around = |vertex| {
            self.around(graph, vertex).map(move |(_, label)| (self.types[vertex as usize], label))
        };
        graph.vertices().flat_map(around).collect()
    }

    /// The number of edges, where each direction and each type on a pair is an edge of its own.
    #[inline(never)]
    pub fn edge_count(&self) -> usize {
        self.dyads.iter().map(|&dyad| self.label_table.dyad(dyad).edges.len()).sum::<usize>() / 2
    }

    /// Every edge once, as seen from its first end. That end is an arrow's source, or else the
    /// smaller number.
    pub fn edges(&self, graph: &Graph) -> impl Iterator<Item = ([u32; 2], &DyadEdge)> {
        graph.arcs().zip(&self.dyads).flat_map(|([a, b], &dyad)| {
            let edges = self.label_table.dyad(dyad).edges.iter();
            edges
                .filter(move |edge| {
                    edge.direction == Direction::Out || edge.direction == Direction::Unsaid && a < b
                })
                .map(move |edge| ([a, b], edge))
        })
    }

    /// The name of each vertex's type. It is empty if the vertices have no types.
    pub fn type_names(&self) -> impl Iterator<Item = &str> {
        self.types.iter().filter_map(|&number| self.label_table.vertex_type(number).name.as_deref())
    }
}
