//! What the plain and the typed census have in common.

use serde::{Deserialize, Serialize};

use super::Method;
use crate::equations::ClassCounts;
use crate::equations::plain::Solution;
use crate::equations::typed::ListedSums;
use crate::job::AnyJob;
use crate::leafless::four::CodeCopies;
use crate::numbers::Count;

/// What one copy of a pass's job found.
#[derive(Serialize, Deserialize)]
pub(crate) enum CensusPart {
    /// By view, then by unknown, as 64-bit words.
    Sums(Method, Vec<u64>),
    /// Nothing if a limit was passed.
    Listed(Option<ListedSums>),
    Copies(CodeCopies),
}

/// The outcome of a census.
pub(crate) struct CensusCounts {
    /// The motifs of the whole network, then any of its 2-core and its 1-shell.
    pub views: Vec<ClassCounts>,
    pub leafless_sets: Count,
    pub method: Method,
    /// Every unknown of a plain network.
    pub solution: Option<Solution>,
}

/// One way through one network.
pub(super) trait Pass: Send + Sync {
    /// Only for a size of 3 or more: nothing smaller is leafless.
    fn job(&self) -> AnyJob<CensusPart>;

    /// Its part is nothing if a limit is passed.
    fn solving(&self, parts: Vec<CensusPart>) -> AnyJob<Option<CensusCounts>>;
}
