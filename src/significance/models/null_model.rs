//! The public list of the null models.

use serde::{Deserialize, Serialize};

use super::model::Model;
use super::{arcs, core, degree, edge_types, gnm, triads, vertex_types};

/// What the random networks keep. All keep a two-mode network's sides.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum NullModel {
    /// Every vertex's degree, for each direction and type: edges are switched throughout.
    #[default]
    Degree,
    /// The degrees and the trees of the 1-shell: edges are switched inside the 2-core only.
    Core,
    /// Only the numbers of vertices and edges: G(n, m).
    Gnm,
    /// The degrees and the count of every motif of 3 vertices.
    Triads,
    /// The in-degrees and out-degrees: each arc is switched alone, so mutual pairs come and go.
    Arcs,
    /// Every edge, with its direction: the edges' types are shuffled.
    #[cfg_attr(feature = "cli", value(alias = "edgeTypes"))]
    EdgeTypes,
    /// Every edge: the vertices' types are shuffled.
    #[cfg_attr(feature = "cli", value(alias = "vertexTypes"))]
    VertexTypes,
    /// In a result only: the caller gave the networks.
    #[cfg_attr(feature = "cli", value(skip))]
    Against,
}

impl NullModel {
    /// The models that may be suggested for a motif whose count is fixed, from the one that keeps
    /// most.
    pub(crate) const OFFERED: [Self; 5] =
        [Self::Degree, Self::VertexTypes, Self::EdgeTypes, Self::Arcs, Self::Gnm];

    /// Returns the model's implementation. The caller's own networks have none.
    pub(crate) fn definition(self) -> Option<&'static dyn Model> {
        Some(match self {
            Self::Degree => &degree::Degree,
            Self::Core => &core::Core,
            Self::Gnm => &gnm::Gnm,
            Self::Triads => &triads::Triads,
            Self::Arcs => &arcs::Arcs,
            Self::EdgeTypes => &edge_types::EdgeTypes,
            Self::VertexTypes => &vertex_types::VertexTypes,
            Self::Against => return None,
        })
    }

    /// Returns the name as JavaScript and JSON spell it.
    pub(crate) fn name(self) -> &'static str {
        self.definition().map_or("against", Model::name)
    }
}
