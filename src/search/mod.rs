//! The search for one motif, by the method of Tohme and Grochow.
//!
//! An instance lies in the 1-shell, or its part in the 2-core is connected and the rest hangs off
//! that part as rooted trees. A *split* of the motif says which part is which. Only the core part
//! is searched for; the trees multiply its placements.
//!
//! A [`BlockSearch`] meets the instances in blocks. [`CountSearch`] adds those up, [`RoleSearch`] credits them
//! to vertices or edges, and [`Sampler`] draws from them. Cliques have a search of their own.

mod backtrack;
mod bits;
mod block_search;
mod cliques;
mod counter;
mod events;
mod leaves;
mod motif_branches;
mod order;
mod role_counts;
mod roles;
mod sampler;
mod shares;
mod splits;
mod unrank;

pub(crate) use block_search::{Block, BlockSearch, SearchMode, rootings};
pub(crate) use cliques::CliqueCounter;
pub(crate) use counter::{CountSearch, InstanceCounts};
pub(crate) use events::Event;
pub use events::{Refusal, StepKind};
pub(crate) use role_counts::{OrbitRow, RoleCounts};
pub(crate) use roles::RoleSearch;
pub use sampler::Region;
pub(crate) use sampler::{Draw, DrawnInstance, Sampler};
