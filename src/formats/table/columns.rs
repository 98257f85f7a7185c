//! Chooses the two columns of an edge list that hold the edges' ends.

use super::{
    Reading, Table,
    evidence::{column, counts_up, is_fraction, is_numeric, overlap, values},
    header::{self, plain},
    lists,
    rows::Row,
};
use crate::formats::{
    Column, Format, ReadError, Result,
    report::{counted, quote},
};

/// Ends that the header does not name are looked for in this many columns.
const SEARCHED: usize = 12;

pub(super) struct Columns<'t> {
    pub names: Option<Row<'t>>,
    pub body: &'t [Row<'t>],
    pub ends: [usize; 2],
    /// Whether the header or the caller named the ends.
    pub are_named: bool,
    /// The first column only numbers the rows.
    is_numbered: bool,
}

impl<'t> Columns<'t> {
    pub fn choose(table: &'t Table, has_header: bool, reading: &mut Reading) -> Result<Self> {
        let (top, body) = table.sample.split_at(usize::from(has_header).min(table.sample.len()));
        let names = top.first().map(|names| align(names, body, reading));
        let is_numbered = names.as_ref().is_some_and(|names| {
            let is_id = ["id", "index", "no", "row", "edge", "edgeid", "unnamed0"]
                .contains(&&*plain(names.cell(0)));
            names.width() > 2
                && (plain(names.cell(0)).is_empty() || is_id && counts_up(column(body, 0)))
        });
        let mut columns = Self { names, body, ends: [0, 1], are_named: true, is_numbered };
        let named = columns
            .names
            .as_ref()
            .map(|names| header::named_pairs(names, body))
            .unwrap_or_default();
        let mut rivals = match &table.options.columns {
            Some([a, b]) => vec![[columns.find(a, table)?, columns.find(b, table)?]],
            None if named.is_empty() => {
                columns.are_named = false;
                columns.guess()
            }
            None => named,
        };
        columns.ends = rivals.remove(0);
        if columns.ends[0] == columns.ends[1] {
            return Err(ReadError::new("an edge's two ends need two different columns"));
        }
        for ends in rivals.into_iter().take(3) {
            reading.offer(format!("Use {}", columns.describe(ends)), |options| {
                options.format = Some(Format::EdgeList);
                options.header = Some(has_header);
                options.columns = Some(ends.map(|at| Column::Number(at as u32 + 1)));
            });
        }
        Ok(columns)
    }

    pub fn describe(&self, ends: [usize; 2]) -> String {
        let [a, b] = ends.map(|at| match self.names.as_ref().map_or("", |names| names.cell(at)) {
            "" => (at + 1).to_string(),
            name => quote(name),
        });
        format!("columns {a} and {b}")
    }

    /// Whether a column holds anything that the network leaves out.
    pub fn is_extra(&self, at: usize) -> bool {
        !(self.ends.contains(&at) || at == 0 && self.is_numbered)
    }

    fn find(&self, wanted: &Column, table: &Table) -> Result<usize> {
        let width = table.sample.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let names = self.names.iter().flat_map(|names| &names.cells);
        match wanted {
            Column::Number(number) if (1..=width).contains(&(*number as usize)) => {
                Ok(*number as usize - 1)
            }
            Column::Number(number) => {
                let width = counted(width, "column", "columns");
                Err(ReadError::new(format!(
                    "there is no column {number}: the table has {width}, numbered from 1"
                )))
            }
            Column::Name(name) => {
                let exact = names.clone().position(|found| found == name);
                let loose = || {
                    names
                        .clone()
                        .position(|found| found.to_lowercase() == name.trim().to_lowercase())
                };
                exact.or_else(loose).ok_or_else(|| {
                    let known: Vec<_> = names.clone().take(SEARCHED).map(|it| quote(it)).collect();
                    let known = if known.is_empty() {
                        "the table has no header".into()
                    } else {
                        format!("the header has {}", known.join(", "))
                    };
                    ReadError::new(format!("there is no column {}: {known}", quote(name)))
                })
            }
        }
    }

    /// The likeliest pair of columns, then others worth offering.
    fn guess(&self) -> Vec<[usize; 2]> {
        let body = self.body;
        let margin =
            body.iter().filter_map(|row| row.cells.iter().position(|it| !it.is_empty())).min();
        let start = margin.unwrap_or(0).max(self.is_numbered.into());
        let filled = (start..start + SEARCHED).filter(|&at| column(body, at).next().is_some());
        let is_weight = |at: usize| {
            let is_attributes = column(body, at).all(|cell| cell.starts_with('{'));
            is_attributes
                || is_numeric(body, at) && column(body, at).any(is_fraction)
                || self.names.as_ref().is_some_and(|names| is_weight_name(names.cell(at)))
        };
        let mut usable: Vec<_> = filled.clone().filter(|&at| !is_weight(at)).collect();
        if usable.len() < 2 {
            usable = filled.take(2).collect();
        }
        let pairs = usable
            .iter()
            .enumerate()
            .flat_map(|(at, &b)| usable[..at].iter().map(move |&a| [a, b]));
        let mut pairs: Vec<_> = pairs.collect();
        let Some(&first) = pairs.first() else { return vec![[start, start + 1]] };
        // Numbers overlap by chance, as ratings do with ids, so only shared words are evidence.
        let shares_words = |&[a, b]: &[usize; 2]| {
            !is_numeric(body, a)
                && !is_numeric(body, b)
                && overlap(body, [a, b]) > 0
                && values(body, a).len() + values(body, b).len() > 2
        };
        let better = match lists::has_types_between(body) {
            true => pairs.iter().position(|&pair| pair == [0, 2]),
            false => pairs.iter().position(shares_words).filter(|_| overlap(body, first) == 0),
        };
        pairs[..=better.unwrap_or(0)].rotate_right(1);
        pairs
    }
}

pub(super) fn is_weight_name(name: &str) -> bool {
    let name = plain(name);
    ["weight", "score"].iter().any(|word| name.contains(word))
        || ["value", "count", "freq", "w"].contains(&&*name)
}

/// R's `write.table` leaves the column of row names out of the header, which this puts back. But
/// a header may also lack its last name, so only quoted row names are taken without doubt.
fn align<'a>(names: &Row<'a>, body: &[Row], reading: &mut Reading) -> Row<'a> {
    let mut names = names.clone();
    let width = names.cells.len() + 1;
    if !body.iter().all(|row| row.cells.len() == width) || column(body, width - 1).next().is_none()
    {
        return names;
    }
    let is_quoted = names.starts_quoted && body.iter().all(|row| row.starts_quoted);
    if is_quoted && is_numeric(body, 0) && values(body, 0).len() == body.len() {
        names.cells.insert(0, "".into());
    } else if reading.options.columns.is_none() && counts_up(column(body, 0)) {
        let is_numbered = body.len() > 20 || !is_numeric(body, 1) && !is_numeric(body, width - 1);
        let [first, second] = if is_numbered { [1, 2] } else { [2, 3] };
        let taken = if is_numbered { "row numbers" } else { "vertices" };
        reading
            .builder
            .warn(format!("The header is one name short. Took the first column for {taken}."));
        reading.offer(format!("Use columns {first} and {second}"), |options| {
            options.columns = Some([first, second].map(Column::Number));
        });
        if is_numbered {
            names.cells.insert(0, "".into());
        }
    }
    names
}
