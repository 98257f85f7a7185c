//! The counts of all motifs of one size, by peeling the motifs as well as the network.
//!
//! Only connected induced subgraphs with no leaf are searched for. The count of a motif that has a
//! leaf follows from a linear equation in smaller or denser graphs, on which rooted trees of walks
//! stand for the vertices peeled off. `docs/census.md` derives it.

mod counted;
mod decorations;
mod equations;
mod five;
mod job;
mod leafless;
mod listing;
mod marked;
mod peeling;
mod query;
mod result;
mod rooted;
mod solver;
mod typed;
mod view;
mod walks;

pub(crate) use counted::{Class, Counts, Family};
use job::CensusJob;
pub(crate) use marked::{Credits, LARGEST_MARKED, MarkedEquations, MarkedJob, Role, RoleTable};
pub use peeling::{DenserMotif, Peeling};
pub(crate) use query::{AnyCensusJob, CensusPart, CensusQuery, PeelQuery};
pub use result::{Census, CensusError, CensusOptions, MotifCount};
use solver::Solver;
