//! What reading a file gives: the network with an account of it, or the reason for a refusal.

use std::fmt;

use serde::Serialize;

use super::{Format, ReadOptions};
use crate::NetworkData;
pub(super) use crate::data::words::{counted, quote, shorten};

/// A simple undirected network, as read from a file.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Import {
    /// Unique: the labels where every vertex has one and all differ, otherwise the ids.
    pub names: Vec<String>,
    /// Indices into `names`, without loops or repeats.
    pub edges: Vec<[u32; 2]>,
    /// The file's labels, where they could not serve as names.
    pub labels: Option<Vec<String>>,
    /// The file's ids, where its labels became the names.
    pub ids: Option<Vec<String>>,
    /// Stored positions, with y upwards, where every vertex has one.
    pub positions: Option<Vec<[f64; 2]>>,
    pub report: ReadReport,
}

impl From<Import> for NetworkData {
    fn from(Import { names, edges, labels, ids, positions, .. }: Import) -> Self {
        Self { labels, ids, positions, ..Self::new(names, edges) }
    }
}

/// How a file was read, and what was changed to make it a simple undirected network.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ReadReport {
    /// For a workbook, the format of its sheet's table.
    pub format: Format,
    /// Every change made and every doubtful reading taken, as sentences.
    pub warnings: Vec<String>,
    /// Edges from a vertex to itself, which were dropped.
    pub loops: u32,
    /// Edges that joined an already joined pair, which were merged.
    pub repeats: u32,
    /// Other ways to read the file, where it is ambiguous.
    pub alternatives: Vec<Alternative>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<TablePreview>,
}

/// Another way to read an ambiguous file.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Alternative {
    /// Such as "Read the first row as an edge".
    pub label: String,
    /// All the options that give this reading, other than the file's name.
    pub options: ReadOptions,
}

impl Alternative {
    pub(super) fn new(
        label: String,
        from: &ReadOptions,
        change: impl FnOnce(&mut ReadOptions),
    ) -> Self {
        let mut options = ReadOptions { name: None, ..from.clone() };
        change(&mut options);
        Self { label, options }
    }
}

/// The top of a table, and how it was taken.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TablePreview {
    /// The first rows, header included. Long rows and cells are cut short.
    pub rows: Vec<Vec<String>>,
    pub header: bool,
    /// How many rows above these were passed over.
    pub skipped: u32,
    /// The numbers, from 1, of the columns with the edges' ends. Only an edge list has them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub columns: Option<[u32; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub delimiter: Option<char>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
}

/// Why a file was refused.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct ReadError {
    pub cause: String,
    /// From 1; in a workbook, the row.
    pub line: Option<u32>,
    /// The top of the file if it is a table, so that the user can choose another reading.
    pub table: Option<Box<TablePreview>>,
}

impl ReadError {
    pub(super) fn new(cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), line: None, table: None }
    }

    pub(super) fn on_line(line: u32, cause: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::new(cause) }
    }

    /// An error at a byte of the text. Blank lines at the end do not count as a place.
    pub(super) fn at(text: &str, offset: usize, cause: impl Into<String>) -> Self {
        let before = &text.as_bytes()[..offset.min(text.trim_end().len())];
        Self::on_line(1 + before.iter().filter(|&&byte| byte == b'\n').count() as u32, cause)
    }

    /// The error for a text that stops too soon, such as "inside a string".
    pub(super) fn cut_short(text: &str, place: &str) -> Self {
        Self::at(text, text.len(), format!("the file ends {place}; it may have been cut short"))
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(formatter, "line {line}: {}", self.cause),
            None => formatter.write_str(&self.cause),
        }
    }
}

impl std::error::Error for ReadError {}
