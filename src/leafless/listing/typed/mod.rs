//! What the listing keeps of a typed network.

mod recorder;
mod rows;
mod signature_groups;
mod sums;

pub(crate) use recorder::TypedRecorder;
