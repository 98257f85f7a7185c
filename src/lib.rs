//! Exact counts of induced network motifs.

pub mod graph;
