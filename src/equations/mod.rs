//! The peeling equations: from the counts of leafless graphs to those of every motif.
//!
//! The count of a motif that has a leaf follows from a linear equation in smaller or denser graphs,
//! on which rooted trees of walks stand for the vertices peeled off. `docs/census.md` derives it.
//! There are three systems. [`plain`] depends on the size alone, [`marked`] has a vector over the
//! network for each unknown, and [`typed`] is written down only as far as a network bears it out.

mod classes;
pub(crate) mod decorations;
mod entry;
mod limits;
pub(crate) mod marked;
pub(crate) mod plain;
pub(crate) mod rooted;
pub(crate) mod typed;
pub(crate) mod walks;
mod width;

pub(crate) use classes::{CensusClasses, ClassCounts, MotifClass};
pub use entry::MotifCount;
pub use limits::CensusError;
pub(crate) use width::IntegerWidth;
