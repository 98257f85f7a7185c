//! The equations of a census with one vertex marked, which give how often each vertex of the
//! network plays a role. ORCA (Hočevar and Demšar, 2014) also relates orbit counts by equations.
//!
//! The listing credits each leafless set to its vertices. The equations are then solved with a
//! vector over the network in place of each number, so each term costs one pass over the vertices
//! or the edges. `docs/roles.md` derives them.

mod role_sums;
mod solve;
mod system;

pub(crate) use role_sums::{LeaflessRoles, RoleSumTable};
pub(crate) use solve::RoleTable;
pub(crate) use system::{Column, DISCARDED, LARGEST_MARKED, MarkedEquations, MarkedGraph};
