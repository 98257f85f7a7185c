//! The events that a search records while it is traced.

use serde::{Deserialize, Serialize};

use super::order::SearchOrder;
use super::splits::Split;
use crate::labels::RankedGraph;
use crate::motif::members;
use crate::numbers::Count;
use crate::trees::Shape;

/// Why a candidate is turned down.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Refusal {
    /// The same vertex set is found in another order.
    Symmetry,
    /// It has too few neighbours in the 2-core.
    Degree,
    /// It lacks an edge that the motif has.
    Edge,
    /// It has an edge that the motif lacks.
    Induced,
    /// Its tree holds no copy of the shape that must hang there.
    Multiplier,
    /// Its type, or one of its dyads, is not the motif's.
    Type,
    /// Its coreness is below that of the motif's vertex.
    Coreness,
}

/// What a step does.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum StepKind {
    /// It adds the instances in the 1-shell that have one topmost vertex and one shape.
    Shell,
    /// It starts the search for one split of the motif.
    Split,
    /// It places a vertex of the motif.
    Place,
    /// It turns a candidate down.
    Refuse,
    /// It adds the instances that complete the current placement.
    Add,
}

/// A step of a trace, with its shapes still as numbers. `TraceStep` describes the fields. Vertices
/// are numbered as in the network.
pub(crate) struct Event {
    pub kind: StepKind,
    pub placed: Vec<(usize, u32)>,
    pub motif_vertices: Vec<usize>,
    pub vertices: Vec<u32>,
    pub reason: Option<Refusal>,
    pub hanging: Vec<(u32, Shape)>,
    pub adds: Count,
}

impl Event {
    pub fn new(kind: StepKind) -> Self {
        Self {
            kind,
            placed: Vec::new(),
            motif_vertices: Vec::new(),
            vertices: Vec::new(),
            reason: None,
            hanging: Vec::new(),
            adds: Count::ZERO,
        }
    }

    /// An event at the partial placement `image`.
    pub fn at(kind: StepKind, ranked: &RankedGraph, order: &SearchOrder, image: &[u32]) -> Self {
        let placed = order
            .steps
            .iter()
            .zip(image)
            .map(|(step, &vertex)| (step.vertex, ranked.original[vertex as usize]));
        Self { placed: placed.collect(), ..Self::new(kind) }
    }

    pub fn split(split: &Split) -> Self {
        let hanging = members(split.kept).map(|vertex| (vertex as u32, split.hanging[vertex]));
        let hanging = hanging.filter(|&(_, shape)| shape != Shape::LEAF).collect();
        Self {
            motif_vertices: members(split.kept).collect(),
            hanging,
            ..Self::new(StepKind::Split)
        }
    }

    /// The event that the last vertex of `image` was placed.
    #[cold]
    pub fn place(ranked: &RankedGraph, order: &SearchOrder, image: &[u32]) -> Self {
        let mut event = Self::at(StepKind::Place, ranked, order, image);
        let (motif_vertex, vertex) = event.placed[image.len() - 1];
        let shape = order.steps[image.len() - 1].hanging;
        event.motif_vertices = vec![motif_vertex];
        event.vertices = vec![vertex];
        if shape != Shape::LEAF {
            event.hanging.push((vertex, shape));
        }
        event
    }

    /// The event that `vertex` was turned down for the step after `image`.
    #[cold]
    pub fn refuse(
        ranked: &RankedGraph,
        order: &SearchOrder,
        image: &[u32],
        vertex: u32,
        reason: Refusal,
    ) -> Self {
        Self {
            motif_vertices: vec![order.steps[image.len()].vertex],
            vertices: vec![ranked.original[vertex as usize]],
            reason: Some(reason),
            ..Self::at(StepKind::Refuse, ranked, order, image)
        }
    }
}
