//! The facts about a motif and a network from which a model proves that it cannot change a count.

use crate::decomposed::DecomposedGraph;
use crate::labels::Aspects;
use crate::motif::Motif;

/// A motif as it is counted in one network.
pub(crate) struct MotifFacts {
    /// The number of vertices.
    pub size: usize,
    pub aspects: Aspects,
    pub induced: bool,
    /// Whether one vertex is an end of every edge.
    pub is_star: bool,
    /// Whether it is a star of single arrows that all run out, or all in.
    pub is_one_way_star: bool,
    /// Whether no pair has more than one edge.
    pub has_single_edges: bool,
    /// Whether the network's types or sides rule out an edge between two leaves of the star.
    pub leaves_stay_apart: bool,
    pub network_has_mutual_pairs: bool,
    pub network_is_two_mode: bool,
}

/// What is worked out once for all motifs of a test, in linear time.
pub(crate) struct NetworkFacts<'a> {
    network: &'a DecomposedGraph,
    has_mutual_pairs: bool,
    /// For each two vertex types, whether some edge joins them.
    are_joined: Vec<[bool; 256]>,
}

impl<'a> NetworkFacts<'a> {
    pub fn new(network: &'a DecomposedGraph) -> Self {
        let mut are_joined = Vec::new();
        if let Some(labels) = &network.labels {
            are_joined.resize(labels.label_table.types.len(), [false; 256]);
            for ends in network.graph.arcs() {
                let [a, b] = ends.map(|end| usize::from(network.vertex_type(end)));
                are_joined[a][b] = true;
            }
        }
        Self { network, has_mutual_pairs: has_mutual_pairs(network), are_joined }
    }

    pub fn of_motif(&self, motif: &Motif, induced: bool) -> MotifFacts {
        let (size, info) = (motif.len(), motif.info());
        let arrows = info.links.unwrap_or_default();
        let has_single_edges = arrows.len() == info.edges.len();
        let is_centre =
            |&vertex: &usize| info.edges.iter().all(|ends| ends.contains(&(vertex as u32)));
        let centre = (0..size).find(is_centre);

        let all_run = |centre, out| {
            arrows.iter().all(|arrow| arrow.directed && (arrow.from == centre) == out)
        };
        let is_one_way_star = has_single_edges
            && centre.is_some_and(|centre| all_run(centre, true) || all_run(centre, false));

        let type_of = |vertex: usize| {
            let name = info.vertex_types.as_ref()?[vertex].as_deref()?;
            let known = &self.network.labels.as_ref()?.label_table.types;
            known.iter().position(|known| known.name.as_deref() == Some(name))
        };
        let stay_apart =
            |a, b| type_of(a).zip(type_of(b)).is_some_and(|(a, b)| !self.are_joined[a][b]);
        let leaves = || (0..size).filter(|&vertex| Some(vertex) != centre);
        let network_is_two_mode = self.network.sides.is_some();
        let leaves_stay_apart =
            network_is_two_mode || leaves().all(|a| leaves().all(|b| a == b || stay_apart(a, b)));

        MotifFacts {
            size,
            aspects: motif.aspects(),
            induced,
            is_star: centre.is_some(),
            is_one_way_star,
            has_single_edges,
            leaves_stay_apart,
            network_has_mutual_pairs: self.has_mutual_pairs,
            network_is_two_mode,
        }
    }
}

/// Whether some pair has an arc each way.
pub(super) fn has_mutual_pairs(network: &DecomposedGraph) -> bool {
    let Some(labels) = &network.labels else { return false };
    let table = &labels.label_table;
    let runs_out = |dyad| table.dyad(dyad).runs_out == Some(true);
    labels.dyads.iter().any(|&dyad| runs_out(dyad) && runs_out(table.reverse(dyad)))
}
