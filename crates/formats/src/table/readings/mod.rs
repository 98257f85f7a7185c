//! Builds the network from a table, in the way that the evidence favours, and reports the other
//! ways.

mod best;
mod cytoscape;
mod edges;
mod extras;
mod lists;
mod matrix;
mod names;
mod rating;
mod sections;
mod sides;
mod vertices;

pub(crate) use rating::{Rating, rate};
pub(crate) use sections::read_source;
pub(crate) use vertices::{Relevance, join as join_vertices};
