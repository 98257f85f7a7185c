//! The leaves at hubs inside the core, which are counted and not placed.

mod counter;
mod independent;
mod triples;

pub(crate) use counter::LeafCounter;

/// A vertex that could be a leaf, and the group whose hub it is joined to.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LeafCandidate {
    pub vertex: u32,
    pub group: usize,
}
