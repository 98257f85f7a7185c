//! Finds the character between a table's cells.

use std::cmp::Reverse;

use super::header;
use crate::table::cells::{BLANKS, Row, is_number, overlap, values, widths};

/// The delimiters, in order of preference: a comma is more often part of a name or a number than a
/// tab is.
pub(crate) const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

pub(crate) fn describe(delimiter: char) -> String {
    match delimiter {
        '\t' => "tabs".into(),
        ';' => "semicolons".into(),
        ',' => "commas".into(),
        BLANKS => "spaces".into(),
        other => format!("\"{other}\""),
    }
}

/// Returns the likeliest delimiter, and a rival if the evidence favours one as much. `sample`
/// splits the first rows at a given delimiter.
pub(crate) fn choose<'a>(sample: impl Fn(char) -> Vec<Row<'a>>) -> (char, Option<char>) {
    let words = sample(BLANKS);
    let mut candidates = Vec::new();
    for delimiter in DELIMITERS {
        let rows = sample(delimiter);
        let Some(table) = table_part(&rows) else { continue };
        let has_header = header::find_named(table).is_some();
        let words_beside = &words[words.partition_point(|row| row.line < table[0].line)..];
        let words_have_header = || header::find_named(&words).is_some();
        if has_header
            || !(differ(table, words_beside)
                && (words_have_header() || are_columns(words_beside, table)))
        {
            let split = table.iter().filter(|row| is_split(row)).count();
            candidates.push(((has_header, overlap(table, [0, 1]) > 0, split), delimiter));
        }
    }
    candidates.sort_by_key(|&(evidence, _)| Reverse(evidence));
    match candidates[..] {
        [] => (BLANKS, None),
        [(best, chosen), (next, rival), ..]
            if best == next && !has_decimal_commas(&sample(chosen)) =>
        {
            (chosen, Some(rival))
        }
        [(_, chosen), ..] => (chosen, None),
    }
}

fn is_split(row: &Row) -> bool {
    row.cells.len() > 1 && !row.has_stray_quote
}

/// Returns the rows from the first that the delimiter splits, or `None` if it leaves most rows in
/// one piece.
fn table_part<'r, 'a>(rows: &'r [Row<'a>]) -> Option<&'r [Row<'a>]> {
    let is_unsplit = |row: &&Row| {
        !is_split(row)
            && (row.has_stray_quote
                || row.cell(0).contains(|c: char| c.is_whitespace() || DELIMITERS.contains(&c)))
    };
    let (above, table) = rows.split_at(rows.iter().position(is_split)?);
    let titles = if header::find_named(table).is_some() { &[] } else { above };
    let split = table.iter().filter(|row| is_split(row) && row.filled().nth(1).is_some()).count();
    let unsplit = titles.iter().chain(table).filter(is_unsplit).count();
    (split > unsplit || unsplit == 0).then_some(table)
}

/// Whether two ways of splitting give different names.
fn differ(rows: &[Row], others: &[Row]) -> bool {
    rows.iter().zip(others).any(|(a, b)| (0..2).any(|at| a.cell(at) != b.cell(at)))
}

/// Whether the words between blanks are the true columns, and not the cells of `table`.
fn are_columns(words: &[Row], table: &[Row]) -> bool {
    let in_one_piece = |row: &Row| row.cells.len() == 1;
    let has_one_width = widths(words).len() == 1
        && words.iter().zip(table).all(|(a, b)| !in_one_piece(a) || in_one_piece(b));
    let are_numbers =
        words.iter().all(|row| row.filled().take(2).all(|it| is_number(it) && !it.contains(',')));
    let only_words_recur =
        overlap(table, [0, 1]) == 0 && 4 * overlap(words, [0, 1]) >= values(words, 1).len();
    // Some lines have spaces and others tabs, or tabs are doubled to line the columns up.
    let is_mixed = table.iter().zip(words).any(|(row, words)| {
        row.filled().eq(words.filled()) && row.width() > words.width()
            || in_one_piece(row) && !in_one_piece(words)
    });
    let has_gaps_only = table.iter().all(|row| row.cell(0).is_empty());
    has_one_width
        && !has_gaps_only
        && (are_numbers || only_words_recur || is_mixed || has_decimal_commas(words))
}

/// Whether there are commas, and all stand in numbers or attributes after the first two cells.
fn has_decimal_commas(rows: &[Row]) -> bool {
    let cells = rows.iter().flat_map(|row| row.cells.iter().enumerate());
    let mut with_comma = cells.filter(|(_, cell)| cell.contains(',')).peekable();
    with_comma.peek().is_some()
        && with_comma.all(|(at, cell)| at >= 2 && (is_number(cell) || cell.starts_with('{')))
}
