//! Counts the connected induced subgraphs that have no leaf. The equations start from these.
//!
//! The [`listing`] serves every size, in plain and typed networks. [`five`] has faster formulas for
//! a plain network at size 5.

pub(crate) mod five;
pub(crate) mod listing;
mod node_walks;
