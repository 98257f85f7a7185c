//! Edge lists: an edge a row, in two of the columns.

use super::{
    Reading, Table,
    columns::{Columns, is_weight_name},
    delimiter::{self, DELIMITERS},
    evidence::{column, is_number, is_numeric, is_total, widths},
    header,
    rows::{BLANKS, Row},
};
use crate::formats::{
    Result,
    builder::Builder,
    limits::{self, MAX_EDGES},
    report::{counted, quote},
    text::number,
};

/// Rows of one kind that deserve a warning: how many, and the line of the first.
#[derive(Default)]
struct Tally(Option<(u32, u32)>);

impl Tally {
    fn add(&mut self, row: &Row) {
        self.0.get_or_insert((0, row.line)).0 += 1;
    }

    fn report(&self, builder: &mut Builder, sentence: impl Fn(String) -> String) {
        if let Some((count, line)) = self.0 {
            let place = if count == 1 { "line" } else { "first on line" };
            builder.warn(sentence(format!("{} ({place} {line})", counted(count, "row", "rows"))));
        }
    }
}

struct EdgeReader<'r, 't> {
    table: &'t Table<'t>,
    columns: &'r Columns<'t>,
    builder: &'r mut Builder,
    /// KONECT numbers the two sides of a bipartite network separately.
    is_two_mode: bool,
    weight_column: Option<usize>,
    names_have_spaces: bool,
    has_extras: bool,
    lone: Tally,
    empty: Tally,
    repeated_header: Tally,
    totals: Tally,
    too_wide: Tally,
    spanning: Tally,
    zero_weight: Tally,
}

pub(super) fn read(table: &Table, columns: &Columns, reading: &mut Reading) -> Result {
    refuse_other_text(table, columns)?;
    refuse_too_many_rows(table)?;
    let builder = &mut reading.builder;
    let notes = table.notes();
    let konect = notes.strip_prefix('%').and_then(|notes| notes.split_whitespace().next());
    builder.directed = konect == Some("asym") || notes.starts_with("# Directed");
    let weight_column = match &columns.names {
        Some(names) => names.cells.iter().position(|name| is_weight_name(name)),
        None => Some(columns.ends[0].max(columns.ends[1]) + 1)
            .filter(|&at| is_numeric(columns.body, at)),
    };
    let weight_column = weight_column.filter(|&at| columns.is_extra(at));
    builder.weighted =
        weight_column.is_some() || column(columns.body, 2).any(|it| it.contains("'weight':"));
    let mut reader = EdgeReader {
        table,
        columns,
        builder,
        is_two_mode: konect == Some("bip"),
        weight_column,
        names_have_spaces: columns.body.iter().any(|row| {
            row.width() > 1 && columns.ends.iter().any(|&at| row.cell(at).contains(' '))
        }),
        has_extras: false,
        lone: Tally::default(),
        empty: Tally::default(),
        repeated_header: Tally::default(),
        totals: Tally::default(),
        too_wide: Tally::default(),
        spanning: Tally::default(),
        zero_weight: Tally::default(),
    };
    let mut last = (0, 0);
    table.each_row(columns.names.is_some().into(), |row| {
        last = (row.line, row.cells.len());
        reader.row(row)
    })?;
    reader.report();
    let (line, cells) = last;
    let mut above = columns.body.iter().filter(|row| row.line < line).peekable();
    let is_unfinished = table.sheet.is_none() && !table.text.ends_with('\n');
    if is_unfinished && above.peek().is_some() && above.all(|row| row.cells.len() > cells) {
        builder.warn(format!(
            "Line {line} is shorter than the others: the file may have been cut short."
        ));
    }
    Ok(())
}

/// Counting lines is far quicker than reading their names up to the limit.
fn refuse_too_many_rows(table: &Table) -> Result {
    // The shortest edge takes four bytes, and titles and the header are among the sample.
    if table.text.len() / 4 <= MAX_EDGES {
        return Ok(());
    }
    let is_edge = |line: &&str| {
        let mut cells = line.split([table.delimiter, '\t']).filter(|cell| !cell.is_empty());
        line.starts_with(|c: char| c.is_alphanumeric() || c == '"') && cells.nth(1).is_some()
    };
    let rows = table.text.lines().filter(is_edge).take(2 * MAX_EDGES).count();
    limits::check_edges(rows.saturating_sub(table.sample.len()) as u64)
}

/// Any text splits into words, so prose and code would otherwise pass for networks.
fn refuse_other_text(table: &Table, columns: &Columns) -> Result {
    let Some(first) = columns.body.first().filter(|_| !columns.are_named) else { return Ok(()) };
    let body = columns.body;
    if widths(body).is_empty() && table.options.format.is_none() {
        let is_name = |name: &str| name.chars().all(|c| c.is_alphanumeric() || "_.".contains(c));
        if table.sample.len() < 2 || !body.iter().flat_map(Row::filled).all(is_name) {
            return Err(first.error(format!("an edge needs two names, parted by a space, tab, comma or semicolon, but there is only {}", quote(first.filled().next().unwrap_or_default()))));
        }
    }
    let is_bit = |row: &Row| columns.ends.iter().all(|&at| matches!(row.cell(at), "0" | "1"));
    if body.len() > 2
        && first.width() > 3
        && body.iter().all(is_bit)
        && table.options.format.is_none()
    {
        return Err(first.error("this looks like a matrix, but it has more than names and numbers: remove the other rows and columns"));
    }
    let is_cut = |name: &str| name.matches(['(', '[']).count() > name.matches([')', ']']).count();
    if 2 * column(body, columns.ends[0]).filter(|name| is_cut(name)).count() > body.len() {
        return Err(first.error(
            "the names are split inside brackets: remove the brackets, or put each name in quotes",
        ));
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
        return Err(row.error(format!("there are {} words here, but an edge has two names: put names with spaces in quotes, or choose the columns", row.width())));
    }
    Ok(())
}

