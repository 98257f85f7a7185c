//! Motifs: small connected graphs, their names and their symmetries.

mod catalogue;
mod names;
mod parse;
mod pattern;
mod small;
mod symmetry;
mod tiny;

pub(crate) use catalogue::Level;
pub use parse::MotifError;
pub use pattern::{Hanging, Motif, MotifInfo};
pub(crate) use small::{SmallGraph, members};
pub(crate) use symmetry::Coloured;
pub(crate) use tiny::{Relabelling, TINY, Tiny};
