//! A text with its delimiter settled, and a sample of its rows split into cells.

use std::cell::OnceCell;

use super::{
    rows::{Row, Rows, comment_of},
    values::has_colons,
};
use crate::{ReadError, ReadOptions, Result};

/// A file's text, or a workbook's sheet as text with tabs.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    pub text: &'a str,
    pub extension: &'a str,
    pub sheet: Option<&'a str>,
}

impl<'a> Source<'a> {
    pub fn text(text: &'a str, extension: &'a str) -> Self {
        Self { text, extension, sheet: None }
    }
}

pub(crate) struct Table<'a> {
    pub source: Source<'a>,
    pub options: &'a ReadOptions,
    pub delimiter: char,
    /// The first rows, by which the table is judged.
    pub sample: Vec<Row<'a>>,
    /// The rows after the sample, which are split only when they are visited.
    pub rest: Rows<'a>,
    pub rest_count: OnceCell<usize>,
    /// How many rows stand above the sample.
    pub skipped: u32,
    /// The number of vertices, from a line of sizes above the table.
    pub size: Option<u64>,
}

impl<'a> Table<'a> {
    /// Returns the comments at the very top, where SNAP, KONECT and networkx describe the network.
    pub fn notes(&self) -> &'a str {
        let text = self.source.text.trim_start();
        let comments = text.split_inclusive('\n').take_while(|line| comment_of(line).is_some());
        &text[..comments.map(str::len).sum()]
    }

    /// Returns KONECT's word for the kind of network: `sym`, `asym` or `bip`.
    pub fn konect(&self) -> Option<&'a str> {
        self.notes().strip_prefix('%')?.split_whitespace().next()
    }

    /// Returns the last comment above the table as a row, if it has a cell for each column.
    pub fn commented_header(&self) -> Option<Row<'a>> {
        let first = self.sample.first()?;
        let (line, comment) = first.comment_above?;
        let names = self.rest.restart(comment, line).next()?.ok()?;
        (names.cells.len() == first.cells.len()).then_some(names)
    }

    /// Whether the file's extension, comments or colons say that it is an adjacency list or SIF.
    pub fn is_marked_as_list(&self) -> bool {
        let has_matrix = || self.sample.iter().all(|row| row.cells.len() == self.sample.len());
        matches!(self.source.extension, "adjlist" | "sif")
            || self.source.extension == "adj" && !has_matrix()
            || self.notes().contains("\n# GMT ")
            || has_colons(&self.sample)
    }

    pub fn row_count(&self) -> usize {
        self.sample.len() + self.rest_count.get_or_init(|| self.rest.clone().count())
    }

    /// Visits every row of the table but the first `skip`, and stops at an error.
    pub fn each_row(&self, skip: usize, mut visit: impl FnMut(&Row) -> Result) -> Result {
        let mut visit = |row: &Row| {
            visit(row).map_err(|error| ReadError { line: error.line.or(Some(row.line)), ..error })
        };
        self.sample.iter().skip(skip).try_for_each(&mut visit)?;
        self.rest.clone().try_for_each(|row| visit(&row?))
    }
}
