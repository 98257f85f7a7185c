//! Motifs: small connected graphs, their names and their symmetries.

mod bit_set;
mod canonical;
mod catalogue;
mod edge_text;
mod hanging;
mod labels;
mod matrix;
mod names;
mod naming;
mod parse;
mod pattern;
mod roles;
mod small;
mod symmetry;
mod tiny;

pub(crate) use bit_set::members;
pub(crate) use catalogue::Catalogue;
pub use hanging::Hanging;
pub use labels::MotifEdge;
pub(crate) use labels::MotifLabels;
pub(crate) use matrix::DyadMatrix;
pub(crate) use names::{name_of_class, title_of};
pub(crate) use naming::triad;
pub(crate) use parse::MAX_VARIANTS;
pub use parse::MotifError;
pub use pattern::{Motif, MotifInfo};
pub(crate) use roles::Items;
pub(crate) use small::{MAX_VERTICES, SmallGraph};
pub(crate) use symmetry::ColouredGraph;
pub(crate) use tiny::{MAX_TINY, Permutation, TinyGraph};
