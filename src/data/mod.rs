//! A network as plain data, with its attributes, and the choices that say what is to be counted.

mod arrays;
mod attribute;
mod choose;
mod error;
mod network_data;
pub(crate) mod words;

pub use attribute::{Attribute, MAX_TYPES, UNTYPED};
pub use choose::{Choices, Chosen};
pub use error::DataError;
pub use network_data::NetworkData;
