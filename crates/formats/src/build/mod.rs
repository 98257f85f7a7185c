//! From what a parser finds to a network's data.

mod attributes;
mod builder;
pub(crate) mod counted_as;
mod found;
mod thousands;
mod vertices;

pub(super) use attributes::Attributes;
pub(super) use builder::{Builder, Way};
pub(super) use found::{ALL_PAIRS, Found, IGNORED_COLUMNS};
pub(super) use vertices::{MODE, name_by_labels};
