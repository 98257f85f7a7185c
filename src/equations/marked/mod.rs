//! The census with one vertex marked: how often each vertex of the network plays a role.
//!
//! The listing credits each leafless set to its vertices, and the peeling equations then run on
//! vectors over the network in place of numbers. `docs/roles.md` derives them.

mod role_sums;
mod solve;
mod system;

pub(crate) use role_sums::{LeaflessRoles, RoleSumTable};
pub(crate) use solve::RoleTable;
pub(crate) use system::{Column, DISCARDED, LARGEST_MARKED, MarkedEquations, MarkedGraph};
