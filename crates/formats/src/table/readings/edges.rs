//! Reads an edge list: an edge a row, in two of the columns.

use super::{extras::Extras, sides::Sides};
use crate::table::cells::{Row, Table, is_missing_name, is_number, is_numeric, is_total};
use crate::table::evidence::{
    columns::Columns,
    delimiter::{self, DELIMITERS},
    header, refusals,
};
use crate::{
    Result,
    build::{ALL_PAIRS, Builder, Direction, IGNORED_COLUMNS},
    limits,
    report::{counted, quote},
    text::{number, starts_with_ignoring_case},
};

/// Counts the rows that deserve one kind of warning, and keeps the line of the first.
#[derive(Default)]
struct RowTally(Option<(u32, u32)>);

impl RowTally {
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
    sides: Sides,
    extras: Extras,
    names_have_spaces: bool,
    /// A row that equals the header is skipped. This is false where the headings may be vertices
    /// too, as `a` and `b` or `0` and `1` may.
    may_repeat_header: bool,
    has_extras: bool,
    one_name: RowTally,
    empty: RowTally,
    repeated_header: RowTally,
    totals: RowTally,
    like_header: RowTally,
    too_wide: RowTally,
    multiline: RowTally,
    zero_weight: RowTally,
}

pub(crate) fn read(table: &Table, columns: &Columns, builder: &mut Builder) -> Result {
    refusals::refuse_other_text(table, columns)?;
    refusals::refuse_too_many_rows(table)?;
    let opens =
        |word| starts_with_ignoring_case(table.notes().trim_start_matches(['#', ' ']), word);
    builder.direction = match table.konect() {
        Some("asym") => Direction::Directed,
        Some("sym") => Direction::Undirected,
        _ if opens("directed") => Direction::Directed,
        _ if opens("undirected") => Direction::Undirected,
        _ => Direction::Unspecified,
    };
    let headings = columns.ends.map(|at| columns.heading(at));
    let has_heading = |row: &Row| {
        let ends = columns.ends.map(|at| row.cell(at));
        ends != headings && ends.iter().any(|end| headings.contains(end))
    };
    builder.end_names = Some(columns.ends.map(|at| match columns.heading(at) {
        "" => format!("column {}", at + 1),
        name => quote(name),
    }));
    let mut reader = EdgeReader {
        table,
        columns,
        sides: Sides::new(table, columns, builder),
        extras: Extras::new(columns, builder),
        builder,
        names_have_spaces: columns.body.iter().any(|row| {
            row.width() > 1 && columns.ends.iter().any(|&at| row.cell(at).contains(' '))
        }),
        may_repeat_header: !headings.iter().any(|it| is_number(it))
            && !columns.body.iter().any(has_heading),
        has_extras: false,
        one_name: RowTally::default(),
        empty: RowTally::default(),
        repeated_header: RowTally::default(),
        totals: RowTally::default(),
        like_header: RowTally::default(),
        too_wide: RowTally::default(),
        multiline: RowTally::default(),
        zero_weight: RowTally::default(),
    };
    let mut last = (0, 0);
    table.each_row(columns.names.is_some().into(), |row| {
        last = (row.line, row.cells.len());
        reader.row(row)
    })?;
    reader.builder.weight_doubt = reader.weight_doubt();
    reader.report();
    add_isolated_vertices(table, builder)?;
    let (line, cells) = last;
    let mut above = columns.body.iter().filter(|row| row.line < line).peekable();
    let is_unfinished = table.source.sheet.is_none() && !table.source.text.ends_with('\n');
    if is_unfinished && above.peek().is_some() && above.all(|row| row.cells.len() > cells) {
        builder.warn(format!(
            "Line {line} is shorter than the others: the file may have been cut short."
        ));
    }
    Ok(())
}

/// Adds the vertices that have no edge, where a line of sizes says how many vertices there are.
fn add_isolated_vertices(table: &Table, builder: &mut Builder) -> Result {
    let Some(size) = table.size.filter(|&size| size > builder.vertex_count().into()) else {
        return Ok(());
    };
    limits::check_vertices(size)?;
    let first = u64::from(builder.find("0").is_none());
    let ids = (first..first + size).map(|id| id.to_string());
    // The missing ids can be made up only if all the others are plain numbers, which 007 is not.
    if ids.clone().filter(|id| builder.find(id).is_some()).count()
        == builder.vertex_count() as usize
    {
        ids.into_iter().try_for_each(|id| builder.vertex(&id).map(drop))?;
    }
    Ok(())
}

