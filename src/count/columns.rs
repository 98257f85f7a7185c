//! The columns of a table of instances: the motif's vertices, and then the directions and types
//! that the motif leaves free.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::decomposed::DecomposedGraph;
use crate::labels::text::arrows;
use crate::labels::{Direction, DyadEdge, NetworkLabels};
use crate::motif::Motif;
use crate::prepared::PreparedMotif;

/// A column for something that the motif leaves free.
enum FreeColumn {
    /// The type of this vertex of the motif. Its words start at `first_word`, one for each type.
    VertexType { vertex: usize, first_word: u32 },
    /// The edges of this pair of the motif. `words` has the word for each pair of the variant's
    /// dyad and the network's.
    Edges { pair: [usize; 2], words: FxHashMap<[u8; 2], u32> },
}

/// Turns an instance into a row of cells. A cell below the number of vertices is that vertex. The
/// cells from there on are the `words`, in their order.
pub(super) struct Columns {
    pub names: Vec<String>,
    pub words: Vec<String>,
    /// The network with all its directions and types.
    decomposed: Arc<DecomposedGraph>,
    variants: Arc<[Motif]>,
    free: Vec<FreeColumn>,
}

impl Columns {
    /// Without `types`, there are only the columns of the motif's vertices.
    pub fn new(
        decomposed: &Arc<DecomposedGraph>,
        motif: &Motif,
        prepared: &PreparedMotif,
        types: bool,
    ) -> Self {
        let mut columns = Self {
            names: (0..motif.len()).map(|vertex| motif.vertex_name(vertex)).collect(),
            words: Vec::new(),
            decomposed: decomposed.clone(),
            variants: prepared.variants.clone(),
            free: Vec::new(),
        };
        if types && let Some(labels) = &decomposed.labels {
            columns.add_vertex_types(labels, motif);
            columns.add_edges(labels, motif, prepared);
        }
        columns
    }

    fn add_vertex_types(&mut self, labels: &NetworkLabels, motif: &Motif) {
        if !labels.aspects.vertex_types {
            return;
        }
        let given = motif.labels_or_plain();
        let first_word = self.words.len() as u32;
        let names =
            labels.label_table.types.iter().map(|it| it.name.as_deref().unwrap_or_default());
        self.words.extend(names.map(String::from));
        for vertex in 0..motif.len() {
            if given.label_table.vertex_type(given.matrix.types[vertex]).name.is_none() {
                self.names.push(format!("{}:type", motif.vertex_name(vertex)));
                self.free.push(FreeColumn::VertexType { vertex, first_word });
            }
        }
    }

    /// A cell shows the edges that the instance uses. In a copy that need not be induced those can
    /// be only some of the pair's, which tells two copies on the same vertices apart.
    fn add_edges(&mut self, labels: &NetworkLabels, motif: &Motif, prepared: &PreparedMotif) {
        let given = motif.labels_or_plain();
        let mentioned = prepared.decomposed.aspects();
        let mut numbers = FxHashMap::default();
        for [a, b] in given.matrix.pairs() {
            let edges = &given.label_table.dyad(given.matrix.dyads[a][b]).edges;
            let has_free_direction = labels.aspects.directions
                && edges.iter().any(|edge| edge.direction == Direction::Unsaid);
            let has_free_type =
                labels.aspects.edge_types && edges.iter().any(|edge| edge.name.is_none());
            if !has_free_direction && !has_free_type {
                continue;
            }
            let mut words = FxHashMap::default();
            for variant in prepared.variants.iter() {
                let own = variant.label(a, b).dyad;
                if words.contains_key(&[own, 1]) {
                    continue;
                }
                let is_used = |edge: &&DyadEdge| match &variant.labels {
                    Some(labels) => {
                        labels.label_table.dyad(own).edges.contains(&edge.restricted_to(mentioned))
                    }
                    None => true,
                };
                for dyad in labels.label_table.dyad_numbers() {
                    let used = labels.label_table.dyad(dyad).edges.iter().filter(is_used);
                    let word = word_for(&Vec::from_iter(used.cloned()), has_free_direction);
                    let number = *numbers.entry(word).or_insert_with_key(|word| {
                        self.words.push(word.clone());
                        self.words.len() as u32 - 1
                    });
                    words.insert([own, dyad], number);
                }
            }
            self.names.push(format!("{}-{}", motif.vertex_name(a), motif.vertex_name(b)));
            self.free.push(FreeColumn::Edges { pair: [a, b], words });
        }
    }

    /// Appends the row of an instance of this variant. `mapping` has the image of each vertex.
    #[inline]
    pub fn push_row(&self, variant: usize, mapping: &[u32], cells: &mut Vec<u32>) {
        cells.extend_from_slice(mapping);
        for column in &self.free {
            let graph = &self.decomposed.graph;
            let labels = self.decomposed.typed();
            let word = match column {
                FreeColumn::VertexType { vertex, first_word } => {
                    first_word + u32::from(labels.types[mapping[*vertex] as usize])
                }
                FreeColumn::Edges { pair: [a, b], words } => {
                    let own = self.variants[variant].label(*a, *b).dyad;
                    words[&[own, labels.dyad(graph, mapping[*a], mapping[*b])]]
                }
            };
            cells.push(graph.len() as u32 + word);
        }
    }
}

/// The word for some edges: the type that they share, or else their arrows. Arrows are also used if
/// the direction must be shown.
fn word_for(edges: &[DyadEdge], shows_direction: bool) -> String {
    match edges.first().and_then(|edge| edge.name.as_ref()) {
        Some(name) if !shows_direction && edges.iter().all(|it| it.name.as_ref() == Some(name)) => {
            name.to_string()
        }
        _ => arrows(edges).join(","),
    }
}
