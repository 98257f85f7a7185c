//! The engine's tests, in one program so that it is linked once.

mod census;
mod conformance;
mod count;
mod decomposition;
mod instances;
mod motifs;
mod naive;
mod networks;
mod roles;
mod significance;
mod trees;
