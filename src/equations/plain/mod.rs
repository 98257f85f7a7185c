//! The equations of a plain census.

mod solution;
mod system;

pub(crate) use solution::Solution;
pub(crate) use system::{Equations, Unknown};
