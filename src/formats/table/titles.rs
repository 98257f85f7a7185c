//! Finds the rows above a table: titles, notes on the export, or a line of counts.

use super::{
    Table,
    evidence::{is_number, is_numeric, recurs, usual_width, widths},
    header::{self, MAX_TITLES},
    lists,
    rows::Row,
};

/// How many rows stand above the table.
pub(super) fn count(rows: &[Row]) -> usize {
    if lists::has_colons(rows) {
        return 0;
    }
    // A row whose names are found again below belongs to the network.
    let top = 0..rows.len().saturating_sub(1).min(MAX_TITLES);
    let foreign = top.take_while(|&at| !recurs(&rows[at], &rows[at + 1..])).count();
    if let Some(at) = header::find_named(rows)
        && (at <= foreign
            || rows[at].follows_blank
            || rows[..at].iter().all(|row| row.width() != rows[at].width()))
    {
        return at;
    }
    let are_lone = |rows: &[Row]| rows.iter().all(|row| row.filled().nth(1).is_none());
    let is_set_apart = |at: usize| rows[at].follows_blank || are_lone(&rows[..at]);
    let tops_matrix = |at: usize| {
        let (top, below) = (&rows[at], rows.get(at + 1).map_or("", |row| row.cell(0)));
        top.cell(0).is_empty() && !below.is_empty() && top.cell(1) == below
    };
    let header = (1..=foreign)
        .find(|&at| tops_matrix(at) || is_set_apart(at) && header::is_unlike_body(&rows[at..]));
    header.unwrap_or_else(|| (0..foreign).take_while(|&at| is_title(rows, at, foreign)).count())
}

fn is_title(rows: &[Row], at: usize, foreign: usize) -> bool {
    let (row, next) = (&rows[at], &rows[at + 1]);
    let Some(first) = row.filled().next().filter(|first| !is_number(first)) else { return false };
    let texts = rows[..foreign].iter().take_while(|row| !is_number(row.cell(0))).count();
    let over_numbers = is_numeric(&rows[texts..], 0);
    let body = &rows[if over_numbers { texts } else { at + 1 }..];
    let width = usual_width(body);
    if row.filled().nth(1).is_none() {
        return over_numbers
            || next.follows_blank
            || first.contains(' ') && !next.filled().any(|cell| cell.contains(' '));
    }
    // R leaves the column of row names out of its header.
    let may_be_header = row.width() == width || row.width() + 1 == width && !next.follows_blank;
    if over_numbers {
        return at + 1 < texts || !may_be_header;
    }
    let is_word = |cell: &str| !is_number(cell) && !cell.starts_with('{');
    let is_name = |cell: &str| body.iter().any(|row| row.filled().any(|name| name == cell));
    let is_phrase =
        || row.width() > width && row.filled().take(20).all(|cell| is_word(cell) && !is_name(cell));
    let below = &rows[foreign.min(rows.len() - 2).max(at + 1)..];
    !may_be_header
        && below.len() > 1
        && widths(below).len() == 1
        && (next.follows_blank || is_phrase())
}

/// How sure it is that a first row of numbers gives the network's size, and is no edge.
#[derive(PartialEq)]
pub(super) enum Counts {
    No,
    Perhaps,
    Likely,
}

/// Compares a first row `vertices`, `vertices edges` or `vertices vertices edges` with the rest.
pub(super) fn opens_with_counts(table: &Table) -> Counts {
    let [first, second, ..] = &table.sample[..] else { return Counts::No };
    let numbers: Option<Vec<u64>> = first.filled().take(4).map(|it| it.parse().ok()).collect();
    let (vertices, edges) = match numbers.as_deref() {
        Some(&[vertices]) => (vertices, None),
        Some(&[vertices, edges]) => (vertices, Some(edges)),
        Some(&[vertices, again, edges]) if again == vertices => (vertices, Some(edges)),
        _ => return Counts::No,
    };
    let (mut rows, mut largest) = (0, 0);
    let fits = table.each_row(1, |row| {
        rows += 1;
        for id in row.filled().take(2).map(|id| id.parse::<u64>().unwrap_or(u64::MAX)) {
            largest = largest.max(id);
        }
        if largest > vertices { Err(row.error("an id is above the count")) } else { Ok(()) }
    });
    let is_tight = largest.saturating_add(1) >= vertices;
    match edges {
        None if fits.is_ok() && (is_tight || rows == vertices) && second.width() > 1 => {
            Counts::Likely
        }
        Some(edges) if fits.is_ok() && edges == rows => {
            let cannot_be_edge =
                edges > largest || first.width() != second.width() || first.width() == 3;
            if cannot_be_edge && is_tight && rows > 1 { Counts::Likely } else { Counts::Perhaps }
        }
        _ => Counts::No,
    }
}
