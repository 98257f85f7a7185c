//! Chooses the width of the integers in the equations. Their arithmetic wraps around, which is
//! exact whenever the result fits.

use crate::graph::Graph;

/// A width of integer that holds every unknown of a census.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum IntegerWidth {
    Bits64,
    Bits128,
    Bits256,
}

impl IntegerWidth {
    /// The sum of degree^(k - 1) bounds every unknown. An embedding is a homomorphism of a spanning
    /// tree, and of all trees of one size the star has the most homomorphisms (Sidorenko). With
    /// degrees below 2^32, 256 bits are always enough.
    pub fn needed(graph: &Graph, k: usize) -> Self {
        let stars =
            graph.vertices().map(|vertex| f64::from(graph.degree(vertex)).powi(k as i32 - 1));
        // The margin is far wider than the rounding of the sum.
        match stars.sum::<f64>().log2() {
            ..63.9 => Self::Bits64,
            ..127.9 => Self::Bits128,
            _ => Self::Bits256,
        }
    }
}
