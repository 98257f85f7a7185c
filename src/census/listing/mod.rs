//! Finds the connected induced subgraphs with no leaf.
//!
//! Sets grow one vertex at a time up to two short of the census's size. The last two vertices are
//! then counted by how they are joined to the set, and never placed.

mod completions;
mod estimate;
mod growth;
mod identities;
mod lister;
mod quotient;
mod tally;

pub(super) use lister::Lister;
