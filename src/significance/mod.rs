//! Which motifs occur more or less often than in random networks.

mod gnm;
mod histogram;
mod job;
mod null_model;
mod query;
mod statistics;
mod summary;
mod switching;

pub use histogram::Histogram;
pub(crate) use job::{Sample, SampleJob, Tested};
pub use job::{SignificanceError, SignificanceOptions, Subject};
pub use null_model::NullModel;
pub(crate) use query::{SignificanceQuery, WrittenSubject};
pub(crate) use summary::Summary;
pub use summary::{MotifSignificance, Significance};
