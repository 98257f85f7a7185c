//! Rooted trees, and how many copies of one lie in another: the multipliers.

mod copies;
mod derivation;
mod periphery;
mod reduction;
mod shapes;

pub(crate) use copies::Copies;
pub use derivation::{Derivation, DerivationColumn, DerivationRow, LeafBlock};
pub(crate) use periphery::Periphery;
pub use reduction::{Reduction, ReductionError, matchings_as_subtrees};
pub use shapes::ShapeError;
pub(crate) use shapes::{Branch, Shape, Shapes, Siblings, siblings_of, without_one};
