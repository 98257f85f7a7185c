//! The machinery with which the null models draw their random networks.
//!
//! An [`Ensemble`] lists the edges that may move, and a [`NetworkSampler`] draws one network after
//! another
//! from it: directly, or by the Markov chain in `switching`, whose length the `pilot` chooses.

mod annealing;
mod edges;
mod ensemble;
mod pair_table;
mod pilot;
mod random_words;
mod rigidity;
mod samplers;
mod switching;
mod triad_census;

pub(super) use annealing::{Annealer, round_length};
pub(super) use edges::{Edge, colour};
pub(super) use ensemble::{DrawnNetwork, Ensemble};
pub(super) use pilot::{Length, Mixing, USUAL_SWITCHES};
pub(super) use rigidity::can_switch;
pub(super) use samplers::{ChainOptions, ChainSampler, DirectSampler, NetworkSampler, Unreached};
pub(super) use triad_census::{TriadClasses, TriadCounter};
