//! Adjacency matrices, with or without the vertices' names along the top and down the side.

use rustc_hash::FxHashSet;

use super::{
    Reading, Table,
    evidence::{self, counts_up, is_missing, is_number, is_total, usual_width},
    header,
    rows::Row,
};
use crate::formats::{
    ReadError, Result,
    builder::Builder,
    report::{counted, quote},
    text::number,
};

/// Up to this size, a table of numbers can be square by chance.
pub(super) const SMALL: usize = 8;

const TOTALS: &str = "totals would be read as a vertex of the matrix: remove them";

/// Where a matrix's names and numbers stand.
pub(super) struct Frame<'t> {
    /// The names along the top.
    pub names: Option<Vec<&'t str>>,
    /// The column of the rows' names.
    label_column: Option<usize>,
    first_column: usize,
    pub columns: usize,
    body: &'t [Row<'t>],
}

fn value(cell: &str) -> Option<f64> {
    match cell {
        "0" | "" | "." => Some(0.),
        _ if cell.eq_ignore_ascii_case("true") || cell.eq_ignore_ascii_case("x") => Some(1.),
        _ if cell.eq_ignore_ascii_case("false") || is_missing(cell) => Some(0.),
        _ => number(cell),
    }
}

impl<'t> Frame<'t> {
    pub fn of(table: &'t Table) -> Option<Self> {
        let (first, below) = table.sample.split_first()?;
        let margin = table
            .sample
            .iter()
            .filter_map(|row| row.cells.iter().position(|it| !it.is_empty()))
            .min()?;
        let top: Vec<_> = (margin..first.width()).map(|at| first.cell(at)).collect();
        let is_short = !below.is_empty() && usual_width(below) == first.width() + 1;
        let is_text = |cell: &str| value(cell).is_none() || cell.eq_ignore_ascii_case("x");
        let has_side_text = evidence::column(below, margin).any(is_text);
        let has_corner = top.first().is_some_and(|corner| corner.is_empty())
            && below.iter().all(|row| !row.cell(margin).is_empty());
        let side_repeats = |top: &[&str]| {
            below.len() > 1
                && top.iter().copied().zip(evidence::column(below, margin)).all(|(a, b)| a == b)
        };
        let is_numbered =
            top.len() > 2 && counts_up(top.iter().copied()) && table.row_count() == top.len() + 1;
        let has_names = table.options.header.unwrap_or_else(|| {
            has_corner
                || is_numbered
                || top.iter().skip(1).any(|it| value(it).is_none())
                || is_short && side_repeats(&top)
                || is_text(top[0]) && side_repeats(&top[1..])
        });
        let has_side_numbers = || {
            top.len() > SMALL
                && counts_up(evidence::column(&table.sample, margin))
                && table.row_count() + 1 == top.len()
        };
        let has_labels = has_side_text
            || !has_names && has_side_numbers()
            || has_names && (has_corner || is_short || side_repeats(&top[1..]));
        let names = &top[usize::from(has_labels && !(has_names && is_short))..];
        Some(Self {
            names: has_names.then(|| names.to_vec()),
            label_column: has_labels.then_some(margin),
            first_column: margin + usize::from(has_labels),
            columns: names.len(),
            body: if has_names { below } else { &table.sample },
        })
    }

