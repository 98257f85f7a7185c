//! The one place that chooses a method, from predicted costs.
//!
//! A query asks for a plan, runs its job and hands the parts back. Work is measured in
//! [effort](crate::job::effort) and all dives are seeded, so the choice is the same on every machine
//! and in every copy of a job. Any [`Method`] can be forced, and each outcome names the one that ran.

mod census;
mod choice;
mod costs;
mod count;
mod draw;
mod leafless;
mod marked;
mod method;
mod pass;
mod plain;
mod roles;
mod roots;
mod searches;
mod typed;

pub(crate) use census::CensusPlan;
pub(crate) use count::{CountPart, CountPlan, Detail};
pub(crate) use draw::{Drawn, drawing};
pub(crate) use marked::{MarkedPart, MarkedPlan};
pub use method::Method;
pub(crate) use pass::{CensusCounts, CensusPart};
pub(crate) use roles::{RolePart, RolePlan};
