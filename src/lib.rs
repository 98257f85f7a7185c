//! Exact counts of induced network motifs.

#[cfg(feature = "formats")]
pub mod formats;
pub mod graph;
#[cfg(feature = "wasm")]
mod wasm;
