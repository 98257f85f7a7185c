//! The leafless graphs of up to five vertices, counted by formulas and not listed.
//!
//! A vertex of degree 2 in such a graph is one of the common neighbours of a pair, so their number
//! stands in for it. Only triangles, diamonds and cliques are met one by one. The approach is that
//! of ESCAPE (Pinar, Seshadhri and Vishal, 2017).
//! [`Totals`] sums them over the network, and [`RoleCounter`] for each vertex.
//!
//! The vertices of the 2-core are numbered by falling degree, so *earlier* means of higher degree.

mod commons;
mod core;
mod job;
mod neighbourhood;
mod patterns;
mod roles;
mod totals;
mod triangles;

pub(crate) use job::{AnchorCounter, EFFORT_THAT_FITS, FiveFormulas};
pub(crate) use roles::RoleCounter;
pub(crate) use totals::Totals;
