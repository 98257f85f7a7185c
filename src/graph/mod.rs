//! Simple undirected graphs and their core-periphery structure: the 2-core, and the trees of the
//! 1-shell that hang from it. Everything here takes linear time.

mod adjacency;
pub(crate) mod bit_rows;
mod cores;
mod forest;
mod profile;

pub(crate) use adjacency::Graph;
pub(crate) use coremotif_data::graph6;
pub(crate) use cores::Cores;
pub(crate) use forest::Forest;
pub use profile::{Info, OnionLayer, TypeCount};
