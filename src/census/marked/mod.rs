//! The census with one vertex marked: how often each vertex of the network plays a role.
//!
//! The listing credits each leafless set to its vertices, and the peeling equations then run on
//! vectors over the network in place of numbers. `docs/roles.md` derives them.

mod equations;
mod job;
mod solve;

pub(super) use equations::{Column, JUNK};
pub(crate) use equations::{LARGEST_MARKED, MarkedEquations, Role};
pub(crate) use job::{Credits, MarkedJob};
pub(crate) use solve::RoleTable;
