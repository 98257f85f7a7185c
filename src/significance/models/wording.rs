//! What a model keeps, in words.

use super::NullModel;
use crate::decomposed::DecomposedGraph;

/// Completes "random networks with".
pub(crate) fn keeps(model: NullModel, decomposed: &DecomposedGraph) -> Option<String> {
    let aspects = decomposed.aspects();
    let sides = if decomposed.sides.is_some() { ", on the same two sides" } else { "" };
    // The two sides are vertex types too, and are named apart.
    let types = decomposed.labels.as_ref().map_or(1, |labels| labels.label_table.types.len());
    let has_vertex_types = types > 1 + usize::from(decomposed.sides.is_some());
    let each = |vertex: &str| match (aspects.edge_types, has_vertex_types) {
        (true, true) => format!(" (for each type of edge and of {vertex})"),
        (true, false) => " (for each type of edge)".into(),
        (false, true) => format!(" (for each type of {vertex})"),
        (false, false) => String::new(),
    };
    let degree = if aspects.directions {
        "in-degree, out-degree and number of mutual pairs"
    } else {
        "degree"
    };
    let degrees = format!("the same {degree} at every vertex{}", each("neighbour"));
    let edges = if aspects.directions { ", one-way edges and mutual pairs" } else { " and edges" };
    let words = match model {
        NullModel::Degree => degrees,
        NullModel::Core => format!("{degrees} and the same trees, rewired only inside the 2-core"),
        NullModel::Triads => format!("the same count of every motif of 3 vertices and {degrees}"),
        NullModel::Gnm => format!("the same numbers of vertices{edges}{}", each("vertex")),
        NullModel::Arcs => format!(
            "the same in-degree and out-degree at every vertex{}, but any number of mutual pairs",
            each("neighbour")
        ),
        NullModel::EdgeTypes => "the same edges, but the edges' types shuffled".into(),
        NullModel::VertexTypes => "the same edges, but the vertices' types shuffled".into(),
        NullModel::Against => return None,
    };
    Some(words + sides)
}
