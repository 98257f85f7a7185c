//! Motifs: small connected graphs, their names and their symmetries.
//!
//! A small graph has three representations, each for its own use.
//!
//! | type | vertices | use |
//! |---|---|---|
//! | [`SmallGraph`] | up to 32 | It is the plain graph of one motif, with a bit mask for each row. |
//! | [`TinyGraph`] | up to 8 | It is a plain graph of a census, in one machine word. |
//! | [`DyadMatrix`] | up to 8, or 32 | It is a graph with directions and types, with a byte for each pair. |
//!
//! In hot loops an index is often written as `vertex % N`. It is always below `N`, and the remainder
//! only lets the compiler drop the bounds check.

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
mod refinement;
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
