//! Estimates counts by importance sampling, for where an exact count is out of reach.
//!
//! A *dive* builds one copy at random and is weighted by the inverse of its chance, so the mean
//! weight is an unbiased estimate of the count. `docs/estimates.md` has the method.

mod embedding;
mod growing;
mod job;
mod query;
mod result;
mod weights;

pub(crate) use query::EstimateQuery;
pub use result::{CensusEstimate, Estimate, EstimateOptions, Estimated, MotifEstimate};
