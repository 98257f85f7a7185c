//! Reads network files, in time and memory linear in the file.
//!
//! A file goes through these steps:
//!
//! 1. `packed` opens archives and workbooks, and `text` decodes the bytes.
//! 2. `detect` recognises the format, and `parse` calls its parser. Delimited text, which does not
//!    say how it is to be read, goes to `table`.
//! 3. The parser feeds a `Builder`, which enforces the `limits` and keeps every edge and attribute.
//! 4. `read` applies the caller's choices of directions, types and weights, and reports what
//!    changed.

/// Makes a [`ReadError`], with the arguments of `format!`.
macro_rules! fault {
    ($($cause:tt)*) => { $crate::ReadError::new(format!($($cause)*)) };
}

mod build;
mod detect;
mod dimacs;
mod dl;
mod dot;
mod gdf;
mod gexf;
mod gml;
mod graph6;
mod graphml;
mod json;
mod leda;
mod limits;
mod metis;
mod mtx;
mod npy;
mod options;
mod packed;
mod pajek;
mod parse;
mod read;
mod report;
mod sparse;
mod table;
mod text;
#[cfg(feature = "wasm")]
mod wasm;
mod xgmml;
mod xml;

pub use limits::MAX_BYTES;
pub use options::{Column, Format, ReadOptions};
pub use read::{add_vertex_table, join_vertex_table, load, read, read_all};
pub use report::{Alternative, Contents, Import, ReadError, ReadReport, TablePreview};

type Result<T = ()> = std::result::Result<T, ReadError>;
