//! The search for one motif, by the method of Tohme and Grochow.
//!
//! An instance lies in the 1-shell, or its part in the 2-core is connected and the rest hangs off
//! that part as rooted trees. A *split* of the motif says which part is which. Only the core part
//! is searched for; the trees multiply its placements.
//!
//! A [`Sweep`] meets the instances in blocks. [`Counter`] adds those up, [`Creditor`] credits them
//! to vertices or edges, and [`Sampler`] draws from them. Cliques have a search of their own.

mod bits;
mod branching;
mod cliques;
mod counter;
mod credit;
mod events;
mod leaves;
mod order;
mod placing;
mod played;
mod sampler;
mod shares;
mod splits;
mod sweep;
mod unrank;

pub(crate) use cliques::Pivoter;
pub(crate) use counter::{Counter, Found};
pub(crate) use credit::Creditor;
pub(crate) use events::Event;
pub use events::{Refusal, StepKind};
pub(crate) use played::{OrbitRow, Played};
pub use sampler::Region;
pub(crate) use sampler::{Draw, DrawnInstance, Sampler};
pub(crate) use sweep::{Block, Scope, Sweep, rootings};
