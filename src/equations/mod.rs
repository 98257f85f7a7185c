//! The peeling equations, which give the count of every motif from the counts of leafless graphs.
//!
//! The count of a motif with a leaf follows from a linear equation in smaller or denser graphs. On
//! those, the walks of rooted trees stand for the vertices that were peeled off. [`recurrence`]
//! states that equation, and `docs/census.md` derives it.
//!
//! For a motif of up to 8 vertices, the equations can replace the whole of
//! `paper::count_subgraphs`. That lists every placement in the 2-core, whereas they need only the
//! subgraphs with no leaf, which beside a hub are far fewer.
//!
//! There are three systems. The [`plain`] one depends only on the size. The [`marked`] one has a
//! vector over the network for each unknown, and gives roles. The [`typed`] one has only the
//! unknowns that occur in a network with directions or types.

mod classes;
pub(crate) mod decorations;
mod entry;
mod limits;
pub(crate) mod marked;
pub(crate) mod plain;
mod recurrence;
pub(crate) mod rooted;
pub(crate) mod typed;
pub(crate) mod walks;
mod width;

pub(crate) use classes::{CensusClasses, ClassCounts, MotifClass};
pub use entry::MotifCount;
pub use limits::CensusError;
pub(crate) use width::IntegerWidth;
