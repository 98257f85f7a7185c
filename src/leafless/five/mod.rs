//! Counts the leafless graphs of up to five vertices by formulas, as ESCAPE does (Pinar, Seshadhri
//! and Vishal, 2017).
//!
//! A vertex of degree 2 in such a graph is one of the common neighbours of some pair, so the number
//! of those neighbours can stand in for it. Only triangles, diamonds and cliques are met one by
//! one. The formulas visit the paths of two edges, and keep every triangle in memory. At size 5
//! they replace the [listing](super::listing), which beside hubs takes several times as long.
//!
//! The vertices of the 2-core are numbered by falling degree, so *earlier* means of higher degree.
//! Each vertex in turn is the *anchor*, at which the formulas count the graphs that it is
//! responsible for. [`Totals`] sums them over the network, and [`RoleCounter`] for each vertex.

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
