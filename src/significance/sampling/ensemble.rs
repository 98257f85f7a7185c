//! The real network taken apart into the edges that a model moves, and a random network put
//! together from them. Both take about the time of sorting the edges.

use std::sync::{Arc, Weak};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::edges::{Edge, PLAIN_DYAD};
use crate::decomposed::DecomposedGraph;
use crate::equations::CensusClasses;
use crate::graph::Graph;
use crate::labels::{
    Direction, DyadEdge, LabelTable, MAX_DYADS, NULL_DYAD, NetworkLabels, TooManyDyads,
};
use crate::tables::sort;

/// A random network, as a sampler returns it.
#[derive(Serialize, Deserialize)]
pub(crate) struct DrawnNetwork {
    pub edges: Vec<Edge>,
    /// The vertices' types, if they were shuffled.
    pub types: Option<Vec<u8>>,
}

/// All that the random networks of one model are made from.
pub(crate) struct Ensemble {
    /// The real network. Its label table may have gained dyads that only random networks have.
    pub real: Arc<DecomposedGraph>,
    /// The network as the caller holds it, by which a later call is known to be on the same one.
    pub(super) origin: Weak<DecomposedGraph>,
    /// The edges that the model moves, sorted by class.
    pub moving: Vec<Edge>,
    /// The edges that stay where they are.
    pub(super) kept: Vec<Edge>,
    /// This is set if the edges are single arcs, and not joined pairs.
    arcs: Option<ArcDyads>,
}

/// How the dyads of a directed network come apart into an arc each way, and go together again.
struct ArcDyads {
    /// For each of the real network's dyads, the dyad of its outgoing edges alone.
    outgoing: Vec<u8>,
    /// The dyad of a pair, by the outgoing dyads of its two ends. It is `None` if one label table
    /// has no room for all of them, and then each random network gets a table of its own.
    joined: Option<Vec<[u8; 256]>>,
}

impl Ensemble {
    pub fn new(real: &Arc<DecomposedGraph>, mut moving: Vec<Edge>, kept: Vec<Edge>) -> Self {
        sort(&mut moving, |a, b| a.class < b.class);
        Self { real: real.clone(), origin: Arc::downgrade(real), moving, kept, arcs: None }
    }

    /// Lets every joined pair move, with all its edges.
    pub fn of_pairs(real: &Arc<DecomposedGraph>) -> Self {
        Self::new(real, Edge::pairs(real), Vec::new())
    }

    /// Lets every arc of a directed network move alone, with all its types.
    pub fn of_arcs(given: &Arc<DecomposedGraph>) -> Result<Self, TooManyDyads> {
        let mut labels = given.typed().clone();
        let table = Arc::make_mut(&mut labels.label_table);
        let mut outgoing = Vec::new();
        for dyad in &given.typed().label_table.dyads {
            let edges = dyad.edges.iter().filter(|edge| edge.direction == Direction::Out);
            outgoing.push(table.intern_dyad(edges.cloned())?);
        }
        let mut full_table = table.clone();
        let joined = join_all(&mut full_table, &outgoing).ok();
        if joined.is_some() {
            *table = full_table;
        }
        let real = Arc::new(given.with_other_labels(Some(labels)));
        let mut arcs = Vec::new();
        for (ends, &dyad) in real.graph.arcs().zip(&real.typed().dyads) {
            if outgoing[usize::from(dyad)] != NULL_DYAD {
                arcs.push(Edge::new(&real, ends, outgoing[usize::from(dyad)]));
            }
        }
        let ensemble = Self::new(given, arcs, Vec::new());
        Ok(Self { real, arcs: Some(ArcDyads { outgoing, joined }), ..ensemble })
    }

    pub(super) fn moves_single_arcs(&self) -> bool {
        self.arcs.is_some()
    }

    /// Whether all random networks number their dyads as the real one does.
    pub fn shares_label_table(&self) -> bool {
        self.arcs.as_ref().is_none_or(|arcs| arcs.joined.is_some())
    }

    /// Whether a random network with as many mutual pairs as the real one is sure to be within the
    /// limit on dyads.
    pub fn has_room_for_dyads(&self) -> bool {
        if self.shares_label_table() {
            return true;
        }
        let mutual_pairs = self.moving.len() - self.real.graph.edge_count();
        let single = self.real.typed().label_table.dyads.len();
        single + 2 * mutual_pairs <= MAX_DYADS
    }

