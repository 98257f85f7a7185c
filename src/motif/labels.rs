//! The arrows and types of a motif.

use std::sync::Arc;

use serde::Serialize;

use super::{DyadMatrix, MAX_VERTICES, SmallGraph};
use crate::labels::{Direction, DyadEdge, LabelTable};

/// A motif's types and dyads, with the table that numbers them.
#[derive(Debug)]
pub(crate) struct MotifLabels {
    pub label_table: Arc<LabelTable>,
    pub matrix: DyadMatrix<MAX_VERTICES>,
}

/// One edge of a motif with arrows or types.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MotifEdge {
    /// One end.
    pub from: usize,
    /// The other.
    pub to: usize,
    /// Whether it must run from the one to the other.
    pub directed: bool,
    /// The type that it must have.
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    pub edge_type: Option<String>,
}

impl MotifLabels {
    /// The labels of a plain graph, which leave every direction and type unsaid.
    pub fn plain(graph: &SmallGraph) -> Self {
        let mut label_table = LabelTable::default();
        let mut matrix = DyadMatrix { len: graph.len(), ..DyadMatrix::EMPTY };
        label_table.intern_type(None);
        let dyad = label_table.intern_dyad([DyadEdge::PLAIN]).expect("it is the first link");
        graph.edges().for_each(|[a, b]| matrix.join(a as usize, b as usize, dyad, &label_table));
        Self { label_table: Arc::new(label_table), matrix }
    }

    pub(super) fn type_names(&self) -> Vec<Option<String>> {
        let name = |&number| self.label_table.vertex_type(number).name.as_deref().map(String::from);
        self.matrix.types[..self.matrix.len].iter().map(name).collect()
    }

    pub(super) fn edges(&self) -> Vec<MotifEdge> {
        let edges = self.matrix.pairs().flat_map(|[a, b]| {
            self.label_table.dyad(self.matrix.dyads[a][b]).edges.iter().map(move |edge| {
                let (from, to) = if edge.direction == Direction::In { (b, a) } else { (a, b) };
                let edge_type = edge.name.as_deref().map(String::from);
                MotifEdge { from, to, directed: edge.direction != Direction::Unsaid, edge_type }
            })
        });
        edges.collect()
    }
}
