//! Counts of the connected induced subgraphs that have no leaf, which the equations start from.
//!
//! The [`listing`] serves every size, plain and typed. [`five`] has formulas for a plain network at
//! size 5, and [`four`] for a directed or signed one at size 4.

pub(crate) mod five;
pub(crate) mod four;
pub(crate) mod listing;
mod node_walks;
