//! Rooted trees, and how many copies of one lie in another. That number is the paper's
//! *multiplier*, and `subtrees` has its Algorithm 1.
//!
//! The time is linear in the larger tree, and exponential only in the smaller one.

mod derivation;
mod periphery;
mod reduction;
mod shapes;
mod subtrees;

pub use derivation::{Derivation, DerivationColumn, DerivationRow, LeafBlock};
pub(crate) use periphery::Periphery;
pub use reduction::{Reduction, ReductionError, matchings_as_subtrees};
pub use shapes::ShapeError;
pub(crate) use shapes::{Branch, Shape, Shapes, Siblings, siblings_of, without_one};
pub(crate) use subtrees::SubtreeCounter;