    /// Returns the dyad of what moves from one vertex to another in the real network.
    pub(super) fn dyad(&self, from: u32, to: u32) -> u8 {
        let graph = &self.real.graph;
        let Ok(index) = graph.neighbours(from).binary_search(&to) else { return NULL_DYAD };
        let Some(labels) = &self.real.labels else { return PLAIN_DYAD };
        let dyad = labels.dyads[graph.span(from).start + index];
        self.arcs.as_ref().map_or(dyad, |arcs| arcs.outgoing[usize::from(dyad)])
    }

    /// Returns all edges of the real network.
    pub fn real_edges(&self) -> Vec<Edge> {
        [&self.moving[..], &self.kept].concat()
    }

    pub fn triad_classes(&self) -> CensusClasses {
        CensusClasses::new(&self.real, 3, true).expect("induced triads pass no limit")
    }

    /// Builds a random network. If the model `keeps_graph`, the real network's cores are reused.
    pub fn network(
        &self,
        drawn: DrawnNetwork,
        keeps_graph: bool,
    ) -> Result<DecomposedGraph, TooManyDyads> {
        let real = &*self.real;
        if keeps_graph {
            return Ok(real.with_other_labels(self.labels(&real.graph, drawn)?));
        }
        let graph = Graph::new(real.graph.len(), drawn.edges.iter().map(|edge| edge.ends));
        let labels = self.labels(&graph, drawn)?;
        Ok(DecomposedGraph::new(graph).with_labels(labels, real.sides.clone()))
    }

    fn labels(
        &self,
        graph: &Graph,
        drawn: DrawnNetwork,
    ) -> Result<Option<NetworkLabels>, TooManyDyads> {
        let Some(real) = &self.real.labels else { return Ok(None) };
        let mut dyads = vec![NULL_DYAD; graph.all_neighbours().len()];
        for Edge { ends: [a, b], class } in drawn.edges {
            dyads[graph.arc(a, b)] = class.dyads[0];
            if self.arcs.is_none() {
                dyads[graph.arc(b, a)] = class.dyads[1];
            }
        }
        let mut label_table = real.label_table.clone();
        if let Some(arcs) = &self.arcs {
            let backs = graph.arcs().map(|[a, b]| dyads[graph.arc(b, a)]);
            let pairs = dyads.iter().copied().zip(backs);
            if let Some(joined) = &arcs.joined {
                dyads = pairs.map(|(out, back)| joined[out as usize][back as usize]).collect();
            } else {
                let (own_table, own_dyads) = join_in_new_table(&label_table, pairs)?;
                label_table = Arc::new(own_table);
                dyads = own_dyads;
            }
        }
        let types = drawn.types.unwrap_or_else(|| real.types.clone());
        Ok(Some(NetworkLabels { label_table, aspects: real.aspects, types, dyads }))
    }
}

/// Returns the edges of a pair that has the arc `out` one way and the arc `back` the other.
fn edges_of_pair(table: &LabelTable, out: u8, back: u8) -> Vec<DyadEdge> {
    let incoming = table.dyad(back).edges.iter().map(DyadEdge::reversed);
    table.dyad(out).edges.iter().cloned().chain(incoming).collect()
}

/// Adds to a table every dyad that two of these arcs can make, and returns them by the two arcs.
fn join_all(table: &mut LabelTable, arcs: &[u8]) -> Result<Vec<[u8; 256]>, TooManyDyads> {
    let mut joined = vec![[NULL_DYAD; 256]; table.dyads.len()];
    for &out in arcs {
        for &back in arcs {
            joined[usize::from(out)][usize::from(back)] =
                table.intern_dyad(edges_of_pair(table, out, back))?;
        }
    }
    Ok(joined)
}

/// Makes a label table with only the dyads of these pairs of arcs, and returns each pair's dyad.
fn join_in_new_table(
    old: &LabelTable,
    pairs: impl Iterator<Item = (u8, u8)>,
) -> Result<(LabelTable, Vec<u8>), TooManyDyads> {
    let mut table = LabelTable { types: old.types.clone(), ..LabelTable::default() };
    let mut known = FxHashMap::default();
    let mut dyads = Vec::new();
    for (out, back) in pairs {
        let dyad = match known.get(&(out, back)) {
            Some(&dyad) => dyad,
            None => table.intern_dyad(edges_of_pair(old, out, back))?,
        };
        known.insert((out, back), dyad);
        dyads.push(dyad);
    }
    Ok((table, dyads))
}
