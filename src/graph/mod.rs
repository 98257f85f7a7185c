//! Simple undirected graphs and their core-periphery structure.

pub(crate) mod graph6;