impl EdgeReader<'_, '_> {
    fn row(&mut self, row: &Row) -> Result {
        let [from, to] = self.columns.ends.map(|at| row.cell(at));
        let is_header =
            |names: &Row| self.columns.ends.iter().all(|&at| names.cell(at) == row.cell(at));
        if self.may_repeat_header && self.columns.names.as_ref().is_some_and(is_header)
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
        let is_gap = |name: &str| {
            name.is_empty() || self.table.options.missing == Some(true) && is_missing_name(name)
        };
        match [from, to].map(is_gap) {
            [true, true] => self.empty.add(row),
            [false, false] => {
                let known = self.builder.vertex_count();
                let from = self.sides.vertex(0, from, self.builder)?;
                let to = self.sides.vertex(1, to, self.builder)?;
                if from.min(to) >= known
                    && header::is_like_header(row, self.columns.ends, self.columns.body)
                {
                    self.like_header.add(row);
                }
                self.builder.edge(from, to)?;
                self.extras.describe_edge(row, self.builder);
            }
            [is_second, _] => {
                self.one_name.add(row);
                self.sides.vertex(
                    is_second.into(),
                    if is_second { to } else { from },
                    self.builder,
                )?;
            }
        }
        Ok(())
    }

    /// Whether a row is a spreadsheet's row of sums.
    fn is_total(&self, row: &Row) -> bool {
        let mut cells = row.filled();
        let label = cells.next().unwrap_or_default();
        is_total(label)
            && cells.all(is_number)
            && self.columns.names.is_some()
            && self.builder.find(label).is_none()
    }

    /// Refuses a row whose width shows that it was split wrongly.
    fn check_width(&mut self, row: &Row) -> Result {
        let last = self.columns.ends[0].max(self.columns.ends[1]);
        let parted = || format!("parted by {}", delimiter::describe(self.table.delimiter));
        if row.cells.len() <= last && self.table.source.sheet.is_none() {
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
                && self.table.source.sheet.is_none()
                && self.table.options.columns.is_none()
            {
                return Err(row.error(format!(
                    "the header has {width} cells, {}, but this row has {}: put the names in \
                    quotes, or choose the columns",
                    parted(),
                    row.width()
                )));
            }
            self.too_wide.add(row);
        }
        Ok(())
    }

    fn note_extras(&mut self, row: &Row) {
        if row.spans_lines {
            self.multiline.add(row);
        }
        for (at, cell) in row.cells.iter().enumerate().filter(|&(at, _)| self.columns.is_extra(at))
        {
            let is_named_weight = self.columns.are_named && Some(at) == self.extras.weight;
            self.has_extras |= !cell.is_empty() && cell != "{}" && !is_named_weight;
            if Some(at) == self.extras.weight && number(cell) == Some(0.) {
                self.zero_weight.add(row);
            }
        }
    }

    /// Returns a doubt if the table seems to list all pairs, with a number that says which are
    /// joined.
    fn weight_doubt(&self) -> Option<String> {
        let (columns, edges) = (self.columns, self.builder.edge_count());
        let zeros = self.zero_weight.0.map_or(0, |(count, _)| count as usize);
        let is_named = columns.names.is_some();
        if is_named && 10 * zeros > edges {
            let edges = counted(zeros, "edge has", "edges have");
            return Some(format!(
                "{edges} a weight of 0, and may be no edges: keep only those above 0."
            ));
        }
        let varies =
            |at: usize| columns.body.iter().any(|row| row.cell(at) != columns.body[0].cell(at));
        let is_weight =
            |at: usize| columns.is_extra(at) && is_numeric(columns.body, at) && varies(at);
        let possible = self.sides.possible_pairs();
        let is_complete = |pairs: usize| 100 * pairs as u64 >= 97 * possible;
        let has_all_pairs = is_complete(edges)
            && (possible >= 28
                || possible >= 6
                    && edges as u64 >= 2 * possible
                    && columns.body.iter().any(|row| row.cell(columns.width() - 1) == "0"));
        (has_all_pairs
            && (0..columns.width().min(16)).any(is_weight)
            && is_complete(self.builder.joined_pairs()))
        .then(|| ALL_PAIRS.into())
    }

    fn report(self) {
        let builder = self.builder;
        if self.has_extras {
            let ends = self.columns.describe(self.columns.ends);
            builder.warn(format!("Read an edge from {ends} of each row, and {IGNORED_COLUMNS}"));
        }
        self.sides.report(self.table, self.columns, builder);
        if let (Some((_, line)), None) = (self.like_header.0, self.table.options.header) {
            let doubt = format!("Line {line} was read as an edge, but may head a second table.");
            let has_header = self.columns.names.is_some();
            builder.report.doubt(doubt, |options| options.header = Some(has_header));
        }
        self.one_name.report(builder, |rows| {
            format!("Took {rows} with only one name for a vertex and no edge.")
        });
        self.empty.report(builder, |rows| format!("Skipped {rows} with neither end of an edge."));
        self.repeated_header
            .report(builder, |rows| format!("Skipped {rows} of column names inside the table."));
        self.totals.report(builder, |rows| format!("Skipped {rows} of totals."));
        self.too_wide
            .report(builder, |rows| format!("Check {rows} with more cells than the header."));
        self.multiline.report(builder, |rows| {
            format!("Check {rows} in which a quoted cell runs over several lines.")
        });
        self.zero_weight
            .report(builder, |rows| format!("Kept the edges of {rows} with a weight of 0."));
    }
}
