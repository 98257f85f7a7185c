//! A motif as it is looked for in one network.
//!
//! What the motif never mentions is forgotten in the network too. What it says in one place and
//! leaves free in another is filled in, in every way that the network offers. The results are its
//! *variants*: they are distinct, so each instance belongs to exactly one.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::data::words::listed;
use crate::decomposed::DecomposedGraph;
use crate::labels::{Aspects, DyadEdge, Label, LabelMatcher, LabelTable, NetworkLabels};
use crate::motif::{
    DyadMatrix, MAX_VARIANTS, MAX_VERTICES, Motif, MotifError, MotifLabels, members,
};
use crate::tables::sort;

type Draft = DyadMatrix<MAX_VERTICES>;

#[derive(Debug, Clone)]
pub(crate) struct PreparedMotif {
    /// The network, with only the aspects that matter.
    pub decomposed: Arc<DecomposedGraph>,
    /// Each numbers its vertices as the motif does, and says all of those aspects everywhere.
    pub variants: Arc<[Motif]>,
    pub matcher: LabelMatcher,
}

impl PreparedMotif {
    pub fn new(
        decomposed: &Arc<DecomposedGraph>,
        motif: &Motif,
        induced: bool,
    ) -> Result<Self, MotifError> {
        Self::with_aspects(decomposed, motif, motif.aspects(), induced)
    }

    /// `aspects` must hold those of the motif.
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
            return Ok(Self { decomposed, variants: [motif.clone()].into(), matcher });
        };
        let given = motif.labels_or_plain();
        let (label_table, drafts) =
            VariantBuilder::new(&decomposed, labels, induced).fill(&given)?;
        let label_table = Arc::new(label_table);
        let variants =
            drafts.into_iter().map(|matrix| motif.labelled(label_table.clone(), matrix)).collect();
        Ok(Self { decomposed, variants, matcher: LabelMatcher::new(Some(label_table), induced) })
    }

    /// Only the instances that hold one vertex. That vertex gets a type of its own, and so does
    /// each role of each variant in turn.
    pub fn containing(&self, vertex: u32) -> Self {
        let Some(first) = self.variants.first() else { return self.clone() };
        let (graph, plain) = (&self.decomposed.graph, first.labels_or_plain());
        let mut labels = self.decomposed.labels.clone().unwrap_or_else(|| NetworkLabels {
            label_table: plain.label_table.clone(),
            aspects: Aspects::default(),
            types: vec![0; graph.len()],
            dyads: vec![1; graph.all_neighbours().len()],
        });
        let mut label_table = (*plain.label_table).clone();
        let pinned_type =
            label_table.intern_type((!labels.aspects.vertex_types).then(|| "held".into()));
        let (own_type, label_table) = (
            std::mem::replace(&mut labels.types[vertex as usize], pinned_type),
            Arc::new(label_table),
        );
        let (mut variants, mut seen) = (Vec::new(), FxHashSet::default());
        for motif in self.variants.iter() {
            for role in (0..motif.len()).filter(|&role| motif.vertex_type(role) == own_type) {
                let mut matrix = motif.labels_or_plain().matrix;
                matrix.types[role] = pinned_type;
                variants.extend(
                    seen.insert(matrix.canonical(&label_table))
                        .then(|| motif.labelled(label_table.clone(), matrix)),
                );
            }
        }
        let mut matcher = LabelMatcher::new(Some(label_table), self.matcher.is_induced());
        matcher.pinned_type = Some(pinned_type);
        let decomposed =
            Arc::new(DecomposedGraph::new(graph.clone()).with_labels(Some(labels), None));
        Self { decomposed, variants: variants.into(), matcher }
    }
}

/// Checks that the network has the arrows and the types that a motif or a shape speaks of.
pub(crate) fn check_labels_exist(
    decomposed: &DecomposedGraph,
    words: &LabelTable,
) -> Result<(), MotifError> {
    let plain = LabelTable::default();
    let known = decomposed.labels.as_ref().map_or(&plain, |labels| &labels.label_table);
    if words.aspects().directions && !decomposed.aspects().directions {
        return Err(MotifError::Undirected);
    }
    fn edge_types(label_table: &LabelTable) -> Vec<&str> {
        label_table.edges().filter_map(|edge| edge.name.as_deref()).collect()
    }
    fn vertex_types(label_table: &LabelTable) -> Vec<&str> {
        label_table.types.iter().filter_map(|known| known.name.as_deref()).collect()
    }
    check_types("edge", edge_types(words), edge_types(known))?;
    check_types("vertex", vertex_types(words), vertex_types(known))
}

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

