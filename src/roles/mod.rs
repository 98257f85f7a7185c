//! The calls that say where a motif is: how often each vertex or edge of the network plays each
//! role in it.
//!
//! A *role*, or orbit, is a set of a motif's vertices that its symmetries exchange.
//! `docs/roles.md` has the methods.

mod edges;
mod numbering;
mod one_motif;
mod orbits;
mod positions;
mod query;
mod witnesses;

pub use edges::{CountsByEdge, EdgeRole, EdgeRoles};
pub use one_motif::{Role, Roles};
pub(crate) use orbits::OrbitsQuery;
pub use orbits::{Orbit, OrbitCounts, Orbits};
pub(crate) use positions::PositionsQuery;
pub use positions::{Position, PositionOptions, Positions};
pub use query::RoleOptions;
pub(crate) use query::RolesQuery;
