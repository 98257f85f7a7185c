//! What a census is asked for, and what it gives.

use serde::{Deserialize, Serialize};

use super::Solver;
use crate::job::Cancelled;
use crate::motif::{Level, TINY};
use crate::numbers::Count;
use crate::{Error, ErrorCode};

/// The options of a census.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct CensusOptions {
    /// Whether to split each count into shell, boundary and core.
    pub regions: bool,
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
    /// It was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

impl From<CensusError> for Error {
    fn from(cause: CensusError) -> Self {
        match cause {
            CensusError::Size(_) => Self::new(ErrorCode::Option, cause),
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
    /// The connected sets of that many vertices.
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
    /// The motif. The same motif always has the same string.
    pub graph6: String,
    /// Its instances.
    pub count: Count,
    /// Its number of edges.
    pub edges: u32,
    /// The largest coreness of its vertices.
    pub coreness: u32,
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

impl Census {
    pub(crate) fn new(solver: &Solver) -> Self {
        let views = solver.solve();
        let (whole, equations) = (&views[0], views[0].equations);
        let (k, level) = (equations.k, Level::of(equations.k));
        let mut counts: Vec<_> = whole.counts().collect();
        counts.sort_unstable_by(|a, b| (&b.1, a.0).cmp(&(&a.1, b.0)));
        let motifs = counts.into_iter().map(|(class, count)| {
            let [in_core, in_shell] = [1, 2].map(|view| Some(views.get(view)?.count(k, class)));
            MotifCount {
                graph6: level.graph6(class),
                edges: level.graphs[class].edge_count(),
                coreness: level.graphs[class].degeneracy(),
                boundary: in_core
                    .as_ref()
                    .zip(in_shell.as_ref())
                    .map(|(core, shell)| &count - core - shell),
                count,
                in_shell,
                in_core,
            }
        });
        let motifs: Vec<_> = motifs.collect();
        let leafless = (3..=k).flat_map(|size| {
            let layer = equations.layer(size);
            let classes = layer.connected.iter().filter(|&&class| layer.leaves[class].is_none());
            classes.map(move |&class| whole.count(size, class))
        });
        let total = motifs.iter().map(|motif| motif.count.clone()).sum();
        Self { k, total, leafless_sets: leafless.sum(), motifs }
    }
}
