//! Rooted trees, and how many copies of one lie in another: the multipliers.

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
