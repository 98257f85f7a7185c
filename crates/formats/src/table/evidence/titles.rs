//! Finds the rows above a table: titles, notes on the export, or a line of counts.

use super::{
    candidate::MARGIN,
    first_row,
    header::{self, MAX_TITLES},
};
use crate::table::cells::{
    BLANKS, Row, Rows, Table, has_colons, is_number, is_numeric, recurs, usual_width, value,
    values, widths,
};
use crate::{
    ReadReport,
    report::{counted, quote},
};

/// Drops the rows above the table from its sample, and says so.
pub(crate) fn skip(table: &mut Table, report: &mut ReadReport) {
    if let Some(skipped) = table.options.skip {
        // A line of sizes that is skipped on request still tells of vertices without edges.
        if skipped == 1
            && let Some(Ok(above)) = Rows::new(table.source.text, 1, table.delimiter, true).next()
        {
            table.size = sizes(&above, table, 0).map(|sizes| sizes.vertices);
        }
        return;
    }
    let Some(first) = table.sample.first() else { return };
    let groups = count_group_rows(&table.sample);
    let titles = groups.unwrap_or_else(|| count_titles(&table.sample, table.delimiter == BLANKS));
    let may_be_sizes = titles == 0 && table.options.header != Some(true);
    let sizes = if may_be_sizes { sizes(first, table, 1) } else { None };
    let is_full = |row: &Row| 10 * row.filled().count() > 9 * table.sample[titles].filled().count();
    let is_doubtful = groups.is_some()
        && is_full(&table.sample[titles - 1])
        && !has_names_down_side(&table.sample[titles..]);
    let first = quote(&first.filled().take(12).collect::<Vec<_>>().join(" "));
    let (skipped, warning) = match sizes {
        None if titles == 0 => return,
        None => {
            let rows = counted(titles, "row", "rows");
            (titles, format!("Skipped {rows} above the table, from {first}."))
        }
        Some(Sizes { is_likely: true, .. }) => {
            (1, format!("Took the first row, {first}, for the network's size."))
        }
        Some(_) => {
            let though = "though it could be the network's size";
            (0, format!("Took the first row, {first}, for an edge, {though}."))
        }
    };
    report.warn(warning);
    let doubt = match sizes {
        Some(Sizes { is_sure: false, .. }) => "may be either an edge or the network's size",
        None if is_doubtful => "was skipped, but may be a part of the columns' names",
        _ => "",
    };
    if !doubt.is_empty() {
        report.doubt(format!("The first row, {first}, {doubt}."), |it| {
            it.skip = Some(skipped as u32)
        });
    }
    let label = if skipped == 0 { "Skip the first row" } else { "Skip no rows" };
    report.offer(label, !doubt.is_empty(), |options| options.skip = Some((skipped == 0).into()));
    table.size = sizes.filter(|sizes| sizes.is_likely).map(|sizes| sizes.vertices);
    table.skipped = skipped as u32;
    table.sample.drain(..skipped);
}

/// Whether the first row's names are found again down one of the first columns.
fn has_names_down_side(rows: &[Row]) -> bool {
    let is_below =
        |name: &&str| rows[1..].iter().any(|row| row.cells.iter().take(4).any(|it| it == name));
    rows[0].filled().take(8).filter(is_below).count() > 2
}

/// Counts the rows that group a matrix's columns. They are all the rows above the last row of words
/// that stands over a block of numbers.
fn count_group_rows(rows: &[Row]) -> Option<usize> {
    let words = |row: &Row| row.cells.iter().skip(1).filter(|cell| value(cell).is_none()).count();
    let names = rows.iter().take(6).rposition(|row| words(row) > 3).filter(|&at| at > 0)?;
    let below = &rows[names + 1..];
    let is_block = below.len() > 2 && below.iter().filter(|row| words(row) > 3).count() <= 2;
    let has_entries = |row: &Row| row.cells.iter().skip(1).any(|cell| is_number(cell));
    let is_above = !rows[..names].iter().any(|row| {
        row.filled().count() > 3
            && has_entries(row)
            && words(row) <= 3
            && !header::plain(row.cell(0)).is_empty()
    });
    (is_block
        && is_above
        && below.iter().any(has_entries)
        && 2 * words(&rows[names]) > words(&below[0]) * 2 + 2)
        .then_some(names)
}

/// Counts the rows that stand above the table. `are_words` says that the cells are parted by
/// blanks.
fn count_titles(rows: &[Row], are_words: bool) -> usize {
    if has_colons(rows) {
        return 0;
    }
    // A row whose names are found again below belongs to the network.
    let top = 0..rows.len().saturating_sub(1).min(MAX_TITLES);
    let unrelated = top.take_while(|&at| !recurs(&rows[at], &rows[at + 1..])).count();
    if let Some(at) = header::find_named(rows)
        && (at <= unrelated
            || rows[at].follows_blank
            || rows[..at].iter().all(|row| row.width() != rows[at].width()))
    {
        return at;
    }
    let are_lone = |rows: &[Row]| rows.iter().all(|row| row.filled().nth(1).is_none());
    // A merged cell over a group of columns leaves gaps.
    let has_gap = |row: &Row| (1..row.width()).any(|at| row.cell(at).is_empty());
    let is_grouped = |at: usize| rows[..at].iter().all(has_gap) && !has_gap(&rows[at]);
    let is_set_apart =
        |at: usize| rows[at].follows_blank || are_lone(&rows[..at]) || is_grouped(at);
    let is_header = |at: usize| {
        let is_unrelated = at < unrelated && rows[at].width() > 1;
        header::is_unlike_body(&rows[at..])
            || header::marks_ends(&rows[at..])
            || is_unrelated && first_row::by_spelling(&rows[at], &rows[at + 1..]) > MARGIN
    };
    let tops_matrix = |at: usize| {
        let (top, below) = (&rows[at], rows.get(at + 1).map_or("", |row| row.cell(0)));
        top.cell(0).is_empty() && !below.is_empty() && top.cell(1) == below
    };
    let header = (1..=unrelated).find(|&at| tops_matrix(at) || is_set_apart(at) && is_header(at));
    header.unwrap_or_else(|| {
        (0..unrelated).take_while(|&at| is_title(rows, at, unrelated, are_words)).count()
    })
}

