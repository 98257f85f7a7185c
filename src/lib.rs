//! Exact counts of induced network motifs, by core-periphery decomposition.
//!
//! To read the source, start at `src/paper.rs`, which has the method in its plainest form.
//!
//! ```
//! use coremotif::{Control, Network};
//!
//! //   d - a - b
//! //      / \ /
//! //     e   c
//! let names = ["a", "b", "c", "d", "e"].map(String::from).to_vec();
//! let network = Network::new(names, &[[0, 1], [1, 2], [2, 0], [0, 3], [0, 4]])?;
//!
//! let paws = network.try_count(&"paw".parse()?, Default::default(), Control::default())?;
//! assert_eq!(paws.count.to_string(), "2");
//! assert_eq!(paws.roots[0].root, "a");
//!
//! let census = network.census(3, Default::default(), Control::default())?;
//! assert_eq!(census.total.to_string(), "6");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// The command line names the crate as any other user would, so it can use only what is public.
#[cfg(feature = "cli")]
extern crate self as coremotif;

mod calls;
mod census;
#[cfg(feature = "cli")]
pub mod cli;
mod count;
mod decomposed;
mod equations;
mod error;
mod estimate;
mod graph;
mod job;
mod labels;
mod leafless;
mod motif;
mod network;
mod numbers;
// The paper's algorithms are there to be read, and to check the engine. Only the tests run them.
#[cfg(doc)]
mod paper;
mod plan;
mod prepared;
mod probes;
mod query;
mod roles;
mod search;
mod significance;
mod trees;
#[cfg(feature = "wasm")]
mod wasm;

use coremotif_data::{self as data, tables};
#[cfg(feature = "formats")]
pub use coremotif_formats as formats;

pub use calls::{Answer, Task};
pub use census::{Census, CensusOptions, DenserMotif, Peeling, TriadCount};
pub use count::{
    CountOptions, CountResult, Hub, HubKind, Hung, InspectError, InstanceList, InstanceOptions,
    Instances, ListOptions, RootCount, ShapeCount, Trace, TraceOptions, TraceStep, VariantOptions,
    Variants,
};
pub use data::{
    Attribute, AttributeKind, Choices, Chosen, DataError, MAX_TYPES, NetworkData, UNTYPED,
};
pub use equations::{CensusError, MotifCount};
pub use error::{Error, ErrorCode};
pub use estimate::{CensusEstimate, Estimate, EstimateOptions, Estimated, MotifEstimate};
pub use graph::{Info, OnionLayer, TypeCount};
pub use job::{Cancelled, Control, Progress, Work};
pub use motif::{Hanging, Motif, MotifEdge, MotifError, MotifInfo};
pub use network::{Network, NetworkError};
pub use numbers::Count;
pub use plan::Method;
pub use query::Advance;
pub use roles::{
    CountsByEdge, EdgeRole, EdgeRoles, Orbit, OrbitCounts, Orbits, Position, PositionOptions,
    Positions, Role, RoleOptions, Roles,
};
pub use search::{Refusal, Region, StepKind};
pub use significance::{
    Compared, ComparedMotif, Comparison, Histogram, MotifComparison, MotifSignificance, MotifTally,
    NullModel, Significance, SignificanceError, SignificanceOptions, Subject, compare,
};
pub use trees::{
    Derivation, DerivationColumn, DerivationRow, LeafBlock, Reduction, ReductionError, ShapeError,
    matchings_as_subtrees,
};
