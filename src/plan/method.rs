//! The methods of counting: one public list, and the two private ones that it joins.

use serde::{Deserialize, Serialize};

use crate::search::SearchMode;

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
    /// The equations, with formulas for the leafless motifs of size 5. With directions or types it
    /// means `listing`.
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
    /// The method for a call that needs multipliers, as roles and draws do. The plain search has
    /// none, so `subtrees` stands in for it.
    pub(crate) fn with_multipliers(self) -> Self {
        if self == Self::Plain { Self::Subtrees } else { self }
    }
}

/// A search for one motif.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Search {
    Plain,
    Subtrees,
    Twins,
    Pivots,
}

impl Search {
    /// The mode in which the block search runs it. Pivoting does not use the block search.
    pub(super) fn mode(self) -> Option<SearchMode> {
        match self {
            Self::Plain => Some(SearchMode::Whole),
            Self::Subtrees => Some(SearchMode::Splits),
            Self::Twins => Some(SearchMode::Twins),
            Self::Pivots => None,
        }
    }
}

/// A way to make a census.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum CensusMethod {
    Formulas,
    Listing,
    Enumeration,
}

/// What a [`Method`] asks of the planner.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Request {
    Auto,
    Search(Search),
    /// `None` leaves the choice among the census's methods to the planner.
    Equations(Option<CensusMethod>),
}

impl Request {
    /// The method that a census must use, if one is forced.
    pub fn census_method(self) -> Option<CensusMethod> {
        match self {
            Self::Equations(forced) => forced,
            Self::Auto | Self::Search(_) => None,
        }
    }

    /// What one motif's result calls the equations. It names their method only if that was forced.
    pub fn name_of_equations(self) -> Method {
        self.census_method().map_or(Method::Equations, Method::from)
    }
}

impl From<Method> for Request {
    fn from(method: Method) -> Self {
        match method {
            Method::Auto => Self::Auto,
            Method::Plain => Self::Search(Search::Plain),
            Method::Subtrees => Self::Search(Search::Subtrees),
            Method::Twins => Self::Search(Search::Twins),
            Method::Pivots => Self::Search(Search::Pivots),
            Method::Equations => Self::Equations(None),
            Method::Formulas => Self::Equations(Some(CensusMethod::Formulas)),
            Method::Listing => Self::Equations(Some(CensusMethod::Listing)),
            Method::Enumeration => Self::Equations(Some(CensusMethod::Enumeration)),
        }
    }
}

impl From<Search> for Method {
    fn from(search: Search) -> Self {
        match search {
            Search::Plain => Self::Plain,
            Search::Subtrees => Self::Subtrees,
            Search::Twins => Self::Twins,
            Search::Pivots => Self::Pivots,
        }
    }
}

impl From<CensusMethod> for Method {
    fn from(method: CensusMethod) -> Self {
        match method {
            CensusMethod::Formulas => Self::Formulas,
            CensusMethod::Listing => Self::Listing,
            CensusMethod::Enumeration => Self::Enumeration,
        }
    }
}
