//! The options and the result of the call `census`.

use serde::{Deserialize, Serialize};

use super::TriadCount;
use crate::equations::MotifCount;
use crate::numbers::Count;
use crate::plan::Method;

/// The options of a census.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct CensusOptions {
    /// Whether to split each count into shell, boundary and core.
    pub regions: bool,
    /// With `false`, it counts the sets of edges that form each motif, whatever else joins their
    /// ends.
    pub induced: bool,
    /// `formulas`, `listing` or `enumeration`; all give the same counts.
    pub method: Method,
}

impl Default for CensusOptions {
    fn default() -> Self {
        Self { regions: false, induced: true, method: Method::Auto }
    }
}

/// The counts of all connected motifs of one size.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Census {
    /// The number of vertices in each motif.
    pub k: usize,
    /// Whether induced copies were counted.
    pub induced: bool,
    /// The sum of all counts: for induced copies, the connected sets of that many vertices.
    pub total: Count,
    /// The connected sets of 3 to `k` vertices with no leaf. All else was solved for.
    pub leafless_sets: Count,
    /// The motifs that occur, the commonest first.
    pub motifs: Vec<MotifCount>,
    /// The method that ran: `formulas`, `listing` or `enumeration`.
    pub method: Method,
    /// For induced copies of three vertices in a directed network: the triad census, with all 16
    /// classes in the usual order and types left aside.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub triads: Option<Vec<TriadCount>>,
}
