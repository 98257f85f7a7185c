//! The null models. Each is one implementation of [`Model`], in a file of its own, and
//! [`NullModel`] is the public list of them.

mod arcs;
mod core;
mod degree;
mod edge_types;
mod gnm;
mod model;
mod motif_facts;
mod null_model;
mod triads;
mod vertex_types;

pub(super) use model::{Model, Obstacle, Preserved, TOO_MANY_DYADS};
pub(super) use motif_facts::{MotifFacts, NetworkFacts};
pub use null_model::NullModel;
