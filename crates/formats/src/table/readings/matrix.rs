//! Reads a matrix: of one kind of vertex, or with one kind in its rows and another in its columns.

use rustc_hash::FxHashSet;

use crate::table::cells::{Row, Table, counts_up, is_missing, is_number, is_total, value};
use crate::table::evidence::{
    matching::{Matching, shared_names},
    matrix::{MatrixLayout, is_attribute_heading},
    vocabulary::Heading,
};
use crate::{
    Format, ReadError, Result,
    build::{ALL_PAIRS, Builder},
    limits::{self, MAX_EDGES},
    report::{counted, quote},
};

const TOTALS: &str = "totals would be read as a vertex of the matrix: remove them";

struct Matrix<'f, 't> {
    layout: &'f MatrixLayout<'t>,
    table: &'f Table<'t>,
    rows: usize,
    matching: Matching,
    is_transposed: bool,
}

pub(crate) fn read(layout: &MatrixLayout, table: &Table, builder: &mut Builder) -> Result {
    refuse_too_many_entries(table)?;
    let rows = layout.row_count(table);
    let matching = Matching::of(layout, rows, table.options.two_mode);
    let is_transposed = table.options.transpose.or(layout.columns_lead()) == Some(true);
    let matrix = Matrix { layout, table, rows, matching, is_transposed };
    let ends =
        if is_transposed { ["the columns", "the rows"] } else { ["the rows", "the columns"] };
    builder.end_names = Some(ends.map(String::from));
    matrix.refuse_truncated_square(builder)?;
    let columns = matrix.declare_columns(builder)?;
    let row_vertices = matrix.read_rows(&columns, builder)?;
    matrix.report(&columns, &row_vertices, builder)?;
    let cells = rows as u64 * (layout.size() as u64 - u64::from(builder.is_square && rows > 0));
    if builder.weighted && cells >= 30 && 100 * builder.edge_count() as u64 >= 97 * cells {
        builder.weight_doubt = Some(ALL_PAIRS.into());
    }
    Ok(())
}

/// Refuses a matrix with too many edges by counting the cells that start with a digit other than 0,
/// which is far quicker than reading them.
pub(crate) fn refuse_too_many_entries(table: &Table) -> Result {
    let bytes = table.source.text.as_bytes();
    if bytes.len() / 2 <= MAX_EDGES {
        return Ok(());
    }
    let starts_entry =
        |pair: &[u8]| char::from(pair[0]) == table.delimiter && matches!(pair[1], b'1'..=b'9');
    let below = table.source.text.lines().skip(table.sample[0].line as usize);
    let entries = below.map(|line| {
        line.as_bytes().windows(2).filter(|it| starts_entry(it)).count().saturating_sub(4)
    });
    limits::check_edges(entries.sum::<usize>() as u64)
}

impl Matrix<'_, '_> {
    fn each_row(&self, mut visit: impl FnMut(&Row) -> Result) -> Result {
        self.table.each_row(self.layout.names.is_some().into(), |row| {
            if self.layout.is_margin_row(row) {
                Ok(())
            } else {
                self.check_width(row).and_then(|()| visit(row))
            }
        })
    }

    /// Refuses the top rows of a symmetric matrix, which would otherwise pass for a two-mode
    /// network.
    fn refuse_truncated_square(&self, builder: &mut Builder) -> Result {
        let (layout, options) = (self.layout, self.table.options);
        let was_guessed = options.format.is_none() && options.two_mode.is_none();
        let is_like_square =
            self.rows < layout.size() && self.rows > 2 && layout.has_zero_diagonal();
        if self.matching != Matching::Apart
            || layout.label_column.is_some()
            || !was_guessed
            || !is_like_square
        {
            return Ok(());
        }
        let mut last = 0;
        self.each_row(|row| {
            last = row.line;
            Ok(())
        })?;
        let (rows, columns) =
            (counted(self.rows, "row", "rows"), counted(layout.size(), "column", "columns"));
        if layout.is_symmetric() {
            let advice = "if they are two kinds of vertex, choose the format \"matrix\"";
            return Err(ReadError::on_line(
                last,
                format!("the matrix has {columns} but {rows}; {advice}"),
            ));
        }
        // In a sparse matrix the diagonal is empty by chance.
        let entries = layout.body.iter().flat_map(|row| layout.entries(row));
        if entries.filter(|cell| value(cell) != Some(0.)).count() < 2 * layout.size() {
            return Ok(());
        }
        let doubt = format!(
            "The {rows} and {columns} were read as two kinds of vertex, but the diagonal is empty, \
            as in a square matrix that was cut short."
        );
        builder.report.doubt(doubt, |options| options.two_mode = Some(true));
        Ok(())
    }

