//! The search for one motif, by the method of Tohme and Grochow. `src/paper.rs` has its plain form.
//!
//! An instance either lies in the 1-shell, or has a connected part in the 2-core from which the
//! rest hangs as rooted trees. A *split* of the motif says which part is which. Only the part in
//! the core is searched for, and each of its placements is multiplied by the copies of the trees.
//! So the time is exponential only in that part.
//!
//! A [`BlockSearch`] finds the instances in *blocks*, which are sets that are counted and not
//! listed. [`CountSearch`] adds the blocks up, [`RoleSearch`] credits them to vertices or edges,
//! and [`Sampler`] draws from them. Cliques have a method of their own, in [`CliqueCounter`].
//!
//! | word | meaning |
//! |---|---|
//! | step | One vertex of the motif, at its turn in the order of the search. |
//! | image | The vertex of the network that a step is mapped to. To *place* a step is to give it one. |
//! | placement | The images of all steps that are placed. The other vertices are only counted. |
//! | batch | The candidates of the first step that is not placed. |
//! | shape | A rooted tree that hangs from a vertex into the 1-shell. |
//! | ranked | Numbered by falling degree, so that hubs come first. |
//! | a place in a list | Its index. |
//! | effort | The [unit of work](crate::job::effort) by which a job knows when to pause. |

mod backtrack;
mod block_search;
mod cliques;
mod counter;
mod events;
mod hub_tail;
mod leaves;
mod motif_branches;
mod order;
mod role_counts;
mod roles;
mod rows;
mod run_credits;
mod sampler;
mod shares;
mod slots;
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
