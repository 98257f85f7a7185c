//! The file readers, through their one public function.
#![cfg(feature = "formats")]

mod conformance;
mod fixtures;
mod limits;
mod malformed;
mod properties;
mod soundness;
mod structured;
mod support;
mod tables;
mod workbook;
mod xlsx;
