//! A network as plain data, with its attributes, and the choices that say what is to be counted.
//!
//! The public modules are helpers that coremotif's engine and readers share, and may change.

mod arrays;
mod attribute;
mod choices;
mod choose;
pub mod columns;
pub mod conditions;
mod edge_columns;
mod error;
pub mod graph6;
#[cfg(feature = "wasm")]
pub mod js;
mod network_data;
mod repeats;
pub mod tables;
mod weights;
pub mod words;

pub use attribute::{Attribute, UNTYPED};
pub use choices::Choices;
pub use choose::Chosen;
pub use columns::AttributeKind;
pub use error::{DataError, MAX_TYPES};
pub use network_data::NetworkData;