    /// Puts "row" or "column" before a name that the other side may have too, in a two-mode matrix.
    fn qualified_name(&self, side: &str, name: &str, is_shared: bool) -> String {
        if self.matching == Matching::Apart && (is_shared || is_number(name)) {
            format!("{side} {name}")
        } else {
            name.into()
        }
    }

    /// Adds a vertex for each column, and returns them.
    fn declare_columns(&self, builder: &mut Builder) -> Result<Vec<u32>> {
        let (layout, top) = (self.layout, &self.table.sample[0]);
        let names = layout.names.as_deref().unwrap_or_default();
        let is_repeated = names.iter().collect::<FxHashSet<_>>().len() < names.len();
        let is_shared = shared_names(layout) > 0;
        let mut columns = Vec::new();
        for at in 0..layout.size() {
            let number = (at + 1).to_string();
            let name = names.get(at).copied().unwrap_or(&number);
            let vertex = if name.is_empty() {
                return Err(top.error(format!("column {number} of the matrix has no name")));
            } else if is_total(name)
                || name == "All" && at + 1 == layout.size() && layout.labels().last() == Some(name)
            {
                return Err(top.error(TOTALS));
            } else if is_repeated && self.matching != Matching::ByName {
                let vertex = builder.vertex(&self.qualified_name("column", &number, true))?;
                builder.label(vertex, name);
                vertex
            } else {
                builder.vertex(&self.qualified_name("column", name, is_shared))?
            };
            if vertex as usize != at {
                return Err(top.error(format!("two columns are named {}", quote(name))));
            }
            columns.push(vertex);
        }
        Ok(columns)
    }

    /// Adds the rows' vertices and the edges. Returns the vertices that have a row.
    fn read_rows(&self, columns: &[u32], builder: &mut Builder) -> Result<FxHashSet<u32>> {
        let layout = self.layout;
        let has_better_names = layout.names.is_none() || !counts_up(layout.labels());
        let is_shared = shared_names(layout) > 0;
        let mut row_vertices = FxHashSet::default();
        self.each_row(|row| {
            let (place, label) = (row_vertices.len(), layout.label_column.map(|at| row.cell(at)));
            let vertex = match (label, self.matching) {
                (Some(""), _) => return Err(row.error("the row has no name")),
                (Some(label), _) if is_total(label) => return Err(row.error(TOTALS)),
                (_, Matching::ByPlace) => columns[place],
                (Some(label), _) => {
                    builder.vertex(&self.qualified_name("row", label, is_shared))?
                }
                (None, _) => builder.vertex(&format!("row {}", place + 1))?,
            };
            if self.matching == Matching::ByPlace
                && has_better_names
                && let Some(label) = label
            {
                builder.label(vertex, label);
            }
            if !row_vertices.insert(vertex) {
                return Err(row.error("an earlier row has the same name"));
            }
            for (cell, &other) in layout.entries(row).zip(columns) {
                let not_a_number =
                    || row.error(format!("{} in the matrix is not a number", quote(cell)));
                let weight = value(cell).ok_or_else(not_a_number)?;
                let [from, to] = if self.is_transposed { [other, vertex] } else { [vertex, other] };
                builder.entry(from, to, weight, cell)?;
                if cell != "0" && other != vertex && is_missing(cell) {
                    builder.warn("Took missing values in the matrix for no edge.");
                }
            }
            Ok(())
        })?;
        Ok(row_vertices)
    }

    fn check_width(&self, row: &Row) -> Result {
        if self.layout.fits(row, self.table) {
            return Ok(());
        }
        let found =
            row.width().saturating_sub(self.layout.entry_columns.first().copied().unwrap_or(0));
        let (size, found) = (self.layout.size(), counted(found, "entry", "entries"));
        Err(row.error(format!("the matrix has {size} columns, but this row has {found}")))
    }

