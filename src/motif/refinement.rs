//! Colour refinement, or the one-dimensional Weisfeiler-Leman algorithm, with hashes as colours.
//!
//! In each round, every vertex gets a new colour from its own and those of its neighbours. Vertices
//! that an isomorphism pairs always keep equal colours, and most others soon differ. Where
//! refinement stops short, one vertex is *individualised*, which gives it a colour of its own, and
//! it goes on.
//!
//! `canonical` finds canonical forms with these two steps, and `symmetry` isomorphisms and orbits.
//! The canonical text of every motif depends on the exact hashes, so they must never change.

use crate::numbers::random::mix;

/// A vertex's colour in the next round. Each neighbour comes as the hash of the dyad to it, and its
/// colour. They are summed, so their order does not matter.
#[inline(always)]
pub(super) fn next_colour(own: u64, neighbours: impl Iterator<Item = (u64, u64)>) -> u64 {
    let terms = neighbours.map(|(dyad_hash, colour)| dyad_hash.wrapping_mul(colour));
    mix(terms.fold(own, u64::wrapping_add))
}

/// The new colour of a vertex that is individualised after `earlier` others.
#[inline(always)]
pub(super) fn individualised(colour: u64, earlier: usize) -> u64 {
    mix(!colour ^ earlier as u64)
}
