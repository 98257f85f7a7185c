//! The census with one vertex marked: how often each vertex of the network plays a role.
//!
//! The listing credits each leafless set to its vertices, and the peeling equations then run on
//! vectors over the network in place of numbers. `docs/roles.md` derives them.

mod equations;
mod job;
mod ledger;
mod solve;

pub(super) use equations::{Column, JUNK};
pub(crate) use equations::{LARGEST_MARKED, MarkedEquations, Role};
pub(crate) use job::MarkedJob;
pub(crate) use ledger::Credits;
pub(super) use ledger::Ledger;
pub(crate) use solve::RoleTable;
