//! The equations of a network with directions or types.
//!
//! They are those of a plain census. But no catalogue can hold the classes, so they are found as
//! they occur, and only the unknowns that are not zero are ever written down.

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
