//! The calls about one motif: `count`, `variants`, `instances`, `listInstances`, `derive` and
//! `trace`.
//!
//! Each checks its arguments, runs the job that `plan` or `search` gives it, and shapes the result.
//! Its method of `Network` states its cost.

mod columns;
mod hubs;
mod inspect;
mod instances;
mod list;
mod query;
mod result;
mod roots;
mod trace;
mod variants;

pub use inspect::InspectError;
pub(crate) use instances::InstancesQuery;
pub use instances::{InstanceOptions, Instances};
pub use list::{InstanceList, ListOptions};
pub(crate) use query::CountQuery;
pub use result::{CountOptions, CountResult, Hub, HubKind, RootCount, ShapeCount};
pub(crate) use trace::TraceQuery;
pub use trace::{Hung, Trace, TraceOptions, TraceStep};
pub(crate) use variants::VariantsQuery;
pub use variants::{VariantOptions, Variants};
