//! Prepares a motif to be searched for in one network.
//!
//! An aspect that the motif never mentions, such as direction, is dropped from the network too.
//! What the motif says in one place and leaves free in another is filled in, in every way that the
//! network offers. The results are its *variants*. No two are isomorphic, so each instance belongs
//! to exactly one.
//!
//! The cost is one pass over the network's edges, and one canonical form for each partly filled
//! variant.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::data::words::listed;
use crate::decomposed::DecomposedGraph;
use crate::labels::{
    Aspects, DyadEdge, Label, LabelMatcher, LabelTable, NetworkLabels, RelationRows,
};
use crate::motif::{
    DyadMatrix, MAX_VARIANTS, MAX_VERTICES, Motif, MotifError, MotifLabels, members,
};
use crate::tables::sort;

/// A motif in which some of the free types and dyads have been filled in.
type PartialVariant = DyadMatrix<MAX_VERTICES>;

#[derive(Debug, Clone)]
pub(crate) struct PreparedMotif {
    /// The network, with only the aspects that the variants have.
    pub decomposed: Arc<DecomposedGraph>,
    /// Each variant numbers its vertices as the motif does, and leaves none of those aspects free.
    pub variants: Arc<[Motif]>,
    pub matcher: LabelMatcher,
    /// Set by the planner, if the search is to keep its candidates as rows of bits.
    pub rows: Option<Arc<RelationRows>>,
}

impl PreparedMotif {
    pub fn new(
        decomposed: &Arc<DecomposedGraph>,
        motif: &Motif,
        induced: bool,
    ) -> Result<Self, MotifError> {
        Self::with_aspects(decomposed, motif, motif.aspects(), induced)
    }

    /// Prepares variants that have all of `aspects`, which must include those that the motif
    /// mentions.
    pub fn with_aspects(
        decomposed: &Arc<DecomposedGraph>,
        motif: &Motif,
        aspects: Aspects,
        induced: bool,
    ) -> Result<Self, MotifError> {
        if let Some(labels) = &motif.labels {
            check_labels_exist(decomposed, &labels.label_table)?;
        }
        let decomposed = decomposed.restricted_to(aspects);
        let Some(labels) = &decomposed.labels else {
            let matcher = LabelMatcher::new(None, induced);
            return Ok(Self { decomposed, variants: [motif.clone()].into(), matcher, rows: None });
        };
        let given = motif.labels_or_plain();
        let (label_table, partials) =
            VariantBuilder::new(&decomposed, labels, induced).fill(&given)?;
        let label_table = Arc::new(label_table);
        let variants = partials
            .into_iter()
            .map(|matrix| motif.labelled(label_table.clone(), matrix))
            .collect();
        let matcher = LabelMatcher::new(Some(label_table), induced);
        Ok(Self { decomposed, variants, matcher, rows: None })
    }

    /// Keeps only the instances that contain `vertex`.
    ///
    /// That vertex is *pinned*: it gets a type that no other vertex has. Each variant is replaced
    /// by those that have the new type at one of their vertices, so the typed search does the rest.
    pub fn containing(&self, vertex: u32) -> Self {
        let Some(first) = self.variants.first() else { return self.clone() };
        let graph = &self.decomposed.graph;
        let plain = first.labels_or_plain();
        let mut labels = self.decomposed.labels.clone().unwrap_or_else(|| NetworkLabels {
            label_table: plain.label_table.clone(),
            aspects: Aspects::default(),
            types: vec![0; graph.len()],
            dyads: vec![1; graph.all_neighbours().len()],
        });
        let mut label_table = (*plain.label_table).clone();
        // The new type needs a name that is not in use. Among named types, having none is enough.
        let name = if labels.aspects.vertex_types { None } else { Some("pinned".into()) };
        let pinned_type = label_table.intern_type(name);
        let own_type = std::mem::replace(&mut labels.types[vertex as usize], pinned_type);
        let label_table = Arc::new(label_table);
        let mut variants = Vec::new();
        let mut seen = FxHashSet::default();
        for motif in self.variants.iter() {
            for role in (0..motif.len()).filter(|&role| motif.vertex_type(role) == own_type) {
                let mut matrix = motif.labels_or_plain().matrix;
                matrix.types[role] = pinned_type;
                if seen.insert(matrix.canonical(&label_table)) {
                    variants.push(motif.labelled(label_table.clone(), matrix));
                }
            }
        }
        let mut matcher = LabelMatcher::new(Some(label_table), self.matcher.is_induced());
        matcher.pinned_type = Some(pinned_type);
        let decomposed =
            Arc::new(DecomposedGraph::new(graph.clone()).with_labels(Some(labels), None));
        Self { decomposed, variants: variants.into(), matcher, rows: None }
    }
}

