//! The census of a network with directions or types.
//!
//! The equations and the listing are those of a plain census. But no catalogue can hold the classes,
//! so they are found as they occur, and only the unknowns that are not zero are ever written down.
//! Where there are so many kinds of neighbour that decorations would outnumber instances, all
//! connected sets are listed instead.

mod classes;
mod job;
mod layer;
mod rows;
mod solver;
mod symmetry;
mod tally;
mod trees;
mod walks;

use classes::Classes;
pub(crate) use classes::{MAX_CLASSES, Small};
pub(super) use classes::{Placed, TYPE_BYTE};
pub(super) use job::{Passes, TypedPart};
pub(super) use solver::MAX_UNKNOWNS;
pub(super) use tally::{Listed, Tally};
use trees::Decoration;
pub(super) use walks::Walks;
