//! Finds where a matrix's names and entries stand in a table, and scores the table as a matrix.

use std::cell::OnceCell;

use coremotif_data::words::loosely;
use rustc_hash::FxHashSet;

use super::{
    candidate::{Candidate, Reading, sum},
    header::are_roles_of_any_kind,
    likeness::Sample,
    vocabulary::{Heading, Topic},
};
use crate::Result;
use crate::table::cells::{
    Row, Table, column, counts_up, is_number, share, usual_width, value, values,
};

/// Up to this size, a table of numbers can be square by chance.
pub(crate) const SMALL: usize = 8;
/// At most this many columns of names, groups and numbers stand before the entries.
const MAX_LABEL_COLUMNS: usize = 4;

/// Where the parts of a matrix stand. The columns have *names*, and the rows have *labels*.
pub(crate) struct MatrixLayout<'t> {
    /// The names along the top.
    pub names: Option<Vec<&'t str>>,
    /// The column of the rows' names.
    pub label_column: Option<usize>,
    /// The columns of the entries.
    pub entry_columns: Vec<usize>,
    /// The headings of the columns that describe the rows, such as their abundance, and are no
    /// vertices.
    pub margins: Vec<&'t str>,
    /// The labels of the rows below a square that describe the columns in the same way.
    footers: Vec<String>,
    /// The cell above the rows' labels.
    pub corner: &'t str,
    /// The sample's rows that hold entries.
    pub body: Vec<&'t Row<'t>>,
    has_corner: bool,
    /// The number of such rows after the sample, counted when first needed.
    rows_after_sample: OnceCell<usize>,
}

fn is_text(cell: &str) -> bool {
    value(cell).is_none() || cell.eq_ignore_ascii_case("x")
}

/// Whether a name is that of a summary row or column, such as ecologists add to a matrix.
pub(crate) fn is_margin(name: &str) -> bool {
    let name = name.to_lowercase().replace(['.', '_', '"'], " ");
    let name = name.split_whitespace().collect::<Vec<_>>().join(" ");
    let starts =
        "abundance,abundances,frequency of,num of,number of,numbers of,no of,sample size,sum";
    starts.split(',').any(|start| {
        name.strip_prefix(start).is_some_and(|it| it.is_empty() || it.starts_with(' '))
    })
}

/// Whether a heading is that of a vertex's attribute, and so not a vertex's name.
pub(crate) fn is_attribute_heading(heading: &Heading) -> bool {
    heading.is_familiar() && matches!(heading.topic(), Topic::Trait | Topic::Measure)
}

/// Where several columns stand before the entries, returns the column of the labels and the first
/// column of entries.
fn label_among_several(first: &Row, below: &[Row], left: usize) -> Option<(usize, usize)> {
    let has_words =
        |at: &usize| 2 * column(below, *at).filter(|it| value(it).is_none()).count() > below.len();
    let last = (left + 1..left + MAX_LABEL_COLUMNS).rfind(has_words)?;
    let top: FxHashSet<_> = first.filled().collect();
    let fitness = |&at: &usize| {
        let names = values(below, at);
        (names.intersection(&top).count(), names.len(), has_words(&at))
    };
    let label = (left..=last).max_by_key(fitness)?;
    (first.width() > last + 4 || fitness(&label).0 > 2).then_some((label, last + 1))
}