/// Checks that the network has the arrows and the types that a motif or a shape asks for.
pub(crate) fn check_labels_exist(
    decomposed: &DecomposedGraph,
    asked: &LabelTable,
) -> Result<(), MotifError> {
    let plain = LabelTable::default();
    let known = decomposed.labels.as_ref().map_or(&plain, |labels| &labels.label_table);
    if asked.aspects().directions && !decomposed.aspects().directions {
        return Err(MotifError::Undirected);
    }
    fn edge_types(label_table: &LabelTable) -> Vec<&str> {
        label_table.edges().filter_map(|edge| edge.name.as_deref()).collect()
    }
    fn vertex_types(label_table: &LabelTable) -> Vec<&str> {
        label_table.types.iter().filter_map(|known| known.name.as_deref()).collect()
    }
    check_types("edge", edge_types(asked), edge_types(known))?;
    check_types("vertex", vertex_types(asked), vertex_types(known))
}

/// `kind` is "edge" or "vertex", for the message.
fn check_types(kind: &str, asked: Vec<&str>, mut known: Vec<&str>) -> Result<(), MotifError> {
    let Some(name) = asked.into_iter().find(|name| !known.contains(name)) else { return Ok(()) };
    sort(&mut known, PartialOrd::lt);
    known.dedup();
    let those = if known.is_empty() {
        format!(
            "it was read without {kind} types: name their column with {kind}Type or --{kind}-type"
        )
    } else {
        format!("its {kind} types are {}", listed(known))
    };
    Err(MotifError::UnknownType(format!("the network has no {kind} of type “{name}”; {those}")))
}

/// Fills in the free types and dyads of a motif, one at a time. It drops isomorphic results after
/// each step, so that their number stays small.
struct VariantBuilder<'a> {
    labels: &'a NetworkLabels,
    /// The network's table, followed by the entries that only the motif has.
    label_table: LabelTable,
    /// Each vertex type with each label that a neighbour of such a vertex has in the network.
    occurring: FxHashSet<(u8, Label)>,
    induced: bool,
}

/// A dyad that a variant can have at some pair, with the network's dyads that match it.
type Filling = (u8, Vec<u8>);

impl<'a> VariantBuilder<'a> {
    fn new(decomposed: &DecomposedGraph, labels: &'a NetworkLabels, induced: bool) -> Self {
        let occurring = labels.occurring(&decomposed.graph);
        Self { labels, label_table: (*labels.label_table).clone(), occurring, induced }
    }

    /// Returns the variants, and the table that numbers their labels.
    fn fill(
        mut self,
        given: &MotifLabels,
    ) -> Result<(LabelTable, Vec<PartialVariant>), MotifError> {
        // The motif is first written in the network's numbers.
        let mut start = given.matrix;
        let mut pairs = Vec::new();
        for number in &mut start.types[..start.len] {
            *number =
                self.label_table.intern_type(given.label_table.vertex_type(*number).name.clone());
        }
        for [a, b] in given.matrix.pairs() {
            let edges = &given.label_table.dyad(given.matrix.dyads[a][b]).edges;
            let dyad = self.label_table.intern_dyad(edges.iter().cloned())?;
            start.join(a, b, dyad, &self.label_table);
            pairs.push(([a, b], self.fillings(dyad)?));
        }
        let mut partials = vec![start];
        for vertex in connected_order(&start) {
            if self.has_free_type(&start, vertex) {
                partials = self.fill_type(&partials, vertex, &pairs)?;
            }
        }
        for (pair, fillings) in &pairs {
            partials = self.fill_dyad(partials, *pair, fillings)?;
        }
        Ok((self.label_table, partials))
    }

    /// A free type is the one without a name, which the network's own table does not have.
    fn has_free_type(&self, partial: &PartialVariant, vertex: usize) -> bool {
        usize::from(partial.types[vertex]) >= self.labels.label_table.types.len()
    }

