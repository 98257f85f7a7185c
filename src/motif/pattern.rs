//! The public [`Motif`], and all that can be said of it without a network.

use std::sync::Arc;

use serde::Serialize;

use super::naming::LETTERS;
use super::small::MAX_VERTICES;
use super::{
    Catalogue, ColouredGraph, DyadMatrix, MAX_TINY, MotifEdge, MotifLabels, SmallGraph, members,
    name_of_class, names, title_of, triad,
};
use crate::graph::Cores;
use crate::labels::{Aspects, Label, LabelTable};
use crate::numbers::Count;

/// A connected graph of 1 to 32 vertices, to be counted in a network. It may have arrows and
/// types, and what it leaves unsaid is free.
///
/// ```
/// let motif: coremotif::Motif = "a-b,b-c,c-a,c-d".parse()?;
/// assert_eq!(motif.info().name.as_deref(), Some("paw"));
/// # Ok::<(), coremotif::MotifError>(())
/// ```
#[derive(Debug, Clone)]
pub struct Motif {
    pub(crate) graph: SmallGraph,
    pub(crate) coreness: Vec<u32>,
    /// The arrows and types, or `None` for a plain motif.
    pub(crate) labels: Option<Arc<MotifLabels>>,
    /// The vertices' names in the motif's text. It is empty for a motif given by name or as graph6.
    pub(crate) names: Arc<[String]>,
}

/// A motif's structure. Vertices are numbered from 0, as they first appear in its text.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MotifInfo {
    /// The number of vertices.
    pub vertices: usize,
    /// The joined pairs.
    pub edges: Vec<[u32; 2]>,
    /// Each vertex's coreness within the motif.
    pub coreness: Vec<u32>,
    /// Its name, or its family and size, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// What people call it, such as "feed-forward loop", "5-vertex star" or "triad 111D". A title
    /// can be read back as the same motif, so a motif with types has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// The motif without its arrows and types, as graph6. Up to 8 vertices this is the string that
    /// a census uses for it. A larger motif keeps its own numbering.
    pub graph6: String,
    /// Its canonical text: the same for isomorphic motifs, and itself a motif.
    pub motif: String,
    /// Whether it has an arrow. A plain motif leaves this out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub directed: Option<bool>,
    /// Each vertex's type, if any vertex has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm-engine", tsify(type = "(string | null)[]"))]
    pub vertex_types: Option<Vec<Option<String>>>,
    /// Every edge of a motif with arrows or types. A mutual pair has two.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub links: Option<Vec<MotifEdge>>,
    /// Holland and Leinhardt's name for the arrows of three vertices, such as `030T`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub triad: Option<String>,
    /// mfinder's number for the arrows of up to 8 vertices, in decimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mfinder_id: Option<String>,
    /// Each vertex as the text calls it, or else by a letter.
    pub vertex_names: Vec<String>,
    /// Whether the method `equations` can count it.
    pub suits_equations: bool,
}

impl Motif {
    pub(super) fn new(graph: SmallGraph) -> Self {
        Self {
            graph,
            coreness: Cores::new(&graph.to_graph()).coreness,
            labels: None,
            names: Arc::default(),
        }
    }

    /// The same graph with these types and dyads.
    pub(crate) fn labelled(
        &self,
        label_table: Arc<LabelTable>,
        matrix: DyadMatrix<MAX_VERTICES>,
    ) -> Self {
        Self { labels: Some(Arc::new(MotifLabels { label_table, matrix })), ..self.clone() }
    }

    /// Its structure and its names. This takes microseconds, after the first call for a size has
    /// built the catalogue of that size in some milliseconds.
    ///
    /// ```
    /// let info = "x->y, z<-y, x->z".parse::<coremotif::Motif>()?.info();
    /// assert_eq!(info.motif, "a->b,a->c,b->c");
    /// assert_eq!([info.name, info.triad, info.mfinder_id].map(Option::unwrap), ["ffl", "030T", "38"]);
    /// # Ok::<(), coremotif::MotifError>(())
    /// ```
    pub fn info(&self) -> MotifInfo {
        let labels = self.labels.as_deref();
        let aspects = self.aspects();
        let text = self.text();
        let id = labels.and_then(|labels| labels.matrix.mfinder_id(&labels.label_table));
        MotifInfo {
            vertices: self.len(),
            edges: self.graph.edges().collect(),
            coreness: self.coreness.clone(),
            name: self.name(),
            title: self.title(),
            graph6: self.graph6(),
            motif: text,
            directed: labels.map(|_| aspects.directions),
            vertex_types: if aspects.vertex_types {
                labels.map(MotifLabels::type_names)
            } else {
                None
            },
            links: labels.map(MotifLabels::edges),
            triad: triad(self.len(), id),
            mfinder_id: id.map(|id| id.to_string()),
            vertex_names: (0..self.len()).map(|vertex| self.vertex_name(vertex)).collect(),
            suits_equations: self.suits_equations(),
        }
    }

