//! Reads network files into simple undirected networks.
//!
//! Bytes are unpacked, decoded and recognised; then one parser feeds a `Builder`, which keeps the
//! limits and the account of what was changed.

mod builder;
mod detect;
mod dot;
mod gexf;
mod gml;
mod graph6;
mod graphml;
mod json;
mod leda;
mod limits;
mod mtx;
mod options;
mod pajek;
mod read;
mod report;
mod table;
mod text;
mod unpack;
mod xlsx;
mod xml;

pub use limits::MAX_BYTES;
pub use options::{Column, Format, ReadOptions};
pub use read::read;
pub use report::{Alternative, Import, ReadError, ReadReport, TablePreview};

type Result<T = ()> = std::result::Result<T, ReadError>;
