//! The call `census`, which counts all motifs of one size, and the call `peel`, which shows one of
//! its equations. `docs/census.md` has the method.

mod peeling;
mod query;
mod result;
mod triads;

pub(crate) use peeling::PeelQuery;
pub use peeling::{DenserMotif, Peeling};
pub(crate) use query::CensusQuery;
pub use result::{Census, CensusOptions};
pub use triads::TriadCount;