impl EdgeReader<'_, '_> {
    fn row(&mut self, row: &Row) -> Result {
        let [from, to] = self.columns.ends.map(|at| row.cell(at));
        let is_header =
            |names: &Row| self.columns.ends.iter().all(|&at| names.cell(at) == row.cell(at));
        if self.columns.names.as_ref().is_some_and(is_header)
            || self.table.options.header.is_none()
                && header::are_roles(from, to)
                && self.builder.find(from).is_none()
        {
            self.repeated_header.add(row);
            return Ok(());
        }
        if self.is_total(row) {
            self.totals.add(row);
            return Ok(());
        }
        self.check_width(row)?;
        self.note_extras(row);
        match (from, to) {
            ("", "") => self.empty.add(row),
            (name, "") | ("", name) => {
                self.lone.add(row);
                self.builder.vertex(name)?;
            }
            _ if self.is_two_mode => {
                self.builder.edge_between(&format!("left {from}"), &format!("right {to}"))?
            }
            _ => self.builder.edge_between(from, to)?,
        }
        Ok(())
    }

    /// A spreadsheet's last row of sums.
    fn is_total(&self, row: &Row) -> bool {
        let mut cells = row.filled();
        let label = cells.next().unwrap_or_default();
        is_total(label)
            && cells.all(is_number)
            && self.columns.names.is_some()
            && self.builder.find(label).is_none()
    }

    fn check_width(&mut self, row: &Row) -> Result {
        let last = self.columns.ends[0].max(self.columns.ends[1]);
        let parted = || format!("parted by {}", delimiter::describe(self.table.delimiter));
        if row.cells.len() <= last && self.table.sheet.is_none() {
            let name = row.cell(0);
            let is_known = |word| is_number(word) || self.builder.find(word).is_some();
            let is_two_names = name.contains(DELIMITERS)
                || name.contains(' ')
                    && name.split(' ').any(is_known)
                    && self.builder.find(name).is_none()
                    && !self.names_have_spaces;
            if is_two_names || row.cells.len() > 1 || self.columns.names.is_some() {
                let found = counted(row.cells.len(), "cell", "cells");
                let wanted = self.columns.describe(self.columns.ends);
                return Err(row.error(format!(
                    "an edge needs {wanted}, {}, but this row has only {found}",
                    parted()
                )));
            }
        }
        if let Some(names) =
            self.columns.names.as_ref().filter(|names| row.width() > names.cells.len())
        {
            let width = names.cells.len();
            let are_words = (width..row.width())
                .any(|at| !is_number(row.cell(at)) && !row.cell(at).starts_with('{'));
            if are_words
                && last + 1 == width
                && self.table.sheet.is_none()
                && self.table.options.columns.is_none()
            {
                return Err(row.error(format!("the header has {width} cells, {}, but this row has {}: put the names in quotes, or choose the columns", parted(), row.width())));
            }
            self.too_wide.add(row);
        }
        Ok(())
    }

    fn note_extras(&mut self, row: &Row) {
        if row.spans_lines {
            self.spanning.add(row);
        }
        for (at, cell) in row.cells.iter().enumerate().filter(|&(at, _)| self.columns.is_extra(at))
        {
            self.builder.directed |= cell.eq_ignore_ascii_case("directed");
            let is_named_weight = self.columns.are_named && Some(at) == self.weight_column;
            self.has_extras |= !cell.is_empty() && cell != "{}" && !is_named_weight;
            if Some(at) == self.weight_column && number(cell) == Some(0.) {
                self.zero_weight.add(row);
            }
        }
    }

    fn report(self) {
        let builder = self.builder;
        if self.has_extras {
            let ends = self.columns.describe(self.columns.ends);
            builder.warn(format!(
                "Read an edge from {ends} of each row, and ignored the other columns."
            ));
        }
        if self.is_two_mode {
            builder.warn("The file is marked as bipartite, so each column has its own vertices.");
        }
        self.lone.report(builder, |rows| {
            format!("Took {rows} with only one name for a vertex and no edge.")
        });
        self.empty.report(builder, |rows| format!("Skipped {rows} with neither end of an edge."));
        self.repeated_header
            .report(builder, |rows| format!("Skipped {rows} of column names inside the table."));
        self.totals.report(builder, |rows| format!("Skipped {rows} of totals."));
        self.too_wide
            .report(builder, |rows| format!("Check {rows} with more cells than the header."));
        self.spanning.report(builder, |rows| {
            format!("Check {rows} in which a quoted cell runs over several lines.")
        });
        self.zero_weight
            .report(builder, |rows| format!("Kept the edges of {rows} with a weight of 0."));
    }
}
