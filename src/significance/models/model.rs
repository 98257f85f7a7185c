//! What a null model must say of itself, and the helpers that the models share.

use std::sync::Arc;

use super::motif_facts::MotifFacts;
use crate::decomposed::DecomposedGraph;
use crate::significance::sampling::{ChainOptions, Ensemble, NetworkSampler};

/// A null model: when it applies, what it keeps, how it draws, and how it is described.
pub(crate) trait Model: Sync {
    /// The model's name, as JavaScript and JSON spell it.
    fn name(&self) -> &'static str;

    /// Takes a network apart into the edges that move, or says why the model does not apply.
    fn ensemble(&self, real: &Arc<DecomposedGraph>) -> Result<Ensemble, Obstacle>;

    /// What every random network has in common with the real one.
    fn preserves(&self) -> Preserved;

    /// Whether a motif of two or more vertices has the real count in every random network. The
    /// answer `true` must rest on a proof, and not on samples.
    fn fixes(&self, motif: &MotifFacts) -> bool;

    /// Whether to suggest this model for a motif whose count another model fixes.
    fn is_offered_for(&self, _motif: &MotifFacts) -> bool {
        false
    }

    /// Makes what draws the random networks of this model's ensemble.
    fn sampler(&self, ensemble: Arc<Ensemble>, options: ChainOptions) -> Box<dyn NetworkSampler>;

    /// Says what is kept of this network, in words that complete "random networks with".
    fn description(&self, real: &DecomposedGraph) -> String;
}

/// What a model keeps, as far as the counting and the advice can make use of it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Preserved {
    /// Which pairs are joined. Only types move.
    Graph,
    /// Each vertex's number of neighbours of each dyad and type, and so the paths of two edges.
    Neighbours,
    /// Those numbers, and the whole census of size 3.
    Triads,
    /// None of the above.
    Less,
}

/// Why a model has no random networks for a network.
pub(crate) enum Obstacle {
    /// The network lacks what the model works on.
    Unfit(&'static str),
    /// The model allows only the network itself.
    Rigid(&'static str),
}

pub(crate) const TOO_MANY_DYADS: &str = "under this model a random network joins its pairs in more \
    than the limit of 255 ways; read the network with fewer edge types";

/// Passes an ensemble on, unless it has no edge to move.
pub(super) fn with_edges(ensemble: Ensemble) -> Result<Ensemble, Obstacle> {
    if ensemble.moving.is_empty() { Err(Obstacle::Rigid("it has no edges")) } else { Ok(ensemble) }
}

/// Returns words such as " (for each type of edge)", or none for a network without types. `vertex`
/// is what the sentence calls a vertex.
pub(super) fn each_type(real: &DecomposedGraph, vertex: &str) -> String {
    // The two sides of a two-mode network are vertex types too, but are mentioned apart.
    let types = real.labels.as_ref().map_or(1, |labels| labels.label_table.types.len());
    let has_vertex_types = types > 1 + usize::from(real.sides.is_some());
    match (real.aspects().edge_types, has_vertex_types) {
        (true, true) => format!(" (for each type of edge and of {vertex})"),
        (true, false) => " (for each type of edge)".into(),
        (false, true) => format!(" (for each type of {vertex})"),
        (false, false) => String::new(),
    }
}