    fn labels(&self) -> impl Iterator<Item = &'t str> {
        let body = self.body;
        self.label_column.into_iter().flat_map(move |at| evidence::column(body, at))
    }

    /// Whether the table is more likely a matrix than a list.
    pub fn is_likely(&self, table: &Table) -> bool {
        let size = self.columns;
        let cells = || {
            self.body
                .iter()
                .flat_map(|row| row.cells.iter().skip(self.first_column))
                .filter(|it| !it.is_empty())
        };
        let at = |row: usize, column: usize| value(self.body[row].cell(self.first_column + column));
        let seen = self.body.len().min(size);
        // One damaged cell should give an error, and not turn a matrix into a list.
        let damaged = cells().filter(|cell| value(cell).is_none()).count();
        if size < 2 || seen < 2 || damaged > usize::from(size > 2) {
            return false;
        }
        let is_binary =
            cells().filter_map(|cell| value(cell)).all(|value| value == 0. || value == 1.);
        let uneven = self.body.iter().filter(|row| !self.fits(row, table)).count();
        if !is_binary && uneven > usize::from(size > SMALL) {
            return false;
        }
        let has_zero_diagonal = (0..seen).all(|row| at(row, row) == Some(0.));
        let names: FxHashSet<_> = self.names.iter().flatten().copied().collect();
        let shared =
            self.labels().filter(|label| names.contains(label) && !is_number(label)).count();
        if 2 * shared > self.body.len()
            && self.labels().collect::<FxHashSet<_>>().len() == self.body.len()
        {
            return true;
        }
        let has_text_labels = self.labels().any(|label| !is_number(label));
        let is_square = || table.row_count() == size + usize::from(self.names.is_some());
        let is_named = header::is_named(&table.sample);
        if size == 2 {
            return !is_named && self.label_column.is_some() && has_zero_diagonal && is_square();
        }
        if is_named || damaged > 0 && !is_binary {
            return is_binary && has_zero_diagonal && size > 3;
        }
        let is_symmetric = || {
            (0..seen).all(|row| {
                at(row, row) == at(0, 0)
                    && (0..row).all(|column| at(row, column) == at(column, row))
            })
        };
        let has_fractional_ends = || {
            (0..2).any(|at| {
                evidence::column(self.body, self.first_column + at).any(evidence::is_fraction)
            })
        };
        let has_corner = self.names.is_some()
            && self.label_column.is_some_and(|at| table.sample[0].cell(at).is_empty());
        // Ids and weights that are all 0 or 1 would make a list of two vertices.
        is_binary && seen > 2 && (!has_text_labels || self.names.is_some() || is_square())
            || has_zero_diagonal && seen > 3
            || has_corner && has_text_labels
            || (has_zero_diagonal || size > SMALL || is_symmetric() || has_fractional_ends())
                && is_square()
    }

    /// Whether the table is a square of numbers, as a short edge list can be too.
    pub fn is_possible(&self, table: &Table) -> bool {
        let is_row = |row: &Row| {
            self.fits(row, table)
                && row.cells.iter().skip(self.first_column).all(|cell| value(cell).is_some())
        };
        self.columns > 2
            && self.body.iter().all(is_row)
            && table.row_count() == self.columns + usize::from(self.names.is_some())
    }

    pub fn read(&self, table: &Table, reading: &mut Reading) -> Result {
        let builder = &mut reading.builder;
        let skip = usize::from(self.names.is_some());
        let rows = table.row_count() - skip;
        let is_square = rows == self.columns;
        let by_name = self.label_column.is_some()
            && self.names.is_some()
            && !self.has_renamed_rows(is_square);
        let is_two_mode = !is_square && !by_name;
        if is_two_mode && self.label_column.is_none() && table.options.format.is_none() {
            let mut last = 0;
            table.each_row(skip, |row| {
                last = row.line;
                self.check_width(row, table)
            })?;
            let (rows, columns) =
                (counted(rows, "row", "rows"), counted(self.columns, "column", "columns"));
            let cause = format!(
                "the matrix has {columns} but {rows}; if they are two kinds of vertex, choose the format \"matrix\""
            );
            return Err(ReadError::on_line(last, cause));
        }
        let columns = self.declare_columns(table, is_two_mode, builder)?;
        let takes_labels = !by_name && !is_two_mode && self.prefers_labels();
        let mut own = FxHashSet::default();
        table.each_row(skip, |row| {
            self.check_width(row, table)?;
            let place = own.len();
            let vertex = match self.label_column.map(|at| row.cell(at)) {
                Some("") => return Err(row.error("the row has no name")),
                Some(label) if is_total(label) => return Err(row.error(TOTALS)),
                Some(label) if by_name => builder.vertex(label)?,
                Some(label) if is_two_mode && is_number(label) => {
                    builder.vertex(&format!("row {label}"))?
                }
                Some(label) if is_two_mode => builder.vertex(label)?,
                None if is_two_mode => builder.vertex(&format!("row {}", place + 1))?,
                _ => columns[place],
            };
            if let Some(at) = self.label_column.filter(|_| takes_labels) {
                builder.label(vertex, row.cell(at));
            }
            if !own.insert(vertex) {
                return Err(row.error("an earlier row has the same name"));
            }
            self.read_row(row, vertex, &columns, builder)
        })?;
        let shared = columns.iter().filter(|vertex| own.contains(vertex)).count();
        if shared == rows
            && rows < self.columns
            && columns[..rows].iter().all(|it| own.contains(it))
        {
            return Err(ReadError::cut_short(
                table.text,
                &format!("after {rows} of the matrix's {} rows", self.columns),
            ));
        }
        builder.mirrored = true;
        builder.directed |= shared == rows && is_square && builder.has_one_way_edge();
        if shared == 0 {
            builder.warn("The rows and the columns of the matrix are separate vertices.");
        } else if shared < rows.max(self.columns) {
            builder.warn("The rows and the columns have only some names in common, and were matched by name.");
        }
        Ok(())
    }

    /// R turns the names on top into `X1` or `a.b`, and either side may be merely numbered.
    fn has_renamed_rows(&self, is_square: bool) -> bool {
        let names = self.names.as_deref().unwrap_or_default();
        let simple = |name: &str| header::plain(name).trim_start_matches(['x', 'v']).to_owned();
        let are_numbered = counts_up(self.labels());
        if !is_square {
            return are_numbered
                && counts_up(names.iter().copied())
                && !self
                    .body
                    .iter()
                    .enumerate()
                    .all(|(at, row)| value(row.cell(self.first_column + at)) == Some(0.));
        }
        let are_alike = self.labels().zip(names).all(|(label, name)| simple(label) == simple(name));
        let are_apart = || {
            let names: FxHashSet<_> = names.iter().collect();
            self.labels().all(|label| !names.contains(&label))
        };
        let top_is_numbered = || {
            let simple: Vec<_> = names.iter().map(|it| simple(it)).collect();
            counts_up(simple.iter().map(String::as_str))
        };
        are_alike || (are_numbered || top_is_numbered()) && are_apart()
    }

    /// Whether the side has better names than the top.
    fn prefers_labels(&self) -> bool {
        self.names.is_none() || !counts_up(self.labels())
    }

    fn declare_columns(
        &self,
        table: &Table,
        is_two_mode: bool,
        builder: &mut Builder,
    ) -> Result<Vec<u32>> {
        let mut columns = Vec::new();
        let is_repeated = self
            .names
            .as_ref()
            .is_some_and(|names| names.iter().collect::<FxHashSet<_>>().len() < names.len());
        let in_order = self.label_column.is_none() || self.has_renamed_rows(!is_two_mode);
        for at in 0..self.columns {
            let number = (at + 1).to_string();
            let name = self.names.as_ref().map_or(&*number, |names| names[at]);
            let vertex = if name.is_empty() {
                return Err(
                    table.sample[0].error(format!("column {number} of the matrix has no name"))
                );
            } else if is_total(name) {
                return Err(table.sample[0].error(TOTALS));
            } else if is_two_mode && is_number(name) {
                builder.vertex(&format!("column {name}"))?
            } else if is_repeated && in_order {
                let vertex = builder.vertex(&number)?;
                builder.label(vertex, name);
                vertex
            } else {
                builder.vertex(name)?
            };
            if vertex as usize != at {
                return Err(table.sample[0].error(format!("two columns are named {}", quote(name))));
            }
            columns.push(vertex);
        }
        Ok(columns)
    }

    fn fits(&self, row: &Row, table: &Table) -> bool {
        let wanted = self.first_column + self.columns;
        // A workbook stores no empty cells at a row's end.
        row.width() <= wanted && (row.cells.len() >= wanted || table.sheet.is_some())
    }

    fn check_width(&self, row: &Row, table: &Table) -> Result {
        if !self.fits(row, table) {
            let found = counted(row.width().saturating_sub(self.first_column), "entry", "entries");
            return Err(row.error(format!(
                "the matrix has {} columns, but this row has {found}",
                self.columns
            )));
        }
        Ok(())
    }

    fn read_row(&self, row: &Row, vertex: u32, columns: &[u32], builder: &mut Builder) -> Result {
        for (cell, &other) in row.cells.iter().skip(self.first_column).zip(columns) {
            let value = value(cell).ok_or_else(|| {
                row.error(format!("{} in the matrix is not a number", quote(cell)))
            })?;
            if value != 0. {
                builder.weighted |= value != 1.;
                builder.edge(vertex, other)?;
            } else if is_missing(cell) && other != vertex {
                builder.warn("Took missing values in the matrix for no edge.");
            }
        }
        Ok(())
    }
}
