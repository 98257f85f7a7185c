//! The file readers, through their public functions.

mod arrays;
mod attributes;
mod choices;
mod columns;
mod conformance;
mod decoys;
mod directed;
mod doubts;
mod fixtures;
mod limits;
mod malformed;
mod packed;
mod properties;
mod soundness;
mod specifications;
mod structured;
mod support;
mod tables;
mod vertex_tables;
mod workbook;
mod xlsx;