    /// Gives `vertex` each type in turn. A result is kept only if the network has an edge for each
    /// of the vertex's pairs whose two types are now known.
    fn fill_type(
        &self,
        partials: &[PartialVariant],
        vertex: usize,
        pairs: &[([usize; 2], Vec<Filling>)],
    ) -> Result<Vec<PartialVariant>, MotifError> {
        let with_each_type = |&partial: &PartialVariant| {
            (0..self.labels.label_table.types.len()).map(move |number| {
                let mut partial = partial;
                partial.types[vertex] = number as u8;
                partial
            })
        };
        let is_possible = |partial: &PartialVariant| {
            pairs.iter().filter(|(ends, _)| ends.contains(&vertex)).all(|(ends, fillings)| {
                ends.iter().any(|&end| self.has_free_type(partial, end))
                    || fillings.iter().any(|filling| self.occurs(partial, *ends, filling))
            })
        };
        self.distinct(partials.iter().flat_map(with_each_type).filter(is_possible))
    }

    /// Gives a pair each of its fillings that the network has between the pair's two types.
    fn fill_dyad(
        &self,
        mut partials: Vec<PartialVariant>,
        [a, b]: [usize; 2],
        fillings: &[Filling],
    ) -> Result<Vec<PartialVariant>, MotifError> {
        // A dyad that the motif gives in full changes nothing, so no two results become isomorphic.
        if let [only] = fillings
            && partials.iter().all(|partial| partial.dyads[a][b] == only.0)
        {
            partials.retain(|partial| self.occurs(partial, [a, b], only));
            return Ok(partials);
        }
        self.distinct(partials.iter().flat_map(|partial| {
            let possible = fillings.iter().filter(|filling| self.occurs(partial, [a, b], filling));
            possible.map(|&(dyad, _)| {
                let mut partial = *partial;
                partial.join(a, b, dyad, &self.label_table);
                partial
            })
        }))
    }

    /// The ways to fill in the dyad `wanted`. In an induced copy they are the network's dyads that
    /// agree with it. Otherwise they are the subsets of such dyads that have one edge for each edge
    /// that it asks for.
    fn fillings(&mut self, wanted: u8) -> Result<Vec<Filling>, MotifError> {
        let offered = &self.labels.label_table;
        let wanted = self.label_table.dyad(wanted).clone();
        let mut fillings: Vec<Filling> = Vec::new();
        for found in offered.dyad_numbers() {
            let whole = offered.dyad(found);
            if self.induced {
                if wanted.admits(whole) {
                    fillings.push((found, vec![found]));
                }
                continue;
            }
            let mut parts: Vec<Vec<DyadEdge>> = vec![Vec::new()];
            for asked in &wanted.edges {
                let edges = whole.edges.iter().filter(|edge| asked.admits(edge));
                let grown = edges.flat_map(|edge| {
                    parts.iter().map(|part| [part, std::slice::from_ref(edge)].concat())
                });
                parts = grown.take(MAX_VARIANTS + 1).collect();
                if parts.len() > MAX_VARIANTS {
                    return Err(MotifError::TooManyVariants);
                }
            }
            for part in parts {
                let dyad = self.label_table.intern_dyad(part)?;
                match fillings.iter_mut().find(|(known, _)| *known == dyad) {
                    Some((_, wholes)) => wholes.push(found),
                    None => fillings.push((dyad, vec![found])),
                }
            }
        }
        Ok(fillings)
    }

    /// Whether the network has a dyad that matches the filling, between the types of `a` and `b`.
    fn occurs(&self, partial: &PartialVariant, [a, b]: [usize; 2], (_, wholes): &Filling) -> bool {
        wholes.iter().any(|&dyad| {
            let label = Label { dyad, vertex_type: partial.types[b] };
            self.occurring.contains(&(partial.types[a], label))
        })
    }

    /// Keeps the first of each isomorphism class, and fails past the limit on variants.
    fn distinct(
        &self,
        partials: impl Iterator<Item = PartialVariant>,
    ) -> Result<Vec<PartialVariant>, MotifError> {
        let mut seen = FxHashSet::default();
        let new = partials.filter(|partial| seen.insert(partial.canonical(&self.label_table)));
        let partials: Vec<_> = new.take(MAX_VARIANTS + 1).collect();
        if partials.len() > MAX_VARIANTS { Err(MotifError::TooManyVariants) } else { Ok(partials) }
    }
}

/// The vertices in an order in which each but the first is joined to an earlier one. Impossible
/// types are then ruled out early.
fn connected_order(matrix: &PartialVariant) -> impl Iterator<Item = usize> {
    let (mut reached, mut done) = (1, 0);
    std::iter::from_fn(move || {
        let vertex = members(reached & !done).next()?;
        reached |= matrix.neighbours(vertex);
        done |= 1 << vertex;
        Some(vertex)
    })
}
