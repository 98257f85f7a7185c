//! The options and the result of an estimate. No field of these is an exact count.

use serde::{Deserialize, Serialize};

/// The options of an estimate.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct EstimateOptions {
    /// The most time that the dives may take; 1 by default.
    pub seconds: f64,
    /// If given, exactly this many dives are made, however long they take.
    pub dives: Option<u32>,
    /// The same seed and number of dives give the same result everywhere; 1 by default.
    pub seed: u32,
    /// With `false`, it estimates the copies that need not be induced.
    pub induced: bool,
}

impl Default for EstimateOptions {
    fn default() -> Self {
        Self { seconds: 1.0, dives: None, seed: 1, induced: true }
    }
}

/// The estimate of one motif, or of all motifs of a size.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Estimated {
    /// For [`crate::Subject::Motif`].
    Motif(Estimate),
    /// For [`crate::Subject::Size`].
    Census(CensusEstimate),
}

/// An estimate of one motif's count.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Estimate {
    /// The motif as canonical text.
    pub motif: String,
    /// Whether it is of induced copies.
    pub induced: bool,
    /// The mean weight of the dives, which is unbiased.
    pub estimate: f64,
    /// The lower end of the 95% interval. There is none where the hits are too few.
    pub low: Option<f64>,
    /// Its upper end.
    pub high: Option<f64>,
    /// Whether there were enough hits, of even enough weights, for an interval.
    pub reliable: bool,
    /// The dives that found a copy.
    pub hits: u32,
    /// The number of dives.
    pub dives: u32,
    /// What people call the motif, if it has a title.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm-engine", tsify(type = "string"))]
    pub title: Option<String>,
}

/// Estimates of the counts of all motifs of one size.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CensusEstimate {
    /// The number of vertices in each motif.
    pub k: usize,
    /// Whether they are of induced copies.
    pub induced: bool,
    /// The number of dives.
    pub dives: u32,
    /// The motifs that some dive met, the largest estimate first. Rare ones are missing.
    pub motifs: Vec<MotifEstimate>,
}

/// One motif of a [`CensusEstimate`].
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MotifEstimate {
    /// The motif as canonical text.
    pub motif: String,
    /// The motif without arrows and types.
    pub graph6: String,
    /// Its number of joined pairs.
    pub edges: u32,
    /// The largest coreness of its vertices.
    pub coreness: u32,
    /// Holland and Leinhardt's name for the arrows of three vertices.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub triad: Option<String>,
    /// mfinder's number for its arrows, in decimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mfinder_id: Option<String>,
    /// The mean weight of the dives, which is unbiased.
    pub estimate: f64,
    /// The lower end of the 95% interval. There is none where the hits are too few.
    #[cfg_attr(feature = "wasm-engine", tsify(type = "number | null"))]
    pub low: Option<f64>,
    /// Its upper end.
    #[cfg_attr(feature = "wasm-engine", tsify(type = "number | null"))]
    pub high: Option<f64>,
    /// Whether there were enough hits, of even enough weights, for an interval.
    pub reliable: bool,
    /// The dives that met it.
    pub hits: u32,
    /// What people call the motif, if it has a title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
}
