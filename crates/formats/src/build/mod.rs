//! Turns what a parser finds into a network's data. The `Builder` gathers it, and `Parsed` applies
//! the caller's choices.

mod attributes;
mod builder;
pub(crate) mod counted_as;
mod parsed;
mod thousands;
mod vertices;

pub(super) use attributes::Attributes;
pub(super) use builder::{Builder, Direction};
pub(super) use parsed::{ALL_PAIRS, IGNORED_COLUMNS, Parsed};
pub(super) use vertices::{MODE, name_by_labels};
