//! The engine's tests, in one program so that it is linked once.

mod census;
mod choice;
mod conformance;
mod count;
mod decomposition;
mod dense;
mod edges;
mod estimate;
mod hubs;
mod instances;
mod methods;
mod motifs;
mod naive;
mod networks;
mod null_model_limits;
mod null_models;
mod oracle;
#[path = "../../src/paper.rs"]
mod paper;
mod roles;
mod significance;
mod trace;
mod trees;
mod typed_census;
mod typed_count;
mod typed_naive;
mod typed_significance;