    fn name(&self) -> Option<String> {
        if let Some(MotifLabels { label_table, matrix }) = self.labels.as_deref() {
            if self.aspects().has_types() {
                return None;
            }
            return matrix.directed_name(label_table, matrix.mfinder_id(label_table));
        }
        if let Some(class) = self.class() {
            return name_of_class(self.len(), class).map(String::from);
        }
        let plain = |graph| ColouredGraph::new(graph, None, |_| 0);
        let own = plain(self.graph);
        let known = names::of_size(self.len()).find(|&(_, graph)| plain(graph).isomorphic(&own));
        known.map(|(name, _)| name)
    }

    /// See [`MotifInfo::title`].
    pub(crate) fn title(&self) -> Option<String> {
        match self.labels.as_deref() {
            None => self.name().map(|name| title_of(&name)),
            Some(_) if self.aspects().has_types() => None,
            Some(MotifLabels { label_table, matrix }) => {
                matrix.directed_title(label_table, matrix.mfinder_id(label_table))
            }
        }
    }

    /// Whether the equations can count it. They are those of a census, so they end at its largest
    /// size.
    pub(crate) fn suits_equations(&self) -> bool {
        self.len() <= MAX_TINY
    }

    /// The canonical text, which is the same for isomorphic motifs.
    pub(crate) fn text(&self) -> String {
        if let Some(MotifLabels { label_table, matrix }) = self.labels.as_deref() {
            return matrix.canonical(label_table).text(label_table);
        }
        if self.len() <= MAX_TINY {
            return format!("g6:{}", self.graph6());
        }
        let MotifLabels { label_table, matrix } = MotifLabels::plain(&self.graph);
        let pairs = Vec::from_iter(matrix.canonical(&label_table).pairs());
        let graph =
            SmallGraph::new(self.len(), pairs.iter().map(|ends| ends.map(|end| end as u32)));
        format!("g6:{}", graph.graph6())
    }

    pub(crate) fn len(&self) -> usize {
        self.graph.len()
    }

    pub(crate) fn is_clique(&self) -> bool {
        self.coreness.iter().all(|&coreness| coreness as usize + 1 == self.len())
    }

    /// What its text calls a vertex, or else a letter.
    pub(crate) fn vertex_name(&self, vertex: usize) -> String {
        self.names.get(vertex).cloned().unwrap_or_else(|| char::from(LETTERS[vertex]).into())
    }

    /// Its labels. For a plain motif they leave everything unsaid.
    pub(crate) fn labels_or_plain(&self) -> Arc<MotifLabels> {
        self.labels.clone().unwrap_or_else(|| MotifLabels::plain(&self.graph).into())
    }

    pub(crate) fn aspects(&self) -> Aspects {
        self.labels.as_ref().map(|labels| labels.label_table.aspects()).unwrap_or_default()
    }

    /// The label of the vertex `to` as seen from `from`. If the two are the same, only the type is
    /// set.
    pub(crate) fn label(&self, from: usize, to: usize) -> Label {
        self.labels.as_ref().map(|labels| labels.matrix.label(from, to)).unwrap_or_default()
    }

    pub(crate) fn vertex_type(&self, vertex: usize) -> u8 {
        self.label(vertex, vertex).vertex_type
    }

    /// The part of the motif on the vertices `kept`, for finding the symmetries that also keep each
    /// vertex's `colour`.
    pub(crate) fn coloured(&self, kept: u32, colour: impl Fn(usize) -> u64) -> ColouredGraph {
        ColouredGraph::new(self.graph.within(kept), self.labels.clone(), colour)
    }

    /// The order of its symmetry group.
    pub(crate) fn symmetries(&self) -> Count {
        let order = Vec::from_iter(0..self.len());
        let orbits = self.coloured(self.graph.vertices, |_| 0).stabiliser_chain(&order);
        orbits.iter().map(|orbit| u64::from(orbit.count_ones()).into()).product()
    }

    /// The motif's own 2-core, as a bit mask. It is empty for a tree.
    pub(crate) fn core(&self) -> u32 {
        let core = members(self.graph.vertices).filter(|&vertex| self.coreness[vertex] >= 2);
        core.fold(0, |core, vertex| core | 1 << vertex)
    }

    /// The class of its plain graph in the catalogue, if it is small enough to have one.
    pub(crate) fn class(&self) -> Option<usize> {
        (self.len() <= MAX_TINY).then(|| Catalogue::of(self.len()).class_of(self.graph.to_tiny()))
    }

    /// The name by which results know it: graph6 if it is plain, and otherwise its canonical text.
    pub(crate) fn key(&self) -> String {
        if self.labels.is_some() { self.text() } else { self.graph6() }
    }

    pub(crate) fn graph6(&self) -> String {
        let listed = self.class().map(|class| Catalogue::of(self.len()).graph6(class));
        listed.unwrap_or_else(|| self.graph.graph6())
    }
}
