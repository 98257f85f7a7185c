//! Parts a table's sample into header and body, and finds and names its columns.

use super::header::plain;
use crate::table::cells::{Row, Table, column, counts_up, is_numeric, values};
use crate::{
    Column, ReadError, ReadReport, Result,
    report::{counted, quote},
};

pub(crate) struct Columns<'t> {
    /// The header, if there is one.
    pub names: Option<Row<'t>>,
    pub body: &'t [Row<'t>],
    /// The columns of the edges' two ends.
    pub ends: [usize; 2],
    /// Whether the header or the caller named the ends.
    pub are_named: bool,
    /// The first column only numbers the rows.
    is_numbered: bool,
    /// The header is one name short, and it is unclear whether it lacks the first or the last.
    is_short: bool,
}

impl<'t> Columns<'t> {
    pub fn new(table: &'t Table, has_header: bool) -> Self {
        let (top, body) = table.sample.split_at(usize::from(has_header).min(table.sample.len()));
        let mut names = top.first().cloned();
        let is_short =
            names.as_mut().is_some_and(|it| align(it, body, table.options.columns.is_some()));
        let is_numbered = names.as_ref().is_some_and(|names| {
            let is_id = ["index", "no", "row", "edge", "edgeid", "unnamed0"]
                .contains(&&*plain(names.cell(0)));
            let is_unnamed = plain(names.cell(0)).is_empty();
            names.width() > 2 && (is_unnamed || is_id && counts_up(column(body, 0)))
        });
        Self { names, body, ends: [0, 1], are_named: false, is_numbered, is_short }
    }

    /// Says how a header that is one name short was aligned, and offers the other way.
    pub fn report_alignment(&self, table: &Table, report: &mut ReadReport) {
        if !self.is_short || table.options.columns.is_some() {
            return;
        }
        let (taken, [own, other]) = if self.is_numbered {
            ("row numbers", [[2, 3], [1, 2]])
        } else {
            ("vertices", [[1, 2], [2, 3]])
        };
        report.warn(format!("The header is one name short. Took the first column for {taken}."));
        let is_close = self.body.len() <= 20 && is_numeric(self.body, 1);
        if is_close {
            let doubt = "The first column may hold either vertices or the rows' numbers.".into();
            report.doubt(doubt, |options| options.columns = Some(own.map(Column::Number)));
        }
        report.offer(format!("Use columns {} and {}", other[0], other[1]), is_close, |options| {
            options.columns = Some(other.map(Column::Number));
        });
    }

    /// The first column that is more than the rows' numbers.
    pub fn first(&self) -> usize {
        self.is_numbered.into()
    }

    pub fn heading(&self, at: usize) -> &str {
        self.names.as_ref().map_or("", |names| names.cell(at))
    }

    /// Returns a column's name as an attribute: its heading, with its number if the heading is
    /// empty or repeated.
    pub fn attribute(&self, at: usize) -> String {
        match self.heading(at) {
            "" => (at + 1).to_string(),
            name if (0..at).any(|before| self.heading(before) == name) => {
                format!("{name} {}", at + 1)
            }
            name => name.into(),
        }
    }

    pub fn describe(&self, ends: [usize; 2]) -> String {
        let [a, b] = ends.map(|at| match self.heading(at) {
            "" => (at + 1).to_string(),
            name => quote(name),
        });
        format!("columns {a} and {b}")
    }

    /// Whether a column is neither an end of the edges nor the rows' numbers.
    pub fn is_extra(&self, at: usize) -> bool {
        !self.ends.contains(&at) && at >= self.first()
    }

    pub fn width(&self) -> usize {
        self.names.iter().chain(self.body).map(|row| row.cells.len()).max().unwrap_or(0)
    }

    /// Returns the indices of the two columns that the caller chose.
    pub fn find(&self, [from, to]: &[Column; 2]) -> Result<[usize; 2]> {
        match [self.find_one(from)?, self.find_one(to)?] {
            [from, to] if from == to => {
                Err(ReadError::new("an edge's two ends need two different columns"))
            }
            ends => Ok(ends),
        }
    }

    fn find_one(&self, wanted: &Column) -> Result<usize> {
        let names = self.names.iter().flat_map(|names| &names.cells).map(|name| &**name);
        match wanted {
            Column::Number(number) if (1..=self.width()).contains(&(*number as usize)) => {
                Ok(*number as usize - 1)
            }
            Column::Number(number) => {
                let width = counted(self.width(), "column", "columns");
                Err(fault!("there is no column {number}: the table has {width}, numbered from 1"))
            }
            Column::Name(name) => {
                let is_like = |found: &str| found.to_lowercase() == name.trim().to_lowercase();
                let exact = names.clone().position(|found| found == name);
                exact.or_else(|| names.clone().position(is_like)).ok_or_else(|| {
                    let known = match self.names {
                        None => "the table has no header".into(),
                        Some(_) => {
                            let known: Vec<_> = names.clone().take(30).map(quote).collect();
                            format!("the header has {}", known.join(", "))
                        }
                    };
                    fault!("there is no column {}: {known}", quote(name))
                })
            }
        }
    }
}

pub(crate) fn is_weight_name(name: &str) -> bool {
    let name = plain(name);
    ["weight", "score"].iter().any(|word| name.contains(word))
        || ["value", "count", "freq", "w", "frequency", "strength", "visits", "interactions"]
            .contains(&&*name)
}

/// Aligns a header that is one name short. R's `write.table` leaves out the heading of the row
/// names, and an empty one is then put in front. But a header may also lack its last name, so this
/// returns whether the alignment is in doubt.
fn align(names: &mut Row, body: &[Row], is_chosen: bool) -> bool {
    let width = names.cells.len() + 1;
    if !body.iter().all(|row| row.cells.len() == width) || column(body, width - 1).next().is_none()
    {
        return false;
    }
    let is_quoted = names.starts_quoted && body.iter().all(|row| row.starts_quoted);
    let is_key = values(body, 0).len() == body.len();
    if is_key
        && (is_quoted && is_numeric(body, 0)
            || body.len() > 20 && !is_numeric(body, 0) && is_numeric(body, 1))
    {
        names.cells.insert(0, "".into());
        return false;
    }
    let is_unsure = !is_chosen && counts_up(column(body, 0));
    if is_unsure && (body.len() > 20 || !is_numeric(body, 1) && !is_numeric(body, width - 1)) {
        names.cells.insert(0, "".into());
    }
    is_unsure
}
