//! The ways to a count.

use serde::{Deserialize, Serialize};

/// How to count. All methods give the same counts.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Method {
    /// Search the 2-core alone, and count the trees of the 1-shell.
    Subtrees,
    /// Plain Grochow-Kellis: list every instance. It knows no multipliers, so it reports no roots.
    Plain,
    /// The peeling equations of a census, for a motif of up to 8 vertices: whichever of `formulas`,
    /// `listing` and `enumeration` is predicted to be quickest.
    Equations,
    /// Whichever is predicted to be quickest.
    #[default]
    Auto,
    /// The equations, with formulas for the leafless motifs: plain at size 5, directed or signed at 4.
    Formulas,
    /// The equations, with a listing of the leafless sets.
    Listing,
    /// A listing of all connected sets, in a network with directions or types.
    Enumeration,
    /// The search of `subtrees`, with twins as one.
    Twins,
    /// Pivoting, for a plain clique.
    Pivots,
}

impl Method {
    /// Whether it is one of the ways of a census.
    pub(super) fn solves(self) -> bool {
        matches!(self, Self::Equations | Self::Formulas | Self::Listing | Self::Enumeration)
    }

    /// What one motif's result calls the equations: their way only if that was asked for.
    pub(super) fn of_equations(self) -> Self {
        if self.solves() { self } else { Self::Equations }
    }

    /// Whether it leaves the way of a census open.
    pub(super) fn is_open(self) -> bool {
        matches!(self, Self::Auto | Self::Equations)
    }
}
