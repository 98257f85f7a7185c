//! A pass of a census over one network, which the plain and the typed census both implement.

use serde::{Deserialize, Serialize};

use super::method::{CensusMethod, Method};
use crate::equations::ClassCounts;
use crate::equations::plain::Solution;
use crate::equations::typed::ListedSums;
use crate::job::AnyJob;
use crate::numbers::Count;

/// What one worker found in one pass.
#[derive(Serialize, Deserialize)]
pub(crate) enum CensusPart {
    /// The method that ran, and the sums by region and then by unknown, as 64-bit words.
    Plain(CensusMethod, Vec<u64>),
    /// `None` if the listing passed a limit.
    Typed(Option<ListedSums>),
}

/// The outcome of a census.
pub(crate) struct CensusCounts {
    /// The counts in the whole network.
    pub motifs: ClassCounts,
    /// The counts in the 2-core and in the 1-shell, if they were asked for.
    pub regions: Option<[ClassCounts; 2]>,
    pub leafless_sets: Count,
    pub method: Method,
    /// The value of every unknown, if the network is plain.
    pub solution: Option<Solution>,
}

pub(super) trait Pass: Send + Sync {
    /// One worker's job of finding the leafless sets. The census's size must be 3 or more.
    fn job(&self) -> AnyJob<CensusPart>;

    /// The job of solving for the induced counts. Its part is `None` if a limit is passed.
    fn solving(&self, parts: Vec<CensusPart>) -> AnyJob<Option<CensusCounts>>;
}
