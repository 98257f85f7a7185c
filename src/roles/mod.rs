//! Where a motif is: how often each vertex of the network plays each role in it.
//!
//! A *role*, or orbit, is a set of a motif's vertices that its symmetries exchange.
//! `docs/roles.md` has the methods.

mod numbering;
mod one_motif;
mod orbits;

pub(crate) use one_motif::RolesQuery;
pub use one_motif::{Role, RoleOptions, Roles};
pub(crate) use orbits::OrbitsQuery;
pub use orbits::{Orbit, OrbitCounts, Orbits};
