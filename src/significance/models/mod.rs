//! Null models, and the drawing of their random networks.

mod annealing;
mod draws;
mod edges;
mod ensemble;
mod gnm;
mod null_model;
mod pair_table;
mod pilot;
mod randomizer;
mod switching;
mod triads;
mod wording;

pub(crate) use edges::Rewired;
pub(crate) use ensemble::{Ensemble, Obstacle};
pub use null_model::NullModel;
pub(crate) use pilot::{Length, Mixing, USUAL_SWITCHES};
pub(crate) use randomizer::{Randomizer, Unreached};
pub(crate) use triads::TriadCounter;
pub(crate) use wording::keeps;
