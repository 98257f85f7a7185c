//! The count of one motif, by the method of Tohme and Grochow.
//!
//! An instance lies in the 1-shell, or its part in the 2-core is connected and the rest hangs off
//! that part as rooted trees. A *split* of the motif says which part is which. Only the core part
//! is searched for; the trees multiply its placements.

mod credit;
mod events;
mod hubs;
mod independent;
mod inspect;
mod instances;
mod job;
mod leaves;
mod peeled;
mod plan;
mod query;
mod result;
mod roots;
mod search;
mod shares;
mod splits;
mod sweep;
mod trace;
mod triples;
mod unrank;
mod variants;

pub(crate) use credit::{Creditor, Played};
pub use events::{Refusal, StepKind};
pub use inspect::InspectError;
pub(crate) use inspect::InstancesQuery;
pub use instances::{InstanceOptions, Instances, Region};
pub(crate) use job::{Counter, Found};
pub(crate) use query::CountQuery;
pub use result::{CountOptions, CountResult, Hub, HubKind, Method, RootCount, ShapeCount};
pub(crate) use trace::TraceQuery;
pub use trace::{Hung, Trace, TraceOptions, TraceStep};
pub(crate) use variants::VariantsQuery;
pub use variants::{VariantOptions, Variants};
