//! The equations of a network with directions or types.
//!
//! They follow the same [recurrence](super::recurrence) as those of a plain census. But no
//! catalogue can hold the classes: there are 1,530,843 directed ones of 6 vertices. So classes are
//! numbered as they occur, and only the unknowns that can be nonzero are written down. The cost
//! grows with their number.

mod classes;
mod layer;
mod listed;
mod solver;
mod symmetry;
mod trees;
mod walks;

pub(crate) use classes::{
    ClassMapping, MAX_CLASSES, MAX_REMEMBERED, TYPE_BYTE, TinyMatrix, TypedCatalogue,
};
pub(crate) use listed::ListedSums;
pub(crate) use solver::{MAX_UNKNOWNS, TypedSolver};
pub(crate) use trees::TypedDecoration;
pub(crate) use walks::TypedWalks;