/// Whether the row `at` is a title, in a table that has no clear header. The names in the first
/// `unrelated` rows occur nowhere below.
fn is_title(rows: &[Row], at: usize, unrelated: usize, are_words: bool) -> bool {
    let (row, next) = (&rows[at], &rows[at + 1]);
    let Some(first) = row.filled().next().filter(|first| !is_number(first)) else { return false };
    let texts = rows[..unrelated].iter().take_while(|row| !is_number(row.cell(0))).count();
    let over_numbers = is_numeric(&rows[texts..], 0);
    let body = &rows[if over_numbers { texts } else { at + 1 }..];
    let width = usual_width(body).max(2);
    if row.filled().nth(1).is_none() {
        // Every row of an adjacency list has a vertex of its own.
        let is_above_columns = width > 2
            && body.iter().all(|row| row.cells.len() >= width)
            && values(body, 0).len() < body.len();
        return over_numbers
            || next.follows_blank
            || first.contains(' ')
                && (!next.filled().any(|it| it.contains(' ')) || is_above_columns);
    }
    // R leaves the column of row names out of its header, and the last columns may be empty.
    let is_near = row.width() + 1 == width || row.width() > width && !are_words;
    let may_be_header = row.width() == width || is_near && !next.follows_blank;
    if over_numbers {
        return at + 1 < texts || !may_be_header;
    }
    let is_word = |cell: &str| !is_number(cell) && !cell.starts_with('{');
    let is_name = |cell: &str| body.iter().any(|row| row.filled().any(|name| name == cell));
    let is_phrase =
        || row.width() > width && row.filled().take(20).all(|cell| is_word(cell) && !is_name(cell));
    let below = &rows[unrelated.min(rows.len() - 2).max(at + 1)..];
    !may_be_header
        && below.len() > 1
        && widths(below).len() == 1
        && (next.follows_blank || is_phrase())
}

/// A line of sizes: a first row of numbers that fits the rest as `vertices`, `vertices edges` or
/// `vertices vertices edges`.
#[derive(Clone, Copy)]
struct Sizes {
    vertices: u64,
    /// The row is more likely a line of sizes than an edge.
    is_likely: bool,
    /// It cannot well be anything else.
    is_sure: bool,
}

/// Tests whether `first` is a line of sizes for the table's rows from the index `from` on.
fn sizes(first: &Row, table: &Table, from: usize) -> Option<Sizes> {
    let second = table.sample.get(from)?;
    let numbers: Option<Vec<u64>> = first.filled().take(4).map(|it| it.parse().ok()).collect();
    let (vertices, edges) = match *numbers? {
        [vertices] => (vertices, None),
        [vertices, edges] => (vertices, Some(edges)),
        [vertices, again, edges] if again == vertices => (vertices, Some(edges)),
        _ => return None,
    };
    // A letter may mark each edge, as in DIMACS.
    let marks = usize::from(second.cell(0).len() == 1 && !is_number(second.cell(0)));
    let (mut rows, mut largest) = (0, 0);
    let fits = table.each_row(from, |row| {
        rows += 1;
        for id in row.filled().skip(marks).take(2) {
            largest = largest.max(id.parse::<u64>().unwrap_or(u64::MAX));
        }
        if largest > vertices { Err(row.error("an id is above the count")) } else { Ok(()) }
    });
    fits.ok()?;
    let is_tight = largest.saturating_add(1) >= vertices;
    let (is_likely, is_sure) = match edges {
        None if (is_tight || rows == vertices) && second.width() > 1 => (true, true),
        Some(edges) if edges == rows => {
            // An id above all others is a count, unless the list is sorted downwards and starts
            // with the only edge of its last vertex.
            let is_past = vertices > largest && rows > 3 && second.cell(0) != largest.to_string();
            let cannot_be_edge =
                edges > largest || is_past || first.width() != second.width() || first.width() == 3;
            let is_sure = cannot_be_edge && rows > if is_tight { 1 } else { 3 };
            (is_sure || !is_tight && rows > 3, is_sure)
        }
        // The count of edges may be of both directions, or simply wrong.
        Some(edges) if is_tight && edges > largest.saturating_add(1) && rows > 3 => {
            (edges == 2 * rows || edges.saturating_mul(2) == rows, false)
        }
        _ => return None,
    };
    Some(Sizes { vertices, is_likely, is_sure })
}
