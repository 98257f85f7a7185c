//! The columns of a table of instances: the motif's vertices, and then the directions and types
//! that the motif leaves free.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::anatomy::Anatomy;
use crate::fitted::Fitted;
use crate::kinds::text::arrows;
use crate::kinds::{Direction, Kinds, Tie};
use crate::motif::Motif;

/// A column for something that the motif leaves free.
enum FreeColumn {
    /// The type of this vertex of the motif. Its words start at `first_word`, one for each type.
    VertexType { vertex: usize, first_word: u32 },
    /// The edges of this pair of the motif. `words` goes by the variant's link and the network's.
    Edges { pair: [usize; 2], words: FxHashMap<[u8; 2], u32> },
}

/// Turns an instance into a row of cells. A cell is the number of a vertex, or of one of the
/// `words`, counted on from the last vertex.
pub(super) struct Columns {
    pub names: Vec<String>,
    pub words: Vec<String>,
    /// The network with all its directions and types.
    anatomy: Arc<Anatomy>,
    variants: Arc<[Motif]>,
    free: Vec<FreeColumn>,
}

impl Columns {
    /// Without `types`, there are only the columns of the motif's vertices.
    pub fn new(anatomy: &Arc<Anatomy>, motif: &Motif, fitted: &Fitted, types: bool) -> Self {
        let mut columns = Self {
            names: (0..motif.len()).map(|vertex| motif.vertex_name(vertex)).collect(),
            words: Vec::new(),
            anatomy: anatomy.clone(),
            variants: fitted.variants.clone(),
            free: Vec::new(),
        };
        if types && let Some(kinds) = &anatomy.kinds {
            columns.add_vertex_types(kinds, motif);
            columns.add_edges(kinds, motif, fitted);
        }
        columns
    }

    fn add_vertex_types(&mut self, kinds: &Kinds, motif: &Motif) {
        if !kinds.aspects.vertex_types {
            return;
        }
        let (given, first_word) = (motif.labels_or_plain(), self.words.len() as u32);
        let names = kinds.palette.types.iter().map(|it| it.name.as_deref().unwrap_or_default());
        self.words.extend(names.map(String::from));
        for vertex in 0..motif.len() {
            if given.palette.vertex_type(given.form.types[vertex]).name.is_none() {
                self.names.push(format!("{}:type", motif.vertex_name(vertex)));
                self.free.push(FreeColumn::VertexType { vertex, first_word });
            }
        }
    }

    /// A cell shows the edges that the instance uses. In a copy that need not be induced those can
    /// be only some of the pair's, which tells two copies on the same vertices apart.
    fn add_edges(&mut self, kinds: &Kinds, motif: &Motif, fitted: &Fitted) {
        let (given, mentioned) = (motif.labels_or_plain(), fitted.anatomy.aspects());
        let mut numbers = FxHashMap::default();
        for [a, b] in given.form.pairs() {
            let ties = &given.palette.link(given.form.links[a][b]).ties;
            let has_free_direction = kinds.aspects.directions
                && ties.iter().any(|tie| tie.direction == Direction::Unsaid);
            let has_free_type =
                kinds.aspects.edge_types && ties.iter().any(|tie| tie.name.is_none());
            if !has_free_direction && !has_free_type {
                continue;
            }
            let mut words = FxHashMap::default();
            for variant in fitted.variants.iter() {
                let own = variant.kind(a, b).link;
                if words.contains_key(&[own, 1]) {
                    continue;
                }
                let is_used = |tie: &&Tie| match &variant.labels {
                    Some(labels) => labels.palette.link(own).ties.contains(&tie.keeping(mentioned)),
                    None => true,
                };
                for link in kinds.palette.link_numbers() {
                    let used = kinds.palette.link(link).ties.iter().filter(is_used);
                    let word = word_for(&Vec::from_iter(used.cloned()), has_free_direction);
                    let number = *numbers.entry(word).or_insert_with_key(|word| {
                        self.words.push(word.clone());
                        self.words.len() as u32 - 1
                    });
                    words.insert([own, link], number);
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
            let (graph, kinds) = (&self.anatomy.graph, self.anatomy.typed());
            let word = match column {
                FreeColumn::VertexType { vertex, first_word } => {
                    first_word + u32::from(kinds.types[mapping[*vertex] as usize])
                }
                FreeColumn::Edges { pair: [a, b], words } => {
                    let own = self.variants[variant].kind(*a, *b).link;
                    words[&[own, kinds.link(graph, mapping[*a], mapping[*b])]]
                }
            };
            cells.push(graph.len() as u32 + word);
        }
    }
}

/// The type that some edges share. It is their arrows if their types differ, or if the direction
/// must be shown.
fn word_for(ties: &[Tie], shows_direction: bool) -> String {
    match ties.first().and_then(|tie| tie.name.as_ref()) {
        Some(name) if !shows_direction && ties.iter().all(|it| it.name.as_ref() == Some(name)) => {
            name.to_string()
        }
        _ => arrows(ties).join(","),
    }
}
