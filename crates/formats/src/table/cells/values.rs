//! Tests on single cells, and simple statistics of the columns in a sample of rows.

use coremotif_data::words::is_one_of;
use rustc_hash::{FxHashMap, FxHashSet};

use super::rows::Row;
use crate::text::number;

pub(crate) fn is_number(cell: &str) -> bool {
    number(cell).is_some()
}

/// Whether a cell is what R, pandas or Excel writes for a missing value.
pub(crate) fn is_missing(cell: &str) -> bool {
    is_one_of(cell, &["NA", "N/A", "#N/A", "NaN", "null", "None", "-"])
}

/// Whether a cell in place of a name is a missing value or a failed formula. "Nan" and "Na" are
/// not, since they are as likely to be names.
pub(crate) fn is_missing_name(cell: &str) -> bool {
    is_missing(cell) && !["Nan", "Na", "Null"].contains(&cell)
        || ["#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!"].contains(&cell)
}

/// Whether a cell is what a spreadsheet calls a row or a column of sums.
pub(crate) fn is_total(cell: &str) -> bool {
    let cell = cell.trim_end_matches(':');
    is_one_of(cell, &["total", "totals", "grand total"])
}

/// Parses a cell as a matrix's entry. Truth values and `x` count as numbers, and a gap as 0.
pub(crate) fn value(cell: &str) -> Option<f64> {
    match cell {
        "0" | "" | "." => Some(0.),
        _ if cell.eq_ignore_ascii_case("true") || cell.eq_ignore_ascii_case("x") => Some(1.),
        _ if cell.eq_ignore_ascii_case("false") || is_missing(cell) => Some(0.),
        _ => number(cell),
    }
}

/// Returns `part / whole`, which is 0 for 0 of 0.
pub(crate) fn share(part: usize, whole: usize) -> f32 {
    part as f32 / whole.max(1) as f32
}

/// The cells of a column that are not empty.
pub(crate) fn column<'r>(rows: &'r [Row], at: usize) -> impl Iterator<Item = &'r str> {
    rows.iter().map(move |row| row.cell(at)).filter(|cell| !cell.is_empty())
}

/// The distinct cells of a column that are not empty.
pub(crate) fn values<'r>(rows: &'r [Row], at: usize) -> FxHashSet<&'r str> {
    column(rows, at).collect()
}

/// Whether a column has numbers, and nothing else but gaps.
pub(crate) fn is_numeric(rows: &[Row], at: usize) -> bool {
    column(rows, at).any(is_number) && column(rows, at).all(|it| is_number(it) || is_missing(it))
}

/// Counts the distinct values that stand in both columns. The two ends of edges share names, and
/// other columns do not.
pub(crate) fn overlap(rows: &[Row], [a, b]: [usize; 2]) -> usize {
    values(rows, a).intersection(&values(rows, b)).count()
}

/// Whether the cells are 0, 1, 2, … or 1, 2, 3, …
pub(crate) fn counts_up<'c>(cells: impl Iterator<Item = &'c str>) -> bool {
    let mut numbers = cells.map(|cell| cell.parse::<u64>().ok());
    let Some(Some(first @ 0..=1)) = numbers.next() else { return false };
    numbers.zip(first + 1..).all(|(found, wanted)| found == Some(wanted))
}

/// The different widths of the rows that have more than one cell.
pub(crate) fn widths(rows: &[Row]) -> FxHashSet<usize> {
    rows.iter().filter(|row| row.filled().nth(1).is_some()).map(Row::width).collect()
}

/// Returns the most common width. A tie goes to the greater.
pub(crate) fn usual_width(rows: &[Row]) -> usize {
    let mut counts = FxHashMap::<usize, usize>::default();
    for row in rows {
        *counts.entry(row.width()).or_default() += 1;
    }
    counts.into_iter().max_by_key(|&(width, count)| (count, width)).map_or(0, |(width, _)| width)
}

/// Whether one of the row's first two names is found again in the other rows.
pub(crate) fn recurs(row: &Row, others: &[Row]) -> bool {
    // A number among words, as in "Nodes: 3 Edges: 2", is no name.
    let is_prose = row.filled().take(8).filter(|cell| !is_number(cell)).count() > 1;
    let names: Vec<_> = row.filled().take(2).filter(|cell| !is_prose || !is_number(cell)).collect();
    others.iter().flat_map(Row::filled).any(|cell| names.contains(&cell))
}

/// Whether every row has a colon after its first name, as in `a: b c`.
pub(crate) fn has_colons(rows: &[Row]) -> bool {
    !rows.is_empty() && rows.iter().all(|row| row.cell(0).ends_with(':') || row.cell(1) == ":")
}
