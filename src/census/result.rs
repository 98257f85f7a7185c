//! What a census is asked for, and what it gives.

use serde::{Deserialize, Serialize};

use super::typed::{MAX_CLASSES, MAX_UNKNOWNS};
use crate::job::Cancelled;
use crate::kinds::MAX_LINKS;
use crate::motif::{Motif, TINY};
use crate::numbers::Count;
use crate::{Error, ErrorCode};

/// The options of a census.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct CensusOptions {
    /// Whether to split each count into shell, boundary and core.
    pub regions: bool,
    /// With `false`, it counts the sets of edges that form each motif, whatever else joins their ends.
    pub induced: bool,
}

impl Default for CensusOptions {
    fn default() -> Self {
        Self { regions: false, induced: true }
    }
}

/// Why there is no census.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CensusError {
    /// The size is not from 1 to 8.
    #[error(
        "a census is of motifs of 1 to {TINY} vertices, not {0}; count larger motifs one by one"
    )]
    Size(usize),
    /// A typed network has too many motifs of this size.
    #[error(
        "this census would pass the limit of {MAX_CLASSES} motifs, or of {MAX_UNKNOWNS} partial results; \
         try a smaller size or fewer types, or count motifs one by one"
    )]
    TooManyMotifs,
    /// Copies that are not induced have too many sorts of link.
    #[error(
        "the edges of a pair can be chosen in more than the limit of {MAX_LINKS} different ways"
    )]
    TooManyLinks,
    /// Only a plain motif has an equation to show.
    #[error("the equation is shown only for a motif without arrows and types")]
    TypedMotif,
    /// It was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

impl From<CensusError> for Error {
    fn from(cause: CensusError) -> Self {
        match cause {
            CensusError::Size(_) => Self::new(ErrorCode::Option, cause),
            CensusError::TypedMotif => Self::new(ErrorCode::Motif, cause),
            CensusError::TooManyMotifs | CensusError::TooManyLinks => {
                Self::new(ErrorCode::Limit, cause)
            }
            CensusError::Cancelled(cause) => cause.into(),
        }
    }
}

impl CensusError {
    pub(crate) fn check_size(k: usize) -> Result<(), Self> {
        if (1..=TINY).contains(&k) { Ok(()) } else { Err(Self::Size(k)) }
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
}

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
}

impl MotifCount {
    pub(crate) fn of(motif: &Motif, count: Count) -> Self {
        let info = motif.info();
        Self {
            motif: info.motif,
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
