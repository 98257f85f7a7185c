//! Refuses texts that would split into an edge list, but are not one or are too large.

use super::columns::Columns;
use crate::table::cells::{BLANKS, Row, Table, column, is_number, is_numeric, widths};
use crate::{
    Result,
    limits::{self, MAX_EDGES},
    report::quote,
};

/// Refuses a table with too many edges by counting its lines, which is far quicker than reading
/// names up to the limit.
pub(crate) fn refuse_too_many_rows(table: &Table) -> Result {
    // The shortest edge takes four bytes, and titles and the header are among the sample.
    if table.source.text.len() / 4 <= MAX_EDGES {
        return Ok(());
    }
    let is_edge = |line: &&str| {
        let mut cells = line.split([table.delimiter, '\t']).filter(|cell| !cell.is_empty());
        line.starts_with(|c: char| c.is_alphanumeric() || c == '"') && cells.nth(1).is_some()
    };
    let rows = table.source.text.lines().filter(is_edge).take(2 * MAX_EDGES).count();
    limits::check_edges(rows.saturating_sub(table.sample.len()) as u64)
}

/// Refuses prose, code and damaged matrices. Any text splits into words, so they would otherwise
/// pass for networks.
pub(crate) fn refuse_other_text(table: &Table, columns: &Columns) -> Result {
    if columns.are_named {
        return Ok(());
    }
    let Some(first) = columns.body.first() else { return Ok(()) };
    let body = columns.body;
    if widths(body).is_empty() && table.options.format.is_none() {
        let is_name = |name: &str| name.chars().all(|c| c.is_alphanumeric() || "_.".contains(c));
        if table.sample.len() < 2 || !body.iter().flat_map(Row::filled).all(is_name) {
            let only = quote(first.filled().next().unwrap_or_default());
            return Err(first.error(format!(
                "an edge needs two names, parted by a space, tab, comma or semicolon, but there is \
                only {only}"
            )));
        }
    }
    let is_bit = |row: &Row| (0..3).all(|at| matches!(row.cell(at), "0" | "1"));
    if body.len() > 2
        && first.width() > 3
        && body.iter().all(is_bit)
        && table.options.format.is_none()
    {
        return Err(first.error(
            "this looks like a matrix, but it has more than names and numbers: remove the other \
            rows and columns",
        ));
    }
    let is_cut = |name: &str| name.matches(['(', '[']).count() > name.matches([')', ']']).count();
    if 2 * column(body, columns.first()).filter(|name| is_cut(name)).count() > body.len() {
        return Err(first.error(
            "the names are split inside brackets: remove the brackets, or put each name in quotes",
        ));
    }
    // networkx ends each row with a dictionary, and does not quote its names.
    let has_spaced_names =
        |row: &&Row| row.width() > 3 && row.cell(row.width() - 1).starts_with('{');
    if table.delimiter == BLANKS
        && let Some(row) = body.iter().find(has_spaced_names)
    {
        let advice = "write the file with another delimiter than the space in the names";
        return Err(row.error(format!(
            "there are {} words here, but an edge has two names: {advice}",
            row.width() - 1
        )));
    }
    let is_wordy = |row: &&Row| {
        row.filled().skip(2).filter(|word| !is_number(word) && !word.starts_with('{')).count() > 1
    };
    if table.delimiter == BLANKS
        && !is_numeric(body, 0)
        && columns.names.is_none()
        && (body.len() == 1 || widths(body).len() > 1)
        && let Some(row) = body.iter().find(is_wordy)
    {
        let words = row.width();
        return Err(row.error(format!(
            "there are {words} words here, but an edge has two names: put names with spaces in \
            quotes, or choose the columns"
        )));
    }
    Ok(())
}