impl<'t> MatrixLayout<'t> {
    /// Lays a table out as a matrix, however unlike one it is. [`Self::candidate`] then scores it.
    pub fn of(table: &'t Table) -> Option<Self> {
        let (first, below) = table.sample.split_first()?;
        let starts = table.sample.iter().map(|row| row.cells.iter().position(|it| !it.is_empty()));
        let left = starts.flatten().min()?;
        let top: Vec<_> = (left..first.width()).map(|at| first.cell(at)).collect();
        let is_short = top.first() != Some(&"")
            && !below.is_empty()
            && usual_width(below) == first.width() + 1;
        let has_corner = top.first().is_some_and(|corner| corner.is_empty())
            && below.iter().all(|row| !row.cell(left).is_empty());
        let side_repeats = |top: &[&str]| {
            below.len() > 1 && top.iter().copied().zip(column(below, left)).all(|(a, b)| a == b)
        };
        // A corner may also read `from\to`, as pandas writes it for a crosstab.
        let has_corner = has_corner
            || top.len() > 2
                && top[0].contains('\\')
                && !below.iter().any(|row| row.cell(left).contains('\\'));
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
            let is_key =
                values(below, left).len() == below.len() && table.row_count() != top.len() + 1;
            let is_key_heading = matches!(Heading::of(top[0]).topic(), Topic::Id | Topic::Kind)
                && Heading::of(top[0]).stem(&Heading::of(top.get(1).unwrap_or(&""))).is_empty();
            let are_whole = column(below, left).all(|it| it.parse::<u64>().is_ok());
            if has_names {
                is_key
                    && are_whole
                    && (is_key_heading || below.len() > 3 && counts_up(column(below, left)))
            } else {
                top.len() > SMALL
                    && counts_up(column(&table.sample, left))
                    && table.row_count() + 1 == top.len()
            }
        };
        let has_labels = column(below, left).any(is_text)
            || has_names && (has_corner || is_short || side_repeats(&top[1..]))
            || has_side_numbers();
        let last = first.width() - 1;
        let names_last = !has_labels
            && 2 * column(below, last)
                .filter(|it| !is_number(it) && top.contains(it))
                .take(8)
                .count()
                > below.len().min(8);
        let side_leads = top.len() > 3
            && below.len() > 2
            && (0..3).all(|at| top[at + 1] == below[at].cell(left));
        // R leaves the corner out of its header, so each name stands one column early.
        let shift = usize::from(has_names && has_labels && is_short);
        let may_have_several = has_names && !is_short && !names_last && !side_leads;
        let (label_column, start) = match label_among_several(first, below, left) {
            Some((label, start)) if may_have_several => (Some(label), start),
            _ if has_names && names_last => (Some(last), left),
            _ => (has_labels.then_some(left), left + usize::from(has_labels)),
        };
        let name = |at: usize| first.cell(at - shift);
        let is_gap =
            |&at: &usize| has_names && name(at).is_empty() && column(below, at).next().is_none();
        let (margins, entry_columns): (Vec<_>, Vec<_>) = (start..first.width() + shift)
            .filter(|at| !is_gap(at) && Some(*at) != label_column)
            .partition(|&at| has_names && is_margin(name(at)));
        let mut layout = Self {
            names: has_names.then(|| entry_columns.iter().map(|&at| name(at)).collect()),
            margins: margins.iter().map(|&at| name(at)).collect(),
            footers: Vec::new(),
            corner: match label_column {
                Some(at) if has_names && shift == 0 => first.cell(at),
                _ => "",
            },
            has_corner: has_names && label_column.is_some_and(|at| first.cell(at).is_empty()),
            label_column,
            entry_columns,
            body: Vec::new(),
            rows_after_sample: OnceCell::new(),
        };
        layout.trim_to_square(table);
        let body = if has_names { below } else { &table.sample };
        layout.body = body.iter().filter(|row| !layout.is_margin_row(row)).collect();
        Some(layout)
    }

    /// Counts the names along the top that equal the labels down the side, up to the first that
    /// differs.
    pub fn common_start(&self) -> usize {
        self.names
            .iter()
            .flatten()
            .zip(self.labels())
            .take_while(|(name, label)| *name == label)
            .count()
    }

    /// Leaves out what follows a square, if a column there holds words or is headed as a trait.
    fn trim_to_square(&mut self, table: &Table) {
        let (Some(names), Some(side)) = (&mut self.names, self.label_column) else { return };
        let below = &table.sample[1..];
        let is_trait = |(name, &at): (&&str, &usize)| {
            let has_words = column(below, at).next().is_some()
                && column(below, at).all(|it| value(it).is_none());
            has_words || is_attribute_heading(&Heading::of(name))
        };
        let start = names
            .iter()
            .zip(column(below, side))
            .take_while(|(a, b)| loosely(a) == loosely(b))
            .count();
        if start < 3 || !names.iter().zip(&self.entry_columns).skip(start).any(is_trait) {
            return;
        }
        let further = table.rest.clone().flatten().map(|row| row.cell(side).to_owned());
        let mut labels: Vec<_> = column(below, side).map(String::from).chain(further).collect();
        let square =
            names.iter().zip(&labels).take_while(|(a, b)| loosely(a) == loosely(b)).count();
        let footers = labels.split_off(square);
        if footers.len() <= square / 2
            && !footers.iter().any(|it| names.contains(&it.as_str()))
            && names.iter().zip(&self.entry_columns).skip(square).any(is_trait)
        {
            self.margins.extend(names.drain(square..));
            self.entry_columns.truncate(square);
            self.footers = footers;
        }
    }

    /// Reads a corner that names the rows and the columns as an edge's ends. Returns `Some(true)`
    /// if the columns are the sources, as in `to\from`, and `None` for any other corner.
    pub fn columns_lead(&self) -> Option<bool> {
        let (rows, columns) = self.corner.split_once(['\\', '/'])?;
        let leads = |a, b| {
            Heading::of(a)
                .leads_to(&Heading::of(b))
                .or(are_roles_of_any_kind([a, b]).then_some(true))
        };
        // A table of predators against prey is read either way round.
        match (leads(rows, columns), leads(columns, rows)) {
            (None, None) => None,
            (forward, backward) => Some(forward.is_none() && backward == Some(true)),
        }
    }

    /// The number of columns of entries.
    pub fn size(&self) -> usize {
        self.entry_columns.len()
    }

    pub fn entries<'r>(&self, row: &'r Row) -> impl Iterator<Item = &'r str> {
        let present = self.entry_columns.partition_point(|&at| at < row.cells.len());
        self.entry_columns[..present].iter().map(|&at| row.cell(at))
    }

    pub fn at(&self, row: usize, column: usize) -> Option<f64> {
        value(self.body[row].cell(self.entry_columns[column]))
    }

    pub fn labels(&self) -> impl Iterator<Item = &'t str> {
        let labels = self
            .label_column
            .into_iter()
            .flat_map(|at| self.body.iter().map(move |row| row.cell(at)));
        labels.filter(|label| !label.is_empty())
    }

    /// Whether a row holds no vertex: it is a summary, or repeats the names along the top.
    pub fn is_margin_row(&self, row: &Row) -> bool {
        let (Some(at), Some(_)) = (self.label_column, &self.names) else { return false };
        match row.cell(at) {
            "" => !self.entries(row).any(is_number),
            label => is_margin(label) || self.footers.iter().any(|it| it == label),
        }
    }

    pub fn row_count(&self, table: &Table) -> usize {
        let is_counted = |row: &Result<Row>| !row.as_ref().is_ok_and(|row| self.is_margin_row(row));
        self.body.len()
            + *self.rows_after_sample.get_or_init(|| table.rest.clone().filter(is_counted).count())
    }

    pub fn is_square(&self, table: &Table) -> bool {
        // Counting the rows of a long table is slow, and a narrow one is not square.
        self.body.len() <= self.size() && self.row_count(table) == self.size()
    }

    /// Whether a row has an entry for each column, and no further number.
    pub fn fits(&self, row: &Row, table: &Table) -> bool {
        let wanted = self.entry_columns.last().map_or(0, |last| last + 1);
        let is_framed = self.names.is_some() && self.label_column.is_some();
        let is_spare = |cell: &str| cell.is_empty() || is_framed && !is_number(cell);
        // A workbook stores no empty cells at a row's end.
        (!self.margins.is_empty() || row.cells.iter().skip(wanted).all(|cell| is_spare(cell)))
            && (row.cells.len() >= wanted || table.source.sheet.is_some())
    }

    /// The size of the largest square at the top left that lies within the sample.
    pub fn sampled_size(&self) -> usize {
        self.body.len().min(self.size())
    }

    pub fn has_zero_diagonal(&self) -> bool {
        (0..self.sampled_size()).all(|row| self.at(row, row) == Some(0.))
    }

    pub fn is_symmetric(&self) -> bool {
        (0..self.sampled_size()).all(|a| (0..a).all(|b| self.at(a, b) == self.at(b, a)))
    }

    /// Returns a pair of cell ids for each entry other than 0. The rows and the columns get ids of
    /// their own, past those of the sample's cells.
    fn pairs(&self, sample: &Sample) -> impl Iterator<Item = [u32; 2]> {
        let (first_column, first_row) = (sample.count(), sample.count() + self.size() as u32);
        (first_row..).zip(&self.body).flat_map(move |(from, row)| {
            let entries = (first_column..).zip(self.entries(row));
            entries.filter(|(_, cell)| value(cell) != Some(0.)).map(move |(to, _)| [from, to])
        })
    }

    /// Scores the table as a matrix, or returns `None` if it cannot be one.
    pub fn candidate(&self, table: &Table, sample: &Sample) -> Option<Candidate> {
        let (size, sampled_size, rows) = (self.size(), self.sampled_size(), self.body.len());
        let cells = || self.body.iter().flat_map(|row| self.entries(row)).map(value);
        // One damaged cell should give an error, and not turn a matrix into a list.
        let damaged = cells().filter(Option::is_none).count();
        let is_binary = cells().flatten().all(|value| value == 0. || value == 1.);
        let uneven = self.body.iter().filter(|row| !self.fits(row, table)).count();
        let labels: FxHashSet<_> = self.labels().collect();
        let has_repeated_labels = self.label_column.is_some() && 10 * labels.len() < 9 * rows;
        let is_filled = |&&at: &&usize| self.body.iter().any(|row| !row.cell(at).is_empty());
        let filled = self.entry_columns.iter().filter(is_filled).count();
        if sampled_size < 2
            || filled == 0
            || self.names.is_none() && 2 * filled < size
            || 2 * uneven > rows && size <= SMALL
            || size == 2 && self.label_column.is_none()
            || damaged > usize::from(size > 2)
            || !is_binary && uneven > usize::from(size > SMALL)
            || has_repeated_labels && size <= SMALL
        {
            return None;
        }
        let names = self.names.as_deref().unwrap_or_default();
        let shared = names.iter().filter(|name| labels.contains(*name) && !is_number(name)).count();
        let has_words = labels.iter().any(|label| !is_number(label));
        let topics = names.iter().take(64).map(|name| Heading::of(name));
        let traits = share(topics.filter(is_attribute_heading).count(), names.len().min(64));
        let zeros = 1. - share(self.pairs(sample).count(), rows * size);
        // The ids of an edge list are seldom 0, whatever the flags after them are.
        let leading_zeros = (0..rows).flat_map(|row| [self.at(row, 0), self.at(row, 1)]);
        let leads_with_ids =
            !has_words && 5 * leading_zeros.filter(|it| *it == Some(0.)).count() < 2 * rows;
        let is_square = self.is_square(table);
        let has_constant_diagonal = (0..sampled_size).all(|row| self.at(row, row) == self.at(0, 0));
        // Each clue is a weight and the condition under which it counts. The first is the prior.
        let clues = [
            (-7., true),
            (24., 2 * shared > rows && labels.len() == rows),
            (8., is_binary && sampled_size > 2),
            (16. * zeros.min(0.5) * if leads_with_ids { 0.4 } else { 1. }, size > 2),
            (1.5 * (size as f32 / 3.).log2(), size > 3),
            (3., is_square),
            (-2., is_square && !has_constant_diagonal),
            (6., is_square && size > SMALL),
            (6., is_square && self.has_zero_diagonal()),
            (3., sampled_size > 3 && self.has_zero_diagonal()),
            (6., is_square && has_constant_diagonal && self.is_symmetric() && size > 2),
            (6., self.has_corner && has_words || self.columns_lead().is_some()),
            (3., has_words && self.names.is_some() && traits == 0.),
            (-6., leads_with_ids && rows > 2 * size && zeros > 0.3),
            (-12. * traits, true),
            (-4., damaged > 0 || has_repeated_labels),
        ];
        Some(Candidate::new(Reading::Matrix, sample.likeness(self.pairs(sample)), sum(&clues)))
    }
}
