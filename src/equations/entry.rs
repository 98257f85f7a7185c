//! One row of a census: a motif with its names and its count.

use serde::Serialize;

use crate::motif::Motif;
use crate::numbers::Count;

/// One motif of a census.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MotifCount {
    /// The motif as canonical text, which `count` accepts.
    pub motif: String,
    /// The motif without arrows and types. The same graph always has the same string.
    pub graph6: String,
    /// Its instances.
    pub count: Count,
    /// Its number of joined pairs.
    pub edges: u32,
    /// The largest coreness of its vertices.
    pub coreness: u32,
    /// Holland and Leinhardt's name for the arrows of three vertices, such as `030T`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub triad: Option<String>,
    /// mfinder's number for its arrows, in decimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mfinder_id: Option<String>,
    /// On request, the instances with no vertex in the 2-core.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub in_shell: Option<Count>,
    /// On request, those with vertices both in the 2-core and outside it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub boundary: Option<Count>,
    /// On request, those wholly in the 2-core.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub in_core: Option<Count>,
    /// What people call the motif, if it has a title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
}

impl MotifCount {
    pub(crate) fn of(motif: &Motif, count: Count) -> Self {
        let info = motif.info();
        Self {
            motif: info.motif,
            title: info.title,
            graph6: info.graph6,
            count,
            edges: info.edges.len() as u32,
            coreness: info.coreness.into_iter().max().unwrap_or(0),
            triad: info.triad,
            mfinder_id: info.mfinder_id,
            in_shell: None,
            boundary: None,
            in_core: None,
        }
    }
}
