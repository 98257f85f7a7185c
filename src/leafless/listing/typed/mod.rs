//! The recorder of a census in a network with directions or types.

mod recorder;
mod rows;
mod signature_groups;
mod sums;

pub(crate) use recorder::TypedRecorder;
