//! Tests which motifs occur more or less often than in random networks, as Milo et al. do (Science
//! 298, 2002). A test costs one census or count for each random network, and the drawing of it.
//!
//! A null model from `models` draws the networks with the tools in `sampling`. The `job` counts in
//! each, and the `summary` gathers the counts into statistics. Then `suggestions` and `notes` say
//! how far the result can be trusted.

mod against;
mod comparison;
mod counting;
mod histogram;
mod job;
mod models;
mod notes;
mod options;
mod query;
mod randomized;
mod result;
mod sampling;
mod statistics;
mod suggestions;
mod summary;
mod texts;

pub use against::MotifTally;
pub(crate) use against::{AgainstQuery, TallyQuery};
pub use comparison::{Compared, ComparedMotif, Comparison, MotifComparison, compare};
pub use histogram::Histogram;
pub use models::NullModel;
pub use options::{SignificanceError, SignificanceOptions, Subject};
pub(crate) use query::{SignificanceQuery, WrittenSubject};
pub(crate) use randomized::RandomizedQuery;
pub use result::{MotifSignificance, Significance};
