//! The planner: the one place that chooses a method.
//!
//! A call asks for a plan, runs the plan's job on one or more workers, and hands the workers' parts
//! back to the plan, which merges them. Any [`Method`] can be forced, and each outcome names the
//! method that ran.
//!
//! | module | job |
//! |---|---|
//! | `method` | The public [`Method`], and the private enums that it stands for. |
//! | `costs` | Estimates what a job will cost, and holds the fitted thresholds. |
//! | `choice`, `trial` | Choose between a motif's search and the equations, and run the choice. |
//! | `rows` | Chooses between neighbour lists and rows of bits. |
//! | `count`, `roots`, `roles`, `draw`, `listing` | The plans of the calls about one motif. |
//! | `census`, `pass`, `plain`, `typed` | The plan of a census. |
//! | `marked`, `leafless` | The plan of the marked equations, and the choice of formulas or listing. |
//!
//! Costs are in [units of effort](crate::job::effort), and every estimate is seeded. So the choice
//! is the same on every machine and in every worker.

mod census;
mod choice;
mod costs;
mod count;
mod draw;
mod leafless;
mod listing;
mod marked;
mod method;
mod pass;
mod plain;
mod roles;
mod roots;
pub(crate) mod rows;
mod trial;
mod typed;

pub(crate) use census::{CensusPlan, counts_triads_directly};
pub(crate) use count::{CountPart, CountPlan, Detail};
pub(crate) use draw::{Drawn, drawing};
pub(crate) use listing::EmptinessCheck;
pub(crate) use marked::{MarkedPart, MarkedPlan};
pub use method::Method;
pub(crate) use pass::{CensusCounts, CensusPart};
pub(crate) use roles::{RolePart, RolePlan};
