//! What a test gives.

use serde::Serialize;

use super::histogram::Histogram;
use super::models::NullModel;
use crate::numbers::Count;
use crate::plan::Method;

/// The false discovery rate up to which a motif is said to stand out.
pub(super) const Q_LIMIT: f64 = 0.05;

/// Motif counts beside those of random networks.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Significance {
    /// The number of vertices in each motif.
    pub k: usize,
    /// Whether induced copies were counted.
    pub induced: bool,
    /// What the random networks kept.
    pub model: NullModel,
    /// What they kept of this very network, in words that complete "random networks with".
    /// The caller's own networks have none.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm-engine", tsify(type = "string"))]
    pub keeps: Option<String>,
    /// Set if they kept the two sides of a two-mode network as well.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub two_mode: bool,
    /// Their seed.
    pub seed: u32,
    /// How many there were.
    pub samples: u32,
    /// The switches that were attempted for each edge.
    pub switches: u32,
    /// Whether the chain also exchanged two dyads round a square, as dense networks need.
    pub exchanges: bool,
    /// False if those switches were not seen to be enough to forget the real network.
    pub mixed: bool,
    /// Where these samples are too few to decide, about how many would.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm-engine", tsify(type = "number"))]
    pub samples_needed: Option<u32>,
    /// What to know before drawing a conclusion, in sentences.
    pub notes: Vec<String>,
    /// The motifs that occur in the network or in any random one, the sparsest first.
    pub motifs: Vec<MotifSignificance>,
    /// How the first random network was counted. The caller's own networks have none.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm-engine", tsify(type = "Method"))]
    pub method: Option<Method>,
    /// Set if one motif was tested alone, so that nothing is known of the others of its size.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub alone: bool,
}

/// One motif's count beside its counts in random networks.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MotifSignificance {
    /// The motif as canonical text.
    pub motif: String,
    /// The motif without arrows and types.
    pub graph6: String,
    /// Holland and Leinhardt's name for the arrows of three vertices.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm-engine", tsify(type = "string"))]
    pub triad: Option<String>,
    /// mfinder's number for its arrows, in decimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm-engine", tsify(type = "string"))]
    pub mfinder_id: Option<String>,
    /// Its instances in the network.
    pub count: Count,
    /// The mean in the random networks.
    pub mean: f64,
    /// Their sample standard deviation.
    pub sd: f64,
    /// `(count - mean) / sd`, undefined where `sd` is 0.
    #[cfg_attr(feature = "wasm-engine", tsify(type = "number | null"))]
    pub z: Option<f64>,
    /// `(r + 1) / (n + 1)`, where `r` of the `n` random networks have at least `count`.
    pub p_over: f64,
    /// The same for at most `count`.
    pub p_under: f64,
    /// Twice the smaller p-value, adjusted over all motifs listed by Benjamini and Hochberg's rule.
    pub q: f64,
    /// The significance profile: `z` over the length of the vector of all defined `z`.
    #[cfg_attr(feature = "wasm-engine", tsify(type = "number | null"))]
    pub profile: Option<f64>,
    /// The counts in the random networks.
    pub histogram: Histogram,
    /// Whether the model cannot change its count, and so cannot test it.
    pub fixed: bool,
    /// Whether its count lies outside those of all random networks, and yet `q` is above 0.05.
    pub undecided: bool,
    /// A model that can test it, if it is `fixed`. If it stands out, one that also keeps what may
    /// explain that: its shape without types, or the motifs of 3 vertices within it. Only a model
    /// that applies to the network is named.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm-engine", tsify(type = "NullModel"))]
    pub suggested_model: Option<NullModel>,
    /// What people call the motif, if it has a title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
}

impl MotifSignificance {
    /// Whether every random network had the real count.
    pub(super) fn is_constant(&self) -> bool {
        self.p_over.min(self.p_under) == 1.0
    }
}