/// Fills in the free places of a motif, one at a time, and drops isomorphic drafts as it goes.
struct VariantBuilder<'a> {
    labels: &'a NetworkLabels,
    /// The network's, and after its entries those that only the motif has.
    label_table: LabelTable,
    occurring: FxHashSet<(u8, Label)>,
    induced: bool,
}

/// A dyad that can fill a free one, with the network's dyads that can stand for it.
type Filling = (u8, Vec<u8>);

impl<'a> VariantBuilder<'a> {
    fn new(decomposed: &DecomposedGraph, labels: &'a NetworkLabels, induced: bool) -> Self {
        let occurring = labels.occurring(&decomposed.graph);
        Self { labels, label_table: (*labels.label_table).clone(), occurring, induced }
    }

    fn fill(mut self, labels: &MotifLabels) -> Result<(LabelTable, Vec<Draft>), MotifError> {
        let (mut start, mut pairs) = (labels.matrix, Vec::new());
        for kind in &mut start.types[..start.len] {
            *kind =
                self.label_table.intern_type(labels.label_table.vertex_type(*kind).name.clone());
        }
        for [a, b] in labels.matrix.pairs() {
            let edges = &labels.label_table.dyad(labels.matrix.dyads[a][b]).edges;
            let dyad = self.label_table.intern_dyad(edges.iter().cloned())?;
            start.join(a, b, dyad, &self.label_table);
            pairs.push(([a, b], self.fillings(dyad)?));
        }
        let types = self.labels.label_table.types.len();
        let is_free = |draft: &Draft, vertex: usize| usize::from(draft.types[vertex]) >= types;
        let mut drafts = vec![start];
        for vertex in reaching_order(&start).filter(|&vertex| is_free(&start, vertex)) {
            let typed = drafts.iter().flat_map(|&draft| {
                (0..types).map(move |kind| {
                    let mut draft = draft;
                    draft.types[vertex] = kind as u8;
                    draft
                })
            });
            drafts = self.distinct(typed.filter(|draft| {
                let mut settled = pairs.iter().filter(|(ends, _)| {
                    ends.contains(&vertex) && !ends.iter().any(|&end| is_free(draft, end))
                });
                settled
                    .all(|(ends, fillings)| fillings.iter().any(|it| self.occurs(draft, *ends, it)))
            }))?;
        }
        for &([a, b], ref fillings) in &pairs {
            if let [only] = &fillings[..]
                && only.0 == start.dyads[a][b]
            {
                drafts.retain(|draft| self.occurs(draft, [a, b], only));
                continue;
            }
            let builder = &self;
            drafts = self.distinct(drafts.iter().flat_map(|draft| {
                fillings.iter().filter(|it| builder.occurs(draft, [a, b], it)).map(|&(dyad, _)| {
                    let mut draft = *draft;
                    draft.join(a, b, dyad, &builder.label_table);
                    draft
                })
            }))?;
        }
        Ok((self.label_table, drafts))
    }

    /// In an induced copy, the whole dyads that agree with `wanted`. Otherwise, the sets of one
    /// edge for each that it asks for.
    fn fillings(&mut self, wanted: u8) -> Result<Vec<Filling>, MotifError> {
        let (offered, wanted) = (&self.labels.label_table, self.label_table.dyad(wanted).clone());
        let mut fillings: Vec<Filling> = Vec::new();
        for found in offered.dyad_numbers() {
            let whole = offered.dyad(found);
            if self.induced {
                fillings.extend(wanted.admits(whole).then(|| (found, vec![found])));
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

    fn occurs(&self, draft: &Draft, [a, b]: [usize; 2], (_, wholes): &Filling) -> bool {
        let kind = |dyad| (draft.types[a], Label { dyad, vertex_type: draft.types[b] });
        wholes.iter().any(|&dyad| self.occurring.contains(&kind(dyad)))
    }

    fn distinct(&self, drafts: impl Iterator<Item = Draft>) -> Result<Vec<Draft>, MotifError> {
        let mut seen = FxHashSet::default();
        let new = drafts.filter(|draft| seen.insert(draft.canonical(&self.label_table)));
        let drafts: Vec<_> = new.take(MAX_VARIANTS + 1).collect();
        if drafts.len() > MAX_VARIANTS { Err(MotifError::TooManyVariants) } else { Ok(drafts) }
    }
}

/// The vertices, each but the first beside an earlier one, so that impossible types fall out early.
fn reaching_order(matrix: &Draft) -> impl Iterator<Item = usize> {
    let (mut reached, mut done) = (1, 0);
    std::iter::from_fn(move || {
        let vertex = members(reached & !done).next()?;
        (reached, done) = (reached | matrix.neighbours(vertex), done | 1 << vertex);
        Some(vertex)
    })
}
