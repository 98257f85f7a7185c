//! The census of a network with directions or types.
//!
//! The equations and the listing are those of a plain census. But no catalogue can hold the classes,
//! so they are found as they occur, and only the unknowns that are not zero are ever written down.
//! Where there are so many kinds of neighbour that decorations would outnumber instances, all
//! connected sets are listed instead. Where there are very few, size 4 has formulas.

mod classes;
mod four;
mod job;
mod layer;
mod pass;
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
pub(super) use pass::Gathered;
pub(super) use solver::MAX_UNKNOWNS;
use tally::Listed;
pub(super) use tally::Tally;
use trees::Decoration;
pub(super) use walks::Walks;
