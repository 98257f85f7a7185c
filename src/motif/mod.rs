//! Motifs: small connected graphs, their names and their symmetries.

mod bit_set;
mod canonical;
mod catalogue;
mod form;
mod hanging;
mod labels;
mod names;
mod naming;
mod parse;
mod pattern;
mod roles;
mod small;
mod symmetry;
mod tiny;
mod written;

pub(crate) use bit_set::members;
pub(crate) use catalogue::Level;
pub(crate) use form::Form;
pub use hanging::Hanging;
pub(crate) use labels::Labels;
pub use labels::MotifEdge;
pub(crate) use names::{name_of_class, title_of};
pub(crate) use naming::triad;
pub(crate) use parse::MAX_VARIANTS;
pub use parse::MotifError;
pub use pattern::{Motif, MotifInfo};
pub(crate) use roles::Items;
pub(crate) use small::{MAX_VERTICES, SmallGraph};
pub(crate) use symmetry::Coloured;
pub(crate) use tiny::{Relabelling, TINY, Tiny};