    fn report(
        &self,
        columns: &[u32],
        row_vertices: &FxHashSet<u32>,
        builder: &mut Builder,
    ) -> Result {
        let (layout, rows, size) = (self.layout, self.rows, self.layout.size());
        let shared = columns.iter().filter(|vertex| row_vertices.contains(vertex)).count();
        let has_roles = layout.columns_lead().is_some();
        if !has_roles
            && !layout.corner.contains('\\')
            && shared == rows
            && rows < size
            && columns[..rows].iter().all(|it| row_vertices.contains(it))
        {
            let place = format!("after {rows} of the matrix's {size} rows");
            return Err(ReadError::cut_short(self.table.source.text, &place));
        }
        builder.lists_both_directions = true;
        builder.is_square = shared == rows && rows == size;
        let margin_row = self.table.sample.iter().skip(1).filter(|row| layout.is_margin_row(row));
        let margin_row = margin_row.filter_map(|row| Some(row.cell(layout.label_column?)));
        for name in layout.margins.iter().copied().chain(margin_row).filter(|name| !name.is_empty())
        {
            builder.warn(format!("Left out {}, which is no vertex.", quote(name)));
        }
        if shared == 0 {
            builder.warn("The rows and the columns of the matrix are separate vertices.");
            let sides = row_vertices
                .iter()
                .map(|&it| (it, "row"))
                .chain(columns.iter().map(|&it| (it, "column")));
            if self.table.options.two_mode != Some(false) {
                for (vertex, side) in sides {
                    builder.side(vertex, side);
                }
            }
        } else if shared < rows.max(size) {
            let note = "The rows and the columns have only some names in common";
            builder.warn(format!("{note}, and were matched by name."));
            builder.report.oriented = true;
        }
        if let Some(note) = self.matching.note(layout) {
            builder.warn(note);
        }
        if has_roles {
            return Ok(());
        }
        self.doubt_layout(shared, builder);
        if self.table.options.two_mode.is_none() {
            self.matching.doubt(layout, [rows, shared, builder.edge_count()], &mut builder.report);
        }
        Ok(())
    }

    /// Raises doubts on whether the rows act on the columns, and on whether the rows and columns
    /// past a square are vertices.
    fn doubt_layout(&self, shared: usize, builder: &mut Builder) {
        let (layout, rows, size) = (self.layout, self.rows, self.layout.size());
        let options = self.table.options;
        let has_few_columns = 2 * shared > size && rows >= 2 * size;
        let heads_rows = ["source", "pre"]
            .iter()
            .any(|it| Heading::of(it).leads_to(&Heading::of(layout.corner)) == Some(true));
        if options.transpose.is_none() && (has_few_columns || heads_rows) {
            let why = if heads_rows {
                format!("they are headed {}", quote(layout.corner))
            } else {
                "a few columns stand over many rows, as regulators do over genes".into()
            };
            builder.transpose_doubt =
                Some(format!("The rows were read as acting on the columns, but {why}."));
        }
        let square = layout.common_start();
        let has_border = square == shared_names(layout)
            && square < layout.sampled_size()
            && square >= (2 * (rows.max(size) - square)).max(3);
        let name = layout.names.iter().flatten().nth(square).copied().unwrap_or_default();
        let is_retyped = self.matching == Matching::ByPlace
            && layout.labels().nth(square).is_some_and(|it| it.get(..1) == name.get(..1));
        let labels: FxHashSet<_> = layout.labels().collect();
        let mut suspect = None;
        if 2 * shared > size && layout.body.len() == rows {
            let mut names = layout.names.iter().flatten().copied();
            suspect =
                names.find(|it| !labels.contains(it) && is_attribute_heading(&Heading::of(it)));
        }
        if suspect.is_none() && has_border && !is_retyped {
            suspect = Some(name);
        }
        let was_guessed = options.format.is_none() && options.two_mode.is_none();
        if was_guessed && let Some(name) = suspect {
            let first = quote(name);
            let doubt = format!(
                "The rows and columns past the square, from {first}, were read as vertices. If \
                they only describe the others, remove them."
            );
            builder.report.doubt(doubt, |options| options.format = Some(Format::Matrix));
        }
    }
}
