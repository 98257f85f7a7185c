//! Counts the leaves that a motif has at vertices of the 2-core, without placing them.
//!
//! `paper::isomorphic_extensions` places each such leaf, which at a hub of degree d takes d^l steps
//! for l leaves. The paper counts leaves only in the 1-shell, where no two are joined. In the core
//! some are, so a binomial is not enough.

mod counter;
mod independent;
mod triples;

pub(crate) use counter::LeafCounter;

/// A vertex that could be a leaf. Its `group` is the set of the motif's sibling leaves that it
/// could be one of.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LeafCandidate {
    pub vertex: u32,
    pub group: usize,
}
