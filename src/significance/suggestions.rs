//! Marks the counts that a model cannot change, and suggests the model to try next.
//!
//! A fixed count gets a model that can change it. A motif that stands out gets one that also keeps
//! a
//! likely cause: its shape without types, or a triad within it. Only a model that applies to the
//! network is suggested.

use std::cell::LazyCell;
use std::sync::{Arc, Mutex, PoisonError};

use super::models::{Model, MotifFacts, NetworkFacts, NullModel, Preserved};
use super::result::{MotifSignificance, Q_LIMIT, Significance};
use super::texts::digest;
use crate::decomposed::DecomposedGraph;
use crate::motif::{DyadMatrix, MAX_TINY, Motif};
use crate::tables::Numbering;

/// A shape or a triad may explain a finding if its z-score is at least this, in the same direction.
const MIN_EXPLAINING_Z: f64 = 3.0;

pub(super) struct Suggester {
    real: Arc<DecomposedGraph>,
    /// Whether each model that was asked about applies. Finding out sorts the edges, and a running
    /// test asks with every update.
    known: Mutex<Vec<(NullModel, bool)>>,
}

impl Suggester {
    pub fn new(real: Arc<DecomposedGraph>) -> Self {
        Self { real, known: Mutex::default() }
    }

    fn applies(&self, model: NullModel) -> bool {
        let mut known = self.known.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&(_, applies)) = known.iter().find(|&&(other, _)| other == model) {
            return applies;
        }
        let ensemble = model.definition().and_then(|model| model.ensemble(&self.real).ok());
        let applies = ensemble.is_some_and(|ensemble| ensemble.has_room_for_dyads());
        known.push((model, applies));
        applies
    }

    /// Sets each motif's `fixed` and `suggested_model`. `triads` is the test of size 3 on the same
    /// random networks, or empty.
    pub fn annotate(
        &self,
        result: &mut Significance,
        model: &dyn Model,
        triads: &[MotifSignificance],
    ) {
        let is_only_motif = result.motifs.len() == 1;
        let (shapes, triads) = (ShapeScores::new(&result.motifs), ShapeScores::new(triads));
        let network = LazyCell::new(|| NetworkFacts::new(&self.real));
        for entry in &mut result.motifs {
            if !entry.is_constant() && entry.q > Q_LIMIT {
                continue;
            }
            let Ok(motif) = entry.motif.parse::<Motif>() else { continue };
            if entry.is_constant() {
                let facts = network.of_motif(&motif, result.induced);
                entry.fixed = facts.size == 1 || model.fixes(&facts);
                if entry.fixed && facts.size > 1 {
                    entry.suggested_model = self.model_that_changes(&facts);
                }
                continue;
            }
            let sign = if entry.p_over < entry.p_under { 1.0 } else { -1.0 };
            // A lone motif's shape was not counted, so it may always be the cause.
            let shape_z = shapes.z(&entry.graph6, entry.mfinder_id.as_deref());
            let shape_explains = model.preserves() != Preserved::Graph
                && (is_only_motif || sign * shape_z >= MIN_EXPLAINING_Z);
            let aspects = motif.aspects();
            let causes = [
                (NullModel::EdgeTypes, shape_explains && aspects.edge_types),
                (
                    NullModel::VertexTypes,
                    shape_explains && aspects.vertex_types && !result.two_mode,
                ),
                (NullModel::Triads, triads.explain(&motif, sign)),
            ];
            let cause = causes.into_iter().find(|&(model, fits)| fits && self.applies(model));
            entry.suggested_model = cause.map(|(model, _)| model);
        }
    }

    /// Returns a model that can change a motif's count, and keeps as much else as possible.
    fn model_that_changes(&self, motif: &MotifFacts) -> Option<NullModel> {
        let can_test = |model: &dyn Model| model.is_offered_for(motif) && !model.fixes(motif);
        let mut models = NullModel::OFFERED.into_iter();
        models.find(|&model| model.definition().is_some_and(can_test) && self.applies(model))
    }
}

/// Rough z-scores of the motifs of each shape together, as if their counts were independent. A
/// shape
/// is a graph6 string, alone or with mfinder's number for its arrows.
struct ShapeScores {
    shapes: Numbering,
    /// For each shape, the summed excess over the mean, and the summed variance.
    sums: Vec<[f64; 2]>,
}

fn shape_key(graph6: &str, arrows: Option<&str>) -> u64 {
    digest(graph6) ^ arrows.map_or(0, digest)
}

impl ShapeScores {
    fn new(motifs: &[MotifSignificance]) -> Self {
        let (mut shapes, mut sums) = (Numbering::default(), Vec::new());
        for entry in motifs {
            for arrows in [None].into_iter().chain(entry.mfinder_id.as_deref().map(Some)) {
                let shape = shapes.number(0, shape_key(&entry.graph6, arrows)) as usize;
                sums.resize(shapes.len(), [0.0; 2]);
                sums[shape][0] += entry.count.to_f64() - entry.mean;
                sums[shape][1] += entry.sd * entry.sd;
            }
        }
        Self { shapes, sums }
    }

    fn z(&self, graph6: &str, arrows: Option<&str>) -> f64 {
        let Some(shape) = self.shapes.get(0, shape_key(graph6, arrows)) else { return 0.0 };
        let [excess, variance] = self.sums[shape as usize];
        excess / variance.sqrt()
    }

    /// Whether the motif contains a triad that deviates in the direction of `sign`.
    fn explain(&self, motif: &Motif, sign: f64) -> bool {
        if self.sums.is_empty() {
            return false;
        }
        let (labels, k) = (motif.labels_or_plain(), motif.len() as u8);
        let mut triples =
            (0..k).flat_map(|a| (0..a).flat_map(move |b| (0..b).map(move |c| [a, b, c])));
        triples.any(|triple| {
            let matrix: DyadMatrix<MAX_TINY> = labels.matrix.on(&triple);
            let graph6 = match matrix.pairs().count() {
                3 => "Bw",
                2 => "BW",
                _ => return false,
            };
            let arrows = matrix.mfinder_id(&labels.label_table).map(|id| id.to_string());
            sign * self.z(graph6, arrows.as_deref()) >= MIN_EXPLAINING_Z
        })
    }
}
