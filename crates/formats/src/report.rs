//! What reading a file returns: the network with a report, or an error.

use std::{fmt, mem::take};

use serde::Serialize;

use super::{Format, ReadOptions};
pub(super) use coremotif_data::words::{counted, listed, quote, shorten};
use coremotif_data::{DataError, NetworkData};

/// A network as read from a file: simple and undirected, unless other choices were made.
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
    /// Attributes, types and modes, which [`NetworkData::from`] joins to the fields above.
    rest: NetworkData,
}

impl Import {
    pub(super) fn new(mut rest: NetworkData, report: ReadReport) -> Self {
        let (names, edges) = (take(&mut rest.names), take(&mut rest.edges));
        let (labels, ids, positions) = (rest.labels.take(), rest.ids.take(), rest.positions.take());
        Self { names, edges, labels, ids, positions, report, rest }
    }
}

impl From<Import> for NetworkData {
    fn from(Import { names, edges, labels, ids, positions, mut rest, .. }: Import) -> Self {
        rest.names = names;
        rest.edges = edges;
        rest.labels = labels;
        rest.ids = ids;
        rest.positions = positions;
        rest
    }
}

/// A network's data, with the report on how its file was read.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Contents {
    pub data: NetworkData,
    pub report: ReadReport,
}

impl From<Import> for Contents {
    fn from(mut import: Import) -> Self {
        Self { report: take(&mut import.report), data: import.into() }
    }
}

/// How a file was read, and what was changed.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ReadReport {
    /// For a workbook, the format of its sheet's table.
    pub format: Format,
    /// Every change made and every choice taken, as sentences.
    pub warnings: Vec<String>,
    /// Why the network may not be the one meant, as sentences. Empty where the reader is sure.
    pub doubts: Vec<String>,
    /// Where there are doubts, the options that say that this reading is the one meant.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub confirm: Option<ReadOptions>,
    /// The file says that edges have directions.
    pub directed: bool,
    /// The file says that no edge has a direction.
    pub undirected: bool,
    /// The file says neither, but names the ends as in `source` and `target`, or `TF` and `gene`.
    pub oriented: bool,
    /// Many pairs are given both ways and many are not, as in a directed network.
    #[serde(rename = "seemsDirected")]
    pub seems_directed: bool,
    /// Which way arrows run, with an edge as the example. `load` says so only if they count.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub arrows: Option<String>,
    /// Edges from a vertex to itself, which were dropped.
    pub loops: u32,
    /// Edges that joined an already joined pair, which were merged.
    pub repeats: u32,
    /// Other ways to read the file, where it is ambiguous.
    pub alternatives: Vec<Alternative>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<TablePreview>,
    /// The member of a zip file that was read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub member: Option<String>,
    /// The file is one of coremotif's exports, and says which directions and types were counted.
    #[serde(rename = "statesChoices", default, skip_serializing_if = "std::ops::Not::not")]
    pub states_choices: bool,
    /// The caller's options. An alternative reading is a change to these.
    #[serde(skip)]
    given: ReadOptions,
}

impl ReadReport {
    pub(super) fn new(options: &ReadOptions) -> Self {
        let given =
            ReadOptions { name: None, vertex_table: None, wanted: Vec::new(), ..options.clone() };
        Self { given, ..Self::default() }
    }

    /// Adds a warning, unless it is there already.
    pub(super) fn warn(&mut self, warning: impl Into<String>) {
        let warning = warning.into();
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// Adds a doubt. `confirm` sets the options by which a user says that this reading is right.
    pub(super) fn doubt(&mut self, doubt: String, confirm: impl FnOnce(&mut ReadOptions)) {
        confirm(self.confirm.get_or_insert_with(|| self.given.clone()));
        self.doubts.push(doubt);
    }

    /// Offers another reading, whose options `change` sets. It is a `rival` if a doubt names it.
    pub(super) fn offer(
        &mut self,
        label: impl Into<String>,
        rival: bool,
        change: impl FnOnce(&mut ReadOptions),
    ) {
        let mut options = self.given.clone();
        change(&mut options);
        self.alternatives.push(Alternative { label: label.into(), options, rival });
    }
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
    /// Whether it is about as likely as the reading taken, which then has a doubt.
    pub rival: bool,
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
    /// The line, or a workbook's row, counted from 1.
    pub line: Option<u32>,
    /// The top of the file if it is a table, so that the user can choose another reading.
    pub table: Option<Box<TablePreview>>,
    /// The file was read, but a choice does not fit it.
    pub is_choice: bool,
}

impl From<DataError> for ReadError {
    fn from(cause: DataError) -> Self {
        Self { is_choice: cause.is_choice(), ..Self::new(cause.to_string()) }
    }
}

impl ReadError {
    pub(super) fn new(cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), line: None, table: None, is_choice: false }
    }

    /// Says in which part of a file, or in which of two files, the fault lies.
    pub(super) fn inside(self, part: &str) -> Self {
        Self { cause: format!("in {part}, {}", self.cause), ..self }
    }

    pub(super) fn with_line(self, line: u32) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(super) fn on_line(line: u32, cause: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::new(cause) }
    }

    /// Makes an error for the line that holds a byte offset. An offset among trailing blank lines
    /// is reported at the last line with content.
    pub(super) fn at(text: &str, offset: usize, cause: impl Into<String>) -> Self {
        let before = &text.as_bytes()[..offset.min(text.trim_end().len())];
        Self::on_line(1 + before.iter().filter(|&&byte| byte == b'\n').count() as u32, cause)
    }

    /// Makes the error for a truncated text. `place` says where it ends, such as "inside a string".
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
